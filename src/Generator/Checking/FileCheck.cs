using System.Security;
using DiscreteBeamforming.Generator.Model;
using DiscreteBeamforming.Shared;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using static System.FormattableString;

namespace DiscreteBeamforming.Generator.Checking;

/// <summary>An argument that names files, and the arguments that say how to read them.</summary>
/// <param name="Property">AlphabetFile or GainsFile.</param>
/// <param name="Pattern">Its value.</param>
/// <param name="Parameter">The argument that names the S-parameter.</param>
/// <param name="Columns">The argument that names the columns.</param>
internal sealed record FileSource(string Property, string? Pattern, string Parameter = "Parameter", string Columns = "Columns")
{
    public static FileSource Of(AlphabetSpec spec) => new("AlphabetFile", spec.AlphabetFile?.Value);
}

/// <summary>Reads the files that one argument names, and puts each fault at its line and column.</summary>
internal sealed class FileCheck(FileSource source, int attribute, AlphabetFiles? match, CancellationToken cancellation)
{
    /// <summary>The weights, or null with one more item in <paramref name="errors"/>.</summary>
    public Calibration? Read(CalibrationRequest request, List<Finding> errors)
    {
        Calibration? calibration = null;
        Finding? error = CheckMatch();
        if (error is null)
        {
            Dictionary<string, AdditionalText> texts = match!.Files.ToDictionary(file => file.Name, file => file.Text);
            calibration = CalibrationReader.Read([.. match.Files.Select(file => file.Name)], name => texts[name].GetText(cancellation)!.ToString(), request, out FileError? fault);
            error = calibration is null ? Describe(fault!, request) : request.ForGains ? null : CheckWeights(calibration);
        }

        if (error is not null)
        {
            errors.Add(error);
        }

        return error is null ? calibration : null;
    }

    /// <summary>The row that a state came from, or the start of its file.</summary>
    public Location Locate(StateOrigin origin) => Locate(origin.Path, Math.Max(origin.Line, 1), 1, 0);

    private Finding? CheckMatch()
    {
        string? pattern = source.Pattern;
        if (match is null || string.IsNullOrWhiteSpace(pattern))
        {
            return AtArgument(Rules.FileNotFound, $"{source.Property} is empty or null. Give the path of an AdditionalFiles item, relative to the project.");
        }

        if (match.Error is { } error)
        {
            return AtArgument(Rules.For(error.Kind), $"{error.Path}: {error.Message}");
        }

        if (match.Files.Count == 0)
        {
            string item = $"<ItemGroup><AdditionalFiles Include=\"{SecurityElement.Escape(pattern!.Replace('\\', '/').Replace(FilePattern.Number, "*"))}\" /></ItemGroup>";
            string nearest = match.Nearest is var (name, _) ? $" The nearest listed file is '{name}'." : "";
            string cure = match.Nearest is (_, true)
                ? "Correct the path, which is relative to the project. If it is right, list that file in the project too."
                : $"Check the path, which is relative to the project, and add to the project file: {item}";
            return AtArgument(Rules.FileNotFound, $"No AdditionalFiles item matches '{pattern}'.{nearest} {cure}");
        }

        return match.Files.Select(CheckReadable).FirstOrDefault(finding => finding is not null);
    }

    private Finding? CheckReadable(ProjectFile file) => file.Text.GetText(cancellation) switch
    {
        null => AtArgument(Rules.FileNotFound, $"The AdditionalFiles item '{file.Name}' cannot be read. Check that it exists and is text."),
        { Length: > CalibrationReader.MaxFileSize } => InFile(CalibrationReader.TooLarge(file.Name)),
        _ => null,
    };

    private Finding? CheckWeights(Calibration calibration)
    {
        for (int element = 0; element < calibration.Alphabets.Length; element++)
        {
            CalibratedAlphabet alphabet = calibration.Alphabets[element];
            if (AlphabetValidator.CheckWeights(alphabet.Weights) is { } problem)
            {
                string owner = calibration.IsPerElement ? Invariant($"Element {element}: ") : "";
                return AtArgument(Rules.For(problem.Kind), owner + problem.Message) with { InFile = Locate(alphabet.Origins[problem.Index ?? 0]) };
            }
        }

        return null;
    }

    /// <summary>Where the file is sound, the argument is what to change.</summary>
    private Finding Describe(FileError error, CalibrationRequest request)
    {
        Finding At(string property, bool isGiven, string hint = "") =>
            new(Rules.For(error.Kind), $"{error}{(isGiven ? "" : hint)}", new(attribute, isGiven ? property : source.Property));
        return error.Kind switch
        {
            FileErrorKind.Frequency => At("FrequencyHz", request.FrequencyHz is not null, " Set FrequencyHz."),
            FileErrorKind.Selection => At(source.Parameter, request.Parameter is not null),
            FileErrorKind.ColumnNames => At(source.Columns, isGiven: true),
            _ => InFile(error),
        };
    }

    private Finding InFile(FileError error) => AtArgument(Rules.For(error.Kind), error.Message) with { InFile = Locate(error.Path, error.Line, error.Column, error.Length) };

    private Finding AtArgument(DiagnosticDescriptor rule, string message) => new(rule, message, new(attribute, source.Property));

    private Location Locate(string name, int line, int column, int length)
    {
        AdditionalText file = match!.Files.First(candidate => candidate.Name == name).Text;
        SourceText text = file.GetText(cancellation)!;
        int start = Math.Min(text.Lines[Math.Min(line, text.Lines.Count) - 1].Start + column - 1, text.Length);
        var span = TextSpan.FromBounds(start, Math.Min(start + length, text.Length));
        return Location.Create(file.Path, span, new(new(line - 1, column - 1), new(line - 1, column - 1 + length)));
    }
}
