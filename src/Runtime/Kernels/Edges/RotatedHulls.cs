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
/// The K edges of the rotated hulls h[n]·conv Θ[n], one at a time and in double precision. It serves any alphabets.
/// An edge's direction is its element's angle plus its own from the table, so each element needs one angle,
/// and the edges of one hull can never change their order through rounding.
/// </summary>
internal static unsafe class RotatedHulls
{
    /// <summary>Writes the angles of at least one vector of elements, with the element's index in the low byte, so that the few edges of a sort never tie. Returns their sizes.</summary>
    [MethodImpl(Inlining.Always)]
    public static Vector<float> FindAngles<T>(T* channel, int count, double scale, int* angles)
        where T : unmanaged
    {
        Vector<T> factor = ComplexLanes.Repeat<T>(scale);
        Vector<float> size = Vector<float>.Zero;
        var low = new Vector<int>(byte.MaxValue);
        for (int first = 0; first < count; first += Vector<float>.Count)
        {
            int n = Math.Min(first, count - Vector<float>.Count);
            T* h = channel + (2 * n);
            Vector<int> angle = Angles.Positions<T>(LoadFloats(h, factor), LoadFloats(h + Vector<float>.Count, factor), Angles.WholeTurn, isEven: true, out Vector<float> sum);
            size = Vector.MaxNative(size, sum);
            (Vector.AndNot(angle + new Vector<int>(128), low) | ((Vector<int>.Indices + new Vector<int>(n)) & low)).Store(angles + n);
        }

        return size;
    }

    /// <summary>Gives every edge to the sink, and returns the vertex at which the walk starts: the sum of each hull's vertex before its edge of the least key.</summary>
    [MethodImpl(Inlining.Always)]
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
                    block += VisitHull(ComplexRegister.Load(channel + (2 * n)) * runScale, (uint)angles[n], (uint)n << 8, edges, run.EdgeCount, weights, ref sink);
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

    /// <summary>The table's directions ascend, so the edges whose keys wrap around are its last ones, and the walk takes those first.</summary>
    [MethodImpl(Inlining.Always)]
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
    [MethodImpl(Inlining.Always)]
    public static double ScaleOf(in Run run, double* weights, double scale) => run.EdgeCount == 1 && weights[0] == 0 && weights[1] == 0 ? 1 : scale;

    /// <summary>The weight of the state that an edge leads to.</summary>
    [MethodImpl(Inlining.Always)]
    public static double* WeightAfter(uint edge, double* weights) => weights + (2 * (nuint)(byte)edge);

    [MethodImpl(Inlining.Always)]
    private static Vector<float> LoadFloats<T>(T* parts, Vector<T> factor)
        where T : unmanaged => typeof(T) == typeof(float)
        ? (Vector.Load(parts) * factor).As<T, float>()
        : Vector.Narrow((Vector.Load(parts) * factor).As<T, double>(), (Vector.Load(parts + Vector<T>.Count) * factor).As<T, double>());
}
