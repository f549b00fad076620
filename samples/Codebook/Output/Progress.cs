namespace Codebook.Output;

/// <summary>Tells how far a long run has come. A short one prints nothing.</summary>
internal sealed class Progress(Stream input, Terminal terminal)
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(2);

    private long _last = terminal.Clock.GetTimestamp();

    public void Report(long rows)
    {
        // Whoever feeds a pipe may wait for this answer before sending the next channel.
        if (!input.CanSeek)
        {
            terminal.Output.Flush();
        }

        if (terminal.Clock.GetElapsedTime(_last) >= Interval)
        {
            _last = terminal.Clock.GetTimestamp();
            string share = input.CanSeek && input.Length > 0 ? $" ({100 * input.Position / input.Length}%)" : "";
            terminal.Error.WriteLine($"{rows} rows so far{share}");
        }
    }
}
