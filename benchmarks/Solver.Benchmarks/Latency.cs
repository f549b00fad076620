using System.Diagnostics;
using DiscreteBeamforming.Checks;

namespace DiscreteBeamforming.Benchmarks;

/// <summary>Percentiles of single calls, which BenchmarkDotNet's means over many calls hide.</summary>
internal static class Latency
{
    private const int Calls = 200_000;

    private static readonly (int N, Call<ComplexF> Solve)[] Solvers =
    [
        (16, (h, s) => Bits2N16.Solve(h, s).Power), (64, (h, s) => Bits2N64.Solve(h, s).Power), (256, (h, s) => Bits2N256.Solve(h, s).Power),
        (1024, (h, s) => Bits2N1024.Solve(h, s).Power), (4096, (h, s) => Bits2N4096.Solve(h, s).Power),
    ];

    public static void Write(TextWriter output)
    {
        output.WriteLine($"{8 * System.Numerics.Vector<byte>.Count}-bit vectors. Nanoseconds, with the timer's own {Percentiles(16, (_, _) => 0, Input.Rayleigh).Median:F0}.\n");
        output.WriteLine("| N | Rayleigh: median | 99.9% | Slowest hard input | median | 99.9% |\n|--:|--:|--:|---|--:|--:|");
        foreach ((int n, Call<ComplexF> solve) in Solvers)
        {
            (double median, double tail) = Percentiles(n, solve, Input.Rayleigh);
            (Input input, (double hardMedian, double hardTail)) = Catalogue.HardKinds.Select(kind => (kind, times: Percentiles(n, solve, kind))).MaxBy(hard => hard.times.Median);
            output.WriteLine($"| {n:N0} | {median:N0} | {tail:N0} | {input} | {hardMedian:N0} | {hardTail:N0} |");
        }
    }

    private static (double Median, double Tail) Percentiles(int n, Call<ComplexF> solve, Input input)
    {
        int count = Case.Elements / n;
        ComplexF[] channels = Case.Channels<ComplexF>(n, count, input);
        byte[] states = new byte[n];
        long[] ticks = new long[Calls];

        // The first pass warms up, and the second overwrites it.
        for (int call = 0; call < 2 * Calls; call++)
        {
            ReadOnlySpan<ComplexF> channel = channels.AsSpan(call % count * n, n);
            long start = Stopwatch.GetTimestamp();
            solve(channel, states);
            ticks[call % Calls] = Stopwatch.GetTimestamp() - start;
        }

        Array.Sort(ticks);
        double nanosecondsPerTick = 1e9 / Stopwatch.Frequency;
        return (ticks[Calls / 2] * nanosecondsPerTick, ticks[Calls - (Calls / 1000)] * nanosecondsPerTick);
    }
}
