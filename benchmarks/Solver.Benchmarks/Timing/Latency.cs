using System.Diagnostics;
using DiscreteBeamforming.Checks;

namespace DiscreteBeamforming.Benchmarks;

/// <summary>Percentiles of single calls, which means over many calls hide.</summary>
internal static class Latency
{
    private const int Calls = 200_000;

    /// <summary>The inputs take turns of so many calls, so that a slow spell of the host falls on all alike.</summary>
    private const int Turn = 500;

    /// <summary>At those of the report's sizes that are named, or at all if none is.</summary>
    public static void Write(TextWriter output, int[] sizes)
    {
        output.WriteLine($"## {Times.ThisBuild}\n\n### Nanoseconds of single calls at 2 bits, with the timer's own {Percentiles(1, (_, _, _) => 0, [new ComplexF[1]])[0].Median:F0}\n");
        output.WriteLine("| N | Rayleigh: median | 99.9% | One channel, repeated: median | 99.9% | Slowest hard input: median | 99.9% |\n|--:|--:|--:|--:|--:|--:|--:|");
        foreach (int n in Report.Sizes.Where(n => sizes.Length == 0 || sizes.Contains(n)))
        {
            ArraySegment<ComplexF>[] inputs = [.. Enum.GetValues<Input>().Select(input => Inputs.Channels<ComplexF>(n, input))];
            (double Median, double Tail)[] times = Percentiles(n, GeneratedSolvers.Find(Subject.Bits2, n)!.InSingle, [inputs[0], inputs[0][..n], .. inputs[1..]]);
            output.WriteLine($"| {n:N0} |" + string.Concat(times[..2].Append(times[2..].Max()).Select(time => $" {time.Median:N0} | {time.Tail:N0} |")));
        }
    }

    /// <summary>For each input, which is one channel after another.</summary>
    private static (double Median, double Tail)[] Percentiles(int n, Solve<ComplexF, ComplexF> solve, ArraySegment<ComplexF>[] inputs)
    {
        byte[] states = new byte[n];
        long[][] ticks = Array.ConvertAll(inputs, _ => new long[Calls]);

        // The first pass warms up, and the second overwrites it.
        for (int first = 0; first < 2 * Calls; first += Turn)
        {
            foreach ((ArraySegment<ComplexF> channels, long[] times) in inputs.Zip(ticks))
            {
                for (int call = first; call < first + Turn; call++)
                {
                    ReadOnlySpan<ComplexF> channel = channels.AsSpan(call % (channels.Count / n) * n, n);
                    long start = Stopwatch.GetTimestamp();
                    solve(channel, states, default);
                    times[call % Calls] = Stopwatch.GetTimestamp() - start;
                }
            }
        }

        Array.ForEach(ticks, Array.Sort);
        double nanosecondsPerTick = 1e9 / Stopwatch.Frequency;
        return Array.ConvertAll(ticks, times => (times[Calls / 2] * nanosecondsPerTick, times[Calls - (Calls / 1000)] * nanosecondsPerTick));
    }
}
