using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.Kernels;

/// <summary>
/// Finds the farthest vertex without putting anything in order: each lane is the vertex after one edge, and adds up all edges whose angle is no greater.
/// It is chosen for up to 16 folded edges in single precision, where that is faster than a sort. It compares whole positions and so misses no vertex.
/// </summary>
internal static unsafe class UnorderedSums
{
    private const int Most = MethodChoice.MaxPaired;

    /// <summary>15 additions to one float could round away the whole error bound, so each half of the edges has its own sums.</summary>
    private const int Half = Most / 2;

    /// <summary>The best vertex of folded edges, of which at least a vector's worth is written. The walk starts as that of <see cref="SortedSweep"/>.</summary>
    [MethodImpl(Inlining.Always)]
    public static Vertex Best(int* positions, float* edges, int count, Vector128<double> start, Vector128<double> share, int* keys, float* vertices)
    {
        int lanes = Vector<float>.Count;
        for (nint first = 0; first < count; first += lanes)
        {
            nint n = Overlapped(first, count);
            (Vector.Load(positions + n) & new Vector<int>((1 << Angles.SectorBits) - 1)).Store(keys + n);
        }

        Vector<float> total = Total(edges, count), twiceStart = Vertex.Twice(start, share, total);
        Vector<float> largest = Lanes.Largest(SumVertices(keys, edges, count, twiceStart, vertices));
        uint isBest = 0;
        for (nint first = 0; first < count; first += lanes)
        {
            nint n = Overlapped(first, count);
            isBest |= Lanes.Bits(Vector.Equals(Vector.Load(vertices + (2 * Most) + n), largest)) << (int)n;
        }

        Vertex vertex = new() { Total = ComplexLanes.First(total) };
        if (isBest != 0)
        {
            nint n = BitOperations.TrailingZeroCount(isBest);
            vertex.Threshold = (uint)keys[n] + 1;
            vertex.Taken = ComplexRegister.Load(vertices + n, vertices + Most + n);
        }

        return vertex;
    }

    /// <summary>Writes every vertex and its score, and returns the best score of each lane.</summary>
    [MethodImpl(Inlining.Always)]
    private static Vector<float> SumVertices(int* keys, float* edges, int count, Vector<float> twiceStart, float* vertices)
    {
        int lanes = Vector<float>.Count, last = Math.Max(0, count - lanes);
        nint n1 = Math.Min(lanes, last), n2 = Math.Min(2 * lanes, last), n3 = Math.Min(3 * lanes, last);
        Vector<int> limit0 = Limit(keys), limit1 = Limit(keys + n1), limit2 = Limit(keys + n2), limit3 = Limit(keys + n3);
        Vector<float> x0 = default, y0 = default, x1 = default, y1 = default, x2 = default, y2 = default, x3 = default, y3 = default;
        bool hasTwo = count > lanes, hasFour = 2 * lanes < Most && count > 2 * lanes;
        for (nint n = 0, end = Math.Min(count, Half); ; end = count)
        {
            do
            {
                var key = new Vector<int>(keys[n]);
                Vector<float> x = new(edges[2 * n]), y = new(edges[(2 * n) + 1]);
                AddIf(Vector.GreaterThan(limit0, key), x, y, ref x0, ref y0);
                if (hasTwo)
                {
                    AddIf(Vector.GreaterThan(limit1, key), x, y, ref x1, ref y1);
                }

                if (hasFour)
                {
                    AddIf(Vector.GreaterThan(limit2, key), x, y, ref x2, ref y2);
                    AddIf(Vector.GreaterThan(limit3, key), x, y, ref x3, ref y3);
                }
            }
            while (++n < end);

            if (count <= Half || end == count)
            {
                break;
            }

            SetAside(ref x0, ref y0, vertices);
            if (hasTwo)
            {
                SetAside(ref x1, ref y1, vertices + n1);
            }

            if (hasFour)
            {
                SetAside(ref x2, ref y2, vertices + n2);
                SetAside(ref x3, ref y3, vertices + n3);
            }
        }

        if (count > Half)
        {
            (x0, y0) = (x0 + Vector.Load(vertices), y0 + Vector.Load(vertices + Most));
            (x1, y1) = (x1 + Vector.Load(vertices + n1), y1 + Vector.Load(vertices + Most + n1));
            (x2, y2) = (x2 + Vector.Load(vertices + n2), y2 + Vector.Load(vertices + Most + n2));
            (x3, y3) = (x3 + Vector.Load(vertices + n3), y3 + Vector.Load(vertices + Most + n3));
        }

        Vector<float> best = Vector.MaxNative(Score(x0, y0, twiceStart, vertices), Vector<float>.Zero);
        best = hasTwo ? Vector.MaxNative(best, Score(x1, y1, twiceStart, vertices + n1)) : best;
        return hasFour ? Vector.MaxNative(best, Vector.MaxNative(Score(x2, y2, twiceStart, vertices + n2), Score(x3, y3, twiceStart, vertices + n3))) : best;
    }

    /// <summary>Where a vector starts: the last one overlaps the one before it.</summary>
    [MethodImpl(Inlining.Always)]
    private static nint Overlapped(nint first, int count) => count % Vector<float>.Count == 0 ? first : Math.Min(first, Math.Max(0, count - Vector<float>.Count));

    /// <summary>The sum of the edges, in every pair.</summary>
    [MethodImpl(Inlining.Always)]
    private static Vector<float> Total(float* edges, int count)
    {
        int whole = (2 * count) & -Vector<float>.Count;
        Vector<float> sum = whole == 2 * count ? default : Vector.Load(edges + whole) & Vector.LessThan(Vector<int>.Indices, new Vector<int>((2 * count) - whole)).As<int, float>();
        for (nint i = 0; i < whole; i += Vector<float>.Count)
        {
            sum += Vector.Load(edges + i);
        }

        ComplexLanes.RunningSums(sum, out Vector<float> total);
        return total;
    }

    [MethodImpl(Inlining.Always)]
    private static Vector<int> Limit(int* keys) => Vector.Load(keys) + Vector<int>.One;

    [MethodImpl(Inlining.Always)]
    private static void AddIf(Vector<int> isTaken, Vector<float> x, Vector<float> y, ref Vector<float> sumX, ref Vector<float> sumY)
    {
        sumX += x & isTaken.As<int, float>();
        sumY += y & isTaken.As<int, float>();
    }

    [MethodImpl(Inlining.Always)]
    private static void SetAside(ref Vector<float> x, ref Vector<float> y, float* vertices)
    {
        x.Store(vertices);
        y.Store(vertices + Most);
        (x, y) = (default, default);
    }

    /// <summary>Writes the parts and the scores of a vector of vertices, each to its own array.</summary>
    [MethodImpl(Inlining.Always)]
    private static Vector<float> Score(Vector<float> x, Vector<float> y, Vector<float> twiceStart, float* vertices)
    {
        Vector<float> scores = Lanes.MultiplyAdd(x, x + Lanes.Reals(twiceStart), y * (y + Lanes.Imaginaries(twiceStart)));
        x.Store(vertices);
        y.Store(vertices + Most);
        scores.Store(vertices + (2 * Most));
        return scores;
    }
}
