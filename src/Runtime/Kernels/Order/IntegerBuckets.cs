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

    /// <summary>Edges are added this many after they are written, so that the scalar and the vector units work side by side and neither waits.</summary>
    public const int Lag = 32;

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

        Clear(buckets, MethodChoice.SingleCircleBits);
        Scratch.ClearVectors((byte*)list, Lag * sizeof(uint));
        Scratch.ClearVectors((byte*)(list + Listed), Lag * sizeof(long));
        Vector128<double> first = RotatedCorners.Visit<TSpec, int, ToBuckets>(spec, parts, factor, angles, new ToBuckets(buckets, list));
        Add(buckets, list, Lag, uint.MaxValue);
        return first;
    }

    /// <summary>The C library clears with the widest stores that the processor has, whatever this code was compiled for.</summary>
    [MethodImpl(Inlining.Always)]
    public static void Clear(long* buckets, int bits) => NativeMemory.Clear(buckets, (nuint)sizeof(long) << bits);

    /// <summary>Adds the folded edges, times <paramref name="factor"/>, to cleared buckets.</summary>
    [MethodImpl(Inlining.Never)]
    public static void FillFromSector<TSpec>(TSpec spec, int* positions, float* edges, float factor, long* buckets, uint* list)
        where TSpec : struct, ISolverSpec
    {
        int bits = spec.SingleBucketBits, lanes = Vector<float>.Count, count = (spec.N + lanes - 1) & -lanes;
        Scratch.PadEdges(edges, spec.N);
        Vector<float> factors = new(factor);
        bool isPositive = spec.Levels == 4;
        for (nint n = 0; n < count; n += lanes)
        {
            Places(Vector.Load(positions + n) << (32 - Angles.SectorBits), bits).Store((int*)list + n);
            Vector<int> first = Lanes.Nearest(Vector.Load(edges + (2 * n)) * factors), second = Lanes.Nearest(Vector.Load(edges + (2 * n) + lanes) * factors);
            (isPositive ? first : FixedPoint.Borrow(first)).Store((int*)list + Listed + (2 * n));
            (isPositive ? second : FixedPoint.Borrow(second)).Store((int*)list + Listed + (2 * n) + lanes);
            if (n >= Lag)
            {
                AddVector(buckets, list + n - Lag, (long*)(list + Listed) + n - Lag);
            }
        }

        for (nint n = count - Lag; n < count; n += lanes)
        {
            AddVector(buckets, list + n, (long*)(list + Listed) + n);
        }
    }

    /// <summary>Adds whole vectors of listed edges: the places come first in the list, and then the pairs. The mask takes a place to its group.</summary>
    [MethodImpl(Inlining.Always)]
    public static void Add(long* buckets, uint* list, nint count, uint mask)
    {
        long* pairs = (long*)(list + Listed);
        for (uint* end = list + count; list < end; list += 4, pairs += 4)
        {
            AddFour(buckets, list, pairs, mask);
        }
    }

    [MethodImpl(Inlining.Always)]
    private static void AddVector(long* buckets, uint* places, long* pairs)
    {
        AddFour(buckets, places, pairs, uint.MaxValue);
        if (Vector<int>.Count > 4)
        {
            AddFour(buckets, places + 4, pairs + 4, uint.MaxValue);
        }

        if (Vector<int>.Count > 8)
        {
            AddFour(buckets, places + 8, pairs + 8, uint.MaxValue);
            AddFour(buckets, places + 12, pairs + 12, uint.MaxValue);
        }
    }

    [MethodImpl(Inlining.Always)]
    private static void AddFour(long* buckets, uint* places, long* pairs, uint mask)
    {
        AddAt(buckets, places[0] & mask, pairs[0]);
        AddAt(buckets, places[1] & mask, pairs[1]);
        AddAt(buckets, places[2] & mask, pairs[2]);
        AddAt(buckets, places[3] & mask, pairs[3]);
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

    /// <summary>The list is a ring, and each edge is added when another takes its place.</summary>
    [method: MethodImpl(Inlining.Always)]
    private struct ToBuckets(long* buckets, uint* list) : IEdgeVectorSink<int>
    {
        private nint _next;

        [MethodImpl(Inlining.Always)]
        public void Add(Vector<int> keys, Vector<int> x, Vector<int> y, nint number)
        {
            long* pairs = (long*)(list + Listed) + _next;
            AddVector(buckets, list + _next, pairs);
            Write(list + _next, (Vector<float>*)pairs, keys, x, y);
            _next = (_next + Vector<int>.Count) & (Lag - 1);
        }
    }
}
