namespace DiscreteBeamforming.Tool.Output;

/// <summary>Tells how far a long run has come. A short one prints nothing.</summary>
internal sealed class Progress(Terminal terminal) : IProgress<double>
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(2);

    private long _last = terminal.Clock.GetTimestamp();

    /// <summary>Reports rows of a file, with the share of its bytes if that is known.</summary>
    public void Report(long rows, Stream input)
    {
        if (IsDue())
        {
            terminal.Tell($"{rows} rows so far{(input.CanSeek && input.Length > 0 ? $" ({100 * input.Position / input.Length}%)" : "")}");
        }
    }

    public void Report(long beams, long count)
    {
        if (IsDue())
        {
            terminal.Tell($"{beams} beams so far ({100 * beams / count}%)");
        }
    }

    /// <summary>Reports the share of a fit that is done.</summary>
    public void Report(double value)
    {
        if (IsDue())
        {
            terminal.Tell($"Fitting ({100 * value:F0}%)");
        }
    }

    private bool IsDue()
    {
        bool due = terminal.Clock.GetElapsedTime(_last) >= Interval;
        _last = due ? terminal.Clock.GetTimestamp() : _last;
        return due;
    }
}
