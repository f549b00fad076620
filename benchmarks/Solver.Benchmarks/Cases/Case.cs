using System.Numerics;
using DiscreteBeamforming.Checks;

namespace DiscreteBeamforming.Benchmarks;

internal delegate double Call<TItem>(ReadOnlySpan<TItem> channel, Span<byte> states);

/// <summary>One thing to time. Its data is made only when it runs.</summary>
/// <param name="Subject">What solves, and what it solves.</param>
/// <param name="N">The number of elements.</param>
/// <param name="Start">Makes the data, and returns the call. Each call takes the next channel, and returns its best power where it knows it.</param>
internal sealed record Case(string Subject, int N, Func<Func<double>> Start)
{
    /// <summary>The channels of a case hold this many elements: far more branches than a predictor learns, yet inside the caches.</summary>
    public const int Elements = 1 << 16;

    public string Name => NameOf(Subject, N);

    public static string NameOf(string subject, int n) => FormattableString.Invariant($"{subject}, N={n}");

    public static Case Of<TItem>(string subject, int n, Func<Call<TItem>> solver, Input input = Input.Rayleigh) => new(subject, n, () =>
    {
        Call<TItem> call = solver();
        TItem[] channels = Channels<TItem>(n, Math.Max(2, Elements / n), input);
        byte[] states = new byte[n];
        int length = typeof(TItem) == typeof(short) ? 2 * n : n, next = 0;
        return () =>
        {
            next = next + length == channels.Length ? 0 : next + length;
            return call(channels.AsSpan(next, length), states);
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
