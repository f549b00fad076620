using System.Diagnostics;

namespace DiscreteBeamforming.Benchmarks;

/// <summary>One case, shaped and timed.</summary>
/// <param name="Scene">The case.</param>
/// <param name="Result">What the shaper reported.</param>
/// <param name="States">What it wrote.</param>
/// <param name="Seconds">The time to make the shaper, add its outputs and search.</param>
/// <param name="SolveSeconds">The time of one solve of the first beam, taken just before.</param>
/// <param name="Bytes">All that it allocated.</param>
internal sealed record Trial(Scene Scene, ShapedBeam Result, byte[] States, double Seconds, double SolveSeconds, long Bytes)
{
    public double Solves => Seconds / SolveSeconds;

    /// <summary>Runs each case, after the first has been run once to compile the code. Of several runs the fastest counts, as it does for the solve.</summary>
    public static Trial[] RunAll(Subject subject, Scene[] scenes, bool weakest = false, int runs = 1)
    {
        Run(subject, scenes[0], weakest, effort: 1);
        return Array.ConvertAll(scenes, scene =>
        {
            Trial[] trials = [.. Enumerable.Range(0, runs).Select(_ => Run(subject, scene, weakest, effort: null))];
            return trials.MinBy(trial => trial.Seconds)! with { SolveSeconds = trials.Min(trial => trial.SolveSeconds) };
        });
    }

    private static Trial Run(Subject subject, Scene scene, bool weakest, int? effort)
    {
        const int Repeats = 50;
        byte[] states = new byte[subject.Solver.N];
        double solve = double.PositiveInfinity;
        for (int turn = 0; turn < 5; turn++)
        {
            long turnStart = Stopwatch.GetTimestamp();
            for (int repeat = 0; repeat < Repeats; repeat++)
            {
                subject.Solve(scene.Beams[0], states);
            }

            solve = Math.Min(solve, SecondsSince(turnStart) / Repeats);
        }

        long allocated = GC.GetAllocatedBytesForCurrentThread();
        long start = Stopwatch.GetTimestamp();
        BeamShaper shaper = scene.Shaper(subject.Solver);
        shaper.Effort = effort ?? shaper.Effort;
        ShapedBeam result = weakest ? shaper.MaximizeWeakest(states) : shaper.MaximizeTotal(states);
        double seconds = SecondsSince(start);
        return new(scene, result, states, seconds, solve, GC.GetAllocatedBytesForCurrentThread() - allocated);
    }

    private static double SecondsSince(long timestamp) => (double)(Stopwatch.GetTimestamp() - timestamp) / Stopwatch.Frequency;
}
