using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using DiscreteBeamforming.CompilerServices;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.Kernels;

/// <summary>
/// Adds the edges of all hulls to <see cref="Buckets"/>, one at a time and in double precision. It is chosen without symmetry for more than 64 edges.
/// Either the buckets are fine enough for the bound, or <see cref="Refinement"/> follows.
/// </summary>
internal static unsafe class HullBuckets
{
    /// <summary>Adds the edges to buckets, and returns the first vertex.</summary>
    [MethodImpl(Inlining.Never)]
    public static Vector128<double> Fill<TSpec, T>(TSpec spec, T* channel, double scale, byte* scratch)
        where TSpec : struct, ISolverSpec
        where T : unmanaged
    {
        int bits = PlanFor<T>.BucketBits(spec);
        ScratchLayout layout = PlanFor<T>.Layout(spec);
        double* buckets = (double*)(scratch + layout.Slots), totals = (double*)(scratch + layout.Totals);
        bool inBlocks = typeof(T) == typeof(double) && spec.Edges >= ScratchLayout.Block;
        Buckets.Clear(buckets, bits);
        if (inBlocks)
        {
            Buckets.Clear(totals, bits);
        }

        var sink = new ToBuckets(buckets, totals, bits);
        Vector128<double> first = RotatedHulls.Visit(spec, channel, scale, (int*)scratch, ref sink);
        if (inBlocks)
        {
            Buckets.Empty(totals, buckets, bits);
        }

        return first;
    }

    [method: MethodImpl(Inlining.Always)]
    private readonly struct ToBuckets(double* buckets, double* totals, int bits) : IEdgeSink
    {
        [MethodImpl(Inlining.Always)]
        public void EndBlock() => Buckets.Empty(buckets, totals, bits);

        [MethodImpl(Inlining.Always)]
        public void Add(uint key, Vector128<double> edge, uint number) => ((Vector128<double>*)buckets)[key >> (32 - bits)] += edge;
    }
}
