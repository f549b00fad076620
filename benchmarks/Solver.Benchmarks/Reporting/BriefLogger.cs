using BenchmarkDotNet.Loggers;

namespace DiscreteBeamforming.Benchmarks;

/// <summary>Shows the stages of a run and its errors. The line of each iteration goes to the log file alone.</summary>
internal sealed class BriefLogger : ILogger
{
    public string Id => nameof(BriefLogger);

    public int Priority => 0;

    public void Write(LogKind logKind, string text)
    {
    }

    public void WriteLine()
    {
    }

    public void WriteLine(LogKind logKind, string text)
    {
        if (logKind is LogKind.Header or LogKind.Error)
        {
            ConsoleLogger.Default.WriteLine(logKind, text);
        }
    }

    public void Flush()
    {
    }
}
