using System.Numerics;
using System.Runtime.CompilerServices;
using DiscreteBeamforming.Checks;

namespace DiscreteBeamforming.Benchmarks;

internal delegate double Call<TItem>(ReadOnlySpan<TItem> channel, Span<byte> states);

/// <summary>Makes so many more calls, and returns the sum of the best powers, where the subject knows them.</summary>
internal delegate double Run(int calls);

/// <summary>One thing to time.</summary>
/// <param name="Subject">What solves, and what it solves.</param>
/// <param name="N">The number of elements.</param>
/// <param name="Start">Makes the data.</param>
/// <param name="ChannelsInCall">More than one for a batch.</param>
internal sealed record Case(string Subject, int N, Func<Run> Start, int ChannelsInCall = 1)
{
    /// <summary>The channels of a case hold this many elements: far more branches than a predictor learns, yet inside the caches.</summary>
    public const int Elements = 1 << 16;

    public string Name => NameOf(Subject, N);

    public static string NameOf(string subject, int n) => FormattableString.Invariant($"{subject}, N={n}");

    /// <summary>Each call takes the next of many channels. The loop skips tiering, where the JIT would inline the case that it had met most.</summary>
    public static Case Of<TItem>(string subject, int n, Func<Call<TItem>> solver, Input input = Input.Rayleigh) => new(subject, n, () =>
    {
        (Call<TItem> call, TItem[] channels, byte[] states) = (solver(), Channels<TItem>(n, Math.Max(2, Elements / n), input), new byte[n]);
        int next = 0, length = typeof(TItem) == typeof(short) ? 2 * n : n;
        return [MethodImpl(MethodImplOptions.AggressiveOptimization)] (calls) =>
        {
            double powers = 0;
            int first = next;
            for (; calls > 0; calls--)
            {
                powers += call(channels.AsSpan(first, length), states);
                first = first + length < channels.Length ? first + length : 0;
            }

            next = first;
            return powers;
        };
    });

    public static Case Of<TItem>(string subject, int n, Call<TItem> call, Input input = Input.Rayleigh) => Of(subject, n, () => call, input);

    /// <summary>The same channels for every subject, one after another.</summary>
    public static TItem[] Channels<TItem>(int n, int count, Input input = Input.Rayleigh)
    {
        var random = new Random(n);
        Complex[] channels = [.. Enumerable.Range(0, count).SelectMany(_ => HardInputs.Channel(input, n, 4, random))];
        return (TItem[])(Array)(typeof(TItem) == typeof(Complex) ? channels
            : typeof(TItem) == typeof(ComplexF) ? Array.ConvertAll(channels, h => (ComplexF)h)
            : (Array)channels.SelectMany(h => new[] { (short)(4096 * h.Real), (short)(4096 * h.Imaginary) }).ToArray());
    }
}
