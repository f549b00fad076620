using System.Diagnostics;
using System.Numerics;
using BenchmarkDotNet.Attributes;

namespace DiscreteBeamforming.Benchmarks;

/// <summary>
/// The cases of the <see cref="Catalogue"/> take turns, one iteration each. A shared host can run a third slower for many seconds,
/// so a ratio of two cases that were timed one after the other would show the host as much as the code.
/// </summary>
public class SolverBenchmarks
{
    /// <summary>The environment variable with a pattern for the names of the cases.</summary>
    internal const string CasesVariable = "BEAM_BENCHMARK_CASES";

    // The lines that tell the host process how to read the iterations.
    internal const string WidthLine = "// Vector bits: ";
    internal const string CallsLine = "// Calls in a turn: ";
    internal const string TurnsLine = "// Turns taken: ";

    /// <summary>The same for all cases, since a shorter turn escapes the host's other work more often.</summary>
    private static readonly TimeSpan TurnTime = TimeSpan.FromMilliseconds(1);

    /// <summary>Long enough for the JIT to take the baselines through all of its tiers.</summary>
    private static readonly TimeSpan WarmupTime = TimeSpan.FromSeconds(5);

    private Run[] _runs = [];
    private int[] _calls = [];
    private int _turns;
    private int _case;

    [GlobalSetup]
    public void Setup()
    {
        _runs = Array.ConvertAll(Catalogue.Matching(Environment.GetEnvironmentVariable(CasesVariable) ?? ""), item => item.Start());
        _calls = Array.ConvertAll(_runs, _ => 1);
        long start = Stopwatch.GetTimestamp();
        for (int pass = 0; pass < 16 || Stopwatch.GetElapsedTime(start) < WarmupTime; pass++)
        {
            _calls = [.. _runs.Zip(_calls, CallsInTurn)];
        }

        Console.WriteLine($"{WidthLine}{8 * Vector<byte>.Count}\n{CallsLine}{string.Join(' ', _calls)}");
    }

    /// <summary>An untimed turn brings the next case's code and data back into the caches.</summary>
    [IterationSetup]
    public void NextCase()
    {
        _case = _turns++ % _runs.Length;
        Turn();
    }

    [Benchmark]
    public double Turn() => _runs[_case](_calls[_case]);

    [GlobalCleanup]
    public void Cleanup() => Console.WriteLine($"{TurnsLine}{_turns}");

    private static int CallsInTurn(Run run, int estimate)
    {
        long start = Stopwatch.GetTimestamp();
        run(estimate);
        return (int)Math.Ceiling(estimate * Math.Min(8, TurnTime / Stopwatch.GetElapsedTime(start)));
    }
}
