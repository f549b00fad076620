using System.Diagnostics;
using DiscreteBeamforming.Checks;

namespace DiscreteBeamforming.Benchmarks;

/// <summary>Percentiles of single calls, which BenchmarkDotNet's means over many calls hide.</summary>
internal static class Latency
{
    private const int Calls = 200_000;

    /// <summary>The inputs take turns of so many calls, so that a slow spell of the host falls on all alike.</summary>
    private const int Turn = 500;

    private static readonly (int N, Call<ComplexF> Solve)[] Solvers =
    [
        (16, (h, s) => Bits2N16.Solve(h, s).Power), (64, (h, s) => Bits2N64.Solve(h, s).Power), (256, (h, s) => Bits2N256.Solve(h, s).Power),
        (1024, (h, s) => Bits2N1024.Solve(h, s).Power), (4096, (h, s) => Bits2N4096.Solve(h, s).Power),
    ];

    public static void Write(TextWriter output)
    {
        output.WriteLine($"{8 * System.Numerics.Vector<byte>.Count}-bit vectors. Nanoseconds, with the timer's own {Percentiles(1, (_, _) => 0, [new ComplexF[1]])[0].Median:F0}.\n");
        output.WriteLine("| N | Rayleigh: median | 99.9% | One channel, repeated: median | 99.9% | Slowest hard input: median | 99.9% |\n|--:|--:|--:|--:|--:|--:|--:|");
        foreach ((int n, Call<ComplexF> solve) in Solvers)
        {
            ComplexF[] Channels(Input input) => Case.Channels<ComplexF>(n, Case.Elements / n, input);
            (double Median, double Tail)[] times = Percentiles(n, solve, [Channels(Input.Rayleigh), Case.Channels<ComplexF>(n, 1), .. Catalogue.HardKinds.Select(Channels)]);
            output.WriteLine($"| {n:N0} |" + string.Concat(times[..2].Append(times[2..].Max()).Select(time => $" {time.Median:N0} | {time.Tail:N0} |")));
        }
    }

    /// <summary>For each input, which is one channel after another.</summary>
    private static (double Median, double Tail)[] Percentiles(int n, Call<ComplexF> solve, ComplexF[][] inputs)
    {
        byte[] states = new byte[n];
        long[][] ticks = Array.ConvertAll(inputs, _ => new long[Calls]);

        // The first pass warms up, and the second overwrites it.
        for (int first = 0; first < 2 * Calls; first += Turn)
        {
            foreach ((ComplexF[] channels, long[] times) in inputs.Zip(ticks))
            {
                for (int call = first; call < first + Turn; call++)
                {
                    ReadOnlySpan<ComplexF> channel = channels.AsSpan(call % (channels.Length / n) * n, n);
                    long start = Stopwatch.GetTimestamp();
                    solve(channel, states);
                    times[call % Calls] = Stopwatch.GetTimestamp() - start;
                }
            }
        }

        Array.ForEach(ticks, Array.Sort);
        double nanosecondsPerTick = 1e9 / Stopwatch.Frequency;
        return Array.ConvertAll(ticks, times => (times[Calls / 2] * nanosecondsPerTick, times[Calls - (Calls / 1000)] * nanosecondsPerTick));
    }
}
