using System.Numerics;
using System.Text.RegularExpressions;
using DiscreteBeamforming.Checks;

namespace DiscreteBeamforming.Benchmarks;

/// <summary>Every case that is timed.</summary>
internal static class Catalogue
{
    /// <summary>The channels in one call of a batch.</summary>
    private const int BatchChannels = 1 << 12;

    /// <summary>Enough that starting the workers is a small part.</summary>
    private const int ParallelChannels = 1 << 16;

    public static int[] Sizes { get; } = [16, 64, 256, 1024, 4096];

    public static Case[] All { get; } =
    [
        .. TwoBits<Bits2N16>(16), .. TwoBits<Bits2N64>(64), .. TwoBits<Bits2N256>(256), .. TwoBits<Bits2N1024>(1024), .. TwoBits<Bits2N4096>(4096),
        .. Uneven<UnevenN16>(16), .. Uneven<UnevenN64>(64), .. Uneven<UnevenN256>(256), .. Uneven<UnevenN1024>(1024), .. Uneven<UnevenN4096>(4096),
        .. AtEachSize<Bits1N16, Bits1N64, Bits1N256, Bits1N1024, Bits1N4096>("1 bit"),
        .. AtEachSize<SurfaceN16, SurfaceN64, SurfaceN256, SurfaceN1024, SurfaceN4096>("1 bit uneven"),
        .. AtEachSize<CalibratedN16, CalibratedN64, CalibratedN256, CalibratedN1024, CalibratedN4096>("1 bit per element"),
        Double<Bits1N16>("1 bit double", 16), Double<Bits1N64>("1 bit double", 64), Double<SurfaceN16>("1 bit uneven double", 16), Double<SurfaceN64>("1 bit uneven double", 64),
        .. AtEachSize<Bits3N16, Bits3N64, Bits3N256, Bits3N1024, Bits3N4096>("3 bits"),
        .. AtEachSize<Bits4N16, Bits4N64, Bits4N256, Bits4N1024, Bits4N4096>("4 bits"),
        .. AtEachSize<Bits5N16, Bits5N64, Bits5N256, Bits5N1024, Bits5N4096>("5 bits"),
        .. AtEachSize<Bits6N16, Bits6N64, Bits6N256, Bits6N1024, Bits6N4096>("6 bits"),
        .. AtEachSize<Levels3N16, Levels3N64, Levels3N256, Levels3N1024, Levels3N4096>("3 levels"),
        Single<Bits2N63>("2 bits", 63), Single<Bits2N65>("2 bits", 65), Single<Bits2N100>("2 bits", 100),
        Single<Bits2N65536>("2 bits", 1 << 16), Single<Bits2N1048576>("2 bits", 1 << 20), Double<Bits2N1048576>("2 bits double", 1 << 20),
        Single<UnevenN65536>("uneven", 1 << 16), Single<UnevenN1048576>("uneven", 1 << 20),
        Case.Of<short>("2 bits I/Q", 16, (h, s) => Bits2N16.Solve(h, s).Power),
        Case.Of<short>("2 bits I/Q", 64, (h, s) => Bits2N64.Solve(h, s).Power),
        Case.Of<short>("2 bits I/Q", 256, (h, s) => Bits2N256.Solve(h, s).Power),
        Case.Of<short>("2 bits I/Q", 1024, (h, s) => Bits2N1024.Solve(h, s).Power),
        Case.Of<short>("2 bits I/Q", 4096, (h, s) => Bits2N4096.Solve(h, s).Power),
        Batch("loop", 8, BatchChannels, Loop<Bits2N8>), Batch("batch", 8, BatchChannels, (h, s, b) => Bits2N8.SolveBatch(h, s, b)),
        Batch("loop", 16, BatchChannels, Loop<Bits2N16>), Batch("batch", 16, BatchChannels, (h, s, b) => Bits2N16.SolveBatch(h, s, b)),
        Batch("one core", 16, ParallelChannels, (h, s, b) => Bits2N16.SolveBatch(h, s, b)), Batch("all cores", 16, ParallelChannels, (h, s, b) => Bits2N16.SolveBatchParallel(h, s, b)),
        Batch("one core", 64, ParallelChannels, (h, s, b) => Bits2N64.SolveBatch(h, s, b)), Batch("all cores", 64, ParallelChannels, (h, s, b) => Bits2N64.SolveBatchParallel(h, s, b)),
    ];

    public static IEnumerable<Input> HardKinds => Enum.GetValues<Input>().Where(input => input != Input.Rayleigh);

    public static Case[] Matching(string pattern) => Array.FindAll(All, item => Regex.IsMatch(item.Name, pattern));

    public static Case Named(string name) => All.Single(item => item.Name == name);

    private static IEnumerable<Case> TwoBits<T>(int n)
        where T : struct, IPanel =>
    [
        Case.Of<Complex>("textbook", n, () => new TextbookPsk(n, 4).Solve),
        Case.Of<ComplexF>("rounding", n, Rounding.Solve),
        Case.Of<ComplexF>("floor", n, Floor.Solve),
        Single<T>("2 bits", n),
        Double<T>("2 bits double", n),
        Case.Of<ComplexF>("2 bits direct", n, () =>
        {
            // As strong as the channel's random sum, and another in each call.
            ComplexF[] directs = Array.ConvertAll(Case.Channels<Complex>(1, 256), direct => (ComplexF)(direct * Math.Sqrt(n)));
            byte next = 0;
            return (h, s) => T.Solve(h, s, directs[next++]).Power;
        }),
        AtRunTime<ComplexF>("2 bits run time", n, () => [.. Enumerable.Repeat<Complex[]>([1, new(0, 1), -1, new(0, -1)], n)]),
        .. Hard<T>("2 bits", n),
    ];

    private static IEnumerable<Case> Uneven<T>(int n)
        where T : struct, IPanel =>
    [
        Case.Of<Complex>("textbook uneven", n, () => new TextbookHulls([.. Enumerable.Repeat(Enumerable.Range(0, 4).Select(state => T.Weight(0, state)).ToArray(), n)]).Solve),
        Single<T>("uneven", n),
        Double<T>("uneven double", n),
        Case.Of<Complex>("textbook per element", n, () => new TextbookHulls(PerElement(n)).Solve),
        AtRunTime<ComplexF>("per element", n, () => PerElement(n)),
        AtRunTime<Complex>("per element double", n, () => PerElement(n)),
        .. HardKinds.Select(input => AtRunTime<ComplexF>($"per element: {input}", n, () => PerElement(n), input)),
        .. HardKinds.Select(input => AtRunTime<Complex>($"per element double: {input}", n, () => PerElement(n), input)),
        .. Hard<T>("uneven", n),
    ];

    private static IEnumerable<Case> Hard<T>(string subject, int n)
        where T : struct, IPanel =>
    [
        .. Hard(subject, n, direct => new Call<ComplexF>((h, s) => T.Solve(h, s, new ComplexF(direct, -direct)).Power)),
        .. Hard($"{subject} double", n, direct => new Call<Complex>((h, s) => T.Solve(h, s, new Complex(direct, -direct)).Power)),
    ];

    /// <summary>A subject on each hard channel, and with the weakest and the strongest direct path. Their names start with the subject's and a colon.</summary>
    private static IEnumerable<Case> Hard<TItem>(string subject, int n, Func<float, Call<TItem>> withDirect) =>
    [
        .. HardKinds.Select(input => Case.Of($"{subject}: {input}", n, withDirect(0), input)),
        Case.Of($"{subject}: WeakDirect", n, withDirect(1e-8f * n)),
        Case.Of($"{subject}: StrongDirect", n, withDirect(1e8f * n)),
    ];

    private static Case[] AtEachSize<T16, T64, T256, T1024, T4096>(string subject)
        where T16 : struct, IPanel
        where T64 : struct, IPanel
        where T256 : struct, IPanel
        where T1024 : struct, IPanel
        where T4096 : struct, IPanel => [Single<T16>(subject, 16), Single<T64>(subject, 64), Single<T256>(subject, 256), Single<T1024>(subject, 1024), Single<T4096>(subject, 4096)];

    private static Case Single<T>(string subject, int n)
        where T : struct, IPanel => Case.Of<ComplexF>(subject, n, (h, s) => T.Solve(h, s, default(ComplexF)).Power);

    private static Case Double<T>(string subject, int n)
        where T : struct, IPanel => Case.Of<Complex>(subject, n, (h, s) => T.Solve(h, s, default(Complex)).Power);

    private static Case AtRunTime<TItem>(string subject, int n, Func<Complex[][]> alphabets, Input input = Input.Rayleigh) => Case.Of(subject, n, () =>
    {
        var solver = new Beamformer(Array.ConvertAll(alphabets(), weights => Alphabet.FromWeights(weights)));
        return (Call<TItem>)(typeof(TItem) == typeof(Complex) ? new Call<Complex>((h, s) => solver.Solve(h, s).Power) : (Delegate)new Call<ComplexF>((h, s) => solver.Solve(h, s).Power));
    }, input);

    /// <summary>Four states, each up to 15° and 20% off its ideal, which leaves all on the hull.</summary>
    private static Complex[][] PerElement(int n)
    {
        var random = new Random(4);
        Complex Weight(int k) => Complex.FromPolarCoordinates(1 - (0.2 * random.NextDouble()), (Math.Tau * k / 4) + (Math.PI / 6 * (random.NextDouble() - 0.5)));
        return [.. Enumerable.Range(0, n).Select(_ => Enumerable.Range(0, 4).Select(Weight).ToArray())];
    }

    private static Case Batch(string subject, int n, int count, Action<ComplexF[], byte[], Beam[]> solve) => new(subject, n, () =>
    {
        (ComplexF[] channels, byte[] states, Beam[] beams) = (Case.Channels<ComplexF>(n, count), new byte[n * count], new Beam[count]);
        return calls =>
        {
            for (; calls > 0; calls--)
            {
                solve(channels, states, beams);
            }

            return beams[^1].Power;
        };
    }, count);

    private static void Loop<T>(ComplexF[] channels, byte[] states, Beam[] beams)
        where T : struct, IPanel
    {
        int n = channels.Length / beams.Length;
        for (int c = 0; c < beams.Length; c++)
        {
            beams[c] = T.Solve(channels.AsSpan(c * n, n), states.AsSpan(c * n, n), default);
        }
    }
}
