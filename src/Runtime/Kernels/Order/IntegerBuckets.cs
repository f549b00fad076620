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
    /// <summary>The base-2 logarithm of the number of groups.</summary>
    [MethodImpl(Inlining.Always)]
    public static int GroupBits(int bits) => bits > 9 ? 6 : 5;

    /// <summary>Adds the edges of all hulls, and returns the first vertex.</summary>
    [MethodImpl(Inlining.Never)]
    public static Vector128<double> FillFromCorners<TSpec>(TSpec spec, float* parts, float factor, int* angles, long* buckets, int* work)
        where TSpec : struct, ISolverSpec
    {
        NativeMemory.Clear(buckets, sizeof(long) << MethodChoice.SingleCircleBits);
        return RotatedCorners.Visit<TSpec, int, ToBuckets>(spec, parts, factor, angles, new ToBuckets(buckets, work));
    }

    /// <summary>Adds the folded edges, and returns the factor by which it multiplied them.</summary>
    [MethodImpl(Inlining.Never)]
    public static float FillFromSector<TSpec>(TSpec spec, int* positions, float* edges, long* buckets, int* work)
        where TSpec : struct, ISolverSpec
    {
        int bits = spec.SingleBucketBits, lanes = Vector<float>.Count;
        SortedSweep.Pad(edges, spec.N);
        Vector<float> low = default, high = default;
        for (float* at = edges; at < edges + (2 * spec.N); at += 2 * lanes)
        {
            low += Vector.Abs(Vector.Load(at));
            high += Vector.Abs(Vector.Load(at + lanes));
        }

        float factor = FixedPoint.Factor((float)ComplexLanes.Sum(low + high).Size());
        Scratch.ClearVectors((byte*)buckets, sizeof(long) << bits);
        var pairs = (long*)(work + lanes);
        for (nint n = 0; n < spec.N; n += lanes)
        {
            Places(Vector.Load(positions + n) << (32 - Angles.SectorBits), bits).Store(work);
            Vector<int> first = Lanes.Nearest(Vector.Load(edges + (2 * n)) * factor), second = Lanes.Nearest(Vector.Load(edges + (2 * n) + lanes) * factor);
            (spec.Levels == 4 ? first : FixedPoint.Borrow(first)).Store((int*)pairs);
            (spec.Levels == 4 ? second : FixedPoint.Borrow(second)).Store((int*)pairs + lanes);
            AddVector(buckets, (uint*)work, pairs, isInOrder: true);
        }

        return factor;
    }

    /// <summary>Where the bucket of each key lies.</summary>
    [MethodImpl(Inlining.Always)]
    private static Vector<int> Places(Vector<int> keys, int bits)
    {
        int groupBits = GroupBits(bits);
        return (keys >>> (32 - groupBits)) | ((keys >>> (32 - bits - groupBits)) & new Vector<int>((1 << bits) - (1 << groupBits)));
    }

    /// <summary>Adds a pair for each lane. Unless they are in order, they lie as <see cref="Lanes.Interleave"/> left them.</summary>
    [MethodImpl(Inlining.Always)]
    private static void AddVector(long* buckets, uint* places, long* pairs, bool isInOrder)
    {
        nint step = isInOrder ? 4 : 2, apart = isInOrder ? 2 : Vector<int>.Count / 2;
        AddFour(buckets, places, pairs, apart);
        if (Vector<int>.Count > 4)
        {
            AddFour(buckets, places + 4, pairs + step, apart);
        }

        if (Vector<int>.Count > 8)
        {
            AddFour(buckets, places + 8, pairs + (2 * step), apart);
            AddFour(buckets, places + 12, pairs + (3 * step), apart);
        }
    }

    [MethodImpl(Inlining.Always)]
    private static void AddFour(long* buckets, uint* places, long* pairs, nint apart)
    {
        buckets[places[0]] += pairs[0];
        buckets[places[1]] += pairs[1];
        buckets[places[2]] += pairs[apart];
        buckets[places[3]] += pairs[apart + 1];
    }

    [method: MethodImpl(Inlining.Always)]
    private readonly struct ToBuckets(long* buckets, int* work) : IEdgeVectorSink<int>
    {
        [MethodImpl(Inlining.Always)]
        public void Add(Vector<int> keys, Vector<int> x, Vector<int> y, nint number)
        {
            Places(keys, MethodChoice.SingleCircleBits).Store(work);
            Lanes.Interleave(x.As<int, float>(), (y + (x >> 31)).As<int, float>(), (Vector<float>*)work + 1);
            AddVector(buckets, (uint*)work, (long*)(work + Vector<int>.Count), isInOrder: false);
        }
    }
}
