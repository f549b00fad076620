using System.Numerics;
using System.Runtime.CompilerServices;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.Kernels;

/// <summary>For very few edges in single precision, nothing is put in order: each lane is the vertex after one edge, and adds up all edges whose angle is no greater.</summary>
internal static unsafe class AllPairs
{
    private const int Most = MethodChoice.MaxPaired;

    /// <summary>The best vertex of folded edges, of which at least a vector's worth is written. Its total is left to the caller.</summary>
    [MethodImpl(Compile.Inline)]
    public static Vertex Best(int* positions, float* edges, int count, Vector<float> twiceStart, int* keys, float* vertices)
    {
        int lanes = Vector<float>.Count;
        for (nint first = 0; first < count; first += lanes)
        {
            nint n = Overlapped(first, count);
            (Vector.Load(positions + n) & new Vector<int>((1 << Angles.SectorBits) - 1)).Store(keys + n);
        }

        Vector<float> best = Vector<float>.Zero;
        for (nint first = 0; first < count; first += 2 * lanes)
        {
            nint n0 = Overlapped(first, count), n1 = count % (2 * lanes) == 0 ? first + lanes : Math.Min(first + lanes, Math.Max(0, count - lanes));
            Vector<int> limit0 = Vector.Load(keys + n0) + Vector<int>.One, limit1 = Vector.Load(keys + n1) + Vector<int>.One;
            Vector<float> x0 = default, y0 = default, x1 = default, y1 = default;
            for (nint n = 0; n < count; n++)
            {
                var key = new Vector<int>(keys[n]);
                Vector<float> x = new(edges[2 * n]), y = new(edges[(2 * n) + 1]);
                Vector<float> isTaken = Vector.GreaterThan(limit0, key).As<int, float>();
                x0 += x & isTaken;
                y0 += y & isTaken;
                if (count > lanes)
                {
                    isTaken = Vector.GreaterThan(limit1, key).As<int, float>();
                    x1 += x & isTaken;
                    y1 += y & isTaken;
                }
            }

            best = Vector.MaxNative(best, Score(x0, y0, twiceStart, vertices + n0));
            best = count > lanes ? Vector.MaxNative(best, Score(x1, y1, twiceStart, vertices + n1)) : best;
        }

        Vector<float> largest = Lanes.Largest(best);
        uint isBest = 0;
        for (nint first = 0; first < count; first += lanes)
        {
            nint n = Overlapped(first, count);
            isBest |= Lanes.Bits(Vector.Equals(Vector.Load(vertices + (2 * Most) + n), largest)) << (int)n;
        }

        Vertex vertex = default;
        if (isBest != 0)
        {
            nint n = BitOperations.TrailingZeroCount(isBest);
            vertex.Threshold = (uint)keys[n] + 1;
            vertex.Taken = Pair.Load(vertices + n, vertices + Most + n);
        }

        return vertex;
    }

    /// <summary>Where a vector starts: the last one overlaps the one before it.</summary>
    [MethodImpl(Compile.Inline)]
    private static nint Overlapped(nint first, int count) => count % Vector<float>.Count == 0 ? first : Math.Min(first, Math.Max(0, count - Vector<float>.Count));

    /// <summary>Writes the parts and the scores of a vector of vertices, each to its own array.</summary>
    [MethodImpl(Compile.Inline)]
    private static Vector<float> Score(Vector<float> x, Vector<float> y, Vector<float> twiceStart, float* vertices)
    {
        Vector<float> scores = Lanes.MultiplyAdd(x, x + Lanes.Reals(twiceStart), y * (y + Lanes.Imaginaries(twiceStart)));
        x.Store(vertices);
        y.Store(vertices + Most);
        scores.Store(vertices + (2 * Most));
        return scores;
    }
}
