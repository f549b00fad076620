using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace DiscreteBeamforming.Kernels;

/// <summary>
/// The paper's walk over <see cref="IntegerBuckets"/>, with a group in each lane. It scores the borders between groups,
/// and then walks bucket by bucket through each vector of groups that the bound of <see cref="BucketSweep.Open"/> cannot rule out.
/// The sums are exact. Scores are floats, which rank two vertices wrongly only if they are within about 2e-7 of each other.
/// </summary>
internal static unsafe class IntegerSweep
{
    /// <summary>
    /// The best border between buckets, with the number of buckets taken as its threshold. <paramref name="width"/> is a group's widest angle.
    /// The walk starts at <paramref name="start"/> + <paramref name="share"/>·(sum of all edges). Any <see cref="IntegerBuckets.KeptEdges"/> are still in their list.
    /// </summary>
    [MethodImpl(Inlining.Always)]
    public static Vertex Best(long* buckets, int bits, uint* list, int kept, float width, Vector128<double> start, Vector128<double> share, long* borders)
    {
        int groupBits = IntegerBuckets.GroupBits(bits), rowBits = bits - groupBits, lanes = Vector<float>.Count;
        nint groups = 1 << groupBits;
        if (kept == 0)
        {
            SumGroups(buckets, groups, buckets + (1 << bits), borders);
        }
        else
        {
            Scratch.ClearVectors((byte*)borders, sizeof(long) << groupBits);
            IntegerBuckets.Add(borders, list, kept, (uint)groups - 1);
        }

        AddUp(borders, groups);
        Vertex vertex = new() { Total = FixedPoint.Load(borders + groups) };
        start += vertex.Total.Times(share);
        Vector<float> twiceStart = ComplexLanes.Repeat<float>(start + start);

        var bounds = (float*)(borders + groups + 8);
        BestInLanes coarse = ScoreBorders(borders, groups, twiceStart, bounds);
        Vector<float> largest = Lanes.Largest(coarse.Scores);
        Vector<float> reach = Vector.SquareRoot(largest + new Vector<float>((float)start.Norm())) * (2 * width * (1 + (width * width)));
        uint open = 0;
        for (nint g = groups - lanes; g >= 0; g -= lanes)
        {
            Vector<float> chord = Vector.Load(bounds + groups + g);
            Vector<float> bound = Lanes.MultiplyAdd(chord * 0.25f, reach - chord, Vector.Load(bounds + g));
            open = (2 * open) + ((Lanes.Bits(Vector.GreaterThan<float>(bound, largest)) + ushort.MaxValue) >> 16);
        }

        if (kept != 0)
        {
            // The other buckets hold whatever the scratch held, and are never read.
            ClearGroups(buckets, groups, buckets + (1 << bits), open);
            IntegerBuckets.Add(buckets, list, kept, uint.MaxValue);
        }

        BestInLanes fine = WalkGroups(buckets, groups, 1 << rowBits, borders, open, twiceStart);
        Vector<float> finest = Lanes.Largest(fine.Scores);
        if (finest[0] > largest[0])
        {
            int step = fine.Winner(finest, out int pair), row = step & ((1 << rowBits) - 1), group = ((step >> rowBits) * lanes) + pair;
            vertex.Threshold = (uint)((group << rowBits) + row + 1);
            vertex.Taken = FixedPoint.Load(buckets + (row << groupBits) + group);
        }
        else if (largest[0] > 0)
        {
            int border = (coarse.Winner(largest, out int pair) * lanes) + pair + 1;
            vertex.Threshold = (uint)(border << rowBits);
            vertex.Taken = FixedPoint.Load(borders + border);
        }

        return vertex;
    }

    [MethodImpl(Inlining.Always)]
    private static void ClearGroups(long* buckets, nint groups, long* end, uint open)
    {
        for (; open != 0; open &= open - 1)
        {
            for (long* at = buckets + (BitOperations.TrailingZeroCount(open) * Vector<float>.Count); at < end; at += 2 * groups)
            {
                Vector<long>.Zero.Store(at);
                Vector<long>.Zero.Store(at + Vector<long>.Count);
                Vector<long>.Zero.Store(at + groups);
                Vector<long>.Zero.Store(at + groups + Vector<long>.Count);
            }
        }
    }

    [MethodImpl(Inlining.Always)]
    private static void SumGroups(long* buckets, nint groups, long* end, long* borders)
    {
        int pairs = Vector<long>.Count;
        for (nint g = 0; g < groups; g += 4 * pairs)
        {
            Vector<long> a = default, b = default, c = default, d = default;
            for (long* at = buckets + g; at < end; at += 2 * groups)
            {
                a += Vector.Load(at) + Vector.Load(at + groups);
                b += Vector.Load(at + pairs) + Vector.Load(at + groups + pairs);
                c += Vector.Load(at + (2 * pairs)) + Vector.Load(at + groups + (2 * pairs));
                d += Vector.Load(at + (3 * pairs)) + Vector.Load(at + groups + (3 * pairs));
            }

            a.Store(borders + g);
            b.Store(borders + g + pairs);
            c.Store(borders + g + (2 * pairs));
            d.Store(borders + g + (3 * pairs));
        }
    }

    /// <summary>Turns the groups' sums into the sum before each, and then that of all.</summary>
    [MethodImpl(Inlining.Always)]
    private static void AddUp(long* borders, nint groups)
    {
        long sum = 0;
        for (long* at = borders; at < borders + groups; at += 4)
        {
            (at[0], sum) = (sum, sum + at[0]);
            (at[1], sum) = (sum, sum + at[1]);
            (at[2], sum) = (sum, sum + at[2]);
            (at[3], sum) = (sum, sum + at[3]);
        }

        borders[groups] = sum;
    }

    /// <summary>
    /// Scores the end of each group. Where the parabola of <see cref="BucketSweep.Open"/> peaks inside a group, it is at most the mean of the ends' scores
    /// plus (q + |rise|)/4. This writes that bound without q for each group, and then the chords that q needs.
    /// </summary>
    [MethodImpl(Inlining.Always)]
    private static BestInLanes ScoreBorders(long* borders, nint groups, Vector<float> twiceStart, float* bounds)
    {
        BestInLanes best = default;
        Vector<float> step = default;
        for (nint g = 0; g < groups; g += Vector<float>.Count, step += Vector<float>.One)
        {
            long* at = borders + g;
            Vector<float> low = FixedPoint.ToFloats(Vector.Load(at)), high = FixedPoint.ToFloats(Vector.Load(at + Vector<long>.Count));
            Vector<float> nextLow = FixedPoint.ToFloats(Vector.Load(at + 1)), nextHigh = FixedPoint.ToFloats(Vector.Load(at + 1 + Vector<long>.Count));
            Vector<float> before = Vertex.Scores(low, high, twiceStart), after = Vertex.Scores(nextLow, nextHigh, twiceStart);
            (low, high) = (nextLow - low, nextHigh - high);
            (low, high) = (low * low, high * high);
            Lanes.MultiplyAdd(Vector.Abs(after - before), new Vector<float>(0.25f), (before + after) * 0.5f).Store(bounds + g);
            Vector.SquareRoot(Lanes.Evens(low, high) + Lanes.Odds(low, high)).Store(bounds + groups + g);
            best.Add(after, step);
        }

        return best;
    }

    /// <summary>Scores the end of each bucket in the open vectors of groups. Each of those buckets becomes the sum up to its end.</summary>
    [MethodImpl(Inlining.Always)]
    private static BestInLanes WalkGroups(long* buckets, nint groups, int rows, long* borders, uint open, Vector<float> twiceStart)
    {
        BestInLanes best = default;
        for (; open != 0; open &= open - 1)
        {
            int vector = BitOperations.TrailingZeroCount(open);
            nint g = vector * Vector<float>.Count;
            Vector<long> low = Vector.Load(borders + g), high = Vector.Load(borders + g + Vector<long>.Count);
            var step = new Vector<float>(vector * rows);
            for (long* at = buckets + g, end = at + ((rows - 1) * groups); at < end; at += groups, step += Vector<float>.One)
            {
                (low += Vector.Load(at)).Store(at);
                (high += Vector.Load(at + Vector<long>.Count)).Store(at + Vector<long>.Count);
                best.Add(Vertex.Scores(FixedPoint.ToFloats(low), FixedPoint.ToFloats(high), twiceStart), step);
            }
        }

        return best;
    }
}
