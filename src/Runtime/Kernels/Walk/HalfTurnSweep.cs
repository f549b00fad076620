using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.Kernels;

/// <summary>
/// The paper's walk over the edges of <see cref="CornerSort"/>. One register holds the running sums of both half turns, and each edge adds to its own.
/// The sums are exact, and every vertex is scored.
/// </summary>
internal static unsafe class HalfTurnSweep
{
    /// <summary>The best vertex of a walk from <paramref name="start"/>. Its threshold is the key of the last edge taken.</summary>
    [MethodImpl(Inlining.Always)]
    public static Vertex Best(short* sorted, long* list, nint count, Vector128<double> start, Vector128<int>* sums)
    {
        Vector128<int> sum = default;
        Vector128<int>* next = sums;
        short* key = sorted;
        for (; key < sorted + (count & -4); key += 4, next += 4)
        {
            next[0] = sum += Edge(list, key);
            next[1] = sum += Edge(list, key + 1);
            next[2] = sum += Edge(list, key + 2);
            next[3] = sum += Edge(list, key + 3);
        }

        for (nint rest = count & 3; rest > 0; rest--)
        {
            *next++ = sum += Edge(list, key++);
        }

        // A vertex that is repeated never wins. The second half starts where the first ends.
        for (nint rest = -count & ((Vector<int>.Count / 2) - 1); rest > 0; rest--)
        {
            *next++ = sum;
        }

        Vector128<int> halves = Vector128.Shuffle(sum, Vector128.Create(0, 1, 0, 1)) & Vector128.Create(0, 0, -1, -1);
        Vector<int> starts = Lanes.Repeat(halves.AsDouble()).As<double, int>();
        Vector<float> twiceStart = ComplexLanes.Repeat<float>(start + start), number = default;
        BestInLanes best = default;
        for (int* at = (int*)sums; at < sums + count; at += 2 * Vector<int>.Count, number += Vector<float>.One)
        {
            best.Add(Vertex.Scores(Vector.ConvertToSingle(Vector.Load(at) + starts), Vector.ConvertToSingle(Vector.Load(at + Vector<int>.Count) + starts), twiceStart), number);
        }

        // The last vertex is the start again, with a score of zero, so one that no other beats is found too.
        Vector<float> largest = Lanes.Largest(best.Scores);
        nint slot = (best.Winner(largest, out int pair) * Vector<int>.Count) + pair;
        slot = largest[0] > 0 ? slot : (2 * count) - 1;
        Vector128<double> taken = FixedPoint.Load((long*)sums + slot) + (Lanes.ToDoubles(sum) & Vector128.Create(-(long)(slot & 1)).AsDouble());
        uint last = (ushort)(sorted[Math.Min(slot >> 1, count - 1)] ^ short.MinValue);
        return new Vertex { Threshold = ((uint)slot << 31) | (last << CornerSort.NumberShift), Taken = taken };
    }

    [MethodImpl(Inlining.Always)]
    private static Vector128<int> Edge(long* list, short* key)
    {
        nuint number = *(byte*)key & (uint)(MethodChoice.MaxSorted - 1);
        return Lanes.LoadTwo((double*)list + number, (double*)list + number + ScratchLayout.ListedEdges).AsInt32();
    }
}
