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
        nint i = 0;
        for (; i + 4 <= count; i += 4)
        {
            sums[i] = sum += Edge(list, sorted + i);
            sums[i + 1] = sum += Edge(list, sorted + i + 1);
            sums[i + 2] = sum += Edge(list, sorted + i + 2);
            sums[i + 3] = sum += Edge(list, sorted + i + 3);
        }

        for (; i < count; i++)
        {
            sums[i] = sum += Edge(list, sorted + i);
        }

        // A vertex that is repeated never wins. The second half starts where the first ends.
        int step = Vector<int>.Count / 2;
        for (; (i & (step - 1)) != 0; i++)
        {
            sums[i] = sum;
        }

        Vector128<int> halves = Vector128.Create(0, sum.AsInt64().ToScalar()).AsInt32();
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
        Vector128<int> taken = sums[slot >> 1] + halves;
        uint key = (ushort)(sorted[Math.Min(slot >> 1, count - 1)] ^ short.MinValue);
        sums[0] = taken;
        return new Vertex { Threshold = ((uint)slot << 31) | (key << CornerSort.NumberShift), Taken = FixedPoint.Load((long*)sums + (slot & 1)) };
    }

    [MethodImpl(Inlining.Always)]
    private static Vector128<int> Edge(long* list, short* key)
    {
        double* edge = (double*)list + (*(byte*)key & (MethodChoice.MaxSorted - 1));
        return Lanes.LoadTwo(edge, edge + ScratchLayout.ListedEdges).AsInt32();
    }
}
