using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.Kernels;

/// <summary>
/// The paper's walk over <see cref="Buckets"/>, whose borders are vertices, and the bound that shows which buckets could hide a better one.
/// Buckets of angle δ lose at most δ²/8 of the magnitude, and what the bound skips loses nothing. The slot before the first bucket is scratch.
/// </summary>
internal static unsafe class BucketSweep
{
    /// <summary>The most buckets that one call of <see cref="Open"/> tests.</summary>
    public const int OpenBatch = 32;

    /// <summary>Fewer buckets than 2 to this power are swept faster than they are grouped.</summary>
    private const int MinGroupedBits = 7;

    /// <summary>
    /// The best border between buckets, with the number of buckets taken as its threshold. Each bucket becomes the sum up to its end.
    /// The walk starts at <paramref name="start"/> + <paramref name="share"/>·(sum of all edges).
    /// </summary>
    [MethodImpl(Inlining.Always)]
    public static void Best(Vector128<double>* buckets, int bits, Vector128<double> start, Vector128<double> share, out Vertex best)
    {
        buckets[-1] = default;
        best = new Vertex { Total = AddUp(buckets, 1 << bits, default) };
        best.TwiceStart = (start + best.Total.Times(share)) * 2;
        Keep(ref best, buckets, bits, Farthest(buckets, 0, 1 << bits, bits, ComplexLanes.Repeat<double>(best.TwiceStart), default));
    }

    /// <summary>The same vertex, from a sweep of groups of buckets and then of the few groups that stay open. <paramref name="width"/> is a bucket's widest angle.</summary>
    [MethodImpl(Inlining.Always)]
    public static void BestByGroups(Vector128<double>* buckets, int bits, double width, Vector128<double> start, Vector128<double> share, byte* work, out Vertex best)
    {
        const int Size = 1 << ScratchLayout.GroupBits;
        if (bits < MinGroupedBits)
        {
            Best(buckets, bits, start, share, out best);
            return;
        }

        var groups = (Vector128<double>*)(work + ScratchLayout.Alignment);
        int count = 1 << (bits - ScratchLayout.GroupBits);
        for (nint g = 0; g < count; g++)
        {
            groups[g] = SumOfGroup((double*)(buckets + (g * Size)));
        }

        Best(groups, bits - ScratchLayout.GroupBits, start, share, out best);
        best.Threshold *= Size;
        double reach = Reach(best, Size * width);
        Vector<double> twiceStart = ComplexLanes.Repeat<double>(best.TwiceStart), farthest = default;
        for (int first = 0; first < count; first += OpenBatch)
        {
            for (uint open = Open(groups + first - 1, groups + first, Math.Min(count, OpenBatch), twiceStart, best.Score, reach); open != 0; open &= open - 1)
            {
                int g = first + BitOperations.TrailingZeroCount(open);
                AddUp(buckets + (g * Size), Size, groups[g - 1]);
                farthest = Farthest(buckets, g * Size, Size, bits, twiceStart, farthest);
            }
        }

        Keep(ref best, buckets, bits, farthest);
    }

    /// <summary>2δρ for <see cref="Open"/>. The factor 1 + δ² covers tan δ, and the amount by which ρ can exceed the best vertex so far.</summary>
    [MethodImpl(Inlining.Always)]
    public static double Reach(in Vertex best, double width) => 2 * width * (1 + (width * width)) * Math.Sqrt(best.Score + (best.TwiceStart.Norm() / 4));

    /// <summary>
    /// Between a bucket's end vertices, a chord c apart, the walk turns by at most δ. At a share λ of the chord it thus bulges by at most λ(1 − λ)·|c|·δ,
    /// and the score exceeds the line between the ends' scores by at most λ(1 − λ)·q, with q = |c|·(2δρ − |c|) and ρ the largest magnitude.
    /// This sets a bit for each pair of end vertices where that parabola peaks above the best score.
    /// </summary>
    [MethodImpl(Inlining.Always)]
    public static uint Open(Vector128<double>* starts, Vector128<double>* ends, int count, Vector<double> twiceStart, double bestScore, double reach)
    {
        uint open = 0;
        for (int i = 0; i < count; i += Vector<double>.Count, starts += Vector<double>.Count, ends += Vector<double>.Count)
        {
            Vector<double> low = Vector.Load((double*)starts), high = Vector.Load((double*)starts + Vector<double>.Count);
            Vector<double> nextLow = Vector.Load((double*)ends), nextHigh = Vector.Load((double*)ends + Vector<double>.Count);
            Vector<double> before = Vertex.Scores(low, high, twiceStart), after = Vertex.Scores(nextLow, nextHigh, twiceStart);
            (low, high) = (nextLow - low, nextHigh - high);
            (low, high) = (low * low, high * high);
            Vector<double> chord = Vector.SquareRoot(Lanes.Evens(low, high) + Lanes.Odds(low, high));
            Vector<double> q = chord * (new Vector<double>(reach) - chord);
            Vector<double> rise = after - before, shortfall = new Vector<double>(2 * bestScore) - before - after;
            Vector<double> isOpen = Vector.GreaterThan<double>(q, Vector.Abs(rise)) & Vector.GreaterThan<double>((q * q) + (rise * rise), (q + q) * shortfall);
            open |= Lanes.Bits(Lanes.InOrder(isOpen)) << i;
        }

        return open;
    }

    [MethodImpl(Inlining.Always)]
    private static Vector128<double> SumOfGroup(double* group)
    {
        Vector<double> sum = SumOfFour(group);
        for (int i = 4 * Vector<double>.Count; i < 2 << ScratchLayout.GroupBits; i += 4 * Vector<double>.Count)
        {
            sum += SumOfFour(group + i);
        }

        return ComplexLanes.Sum(sum);
    }

    [MethodImpl(Inlining.Always)]
    private static Vector<double> SumOfFour(double* at) =>
        Vector.Load(at) + Vector.Load(at + Vector<double>.Count) + (Vector.Load(at + (2 * Vector<double>.Count)) + Vector.Load(at + (3 * Vector<double>.Count)));

    /// <summary>Turns slots into running sums, and returns the last.</summary>
    [MethodImpl(Inlining.Always)]
    private static Vector128<double> AddUp(Vector128<double>* slots, int count, Vector128<double> before)
    {
        Vector<double> sum = ComplexLanes.Repeat<double>(before);
        for (double* at = (double*)slots, end = (double*)(slots + count); at < end; at += Vector<double>.Count)
        {
            (sum + ComplexLanes.RunningSums(Vector.Load(at), out Vector<double> total)).Store(at);
            sum += total;
        }

        return ComplexLanes.First(sum);
    }

    /// <summary>Raises each lane to its best score, with the index in its last bits. In double precision these are at most 10, which costs 1.2e-13 of the magnitude.</summary>
    [MethodImpl(Inlining.Always)]
    private static Vector<double> Farthest(Vector128<double>* sums, int first, int count, int bits, Vector<double> twiceStart, Vector<double> farthest)
    {
        Vector<long> index = (Vector<long>.Indices >>> 1) + Lanes.Evens(Vector<long>.Zero, new Vector<long>(Vector<long>.Count / 2)) + new Vector<long>(first);
        for (double* at = (double*)(sums + first), end = (double*)(sums + first + count); at < end; at += 2 * Vector<double>.Count)
        {
            Vector<long> scores = Vertex.Scores(Vector.Load(at), Vector.Load(at + Vector<double>.Count), twiceStart).As<double, long>();
            farthest = Vector.MaxNative(farthest, ((scores & new Vector<long>(-1L << bits)) | index).As<long, double>());
            index += new Vector<long>(Vector<long>.Count);
        }

        return farthest;
    }

    [MethodImpl(Inlining.Always)]
    private static void Keep(ref Vertex best, Vector128<double>* sums, int bits, Vector<double> farthest)
    {
        Vector<double> largest = Lanes.Largest(farthest);
        uint index = largest.As<double, uint>()[0] & ((1u << bits) - 1);

        // The index makes a score of zero slightly positive. Such a vertex is as good as the start, so it may win.
        if (largest[0] > best.Score)
        {
            best.Threshold = index + 1;
            best.Taken = sums[index];
            best.Score = Vector128.Sum(best.Taken * (best.Taken + best.TwiceStart));
        }
    }
}
