using System.Security;
using DiscreteBeamforming.Generator.Model;
using DiscreteBeamforming.Shared;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using static System.FormattableString;

namespace DiscreteBeamforming.Generator.Checking;

/// <summary>Reads the files that one <c>AlphabetFile</c> argument names, and puts each fault at its line and column.</summary>
internal sealed class FileCheck(AlphabetSpec spec, int attribute, AlphabetFiles? match, CancellationToken cancellation)
{
    private const string Property = "AlphabetFile";

    /// <summary>The alphabets, or null with one more item in <paramref name="errors"/>.</summary>
    public Calibration? Read(int? elements, List<Finding> errors)
    {
        Calibration? calibration = null;
        Finding? error = CheckMatch();
        if (error is null)
        {
            IEnumerable<CalibrationText> texts = match!.Files.Select(file => new CalibrationText(file.Name, file.Text.GetText(cancellation)!.ToString()));
            calibration = CalibrationReader.Read(texts, new(spec.FrequencyHz, spec.Parameter, elements), out FileError? fault);
            error = calibration is null ? Describe(fault!) : CheckWeights(calibration);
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
        string? pattern = spec.AlphabetFile?.Value;
        if (match is null || string.IsNullOrWhiteSpace(pattern))
        {
            return AtArgument(Rules.FileNotFound, "AlphabetFile is empty or null. Give the path of an AdditionalFiles item, relative to the project.");
        }

        if (match.Error is { } error)
        {
            return AtArgument(Rules.For(error.Kind), $"{error.Path}: {error.Message}");
        }

        if (match.Files.Count == 0)
        {
            string item = $"<ItemGroup><AdditionalFiles Include=\"{SecurityElement.Escape(pattern!.Replace('\\', '/'))}\" /></ItemGroup>";
            return AtArgument(Rules.FileNotFound, $"No AdditionalFiles item matches '{pattern}'. Check the path, which is relative to the project, and add to the project file: {item}");
        }

        return match.Files.Select(CheckReadable).FirstOrDefault(finding => finding is not null);
    }

    private Finding? CheckReadable(ProjectFile file) => file.Text.GetText(cancellation) switch
    {
        null => AtArgument(Rules.FileNotFound, $"The AdditionalFiles item '{file.Name}' cannot be read. Check that it exists and is text."),
        { Length: > CalibrationReader.MaxFileSize } => Describe(CalibrationReader.TooLarge(file.Name)),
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

    private Finding Describe(FileError error)
    {
        if (error.Kind != FileErrorKind.Selection)
        {
            return AtArgument(Rules.For(error.Kind), error.Message) with { InFile = Locate(error.Path, error.Line, error.Column, error.Length) };
        }

        // The file is sound, so the argument is what to change.
        bool isFrequency = error.Message.Contains("frequency");
        string property = isFrequency && spec.FrequencyHz is not null ? "FrequencyHz" : !isFrequency && spec.Parameter is not null ? "Parameter" : Property;
        string hint = property != Property ? "" : isFrequency ? " Set FrequencyHz." : " Set Parameter.";
        return new(Rules.FileSelection, $"{error.Path}: {error.Message}{hint}", new(attribute, property));
    }

    private Finding AtArgument(DiagnosticDescriptor rule, string message) => new(rule, message, new(attribute, Property));

    private Location Locate(string name, int line, int column, int length)
    {
        AdditionalText file = match!.Files.First(candidate => candidate.Name == name).Text;
        SourceText text = file.GetText(cancellation)!;
        int start = Math.Min(text.Lines[Math.Min(line, text.Lines.Count) - 1].Start + column - 1, text.Length);
        var span = TextSpan.FromBounds(start, Math.Min(start + length, text.Length));
        return Location.Create(file.Path, span, new(new(line - 1, column - 1), new(line - 1, column - 1 + length)));
    }
}
