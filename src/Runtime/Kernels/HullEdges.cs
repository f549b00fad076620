using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using DiscreteBeamforming.CompilerServices;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.Kernels;

/// <summary>What is done with each edge of the Minkowski sum.</summary>
internal interface IEdgeSink
{
    void BeginElement(nint element);

    /// <summary>The key is the edge's direction, with 2³² to a turn. The number is the element, then 8 bits for the edge of its hull.</summary>
    void Add(uint key, Vector128<double> edge, uint number);
}

/// <summary>
/// The K edges of the rotated hulls h[n]·conv Θ[n]. An edge's direction is its element's angle plus its own from the table,
/// so each element needs one angle, and the edges of one hull can never change their order through rounding.
/// </summary>
internal static unsafe class HullEdges
{
    /// <summary>Writes the angles of at least one vector of elements, with the element's index in the low byte to keep keys distinct. Returns their sizes.</summary>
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
            Vector<int> angle = Angles.Positions<T>(LoadFloats(h, factor), LoadFloats(h + Vector<float>.Count, factor), Angles.WholeTurn, ref size);
            (Vector.AndNot(angle + new Vector<int>(128), low) | ((Vector<int>.Indices + new Vector<int>(n)) & low)).Store(angles + n);
        }

        return size;
    }

    /// <summary>Gives every edge to the sink, element by element, and returns the sink.</summary>
    [MethodImpl(Compile.Kernel)]
    public static TSink Visit<TSpec, T, TSink>(TSpec spec, T* channel, double scale, int* angles, TSink start)
        where TSpec : struct, ISolverSpec
        where T : unmanaged
        where TSink : struct, IEdgeSink
    {
        TSink sink = start;
        var runs = new RunTable(spec.Runs, spec.Alphabets);
        fixed (double* allWeights = spec.Weights)
        fixed (uint* allEdges = spec.HullEdges)
        {
            for (int r = 0; r < runs.Count; r++)
            {
                Run run = runs[r];
                double* weights = allWeights + (2 * run.FirstWeight);
                uint* edges = allEdges + run.FirstEdge;
                for (nint n = run.First; n < run.End; n++)
                {
                    sink.BeginElement(n);
                    uint angle = (uint)angles[n];
                    Vector128<double> h = Lanes.LoadPair(channel + (2 * n)) * scale;
                    Vector128<double> ih = Pairs.TimesI(h);
                    Vector128<double> from = Pairs.Multiply(h, ih, WeightAfter(edges[run.EdgeCount - 1], weights));
                    for (nint k = 0; k < run.EdgeCount; k++)
                    {
                        uint edge = edges[k];
                        Vector128<double> to = Pairs.Multiply(h, ih, WeightAfter(edge, weights));
                        sink.Add(angle + (edge & ~0xFFu), to - from, (uint)((n << 8) + k));
                        from = to;
                    }
                }
            }
        }

        return sink;
    }

    [MethodImpl(Compile.Inline)]
    private static double* WeightAfter(uint edge, double* weights) => weights + (2 * (nuint)(byte)edge);

    [MethodImpl(Compile.Inline)]
    private static Vector<float> LoadFloats<T>(T* parts, Vector<T> factor)
        where T : unmanaged => typeof(T) == typeof(float)
        ? (Vector.Load(parts) * factor).As<T, float>()
        : Vector.Narrow((Vector.Load(parts) * factor).As<T, double>(), (Vector.Load(parts + Vector<T>.Count) * factor).As<T, double>());

    /// <summary>Lists the edges for <see cref="Ranks"/>, whose keys are signed.</summary>
    public struct ToList(int* keys, Vector128<double>* edges) : IEdgeSink
    {
        private nint _count;

        public readonly void BeginElement(nint element)
        {
        }

        [MethodImpl(Compile.Inline)]
        public void Add(uint key, Vector128<double> edge, uint number)
        {
            keys[_count] = (int)key ^ int.MinValue;
            edges[_count++] = edge;
        }
    }

    /// <summary>Adds the edges to buckets, and those to <paramref name="totals"/> after each block, unless that is null.</summary>
    public readonly struct ToBuckets<TSpec, T>(TSpec spec, double* buckets, double* totals) : IEdgeSink
        where TSpec : struct, ISolverSpec
    {
        private readonly int _bits = Problem<T>.BucketBits(spec);

        [MethodImpl(Compile.Inline)]
        public void BeginElement(nint element)
        {
            if (typeof(T) == typeof(double) && totals != null && (element & (ScratchLayout.Block - 1)) == 0)
            {
                Buckets.Empty(buckets, totals, _bits);
            }
        }

        [MethodImpl(Compile.Inline)]
        public void Add(uint key, Vector128<double> edge, uint number)
        {
            int bits = Problem<T>.BucketBits(spec);
            *(Vector128<double>*)(buckets + Buckets.Offset(key >> (32 - bits), bits)) += edge;
        }
    }

    /// <summary>The edges as <see cref="Refinement"/> asks for them.</summary>
    public readonly struct Source<TSpec, T>(TSpec spec, T* channel, double scale, int* angles) : IEdgeSource
        where TSpec : struct, ISolverSpec
        where T : unmanaged
    {
        [MethodImpl(Compile.Inline)]
        public int Select(int* marks, int bucketBits, ulong* entries) => (int)(Visit(spec, channel, scale, angles, new ToEntries(marks, 32 - bucketBits, entries)).End - entries);

        [MethodImpl(Compile.Inline)]
        public Vector128<double> Edge(uint number)
        {
            int n = (int)(number >> 8), k = (byte)number;
            Run run = new RunTable(spec.Runs, spec.Alphabets).Of(n);
            fixed (double* weights = &spec.Weights[2 * run.FirstWeight])
            fixed (uint* edges = &spec.HullEdges[run.FirstEdge])
            {
                Vector128<double> side = Vector128.Load(WeightAfter(edges[k], weights)) - Vector128.Load(WeightAfter(edges[(k == 0 ? run.EdgeCount : k) - 1], weights));
                Vector128<double> h = Lanes.LoadPair(channel + (2 * n)) * scale;
                return (h * side[0]) + (Pairs.TimesI(h) * side[1]);
            }
        }
    }

    private struct ToEntries(int* marks, int shift, ulong* entries) : IEdgeSink
    {
        public ulong* End = entries;

        public readonly void BeginElement(nint element)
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
