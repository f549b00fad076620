using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using DiscreteBeamforming.Checks;

namespace DiscreteBeamforming.Benchmarks;

/// <summary>The seeded data of the cases, which is the same in both builds.</summary>
internal static class Inputs
{
    /// <summary>The channels of a case hold this many elements: far more branches than a predictor learns, yet inside the caches.</summary>
    public const int Elements = 1 << 16;

    /// <summary>The number of directions, points and direct paths that a case goes through.</summary>
    public const int Variety = 1 << 10;

    /// <summary>That of 28 GHz, in metres.</summary>
    public const double Wavelength = 0.0107;

    private static readonly Dictionary<(Type, int, int, Input), object> Made = [];

    /// <summary>Toward anywhere within 70° of the boresight in azimuth and in elevation.</summary>
    public static Vector3D[] Directions { get; } = Draw(1, random => Vector3D.FromAngles((140 * random.NextDouble()) - 70, (140 * random.NextDouble()) - 70));

    /// <summary>In those directions, from 1 to 30 metres away.</summary>
    public static Vector3D[] Points { get; } = [.. Directions.Zip(Draw(2, random => 1 + (29 * random.NextDouble())), (direction, range) => range * direction)];

    public static ArraySegment<TItem> Channels<TItem>(int n, Input input)
        where TItem : struct => Channels<TItem>(n, Math.Max(2, Elements / n), input);

    /// <summary>Channels of Complex, ComplexF or short, one after another.</summary>
    public static ArraySegment<TItem> Channels<TItem>(int n, int count, Input input)
        where TItem : struct
    {
        if (!Made.TryGetValue((typeof(TItem), n, count, input), out object? made))
        {
            var random = new Random(n);
            ArraySegment<TItem> items = Buffer<TItem>(n * count * (typeof(TItem) == typeof(short) ? 2 : 1));
            for (int c = 0; c < count; c++)
            {
                Complex[] channel = HardInputs.Channel(input, n, 4, random);
                var converted = (TItem[])(typeof(TItem) == typeof(Complex) ? channel
                    : typeof(TItem) == typeof(ComplexF) ? Array.ConvertAll(channel, h => (ComplexF)h)
                    : (Array)channel.SelectMany(h => new[] { (short)(4096 * h.Real), (short)(4096 * h.Imaginary) }).ToArray());
                converted.CopyTo(items.AsSpan(c * converted.Length));
            }

            Made[(typeof(TItem), n, count, input)] = made = items;
        }

        return (ArraySegment<TItem>)made;
    }

    public static Complex[] Directs(Direct direct, int n) => direct == Direct.None ? new Complex[Variety] : Draw(3, random => direct switch
    {
        Direct.Comparable => Math.Sqrt(n) * HardInputs.Gaussian(random),
        Direct.Weak => 1e-8 * n * HardInputs.Unit(HardInputs.Phase(random)),
        _ => 1e8 * n * HardInputs.Unit(HardInputs.Phase(random)),
    });

    /// <summary>Memory that starts 16 bytes into a cache line. Where the collector puts an array could otherwise decide a close ratio.</summary>
    public static ArraySegment<T> Buffer<T>(int length)
        where T : struct
    {
        int size = Unsafe.SizeOf<T>();
        for (int spare = 64 / size; ; spare++)
        {
            // An array of Complex may start on an odd multiple of 8, and the next one then seldom does.
            T[] array = GC.AllocateArray<T>(length + spare, pinned: true);
            int skipped = (int)((16 - Marshal.UnsafeAddrOfPinnedArrayElement(array, 0)) & 63);
            if (skipped % size == 0 || spare > 8)
            {
                return new(array, skipped / size, length);
            }
        }
    }

    private static T[] Draw<T>(int seed, Func<Random, T> draw)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, Variety).Select(_ => draw(random))];
    }
}
