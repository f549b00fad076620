using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace DiscreteBeamforming.Kernels;

/// <summary>The paper's walk over sorted edges: a running sum in angle order, and the vertex farthest from the origin.</summary>
internal static unsafe class SortedSweep
{
    /// <summary>
    /// The best vertex, with the number of edges taken as its threshold. Up to a whole vector of <typeparamref name="T"/>,
    /// keys past the last must name edges that <see cref="Pad"/> has zeroed.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public static Vertex Best<T, TKey>(TKey* keys, T* edges, int count, Vector<T> twiceStart, T* sums)
        where T : unmanaged
        where TKey : unmanaged
    {
        int lanes = Vector<T>.Count;
        uint index = (uint)KeySort.Length<TKey>(count) - 1;
        Vector<T> sum = default, best = default, bestFirst = default, first = default;
        for (T* at = sums; at < sums + (2 * count); at += 2 * lanes, keys += lanes)
        {
            Vector<T> low = Pairs.RunningSums(Gather(keys, index, edges), out Vector<T> lowTotal) + sum;
            Vector<T> high = Pairs.RunningSums(Gather(keys + (lanes / 2), index, edges), out Vector<T> highTotal) + lowTotal + sum;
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
            vertex.Threshold = (uint)(count % lanes == 0 ? winner + 1 : Math.Min(winner + 1, count));
            vertex.Taken = Pair.Load(sums + (2 * (nuint)(uint)winner));
        }

        return vertex;
    }

    /// <summary>Zeroes the edges after the last, up to a whole vector of <typeparamref name="T"/>.</summary>
    [MethodImpl(Compile.Inline)]
    public static void Pad<T>(T* edges, int count)
        where T : unmanaged
    {
        if (count % Vector<T>.Count != 0)
        {
            Scratch.ClearVectors((byte*)(edges + (2 * count)), 2 * Vector<byte>.Count);
        }
    }

    /// <summary>One vector of the edges that the keys name. Copying them to memory first would stall the load that follows.</summary>
    [MethodImpl(Compile.Inline)]
    private static Vector<T> Gather<T, TKey>(TKey* keys, uint index, T* edges)
        where T : unmanaged
        where TKey : unmanaged
    {
        int step = Vector128<T>.Count / 2;
        Vector128<double> first = GatherBlock(keys, index, edges);
        if (Vector<byte>.Count == 16)
        {
            return first.AsVector().As<double, T>();
        }

        Vector256<double> half = first.ToVector256Unsafe().WithUpper(GatherBlock(keys + step, index, edges));
        return (Vector<byte>.Count == 32 ? half.AsVector()
            : half.ToVector512Unsafe().WithUpper(GatherBlock(keys + (2 * step), index, edges).ToVector256Unsafe().WithUpper(GatherBlock(keys + (3 * step), index, edges))).AsVector()).As<double, T>();
    }

    [MethodImpl(Compile.Inline)]
    private static Vector128<double> GatherBlock<T, TKey>(TKey* keys, uint index, T* edges)
        where T : unmanaged
        where TKey : unmanaged => typeof(T) == typeof(float)
        ? Vector128.Create(((double*)edges)[*(ushort*)keys & index], ((double*)edges)[*(ushort*)(keys + 1) & index])
        : ((Vector128<double>*)edges)[*(ushort*)keys & index];
}
