using System.CommandLine;
using DiscreteBeamforming.Tool.Arrays;
using DiscreteBeamforming.Tool.Options;
using DiscreteBeamforming.Tool.Output;
using DiscreteBeamforming.Tool.Plots;
using static System.FormattableString;

namespace DiscreteBeamforming.Tool.Commands;

/// <summary>Writes the states to try on a bench.</summary>
internal sealed class ProbesCommand() : ToolCommand("probes", new OutputOptions("the alphabet"))
{
    private const int ProbesPerElement = 4;
    private const int FewestProbes = 32;

    private static readonly string[] ExampleArray = ["--elements", "8", "--bits", "2"];

    private readonly Option<int?> _count = Values.Whole("--count", "K", "The number of probes. Unless given, it is 4 for each element or group, and at least 32.", 1);
    private readonly Option<int?> _seed = Values.Whole("--seed", "S", "Chooses other probes. The same seed gives the same ones.", 0);

    protected override string Summary => "Writes the states to try on a bench, where only the received power can be read.";

    protected override string Remarks => """
        Example:
          beamform probes --elements 32 --bits 2 --output probes.csv

        Set the array to each row's states, add the meter's reading in a new column such as power_dbm, and give the file to fit.
        """;

    protected override Symbol[] OwnSymbols => [_count, _seed];

    protected override ExitCode Execute(ParseResult parsed, Results results, Terminal terminal)
    {
        bool isExample = parsed.CommandResult.Children.All(result => result is System.CommandLine.Parsing.OptionResult { Implicit: true });
        ParseResult described = isExample ? ArrayOptions.Parse(ExampleArray) : parsed;
        ArraySpec array = ArrayOptions.Read(described);
        Hardware hardware = array.Build(array.FindElements() ?? throw new ArgumentException("Give the number of elements with --elements, or with --rows and --columns."), terminal);
        ChannelEstimator estimator = FitCommand.EstimatorFor(hardware, parsed.GetValue(_seed) ?? 0);
        int n = hardware.Solver.N;
        int count = parsed.GetValue(_count) ?? Math.Min(estimator.MaxReadings, Math.Max(FewestProbes, ProbesPerElement * n));
        if (count <= n || count > estimator.MaxReadings)
        {
            throw new ArgumentException(Invariant($"--count is {count}, but a fit of this array takes from {n + 1} to {estimator.MaxReadings} readings."));
        }

        using BeamWriter writer = results.Start(new BeamTable(hardware, [new Figure("probe", "F0")]) { Count = count, Command = RecordedCommand.Write(ArrayOptions.Arguments(described)) });
        var progress = new Progress(terminal);
        byte[] states = new byte[n];
        for (int probe = 0; probe < count; probe++)
        {
            estimator.NextProbe(states);
            writer.Write([], [probe], states);
            progress.Report(probe + 1, count);
        }

        writer.Finish();
        results.Commit(() => AlphabetPlot.Draw("The states of an element", hardware.Elements));
        terminal.Tell($"Wrote {count} probes ({hardware.Description}). Add the reading of each in a column such as power_dbm, and give the file to fit.");
        if (isExample)
        {
            terminal.Tell($"No array was described, so these are only an example, for {string.Join(' ', ExampleArray)}. Give those options for your own.");
        }

        return ExitCode.Solved;
    }
}
