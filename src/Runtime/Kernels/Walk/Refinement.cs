using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.Kernels;

/// <summary>A walk's edges, for a second look at some of them. Keys here fill 32 bits, so a bucket is their top bits.</summary>
internal unsafe interface IEdgeSource
{
    /// <summary>Lists the edges whose bucket has a mark of 1, each as its key above its number. It may write one entry past the last.</summary>
    int Select(int* marks, ulong* entries);

    /// <summary>The edge with this number.</summary>
    Vector128<double> Edge(uint number);
}

/// <summary>
/// Walks edge by edge through the buckets that could hide a farther vertex. It follows a sweep of buckets that are too coarse for the error bound,
/// as they always are in double precision. It then meets the bound as a sort would, since every other bucket is proved to hold nothing better.
/// </summary>
internal static unsafe class Refinement
{
    /// <summary>
    /// Improves on the vertex of a sweep, whose threshold becomes a key. <paramref name="width"/> is the widest angle between two edges of a bucket,
    /// and keys that agree in their top <paramref name="keyBits"/> count as equal.
    /// </summary>
    [MethodImpl(Inlining.Always)]
    public static bool Improve<TSource>(TSource source, ref Vertex best, Vector128<double>* buckets, int bucketBits, double width, int keyBits, int edges, byte* work)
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
        int count = source.Select(marks, entries);
        ulong* spare = entries + ScratchLayout.RefinementEntries(edges, bucketBits);
        ulong* sorted = RadixSort.Sort(entries, spare, count, 64 - keyBits, keyBits - bucketBits, counters);

        // The buffer that the sort left free has a slot for each bucket.
        var lost = (Vector128<double>*)(sorted == spare ? entries : spare);
        Scratch.ClearVectors((byte*)lost, sizeof(Vector128<double>) << bucketBits);
        return Walk(source, ref best, sorted, count, buckets - 1, lost, bucketBits, keyBits, marks);
    }

    [MethodImpl(Inlining.Never)]
    private static bool MarkBuckets(Vector128<double>* sums, int bucketBits, in Vertex best, double width, int* marks)
    {
        int count = 1 << bucketBits;
        double reach = BucketSweep.Reach(best, width);
        Vector<double> twiceStart = ComplexLanes.Repeat<double>(best.TwiceStart);
        Scratch.ClearVectors((byte*)marks, count * sizeof(int));
        uint any = 0;
        for (int first = 0; first < count; first += BucketSweep.OpenBatch)
        {
            uint open = BucketSweep.Open(sums + first - 1, sums + first, Math.Min(count, BucketSweep.OpenBatch), twiceStart, best.Score, reach);
            for (any |= open; open != 0; open &= open - 1)
            {
                marks[first + BitOperations.TrailingZeroCount(open)] = 1;
            }
        }

        return any != 0;
    }

    /// <summary>
    /// Scores the vertex before each edge. A threshold cannot part equal keys, so a bucket's mark now remembers its last key.
    /// A bucket may hold a million edges, each far smaller than the sum before it, so what rounding loses of them is kept apart.
    /// </summary>
    [MethodImpl(Inlining.Never)]
    private static bool Walk<TSource>(TSource source, ref Vertex best, ulong* entries, nint count, Vector128<double>* sums, Vector128<double>* lost, int bucketBits, int keyBits, int* marks)
        where TSource : struct, IEdgeSource
    {
        Vector128<double> twiceStart = best.TwiceStart;
        double bestScore = best.Score;
        uint keyMask = ~0u << (32 - keyBits);
        uint threshold = best.Threshold;
        int bucketShift = 32 - bucketBits;
        Vector128<double> bestTaken = best.Taken;
        for (uint* entry = (uint*)entries, end = (uint*)(entries + count); entry < end; entry += 2)
        {
            uint key = entry[1] & keyMask;
            uint bucket = key >> bucketShift;
            Vector128<double> before = sums[bucket], lostBefore = lost[bucket], taken = before + lostBefore;
            double score = Vector128.Sum(taken * (taken + twiceStart));
            if (score > bestScore && marks[bucket] != (int)key)
            {
                (threshold, bestScore, bestTaken) = (key, score, taken);
            }

            marks[bucket] = (int)key;
            Vector128<double> edge = source.Edge(entry[0]), after = before + edge;
            sums[bucket] = after;
            lost[bucket] = lostBefore + (edge - (after - before));
        }

        bool isImproved = bestScore > best.Score;
        (best.Threshold, best.Score, best.Taken) = (threshold, bestScore, bestTaken);
        return isImproved;
    }
}
