using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace DiscreteBeamforming.Kernels;

/// <summary>
/// The paper's walk over ranked edges: a running sum of the edges in angle order, and the vertex farthest from the origin.
/// The slots are cut into one segment per lane, and a row holds the next slot of every segment, so the running sums are plain vector adds.
/// </summary>
internal static unsafe class RankSweep
{
    /// <summary>
    /// The best vertex, with the number of slots taken as its threshold. The walk starts at <paramref name="start"/> + <paramref name="share"/>·(sum of all edges).
    /// It overwrites the slots and one more row.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public static Vertex Best<T>(T* slots, int rows, Vector128<double> start, Vector128<double> share)
        where T : unmanaged
    {
        int lanes = Vector<T>.Count;
        T* end = slots + (2 * lanes * rows);
        Vector<T> low = Vector.Load(slots);
        Vector<T> high = Vector.Load(slots + lanes);
        for (T* row = slots + (2 * lanes); row < end; row += 2 * lanes)
        {
            (low += Vector.Load(row)).Store(row);
            (high += Vector.Load(row + lanes)).Store(row + lanes);
        }

        low = Pairs.SumsBefore(low, out Vector<T> lowTotal);
        high = Pairs.SumsBefore(high, out Vector<T> highTotal) + lowTotal;
        low.Store(end);
        high.Store(end + lanes);
        Vector<T> total = lowTotal + highTotal;
        Vector<T> twiceStart = Pairs.Repeat<T>(start + start) + new Factor<T>(share + share).Times(total);

        Vector<T> best = Vector<T>.Zero;
        Vector<T> bestRow = Vector<T>.Zero;
        Vector<T> rowNumber = Vector<T>.Zero;
        for (T* row = slots; row < end; row += 2 * lanes)
        {
            Vector<T> scores = Vertex.Scores(low + Vector.Load(row), high + Vector.Load(row + lanes), twiceStart);
            bestRow = Vector.MaxNative(bestRow, rowNumber & Vector.GreaterThan(scores, best));
            best = Vector.MaxNative(scores, best);
            rowNumber += Vector<T>.One;
        }

        // NaN equals nothing and so picks no lane; the mask keeps the slot in range until the caller finds it in the sum.
        Vector<T> largest = Lanes.Largest(best);
        int lane = BitOperations.TrailingZeroCount(Lanes.Bits(Vector.Equals(best, largest))) & (lanes - 1);
        int segment = Lanes.PairOfLane<T>(lane);
        int winner = typeof(T) == typeof(float)
            ? Vector.ConvertToInt32Native(bestRow.As<T, float>())[lane]
            : double.ConvertToIntegerNative<int>(bestRow.As<T, double>()[lane]);

        Vertex vertex = new() { Total = Pairs.First(total) };
        if (Pairs.First(largest)[0] > 0)
        {
            vertex.Threshold = (uint)((segment * rows) + winner + 1);
            vertex.Taken = Pair.Load(end + (2 * segment)) + Pair.Load(slots + (2 * ((winner * lanes) + segment)));
        }

        return vertex;
    }
}
