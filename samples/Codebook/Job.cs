using Codebook.Channels;
using Codebook.Output;
using Codebook.Solving;
using DiscreteBeamforming.Shared;

namespace Codebook;

/// <summary>Solves the rows of one file in turn. A bad row is named and left out.</summary>
internal sealed class Job(ChannelFile file, ChannelReader channels, RowSolver solver, Terminal terminal)
{
    private readonly Summary _summary = new();

    public ExitCode Run()
    {
        if (channels.Layout.Assumption is string assumption)
        {
            terminal.Error.WriteLine(assumption);
        }

        var writer = new CodebookWriter(terminal.Output, channels.Layout.LabelNames);
        var progress = new Progress(file.Stream, terminal);
        try
        {
            while (SolveNext(writer))
            {
                progress.Report(_summary.Rows);
            }
        }
        finally
        {
            terminal.Output.Flush();
        }

        if (_summary.Rows == 0)
        {
            throw Cell.StartOf(file.Name).Error(FileErrorKind.Format, $"The file has a header but no channels.");
        }

        if (file.CodePageWasGuessed && channels.Layout.Labels.Length > 0)
        {
            terminal.Error.WriteLine("The file is not Unicode, so its labels are read as Windows-1252. If they come out wrong, give --encoding.");
        }

        _summary.Write(terminal.Error, solver.Description);
        return _summary.BadRows == 0 ? ExitCode.Solved : ExitCode.BadRows;
    }

    /// <summary>False at the end of the file.</summary>
    private bool SolveNext(CodebookWriter writer)
    {
        try
        {
            if (channels.Read() is not ChannelRow row)
            {
                return false;
            }

            Solution solution = Solve(row);
            writer.Write(row.Labels, solution);
            _summary.Add(solution);
        }
        catch (FileErrorException bad) when (bad.Error.Kind != FileErrorKind.TooLarge)
        {
            terminal.Error.WriteLine(bad.Message);
            _summary.AddBadRow();
        }

        return true;
    }

    private Solution Solve(ChannelRow row)
    {
        try
        {
            return solver.Solve(row.Channel, row.Direct);
        }
        catch (ArgumentException exception)
        {
            throw row.Start.Error(FileErrorKind.Value, $"{Terminal.Reason(exception)}");
        }
    }
}
