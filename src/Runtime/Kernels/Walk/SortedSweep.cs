using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace DiscreteBeamforming.Kernels;

/// <summary>
/// The paper's walk over sorted edges: a running sum in angle order, and the vertex farthest from the origin. It follows either sort, and scores every vertex.
/// The edges are cut into one segment per lane, and a row holds the next edge of every segment, so the running sums are plain vector adds.
/// </summary>
internal static unsafe class SortedSweep
{
    /// <summary>Each float addition can lose 6e-8 of a dominant edge, and the keys' steps leave only 6e-7 of the error bound.</summary>
    private const int MaxPlainRows = 8;

    /// <summary>
    /// The best vertex, with the number of edges taken as its threshold. The walk starts at <paramref name="start"/> + <paramref name="share"/>·(sum of all edges).
    /// Up to a whole vector of <typeparamref name="T"/>, keys past the last must name edges that <see cref="Scratch.PadEdges"/> has zeroed.
    /// </summary>
    [MethodImpl(Inlining.Always)]
    public static Vertex Best<T, TKey>(TKey* keys, T* edges, int count, Vector128<double> start, Vector128<double> share, T* sums)
        where T : unmanaged
        where TKey : unmanaged
    {
        int lanes = Vector<T>.Count, rows = (int)((uint)(count + lanes - 1) / (uint)lanes);
        uint index = (uint)BranchlessSort.Length<TKey>(count) - 1;
        T* end = sums + (2 * lanes * rows);
        Vector<T> low = default, high = default;
        if (typeof(T) == typeof(double) || rows <= MaxPlainRows)
        {
            for (T* row = sums; row < end; row += 2 * lanes, keys++)
            {
                (low += Gather(keys, rows, index, edges)).Store(row);
                (high += Gather(keys + (rows * (lanes / 2)), rows, index, edges)).Store(row + lanes);
            }
        }
        else
        {
            Vector<T> lowLost = default, highLost = default;
            for (T* row = sums; row < end; row += 2 * lanes, keys++)
            {
                CompensatedSum.Add(ref low, ref lowLost, Gather(keys, rows, index, edges)).Store(row);
                CompensatedSum.Add(ref high, ref highLost, Gather(keys + (rows * (lanes / 2)), rows, index, edges)).Store(row + lanes);
            }

            (low, high) = (low + lowLost, high + highLost);
        }

        // The sum before each segment. The edges are done with, and keep it.
        low = ComplexLanes.RunningSums(low, out Vector<T> lowTotal) - low;
        high = ComplexLanes.RunningSums(high, out Vector<T> highTotal) + (lowTotal - high);
        low.Store(edges);
        high.Store(edges + lanes);
        Vector<T> total = lowTotal + highTotal, twiceStart = Vertex.Twice(start, share, total);

        Vector<T> best = default, bestRow = default, rowNumber = default;
        for (T* row = sums; row < end; row += 2 * lanes)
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

        Vertex vertex = new() { Total = ComplexLanes.First(total) };
        if (ComplexLanes.First(largest)[0] > 0)
        {
            int taken = (segment * rows) + winner + 1;
            vertex.Threshold = (uint)(count % lanes == 0 ? taken : Math.Min(taken, count));
            vertex.Taken = ComplexRegister.Load(edges + (2 * segment)) + ComplexRegister.Load(sums + (2 * ((winner * lanes) + segment)));
        }

        return vertex;
    }

    /// <summary>One vector of the edges that keys a stride apart name. Copying them to memory first would stall the load that follows.</summary>
    [MethodImpl(Inlining.Always)]
    private static Vector<T> Gather<T, TKey>(TKey* keys, nint stride, uint index, T* edges)
        where T : unmanaged
        where TKey : unmanaged
    {
        nint step = stride * (Vector128<T>.Count / 2);
        Vector128<double> first = GatherBlock(keys, stride, index, edges);
        if (Vector<byte>.Count == 16)
        {
            return first.AsVector().As<double, T>();
        }

        Vector256<double> half = first.ToVector256Unsafe().WithUpper(GatherBlock(keys + step, stride, index, edges));
        return (Vector<byte>.Count == 32 ? half.AsVector()
            : half.ToVector512Unsafe().WithUpper(GatherBlock(keys + (2 * step), stride, index, edges).ToVector256Unsafe().WithUpper(GatherBlock(keys + (3 * step), stride, index, edges))).AsVector()).As<double, T>();
    }

    [MethodImpl(Inlining.Always)]
    private static Vector128<double> GatherBlock<T, TKey>(TKey* keys, nint stride, uint index, T* edges)
        where T : unmanaged
        where TKey : unmanaged => typeof(T) == typeof(float)
        ? Lanes.LoadTwo((double*)edges + (*(ushort*)keys & index), (double*)edges + (*(ushort*)(keys + stride) & index))
        : ((Vector128<double>*)edges)[*(ushort*)keys & index];
}
