using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using DiscreteBeamforming.CompilerServices;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.Kernels;

/// <summary>What is done with each edge of the Minkowski sum.</summary>
internal interface IEdgeSink
{
    /// <summary>Called after every <see cref="ScratchLayout.Block"/> edges, once their hull is done.</summary>
    void EndBlock();

    /// <summary>The key is the edge's direction, with 2³² to a turn. The number is the element, then 8 bits for the edge of its hull.</summary>
    void Add(uint key, Vector128<double> edge, uint number);
}

/// <summary>
/// The K edges of the rotated hulls h[n]·conv Θ[n]. An edge's direction is its element's angle plus its own from the table,
/// so each element needs one angle, and the edges of one hull can never change their order through rounding.
/// </summary>
internal static unsafe class HullEdges
{
    /// <summary>Writes the angles of at least one vector of elements, with the element's index in the low byte, so that the few edges of a sort never tie. Returns their sizes.</summary>
    [MethodImpl(Compile.Inline)]
    public static Vector<float> FindAngles<T>(T* channel, int count, double scale, int* angles)
        where T : unmanaged
    {
        Vector<T> factor = Pairs.Repeat<T>(scale);
        Vector<float> size = Vector<float>.Zero;
        var low = new Vector<int>(byte.MaxValue);
        for (int first = 0; first < count; first += Vector<float>.Count)
        {
            int n = Math.Min(first, count - Vector<float>.Count);
            T* h = channel + (2 * n);
            Vector<int> angle = Angles.Positions<T>(LoadFloats(h, factor), LoadFloats(h + Vector<float>.Count, factor), Angles.WholeTurn, isEven: true, ref size);
            (Vector.AndNot(angle + new Vector<int>(128), low) | ((Vector<int>.Indices + new Vector<int>(n)) & low)).Store(angles + n);
        }

        return size;
    }

    /// <summary>Gives every edge to the sink, and returns the vertex at which the walk starts: the sum of each hull's vertex before its edge of the least key.</summary>
    [MethodImpl(Compile.Inline)]
    public static Vector128<double> Visit<TSpec, T, TSink>(TSpec spec, T* channel, double scale, int* angles, ref TSink sink)
        where TSpec : struct, ISolverSpec
        where T : unmanaged
        where TSink : struct, IEdgeSink
    {
        Vector128<double> first = default, block = default;
        int left = ScratchLayout.Block;
        var runs = new RunTable(spec.Runs, spec.Alphabets);
        fixed (double* allWeights = spec.Weights)
        fixed (uint* allEdges = spec.HullEdges)
        {
            for (int r = 0; r < runs.Count; r++)
            {
                Run run = runs[r];
                double* weights = allWeights + (2 * run.FirstWeight);
                uint* edges = allEdges + run.FirstEdge;
                double runScale = ScaleOf(run, weights, scale);
                for (nint n = run.First; n < run.End; n++)
                {
                    block += VisitHull(Pair.Load(channel + (2 * n)) * runScale, (uint)angles[n], (uint)n << 8, edges, run.EdgeCount, weights, ref sink);
                    if (typeof(T) == typeof(double) && (left -= run.EdgeCount) <= 0)
                    {
                        sink.EndBlock();
                        (first, block, left) = (first + block, block - (first + block - first), ScratchLayout.Block);
                    }
                }
            }
        }

        return first + block;
    }

    /// <summary>Lists the edges and their keys, and returns the first vertex.</summary>
    [MethodImpl(Compile.Kernel)]
    public static Vector128<double> List<TSpec, T>(TSpec spec, T* channel, double scale, int* angles, int* keys, Vector128<double>* edges)
        where TSpec : struct, ISolverSpec
        where T : unmanaged
    {
        var sink = new ToList(keys, edges);
        return Visit(spec, channel, scale, angles, ref sink);
    }

    /// <summary>Sorts listed edges by their directions. Equal ones keep the order of their elements, as their keys do.</summary>
    [MethodImpl(Compile.Inline)]
    public static void Sort(int* keys, int count, int* sorted)
    {
        Vector<int> index = Vector<int>.Indices;
        for (nint i = 0; i < KeySort.Length<float>(count); i += Vector<int>.Count, index += new Vector<int>(Vector<int>.Count))
        {
            Vector<int> direction = (Vector.Load(keys + i) | Vector.GreaterThan(index, new Vector<int>(count - 1))) >>> 8;
            ((direction << 6) + index + new Vector<int>(KeySort.LeastKey)).Store(sorted + i);
        }

        KeySort.Sort((float*)sorted, count);
    }

    /// <summary>Adds the edges to buckets, and returns the first vertex.</summary>
    [MethodImpl(Compile.Kernel)]
    public static Vector128<double> FillBuckets<TSpec, T>(TSpec spec, T* channel, double scale, byte* scratch)
        where TSpec : struct, ISolverSpec
        where T : unmanaged
    {
        int bits = Precision<T>.BucketBits(spec);
        ScratchLayout layout = Precision<T>.Layout(spec);
        double* buckets = (double*)(scratch + layout.Slots), totals = (double*)(scratch + layout.Totals);
        bool inBlocks = typeof(T) == typeof(double) && spec.Edges >= ScratchLayout.Block;
        Buckets.Clear(buckets, bits);
        if (inBlocks)
        {
            Buckets.Clear(totals, bits);
        }

        var sink = new ToBuckets(buckets, totals, bits);
        Vector128<double> first = Visit(spec, channel, scale, (int*)scratch, ref sink);
        if (inBlocks)
        {
            Buckets.Empty(totals, buckets, bits);
        }

        return first;
    }

    /// <summary>The table's directions ascend, so the edges whose keys wrap around are its last ones, and the walk takes those first.</summary>
    [MethodImpl(Compile.Inline)]
    private static Vector128<double> VisitHull<TSink>(Vector128<double> h, uint angle, uint number, uint* edges, nint count, double* weights, ref TSink sink)
        where TSink : struct, IEdgeSink
    {
        Vector128<double> ih = h.TimesI();
        Vector128<double> from = h.Times(ih, WeightAfter(edges[count - 1], weights));
        long lastUnwrapped = count - 1;
        for (nint k = 0; k < count; k++)
        {
            Vector128<double> to = h.Times(ih, WeightAfter(edges[k], weights));
            long key = (long)angle + (edges[k] & ~0xFFu);
            sink.Add((uint)key, to - from, number + (uint)k);
            lastUnwrapped -= key >> 32;
            from = to;
        }

        return h.Times(ih, WeightAfter(edges[lastUnwrapped + (count & (lastUnwrapped >> 63))], weights));
    }

    /// <summary>An element that is always off may have a channel that the scale would overflow.</summary>
    [MethodImpl(Compile.Inline)]
    private static double ScaleOf(in Run run, double* weights, double scale) => run.EdgeCount == 1 && weights[0] == 0 && weights[1] == 0 ? 1 : scale;

    [MethodImpl(Compile.Inline)]
    private static double* WeightAfter(uint edge, double* weights) => weights + (2 * (nuint)(byte)edge);

    [MethodImpl(Compile.Inline)]
    private static Vector<float> LoadFloats<T>(T* parts, Vector<T> factor)
        where T : unmanaged => typeof(T) == typeof(float)
        ? (Vector.Load(parts) * factor).As<T, float>()
        : Vector.Narrow((Vector.Load(parts) * factor).As<T, double>(), (Vector.Load(parts + Vector<T>.Count) * factor).As<T, double>());

    [method: MethodImpl(Compile.Inline)]
    private struct ToList(int* keys, Vector128<double>* edges) : IEdgeSink
    {
        private nint _count;

        public readonly void EndBlock()
        {
        }

        [MethodImpl(Compile.Inline)]
        public void Add(uint key, Vector128<double> edge, uint number)
        {
            keys[_count] = (int)key;
            edges[_count++] = edge;
        }
    }

    [method: MethodImpl(Compile.Inline)]
    private readonly struct ToBuckets(double* buckets, double* totals, int bits) : IEdgeSink
    {
        [MethodImpl(Compile.Inline)]
        public void EndBlock() => Buckets.Empty(buckets, totals, bits);

        [MethodImpl(Compile.Inline)]
        public void Add(uint key, Vector128<double> edge, uint number) => ((Vector128<double>*)buckets)[key >> (32 - bits)] += edge;
    }

    /// <summary>The edges as <see cref="Refinement"/> asks for them.</summary>
    public readonly struct Source<TSpec, T>(TSpec spec, T* channel, double scale, int* angles) : IEdgeSource
        where TSpec : struct, ISolverSpec
        where T : unmanaged
    {
        [MethodImpl(Compile.Kernel)]
        public int Select(int* marks, ulong* entries)
        {
            var sink = new ToEntries(marks, 32 - Precision<T>.BucketBits(spec), entries);
            Visit(spec, channel, scale, angles, ref sink);
            return (int)(sink.End - entries);
        }

        [MethodImpl(Compile.Inline)]
        public Vector128<double> Edge(uint number)
        {
            int n = (int)(number >> 8), k = (byte)number;
            Run run = new RunTable(spec.Runs, spec.Alphabets).Of(n);
            fixed (double* weights = &spec.Weights[2 * run.FirstWeight])
            fixed (uint* edges = &spec.HullEdges[run.FirstEdge])
            {
                Vector128<double> side = Vector128.Load(WeightAfter(edges[k], weights)) - Vector128.Load(WeightAfter(edges[(k == 0 ? run.EdgeCount : k) - 1], weights));
                return side.Times(Pair.Load(channel + (2 * n)) * ScaleOf(run, weights, scale));
            }
        }
    }

    [method: MethodImpl(Compile.Inline)]
    private struct ToEntries(int* marks, int shift, ulong* entries) : IEdgeSink
    {
        public ulong* End = entries;

        public readonly void EndBlock()
        {
        }

        [MethodImpl(Compile.Inline)]
        public void Add(uint key, Vector128<double> edge, uint number)
        {
            *End = ((ulong)key << 32) | number;
            End += (uint)marks[key >> shift];
        }
    }
}
