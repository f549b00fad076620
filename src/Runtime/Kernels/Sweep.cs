using System.Numerics;
using System.Runtime.CompilerServices;

namespace DiscreteBeamforming.Kernels;

/// <summary>
/// The paper's walk: a running sum of the edges in angle order, and the vertex farthest from the origin.
/// The slots are cut into one segment per lane, and a row holds the next slot of every segment, so the running sums are plain vector adds.
/// </summary>
internal static unsafe class Sweep
{
    /// <summary>
    /// The best vertex, with the number of slots taken as its threshold. The walk starts at <paramref name="start"/> + <paramref name="share"/>·(sum of all edges).
    /// Afterwards each slot holds its segment's running sum, and one more row holds the sum before each segment.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public static Vertex Best<T>(T* slots, int rows, Complex start, Complex share)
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
        Vector<T> twiceStart = Pairs.Repeat<T>(2 * start.Real, 2 * start.Imaginary) + new Factor<T>(2 * share).Times(total);

        Vector<T> best = Vector<T>.Zero;
        Vector<T> bestRow = Vector<T>.Zero;
        Vector<T> rowNumber = Vector<T>.Zero;
        for (T* row = slots; row < end; row += 2 * lanes)
        {
            Vector<T> scores = Scores(low + Vector.Load(row), high + Vector.Load(row + lanes), twiceStart);
            bestRow = Vector.MaxNative(bestRow, rowNumber & Vector.GreaterThan(scores, best));
            best = Vector.MaxNative(scores, best);
            rowNumber += Vector<T>.One;
        }

        // NaN equals nothing and so picks no lane; the mask keeps the slot in range until the caller finds it in the sum.
        Vector<T> largest = Lanes.Largest(best);
        int lane = BitOperations.TrailingZeroCount(Lanes.Bits(Vector.Equals(best, largest))) & (lanes - 1);
        int segment = Segment<T>(lane);
        int winner = typeof(T) == typeof(float)
            ? Vector.ConvertToInt32Native(bestRow.As<T, float>())[lane]
            : double.ConvertToIntegerNative<int>(bestRow.As<T, double>()[lane]);

        Vertex vertex = new() { Score = Pairs.First(largest)[0], Total = Pairs.First(total), TwiceStart = Pairs.First(twiceStart) };
        if (vertex.Score > 0)
        {
            vertex.Threshold = (uint)((segment * rows) + winner + 1);
            vertex.Taken = Lanes.LoadPair(end + (2 * segment)) + Lanes.LoadPair(slots + (2 * ((winner * lanes) + segment)));
        }

        return vertex;
    }

    /// <summary><see cref="Vertex.Score"/> for the two halves of a row, in the order of <see cref="Segment"/>.</summary>
    [MethodImpl(Compile.Inline)]
    public static Vector<T> Scores<T>(Vector<T> low, Vector<T> high, Vector<T> twiceStart)
    {
        low *= low + twiceStart;
        high *= high + twiceStart;
        return Lanes.Evens(low, high) + Lanes.Odds(low, high);
    }

    /// <summary>The segment whose score is in a lane: <see cref="Lanes.Evens"/> takes 8 bytes from each half in turn.</summary>
    [MethodImpl(Compile.Inline)]
    public static int Segment<T>(int lane) => typeof(T) == typeof(float)
        ? ((lane & 2) * (Vector<T>.Count / 4)) + ((lane >> 2) << 1) + (lane & 1)
        : ((lane & 1) * (Vector<T>.Count / 2)) + (lane >> 1);
}
