using System.Numerics;
using DiscreteBeamforming.Checks;

namespace DiscreteBeamforming.Benchmarks;

internal delegate double Call<TItem>(ReadOnlySpan<TItem> channel, Span<byte> states);

/// <summary>One thing to time. Its data is made only when it runs.</summary>
/// <param name="Subject">What solves, and what it solves.</param>
/// <param name="N">The number of elements.</param>
/// <param name="Calls">The channels that one round solves, each a different one.</param>
/// <param name="Start">Makes the data, and returns the round. That returns the sum of the best powers, where the subject knows them.</param>
internal sealed record Case(string Subject, int N, int Calls, Func<Func<double>> Start)
{
    /// <summary>The channels of a case hold this many elements: far more branches than a predictor learns, yet inside the caches.</summary>
    public const int Elements = 1 << 16;

    public string Name => NameOf(Subject, N);

    public static string NameOf(string subject, int n) => FormattableString.Invariant($"{subject}, N={n}");

    public static Case Of<TItem>(string subject, int n, Func<Call<TItem>> solver, Input input = Input.Rayleigh)
    {
        int calls = Math.Max(2, Elements / n), length = typeof(TItem) == typeof(short) ? 2 * n : n;
        return new(subject, n, calls, () =>
        {
            (Call<TItem> call, TItem[] channels, byte[] states) = (solver(), Channels<TItem>(n, calls, input), new byte[n]);
            return () =>
            {
                double powers = 0;
                for (int first = 0; first < channels.Length; first += length)
                {
                    powers += call(channels.AsSpan(first, length), states);
                }

                return powers;
            };
        });
    }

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
