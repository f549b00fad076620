using System.CommandLine;
using DiscreteBeamforming.Tool.Arrays;
using DiscreteBeamforming.Tool.Options;
using DiscreteBeamforming.Tool.Output;
using DiscreteBeamforming.Tool.Plots;
using DiscreteBeamforming.Tool.Reports;

namespace DiscreteBeamforming.Tool.Commands;

/// <summary>Shows how a calibration file is read, and the attribute that compiles it in.</summary>
internal sealed class InspectCommand() : ToolCommand("inspect", new OutputOptions("the states and their hull", isReport: true))
{
    private const int ExampleElements = 64;

    private readonly Argument<string?> _file = new("FILE") { Description = "A calibration file, or a pattern in quotes. It stands for --alphabet.", Arity = ArgumentArity.ZeroOrOne };

    protected override string Summary => "Shows how a calibration file is read: its states, their hull, and the [BeamformerSpec] line for it.";

    protected override string Remarks => """
        Examples:
          beamform inspect cell.csv
          beamform inspect 'cal/V*.s2p' --frequency 5.8GHz --elements 16 --plot cell.png

        The line gives the path as it was typed, so run this in the folder of the project that will hold the line.
        """;

    protected override Symbol[] OwnSymbols => [_file];

    protected override ExitCode Execute(ParseResult parsed, Results results, Terminal terminal)
    {
        string? file = parsed.GetValue(_file);
        if (file is not null == ArrayOptions.Alphabet.AreGiven(parsed))
        {
            throw new ArgumentException("Give either a calibration file to inspect, or one of --bits, --levels, --phases and --alphabet.");
        }

        ArraySpec array = ArrayOptions.Read(file is null ? parsed : ArrayOptions.Parse([.. ArrayOptions.Arguments(parsed), ArrayOptions.Alphabet.File.Name, file]));
        int? known = array.FindElements();
        int n = known ?? ExampleElements;
        var report = Inspection.Of(array, n);
        if (report.Alphabets.Any(weights => weights.Distinct().Count() > 1))
        {
            // Whatever the build would refuse is refused here, such as a table's codes beside an off state that has none.
            _ = array.Build(n, terminal).Elements.PackedBytes;
        }
        else
        {
            array.Warn(n, terminal);
            terminal.Tell($"Warning: no element has two different states, so the line will not compile yet. Give a pattern with a file for each state, or --allow-off. If these are gains, give them as --gains.");
        }

        foreach (string line in InspectionWriter.Lines(report, results.Format, results.Name))
        {
            results.Text.Write(line + "\n");
        }

        results.Commit(() => AlphabetPlot.Draw(array.Alphabet.File is string path ? $"The states of {Path.GetFileName(path)}" : "The states", report.Alphabets));
        string[] unwritten = results.Format switch
        {
            Format.Csv => [.. report.Sentences, report.Spec],
            Format.CSharp => report.Sentences,
            _ => [],
        };
        Array.ForEach(unwritten, line => terminal.Tell($"{line}"));
        if (known is null)
        {
            terminal.Tell($"N = {n} is only an example. Set it to your number of elements, or give --elements.");
        }

        if (array.GroupCount is not null)
        {
            terminal.Tell($"Groups are no part of the attribute. Pass the solver's AsBeamformer() to ElementGroups.");
        }

        return ExitCode.Solved;
    }
}
