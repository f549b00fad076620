using System.Diagnostics;
using System.Runtime;

namespace DiscreteBeamforming.Benchmarks;

/// <summary>
/// Times cases by turns. A shared host can run a third slower for many seconds, so a ratio of two cases that were timed one after
/// the other would show the host as much as the code. The fastest turn counts, since other work only ever adds time.
/// </summary>
internal static class Turns
{
    private const int LeastPasses = 5;

    /// <summary>The same for all cases, since a shorter turn escapes the host's other work more often.</summary>
    private static readonly TimeSpan TurnTime = TimeSpan.FromMilliseconds(1);

    /// <summary>The JIT waits 100 ms before it counts calls, so after this long without compiling it has reached its last tier.</summary>
    private static readonly TimeSpan SettlingTime = TimeSpan.FromMilliseconds(250);

    /// <summary>The nanoseconds for each channel, by name, of those entrants that this build has.</summary>
    public static Dictionary<string, double> Take(IEnumerable<Entrant> entrants, double seconds)
    {
        Runner[] runners = [.. from entrant in entrants let run = entrant.Start() where run is not null select new Runner(entrant, run)];
        Agreement.Check(runners.ToDictionary(runner => runner.Entrant, runner => runner.Run(runner.Entrant.Case.N > Inputs.Elements ? 1 : 3)));
        WarmUp(runners);
        long start = Stopwatch.GetTimestamp();
        for (int pass = 0; runners.Length > 0 && (pass < LeastPasses || Stopwatch.GetElapsedTime(start).TotalSeconds < seconds); pass++)
        {
            Array.ForEach(runners, runner => runner.TakeTurn());
        }

        return runners.ToDictionary(runner => runner.Entrant.ToString(), runner => runner.Fastest);
    }

    private static void WarmUp(Runner[] runners)
    {
        long start = Stopwatch.GetTimestamp(), lastCompiled = start, methods = 0;
        bool IsSettled() => methods == 0 || Stopwatch.GetElapsedTime(lastCompiled) > SettlingTime;

        // The loop's own code also tiers up, now and then, for as long as it runs.
        TimeSpan patience = TimeSpan.FromSeconds(1) + (20 * runners.Length * TurnTime);
        for (int pass = 0; pass < 6 || !(IsSettled() || Stopwatch.GetElapsedTime(start) > patience); pass++)
        {
            Array.ForEach(runners, runner => runner.FitCallsToTurn());
            if (JitInfo.GetCompiledMethodCount() != methods)
            {
                (methods, lastCompiled) = (JitInfo.GetCompiledMethodCount(), Stopwatch.GetTimestamp());
            }
        }
    }

    private sealed class Runner(Entrant entrant, Func<int, double> run)
    {
        private int _calls = 1;

        public Entrant Entrant => entrant;

        public Func<int, double> Run => run;

        public double Fastest { get; private set; } = double.PositiveInfinity;

        public void FitCallsToTurn() => _calls = (int)Math.Ceiling(_calls * Math.Min(16, TurnTime.TotalNanoseconds / Nanoseconds(_calls)));

        public void TakeTurn()
        {
            // Untimed calls bring the case's code and data back into the caches.
            run(_calls / 2);
            Fastest = Math.Min(Fastest, Nanoseconds(_calls) / _calls / entrant.Case.ChannelsInCall);
        }

        private double Nanoseconds(int calls)
        {
            long start = Stopwatch.GetTimestamp();
            run(calls);
            return (Stopwatch.GetTimestamp() - start) * 1e9 / Stopwatch.Frequency;
        }
    }
}
