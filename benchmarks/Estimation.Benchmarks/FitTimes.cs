using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace DiscreteBeamforming.Benchmarks;

/// <summary>
/// The time of a fit against that of one <c>Evaluate</c> of each of its readings. The two take turns in one process, and a fit lasts
/// for milliseconds at least, so a stopwatch is fine enough.
/// </summary>
internal static class FitTimes
{
    /// <summary>The number of channels in each row. Each gives one ratio.</summary>
    private const int Turns = 5;

    public static void Write(TextWriter output, int[] sizes)
    {
        output.WriteLine($"{(RuntimeFeature.IsDynamicCodeCompiled ? "JIT" : "NativeAOT")}, {8 * Vector<byte>.Count}-bit vectors");
        output.WriteLine();
        output.WriteLine("| Case | N | Fit, ms | Times `Evaluate` | Bytes for each reading and element |");
        output.WriteLine("|---|--:|--:|--:|--:|");
        (string Name, Func<int, Scenario> Scenario, int Readings)[] cases =
        [
            ("2 bits, 4N", n => Scenario.Uniform(n, bits: 2, direct: 1), 4),
            ("The real cell, 6N", n => new Scenario(new Beamformer(n, Scenario.RealCell), 0.3), 6),
            ("6 bits, 4N", n => Scenario.Uniform(n, bits: 6, direct: 1), 4),
            ("2 bits, N + 1", n => Scenario.Uniform(n, bits: 2, direct: 1), 1),
            ("2 bits, 4N of noise", n => Scenario.Uniform(n, bits: 2, direct: 1000) with { NoiseDb = 5 }, 4),
        ];

        // The JIT optimises a method in stages, each after a pause. An Evaluate that is still slow would flatter the ratio.
        for (int round = 0; round < 8; round++)
        {
            Time(cases[0].Scenario(32), 128, round);
            Thread.Sleep(200);
        }

        foreach ((string name, Func<int, Scenario> scenario, int perElement) in cases)
        {
            foreach (int n in sizes)
            {
                int readings = Math.Max(perElement * n, n + 1);
                (double Fit, double Evaluate, long Bytes)[] turns = [.. Enumerable.Range(0, n > 256 ? 1 : Turns).Select(trial => Time(scenario(n), readings, trial))];
                double fit = turns.Select(turn => turn.Fit).Order().ElementAt(turns.Length / 2);
                output.WriteLine($"| {name} | {n:N0} | {1000 * fit:N0} | {fit / turns.Min(turn => turn.Evaluate):N0} | {turns.Max(turn => turn.Bytes) / ((double)readings * n):F0} |");
            }
        }
    }

    /// <summary>The seconds of one fit, those of the fastest pass of <c>Evaluate</c> in either precision, and all that the fit allocates.</summary>
    private static (double Fit, double Evaluate, long Bytes) Time(Scenario scenario, int readings, int trial)
    {
        var link = new Link(scenario, trial, readings);
        var estimator = new ChannelEstimator(scenario.Solver, trial);
        byte[][] probes = new byte[readings][];
        for (int reading = 0; reading < readings; reading++)
        {
            estimator.NextProbe(probes[reading] = new byte[scenario.Solver.N]);
            estimator.AddPower(probes[reading], link.Read(probes[reading]));
        }

        long bytes = GC.GetAllocatedBytesForCurrentThread();
        double fit = Seconds(() => estimator.Fit());
        bytes = GC.GetAllocatedBytesForCurrentThread() - bytes;

        Complex[] channel = link.Channel.ToArray();
        ComplexF[] single = Array.ConvertAll(channel, h => (ComplexF)h);
        double evaluate = Enumerable.Range(0, 20).Min(_ => Math.Min(
            Seconds(() => Array.ForEach(probes, states => scenario.Solver.Evaluate(channel, states))),
            Seconds(() => Array.ForEach(probes, states => scenario.Solver.Evaluate(single, states)))));
        return (fit, evaluate, bytes);
    }

    private static double Seconds(Action action)
    {
        long start = Stopwatch.GetTimestamp();
        action();
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }
}
