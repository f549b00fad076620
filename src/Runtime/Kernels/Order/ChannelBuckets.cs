using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using DiscreteBeamforming.CompilerServices;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.Kernels;

/// <summary>
/// The sort of a <see cref="Convolution"/>: each channel, not each edge, is added to the bucket of its angle, in double precision.
/// A row holds one bucket of each group, so that running sums and the convolution take whole vectors.
/// </summary>
internal static unsafe class ChannelBuckets
{
    private const int Groups = ConvolutionTables.Groups;

    /// <summary>The first groups are repeated behind a row, so that four vectors never wrap around.</summary>
    public static int RowSlots
    {
        [MethodImpl(Inlining.Always)]
        get => Groups + (2 * Vector<double>.Count);
    }

    /// <summary>Adds the channels, as they are, and writes the number of each one's bucket, negated. Returns the sizes of the scaled channels.</summary>
    [MethodImpl(Inlining.Never)]
    public static Vector<float> Fill<TSpec>(TSpec spec, float* channel, float scale, int* positions, int* offsets, double* buckets)
        where TSpec : struct, ISolverSpec
    {
        int rows = spec.Rows, lanes = Vector<float>.Count;
        NativeMemory.Clear(buckets, (nuint)(rows * RowSlots * sizeof(Vector128<double>)));
        Vector<float> size = default, scales = new(scale), rowsOfAngle = new((float)rows / (1 << (32 - ConvolutionTables.GroupBits)));
        for (int first = 0, count; first < spec.N; first += count)
        {
            // The last chunk takes along a rest that is shorter than a vector, and its last vector overlaps the one before.
            count = spec.N - first < ScratchLayout.Chunk + ScratchLayout.MaxLanes ? spec.N - first : ScratchLayout.Chunk;
            float* h = channel + (2 * (nint)first);
            int* numbers = positions + first;
            for (nint next = 0, last = count - lanes; next < last + lanes; next += lanes)
            {
                nint n = Math.Min(next, last);
                Vector<float> low = Vector.Load(h + (2 * n)), high = Vector.Load(h + (2 * n) + lanes);
                Vector<float> x = Lanes.InOrder(Lanes.Evens(low, high)) * scales, y = Lanes.InOrder(Lanes.Odds(low, high)) * scales, a = Vector.Abs(x), b = Vector.Abs(y);
                size = Vector.MaxNative(size, a + b);
                Angles.Diagonal(x, y).Store(offsets + n);
                Angles.Tangent(x, y, a, b).Store((float*)numbers + n);
            }

            for (nint n = 0; n < count; n += lanes)
            {
                (Vector.Load(offsets + n) + Angles.FromDiagonal(Vector.Load((float*)numbers + n))).Store(offsets + n);
            }

            for (nint n = 0; n < count; n += lanes)
            {
                // The 16 bits below the group's are a share of it. Every product here fits 16 bits, which any processor multiplies.
                Vector<int> angle = Vector.Load(offsets + n), group = angle >>> (32 - ConvolutionTables.GroupBits);
                Vector<int> row = Vector.ConvertToInt32Native(Vector.ConvertToSingle(angle & new Vector<int>(0xFFFF << (16 - ConvolutionTables.GroupBits))) * rowsOfAngle);
                (-Times(group, rows) - row).Store(numbers + n);
                (Times(row, 2 * RowSlots) + (group + group)).Store(offsets + n);
            }

            Buckets.AddSpread(offsets, h, count, buckets, 2 * rows * RowSlots);
        }

        return size;
    }

    /// <summary>
    /// Turns each bucket into the sum of those before it, less its even share of the total, so that the sums repeat after a turn. Returns the total.
    /// </summary>
    [MethodImpl(Inlining.Never)]
    public static Vector128<double> AddUp(Vector128<double>* buckets, int rows, Vector128<double>* groups)
    {
        int parts = Vector<double>.Count;
        Vector128<double>* end = buckets + (rows * RowSlots);
        for (nint i = 0; i < 2 * Groups; i += 4 * parts)
        {
            Vector<double> a = default, b = default, c = default, d = default;
            for (double* at = (double*)buckets + i; at < end; at += 2 * RowSlots)
            {
                (a, b, c, d) = (a + Vector.Load(at), b + Vector.Load(at + parts), c + Vector.Load(at + (2 * parts)), d + Vector.Load(at + (3 * parts)));
            }

            var sums = (Vector<double>*)((double*)groups + i);
            (sums[0], sums[1], sums[2], sums[3]) = (a, b, c, d);
        }

        Vector128<double> total = default;
        for (nint g = 0; g < Groups; g++)
        {
            (groups[g], total) = (total, total + groups[g]);
        }

        Vector128<double> share = total / Groups, shares = default;
        for (nint g = 0; g < Groups; g++, shares += share)
        {
            groups[g] -= shares;
        }

        Vector<double> even = Lanes.Repeat(share / rows);
        for (nint i = 0; i < 2 * Groups; i += 4 * parts)
        {
            var sums = (Vector<double>*)((double*)groups + i);
            Vector<double> a = sums[0], b = sums[1], c = sums[2], d = sums[3];
            for (var at = (Vector<double>*)((double*)buckets + i); at < end; at = (Vector<double>*)((double*)at + (2 * RowSlots)))
            {
                (at[0], a) = (a, a + (at[0] - even));
                (at[1], b) = (b, b + (at[1] - even));
                (at[2], c) = (c, c + (at[2] - even));
                (at[3], d) = (d, d + (at[3] - even));
            }
        }

        for (Vector128<double>* row = buckets; row < end; row += RowSlots)
        {
            Vector<double>* from = (Vector<double>*)row, to = (Vector<double>*)(row + Groups);
            (to[0], to[1], to[2], to[3]) = (from[0], from[1], from[2], from[3]);
        }

        return total;
    }

    [MethodImpl(Inlining.Always)]
    private static Vector<int> Times(Vector<int> small, int factor) => (small.As<int, short>() * new Vector<short>((short)factor)).As<short, int>();
}
