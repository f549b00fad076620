using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using DiscreteBeamforming.CompilerServices;

namespace DiscreteBeamforming.Kernels;

/// <summary>The edges of all hulls as <see cref="Refinement"/> asks for them.</summary>
internal readonly unsafe struct HullEdgeSource<TSpec, T>(TSpec spec, T* channel, double scale, int* angles) : IEdgeSource
    where TSpec : struct, ISolverSpec
    where T : unmanaged
{
    [MethodImpl(Inlining.Never)]
    public int Select(int* marks, ulong* entries)
    {
        var sink = new ToEntries(marks, 32 - PlanFor<T>.BucketBits(spec), entries);
        RotatedHulls.Visit(spec, channel, scale, angles, ref sink);
        return (int)(sink.End - entries);
    }

    [MethodImpl(Inlining.Always)]
    public Vector128<double> Edge(uint number)
    {
        int n = (int)(number >> 8), k = (byte)number;
        Run run = new RunTable(spec.Runs, spec.Alphabets).Of(n);
        fixed (double* weights = &spec.Weights[2 * run.FirstWeight])
        fixed (uint* edges = &spec.HullEdges[run.FirstEdge])
        {
            Vector128<double> side = Vector128.Load(RotatedHulls.WeightAfter(edges[k], weights)) - Vector128.Load(RotatedHulls.WeightAfter(edges[(k == 0 ? run.EdgeCount : k) - 1], weights));
            return side.Times(ComplexRegister.Load(channel + (2 * n)) * RotatedHulls.ScaleOf(run, weights, scale));
        }
    }

    [method: MethodImpl(Inlining.Always)]
    private struct ToEntries(int* marks, int shift, ulong* entries) : IEdgeSink
    {
        public ulong* End = entries;

        public readonly void EndBlock()
        {
        }

        [MethodImpl(Inlining.Always)]
        public void Add(uint key, Vector128<double> edge, uint number)
        {
            *End = ((ulong)key << 32) | number;
            End += (uint)marks[key >> shift];
        }
    }
}
