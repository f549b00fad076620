using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using DiscreteBeamforming.CompilerServices;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.Kernels;

/// <summary>Puts the folded edges of a large symmetric array into buckets.</summary>
internal static unsafe class SectorEdges
{
    /// <summary>Folds the channel a chunk at a time and adds the edges to the buckets. Returns whether the channel is in range.</summary>
    [MethodImpl(Compile.Kernel)]
    public static bool FillBuckets<TSpec, T>(TSpec spec, T* channel, bool isTurned, Vector128<double> turn, byte* scratch)
        where TSpec : struct, ISolverSpec
        where T : unmanaged
    {
        int bits = Precision<T>.BucketBits(spec);
        ScratchLayout layout = Precision<T>.Layout(spec);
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
            size = Vector.MaxNative(size, SectorFold.Fold(spec, channel + (2 * first), lanes, isTurned, turn, positions + first, edges, (T*)(scratch + layout.Work)));
            Buckets.Add(positions + first, edges, count, bits, buckets, (int*)(scratch + layout.Work));
        }

        if (inBlocks)
        {
            Buckets.Empty(totals, buckets, bits);
        }

        return Scaling.IsInRange(size);
    }

    /// <summary>The edges as <see cref="Refinement"/> asks for them. An edge's number is its element, then 8 bits for its sector.</summary>
    public readonly struct Source<TSpec, T>(TSpec spec, T* channel, bool isTurned, Vector128<double> turn, int* positions) : IEdgeSource
        where TSpec : struct, ISolverSpec
        where T : unmanaged
    {
        [MethodImpl(Compile.Kernel)]
        public int Select(int* marks, ulong* entries)
        {
            int* all = positions;
            ulong* end = entries;
            int shift = 64 - Precision<T>.BucketBits(spec);
            for (nuint n = 0, count = (uint)spec.N; n < count; n++)
            {
                ulong turned = BitOperations.RotateRight((ulong)(uint)all[n], Angles.SectorBits);
                *end = turned + (n << 8);
                end += (uint)marks[turned >> shift];
            }

            return (int)(end - entries);
        }

        [MethodImpl(Compile.Inline)]
        public Vector128<double> Edge(uint number)
        {
            Vector128<double> back = Vector128.LoadUnsafe(ref MemoryMarshal.GetReference(spec.Turns), 2 * (nuint)(byte)number);
            Vector128<double> h = Pair.Load(channel + (2 * (nuint)(number >> 8)));
            return (isTurned ? h.Times(turn) : h).Times(back);
        }
    }
}
