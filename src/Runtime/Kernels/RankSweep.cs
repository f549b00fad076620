using System.Numerics;
using System.Runtime.CompilerServices;

namespace DiscreteBeamforming.Kernels;

/// <summary>The paper's walk over ranked edges: a running sum in angle order, and the vertex farthest from the origin.</summary>
internal static unsafe class RankSweep
{
    /// <summary>The best vertex, with the number of edges taken as its threshold. Zeros pad the slots to two vectors, and each slot becomes the sum up to it.</summary>
    [MethodImpl(Compile.Inline)]
    public static Vertex Best<T>(T* slots, int count, Vector<T> twiceStart)
        where T : unmanaged
    {
        int lanes = Vector<T>.Count;
        Vector<T> sum = default, best = default, bestFirst = default, first = default;
        for (T* at = slots; at < slots + (2 * count); at += 2 * lanes)
        {
            Vector<T> low = Pairs.RunningSums(Vector.Load(at), out Vector<T> lowTotal) + sum;
            Vector<T> high = Pairs.RunningSums(Vector.Load(at + lanes), out Vector<T> highTotal) + lowTotal + sum;
            sum += lowTotal + highTotal;
            low.Store(at);
            high.Store(at + lanes);
            Vector<T> scores = Vertex.Scores(low, high, twiceStart);
            bestFirst = Vector.MaxNative(bestFirst, first & Vector.GreaterThan(scores, best));
            best = Vector.MaxNative(scores, best);
            first += Pairs.Repeat<T>(lanes);
        }

        // NaN equals nothing and so picks no lane; the mask keeps the slot in range until the caller finds it in the sum.
        Vector<T> largest = Lanes.Largest(best);
        int lane = BitOperations.TrailingZeroCount(Lanes.Bits(Vector.Equals(best, largest))) & (lanes - 1);
        int winner = Lanes.PairOfLane<T>(lane) + (typeof(T) == typeof(float)
            ? Vector.ConvertToInt32Native(bestFirst.As<T, float>())[lane]
            : double.ConvertToIntegerNative<int>(bestFirst.As<T, double>()[lane]));

        Vertex vertex = new() { Total = Pairs.First(sum) };
        if (Pairs.First(largest)[0] > 0)
        {
            vertex.Threshold = (uint)winner + 1;
            vertex.Taken = Pair.Load(slots + (2 * (nuint)(uint)winner));
        }

        return vertex;
    }
}
