using System.CommandLine;
using System.Numerics;
using DiscreteBeamforming.Channels;
using DiscreteBeamforming.Tool.Arrays;
using DiscreteBeamforming.Tool.Inputs;
using DiscreteBeamforming.Tool.Options;
using DiscreteBeamforming.Tool.Output;
using DiscreteBeamforming.Tool.Plots;
using static System.FormattableString;

namespace DiscreteBeamforming.Tool.Commands;

/// <summary>Fits a channel to a meter's readings, and writes it with its error and its best states.</summary>
internal sealed class FitCommand() : ToolCommand("fit", new OutputOptions("the readings against those that the fit predicts"))
{
    private readonly Argument<string> _file = new("FILE") { Description = "The rows of probes with a column of readings added, or any log with a states column. '-' is standard input." };
    private readonly Option<string?> _reading = Values.Text("--reading", "HEADING", "The column of the readings, where several could be.");

    private readonly Option<ReadingUnit?> _unit = Values.Choice(
        "--reading-unit",
        "What the readings are, where their heading does not say: decibels, linear power or linear amplitude.",
        ("db", ReadingUnit.Decibels),
        ("dbm", ReadingUnit.Decibels),
        ("power", ReadingUnit.Power),
        ("mw", ReadingUnit.Power),
        ("amplitude", ReadingUnit.Amplitude));

    protected override string Summary => "Finds the channel and its best states from a meter's readings.";

    protected override string Remarks => """
        Example:
          beamform fit readings.csv --output channel.csv

        The rows of probes describe their array, and options given here replace what they say. For any other log, give
        the alphabet. error_db is the typical error in predicting a new reading. solve reads the CSV that this writes.
        """;

    protected override Symbol[] OwnSymbols => [_file, _reading, _unit];

    public static ChannelEstimator EstimatorFor(Hardware hardware, int seed)
    {
        try
        {
            return new ChannelEstimator(hardware.Solver, seed);
        }
        catch (ArgumentException exception)
        {
            throw new ArgumentException(Messages.Reason(exception).Replace(nameof(ElementGroups), "--groups", StringComparison.Ordinal), exception);
        }
    }

    protected override ExitCode Execute(ParseResult parsed, Results results, Terminal terminal)
    {
        var badRows = new List<TableFileException>();
        using InputFile file = InputFile.Open(parsed.GetRequiredValue(_file), terminal.Input);
        var log = new ReadingsFile(file, parsed.GetValue(_reading), parsed.GetValue(_unit), badRows);
        ParseResult described = ArrayOptions.Merge(parsed, RecordedCommand.Read(log.Command?.Text));
        ArraySpec array = ArrayOptions.Read(described);
        Hardware hardware = array.Build(log.N ?? array.FindElements() ?? throw new ArgumentException("A log of packed words needs the number of elements. Give --elements."), terminal);

        ChannelEstimator estimator = EstimatorFor(hardware, seed: 0);
        List<(byte[] States, double PowerDb)> readings = AddReadings(estimator, hardware, log, badRows);
        if (readings.Count <= hardware.Solver.N)
        {
            string firstBad = badRows.Count == 0 ? "" : Invariant($" {badRows.Count} rows are bad, such as {Messages.Reason(badRows[0])}");
            throw new ArgumentException(Invariant($"{file.Name} has {readings.Count} readings, but a fit of this array needs at least {hardware.Solver.N + 1}, and does well with {4 * hardware.Solver.N}.{firstBad}"));
        }

        badRows.OrderBy(bad => bad.Line).ToList().ForEach(bad => terminal.Tell($"{Messages.Reason(bad)}"));
        ChannelEstimate fit = estimator.Fit(new Progress(terminal));
        byte[] states = new byte[hardware.Solver.N];
        Beam best = hardware.Solver.Solve(fit.Channel, states, fit.Direct);

        // Nothing is known of an element that never changed, but what it did in that state is part of the direct path.
        foreach (int element in fit.UnprobedElements)
        {
            states[element] = readings[0].States[element];
        }

        using BeamWriter writer = results.Start(new BeamTable(hardware, [Figure.Decibels("error_db") with { InComments = true }, Figure.Magnitude, Figure.GainDb]) { Count = 1, Fit = fit });
        writer.Write([], [fit.ErrorDb, best.Magnitude, best.PowerDb], states);
        writer.Finish();
        results.Commit(() => FitPlot.Draw(file.Name, hardware.Solver, fit, readings));

        terminal.Tell($"Fitted {readings.Count} readings ({hardware.Description}), taking {log.Description}, for the array {string.Join(' ', ArrayOptions.Arguments(described).Select(Shorten))}.");
        terminal.Tell($"ErrorDb: {fit.ErrorDb:F2} dB. The best states should read {best.PowerDb:F1} dB, and the best reading was {readings.Max(reading => reading.PowerDb):F1} dB.");
        Warn(fit, hardware, badRows.Count, terminal);
        return badRows.Count == 0 ? ExitCode.Solved : ExitCode.BadRows;
    }

    private static string Shorten(string argument) => argument.Length > 60 ? argument[..57] + "..." : argument;

    private static void Warn(ChannelEstimate fit, Hardware hardware, int badRows, Terminal terminal)
    {
        if (!fit.IsReliable)
        {
            terminal.Tell($"Warning: do not trust this fit. With no channel at all the error would be {fit.SpreadDb:F2} dB. Take more readings, and check the alphabet and the order of the elements.");
        }

        if (fit.UnprobedElements.Count > 0)
        {
            terminal.Tell($"Warning: these {(hardware.Groups is null ? "elements" : "groups")} never changed: {Shorten(string.Join(", ", fit.UnprobedElements))}. They keep their states here, but solve may give them any.");
        }

        if (badRows > 0)
        {
            terminal.Tell($"Bad rows, named above and left out: {badRows}.");
        }
    }

    private static List<(byte[] States, double PowerDb)> AddReadings(ChannelEstimator estimator, Hardware hardware, ReadingsFile log, List<TableFileException> badRows)
    {
        if (log.Rows.Count > estimator.MaxReadings)
        {
            throw new ArgumentException(Invariant($"The file has {log.Rows.Count} readings, but a fit of this array takes at most {estimator.MaxReadings}. Measure a large array with --groups."));
        }

        var readings = new List<(byte[], double)>();
        foreach (Reading row in log.Rows)
        {
            TableCell place = row.StatesCell;
            try
            {
                byte[] states = hardware.Collapse(StatesOf(row, hardware));
                place = row.ValueCell;
                readings.Add((states, Add(estimator, states, row, log.Column)));
            }
            catch (ArgumentException exception)
            {
                badRows.Add(place.Error(Messages.Reason(exception)));
            }
        }

        return readings;
    }

    /// <summary>Adds one reading, and returns its power in decibels.</summary>
    private static double Add(ChannelEstimator estimator, byte[] states, Reading row, ReadingColumn column)
    {
        if (column.Second is not null && column.Sum(row.Value.First, row.Value.Second) is var sum && Complex.IsFinite(sum))
        {
            estimator.AddSum(states, sum);
            return new Beam(sum).PowerDb;
        }

        double powerDb = column.Decibels(row.Value.First);
        estimator.AddPower(states, double.IsFinite(powerDb) && column.Second is null ? powerDb : throw new ArgumentException($"The reading {row.ValueCell.Quoted} is out of range. A linear one must be above 0."));
        return powerDb;
    }

    private static byte[] StatesOf(Reading row, Hardware hardware)
    {
        if (row.States is byte[] given)
        {
            return given.Length == hardware.N ? given : throw new ArgumentException(Invariant($"The row has {given.Length} states, but the array has {hardware.N} elements."));
        }

        byte[] states = new byte[hardware.N];
        hardware.Elements.Unpack(
            row.Words!.Length == hardware.Elements.PackedBytes ? row.Words : throw new ArgumentException(Invariant($"The row has {row.Words.Length} bytes, but the array takes {hardware.Elements.PackedBytes}.")),
            states);
        return states;
    }
}
