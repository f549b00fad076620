using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.Kernels;

/// <summary>A walk's edges, for a second look at some of them. Keys here fill 32 bits, so a bucket is their top bits.</summary>
internal unsafe interface IEdgeSource
{
    /// <summary>Lists the edges whose bucket has a mark of 1, each as its key above its number. It may write one entry past the last.</summary>
    int Select(int* marks, int bucketBits, ulong* entries);

    /// <summary>The edge with this number.</summary>
    Vector128<double> Edge(uint number);
}

/// <summary>Double precision needs about 2²³ steps a turn, too many for buckets. So buckets are coarse, and only those that could hide a better vertex are walked.</summary>
internal static unsafe class Refinement
{
    /// <summary>More than the errors of two keys together, in radians.</summary>
    public const double KeyError = 2e-6;

    /// <summary>
    /// Improves on the vertex of a sweep, whose threshold becomes a key. <paramref name="width"/> is the widest angle between two edges of a bucket,
    /// and keys that agree in their top <paramref name="keyBits"/> count as equal.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public static bool Improve<TSource>(TSource source, ref Vertex best, double* buckets, int bucketBits, double width, int keyBits, int edges, byte* work)
        where TSource : struct, IEdgeSource
    {
        int* marks = (int*)work;
        int* counters = marks + (1 << bucketBits);
        var entries = (ulong*)(counters + ScratchLayout.RadixCounters);
        if (!MarkBuckets(buckets, bucketBits, best, width, marks))
        {
            return false;
        }

        // Each bucket keeps its own running sum, so only the order within a bucket matters.
        int count = source.Select(marks, bucketBits, entries);
        entries = KeySort.Sort(entries, entries + ScratchLayout.Padded(edges), count, 64 - keyBits, keyBits - bucketBits, counters);
        return Walk(source, ref best, entries, count, buckets, bucketBits, keyBits, marks);
    }

    /// <summary>
    /// Between a bucket's end vertices, a chord c apart, the walk turns by at most δ. At a share λ of the chord it thus bulges by at most λ(1 − λ)·|c|·δ,
    /// and the score exceeds the line between the ends' scores by at most λ(1 − λ)·q, with q = |c|·(2δρ − |c|) and ρ the largest magnitude.
    /// This marks the buckets where that parabola peaks above the best score, and leaves in each bucket the sum of the edges before it.
    /// </summary>
    [MethodImpl(Compile.Kernel)]
    private static bool MarkBuckets(double* buckets, int bucketBits, in Vertex best, double width, int* marks)
    {
        int lanes = Vector<double>.Count;
        int rows = Buckets.Rows(bucketBits);
        double* end = buckets + (2 * lanes * rows);
        new Span<int>(marks, 1 << bucketBits).Clear();

        // The factor 1 + δ² covers tan δ, and the amount by which ρ can exceed the best vertex so far.
        double magnitude = Math.Sqrt(best.Score + (Vector128.Dot(best.TwiceStart, best.TwiceStart) / 4));
        var reach = new Vector<double>(2 * width * (1 + (width * width)) * magnitude);
        var twiceBest = new Vector<double>(2 * best.Score);
        Vector<double> twiceStart = Pairs.Repeat<double>(best.TwiceStart[0], best.TwiceStart[1]);
        Vector<double> lowBase = Vector.Load(end), highBase = Vector.Load(end + lanes);
        Vector<double> low = lowBase, high = highBase;
        Vector<double> before = Sweep.Scores(low, high, twiceStart);
        bool any = false;
        for (int row = 0; row < rows; row++, buckets += 2 * lanes)
        {
            Vector<double> nextLow = lowBase + Vector.Load(buckets), nextHigh = highBase + Vector.Load(buckets + lanes);
            low.Store(buckets);
            high.Store(buckets + lanes);
            Vector<double> chord = Vector.SquareRoot(Sweep.Scores(nextLow - low, nextHigh - high, Vector<double>.Zero));
            Vector<double> after = Sweep.Scores(nextLow, nextHigh, twiceStart);
            Vector<double> q = chord * (reach - chord);
            Vector<double> rise = after - before;
            Vector<double> shortfall = twiceBest - before - after;
            uint open = Lanes.Bits(Vector.GreaterThan(q, Vector.Abs(rise)) & Vector.GreaterThan((q * q) + (rise * rise), (q + q) * shortfall));
            for (; open != 0; open &= open - 1)
            {
                marks[(Sweep.Segment<double>(BitOperations.TrailingZeroCount(open)) * rows) + row] = 1;
                any = true;
            }

            (low, high, before) = (nextLow, nextHigh, after);
        }

        return any;
    }

    /// <summary>Scores the vertex before each edge. A threshold cannot part equal keys, so a bucket's mark now remembers its last key.</summary>
    [MethodImpl(Compile.Kernel)]
    private static bool Walk<TSource>(TSource source, ref Vertex best, ulong* entries, nint count, double* buckets, int bucketBits, int keyBits, int* marks)
        where TSource : struct, IEdgeSource
    {
        Vector128<double> twiceStart = best.TwiceStart;
        double bestScore = best.Score;
        uint keyMask = ~0u << (32 - keyBits);
        bool improved = false;
        for (nint i = 0; i < count; i++)
        {
            uint key = (uint)(entries[i] >> 32) & keyMask;
            uint bucket = key >> (32 - bucketBits);
            var running = (Vector128<double>*)(buckets + Buckets.Offset(bucket, bucketBits));
            Vector128<double> taken = *running;
            double score = Vector128.Sum(taken * (taken + twiceStart));
            if (score > bestScore && marks[bucket] != (int)key)
            {
                (best.Threshold, best.Score, best.Taken) = (key, score, taken);
                bestScore = score;
                improved = true;
            }

            marks[bucket] = (int)key;
            *running = taken + source.Edge((uint)entries[i]);
        }

        return improved;
    }
}
