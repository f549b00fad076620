using DiscreteBeamforming.Channels;
using DiscreteBeamforming.Tool.Arrays;
using DiscreteBeamforming.Tool.Inputs;
using DiscreteBeamforming.Tool.Output;
using DiscreteBeamforming.Tool.Plots;

namespace DiscreteBeamforming.Tool.Commands;

/// <summary>Solves the rows of one file in turn. A bad row is named and left out.</summary>
internal sealed class SolveJob(InputFile file, ChannelReader channels, Hardware hardware, bool single, Results results, Terminal terminal)
{
    private readonly RowSolver _solver = new(hardware, single);
    private readonly SolveSummary _summary = new();
    private readonly GainPlot? _plot = results.WantsPlot ? new() : null;

    /// <summary>The output of fit starts with results, of which only the error still holds. The others would repeat this command's columns.</summary>
    private readonly int _labelCount = channels.LabelNames is ["error_db", "magnitude", "gain_db", "states", ..] ? 1 : channels.LabelNames.Count;

    public ExitCode Run()
    {
        string[] labelNames = [.. channels.LabelNames.Take(_labelCount)];
        using BeamWriter writer = results.Start(new BeamTable(hardware, [Figure.Magnitude, Figure.GainDb, Figure.Decibels("rounding_gain_db")]) { LabelNames = labelNames });
        var progress = new Progress(terminal);
        try
        {
            while (SolveNext(writer))
            {
                // Whoever feeds a pipe may wait for this answer before sending the next channel.
                if (!file.Stream.CanSeek)
                {
                    results.Text.Flush();
                }

                progress.Report(_summary.Rows, file.Stream);
            }
        }
        finally
        {
            results.Text.Flush();
        }

        if (_summary.Rows == 0)
        {
            throw new ArgumentException($"{file.Name}(1,1): The file has a header but no channels.");
        }

        if (channels.CodePageWasGuessed && labelNames.Length > 0)
        {
            terminal.Tell($"The file is not Unicode, so its labels are read as Windows-1252. If they come out wrong, give --encoding.");
        }

        bool shifted = _summary.BadRows > 0 && writer.IsIndexed;
        bool withheld = shifted || (_summary.BadRows == _summary.Rows && (results.GoesToFile || results.WantsPlot));
        if (!withheld)
        {
            writer.Finish();
            results.Commit(() => _plot!.Draw(file.Name, labelNames));
        }

        _summary.Write(terminal.Error, _solver.Description);
        if (withheld)
        {
            terminal.Tell($"No file was written, because {(shifted ? "in C or C# a missing row would shift the index of every beam after it" : "no row was good")}.");
        }

        return _summary.BadRows == 0 ? ExitCode.Solved : ExitCode.BadRows;
    }

    /// <summary>False at the end of the file.</summary>
    private bool SolveNext(BeamWriter writer)
    {
        try
        {
            if (channels.Read() is not ChannelRow row)
            {
                return false;
            }

            Solution solution = Solve(row);
            IReadOnlyList<string> labels = _labelCount == row.Labels.Count ? row.Labels : [.. row.Labels.Take(_labelCount)];
            writer.Write(labels, [solution.Best.Magnitude, solution.Best.PowerDb, solution.Rounded.PowerDb], solution.States);
            _summary.Add(solution);
            _plot?.Add(labels, solution);
        }
        catch (TableFileException bad) when (bad.IsBadRow)
        {
            terminal.Tell($"{Messages.Reason(bad)}");
            _summary.AddBadRow();
        }

        return true;
    }

    private Solution Solve(ChannelRow row)
    {
        try
        {
            return _solver.Solve(row.Channel, row.Direct);
        }
        catch (ArgumentException exception)
        {
            throw row.Start.Error(Messages.Reason(exception));
        }
    }
}
