using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using DiscreteBeamforming.CompilerServices;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.Kernels;

/// <summary>
/// Adds the folded edges of a symmetric array to <see cref="Buckets"/>. It is chosen where they are too many to sort.
/// In single precision a turn has at least 2,048 buckets, which meets the bound. In double precision <see cref="Refinement"/> follows.
/// </summary>
internal static unsafe class SectorBuckets
{
    /// <summary>Folds the channel a chunk at a time and adds the edges to the buckets. Returns whether the channel is in range.</summary>
    [MethodImpl(Inlining.Never)]
    public static bool Fill<TSpec, T>(TSpec spec, T* channel, bool isTurned, Vector128<double> turn, byte* scratch)
        where TSpec : struct, ISolverSpec
        where T : unmanaged
    {
        int bits = PlanFor<T>.BucketBits(spec);
        ScratchLayout layout = PlanFor<T>.Layout(spec);
        int* positions = (int*)scratch;
        var edges = (T*)(scratch + layout.Edges);
        double* buckets = (double*)(scratch + layout.Slots), totals = (double*)(scratch + layout.Totals);
        bool inBlocks = typeof(T) == typeof(double) && spec.N >= ScratchLayout.Block;
        Buckets.Clear(buckets, bits);
        if (inBlocks)
        {
            Buckets.Clear(totals, bits);
        }

        Vector<float> size = Vector<float>.Zero;
        for (int first = 0, count; first < spec.N; first += count)
        {
            // The last chunk takes along a rest that is shorter than a vector.
            count = spec.N - first < ScratchLayout.Chunk + ScratchLayout.MaxLanes ? spec.N - first : ScratchLayout.Chunk;
            if (inBlocks && first % ScratchLayout.Block == 0)
            {
                Buckets.Empty(buckets, totals, bits);
            }

            int lanes = Math.Max(count, Vector<float>.Count);
            size = Vector.MaxNative(size, SectorFold.Fold(spec, channel + (2 * first), lanes, isTurned, turn, positions + first, edges, (T*)(scratch + layout.Work), addsSizes: false));
            Buckets.Add(positions + first, edges, count, bits, buckets, (int*)(scratch + layout.Work));
        }

        if (inBlocks)
        {
            Buckets.Empty(totals, buckets, bits);
        }

        return ChannelRange.IsInRange(size);
    }
}
