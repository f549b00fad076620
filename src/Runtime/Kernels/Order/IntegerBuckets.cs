using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using DiscreteBeamforming.CompilerServices;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.Kernels;

/// <summary>
/// The paper's sort in single precision, for up to a few hundred elements: each edge is added to the bucket of its angle, in <see cref="FixedPoint"/>.
/// A turn has at least 2,048 buckets, which meets the bound. Neighbouring buckets form groups, and a row holds one bucket of each group,
/// so that the sweep adds whole vectors.
/// </summary>
internal static unsafe class IntegerBuckets
{
    private const int Listed = ScratchLayout.ListedBucketEdges;

    /// <summary>The base-2 logarithm of the number of groups.</summary>
    [MethodImpl(Inlining.Always)]
    public static int GroupBits(int bits) => bits > 9 ? 6 : 5;

    /// <summary>
    /// The edges that stay listed, or 0 where the list cannot hold them all. So few are added to their groups alone, and to buckets only once the sweep knows
    /// which it needs. That spares clearing and adding up 2,048 mostly empty buckets.
    /// </summary>
    [MethodImpl(Inlining.Always)]
    public static int KeptEdges<TSpec>(TSpec spec)
        where TSpec : struct, ISolverSpec
    {
        int edges = ((spec.N + Vector<int>.Count - 1) & -Vector<int>.Count) * spec.MostCorners;
        return edges <= Listed ? edges : 0;
    }

    /// <summary>Adds the edges of all hulls, or only lists them if they are <see cref="KeptEdges"/>. Returns the first vertex.</summary>
    [MethodImpl(Inlining.Always)]
    public static Vector128<double> FillFromCorners<TSpec>(TSpec spec, float* parts, float factor, int* angles, long* buckets, uint* list)
        where TSpec : struct, ISolverSpec
    {
        if (KeptEdges(spec) != 0)
        {
            return RotatedCorners.Visit<TSpec, int, ToList>(spec, parts, factor, angles, new ToList(list));
        }

        NativeMemory.Clear(buckets, sizeof(long) << MethodChoice.SingleCircleBits);
        return RotatedCorners.Visit<TSpec, int, ToBuckets>(spec, parts, factor, angles, new ToBuckets(buckets, list));
    }

    /// <summary>Adds the folded edges, and returns the factor by which it multiplied them.</summary>
    [MethodImpl(Inlining.Never)]
    public static float FillFromSector<TSpec>(TSpec spec, int* positions, float* edges, long* buckets, uint* list)
        where TSpec : struct, ISolverSpec
    {
        int bits = spec.SingleBucketBits, lanes = Vector<float>.Count, count = (spec.N + (2 * lanes) - 1) & -(2 * lanes);
        NativeMemory.Clear(buckets, (nuint)sizeof(long) << bits);
        if (count != spec.N)
        {
            Scratch.ClearVectors((byte*)(edges + (2 * spec.N)), 4 * Vector<byte>.Count);
        }

        Vector<float> a = default, b = default, c = default, d = default;
        for (var at = (Vector<float>*)edges; at < edges + (2 * count); at += 4)
        {
            a += Vector.Abs(at[0]);
            b += Vector.Abs(at[1]);
            c += Vector.Abs(at[2]);
            d += Vector.Abs(at[3]);
        }

        // Integers have no NaN, so the factor must carry it to the sum.
        Vector128<double> reach = ComplexLanes.Sum(a + b + (c + d));
        float factor = FixedPoint.Factor((float)(reach.Size() + (0 * Vector128.Sum(reach))));
        Vector<float> factors = new(factor);
        bool isPositive = spec.Levels == 4;
        for (nint n = 0; n < count; n += lanes)
        {
            Places(Vector.Load(positions + n) << (32 - Angles.SectorBits), bits).Store((int*)list + n);
            Vector<int> first = Lanes.Nearest(Vector.Load(edges + (2 * n)) * factors), second = Lanes.Nearest(Vector.Load(edges + (2 * n) + lanes) * factors);
            (isPositive ? first : FixedPoint.Borrow(first)).Store((int*)list + Listed + (2 * n));
            (isPositive ? second : FixedPoint.Borrow(second)).Store((int*)list + Listed + (2 * n) + lanes);
        }

        Add(buckets, list, count, uint.MaxValue);
        return factor;
    }

    /// <summary>Adds whole vectors of listed edges: the places come first in the list, and then the pairs. The mask takes a place to its group.</summary>
    [MethodImpl(Inlining.Always)]
    public static void Add(long* buckets, uint* list, nint count, uint mask)
    {
        long* pairs = (long*)(list + Listed);
        for (uint* end = list + count; list < end; list += 4, pairs += 4)
        {
            AddAt(buckets, list[0] & mask, pairs[0]);
            AddAt(buckets, list[1] & mask, pairs[1]);
            AddAt(buckets, list[2] & mask, pairs[2]);
            AddAt(buckets, list[3] & mask, pairs[3]);
        }
    }

    /// <summary>Written so, this is one instruction on x64.</summary>
    [MethodImpl(Inlining.Always)]
    private static void AddAt(long* buckets, nuint place, long pair) => buckets[place] = buckets[place] + pair;

    /// <summary>Where the bucket of each key lies.</summary>
    [MethodImpl(Inlining.Always)]
    private static Vector<int> Places(Vector<int> keys, int bits)
    {
        int groupBits = GroupBits(bits);
        return (keys >>> (32 - groupBits)) | ((keys >>> (32 - bits - groupBits)) & new Vector<int>((1 << bits) - (1 << groupBits)));
    }

    /// <summary>Writes a vector of edges. Their order is of no matter, so the places follow that of the pairs.</summary>
    [MethodImpl(Inlining.Always)]
    private static void Write(uint* places, Vector<float>* pairs, Vector<int> keys, Vector<int> x, Vector<int> y)
    {
        Lanes.InOrder(Places(keys, MethodChoice.SingleCircleBits)).Store((int*)places);
        Lanes.Interleave(x.As<int, float>(), (y + (x >> 31)).As<int, float>(), pairs);
    }

    [method: MethodImpl(Inlining.Always)]
    private struct ToList(uint* list) : IEdgeVectorSink<int>
    {
        private nint _count;

        [MethodImpl(Inlining.Always)]
        public void Add(Vector<int> keys, Vector<int> x, Vector<int> y, nint number)
        {
            Write(list + _count, (Vector<float>*)(list + Listed + (2 * _count)), keys, x, y);
            _count += Vector<int>.Count;
        }
    }

    [method: MethodImpl(Inlining.Always)]
    private readonly struct ToBuckets(long* buckets, uint* list) : IEdgeVectorSink<int>
    {
        [MethodImpl(Inlining.Always)]
        public void Add(Vector<int> keys, Vector<int> x, Vector<int> y, nint number)
        {
            Write(list, (Vector<float>*)(list + Listed), keys, x, y);
            AddFour(0);
            if (Vector<int>.Count > 4)
            {
                AddFour(4);
            }

            if (Vector<int>.Count > 8)
            {
                AddFour(8);
                AddFour(12);
            }
        }

        [MethodImpl(Inlining.Always)]
        private void AddFour(nint lane)
        {
            AddAt(buckets, list[lane], ((long*)(list + Listed))[lane]);
            AddAt(buckets, list[lane + 1], ((long*)(list + Listed))[lane + 1]);
            AddAt(buckets, list[lane + 2], ((long*)(list + Listed))[lane + 2]);
            AddAt(buckets, list[lane + 3], ((long*)(list + Listed))[lane + 3]);
        }
    }
}
