using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using DiscreteBeamforming.CompilerServices;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.Kernels;

/// <summary>Puts the folded edges of a symmetric array in order, by ranks or by buckets.</summary>
internal static unsafe class SectorEdges
{
    private const int KeyShift = 32 - Angles.SectorBits;

    /// <summary>Ranks the elements by their place in the sector, and puts the rank in that place's stead.</summary>
    [MethodImpl(Compile.Inline)]
    public static void Rank<T>(int* positions, int count, int* keys, int* ranks)
    {
        // Single precision has room for the index below the bits that the error bound needs, in half the lanes.
        int indexShift = typeof(T) == typeof(float) ? 16 : 0;
        var angleBits = new Vector<int>(-2 << (BitOperations.Log2((uint)count - 1) + indexShift));
        Vector<int> index = (Vector<int>.Indices << indexShift) | new Vector<int>(int.MinValue);
        for (nint n = 0; n < count; n += Vector<int>.Count, index += new Vector<int>(Vector<int>.Count << indexShift))
        {
            Vector<int> key = ((Vector.Load(positions + n) << KeyShift) & angleBits) ^ index;
            (typeof(T) == typeof(float) ? key | (key >>> 16) : key).Store(keys + n);
        }

        if (typeof(T) == typeof(float))
        {
            Ranks.Count<short>(keys, count, ranks);
        }
        else
        {
            Ranks.Count<int>(keys, count, ranks);
        }

        for (nint n = 0; n < count; n += Vector<int>.Count)
        {
            ((Vector.Load(positions + n) & new Vector<int>(-1 << Angles.SectorBits)) | Vector.Load(ranks + n)).Store(positions + n);
        }
    }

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

    /// <summary>The edges as <see cref="Refinement"/> asks for them. An edge's number is its element.</summary>
    public readonly struct Source<TSpec, T>(TSpec spec, T* channel, Vector128<double> turn, int* positions) : IEdgeSource
        where TSpec : struct, ISolverSpec
        where T : unmanaged
    {
        [MethodImpl(Compile.Kernel)]
        public int Select(int* marks, ulong* entries)
        {
            int* all = positions;
            ulong* end = entries;
            int shift = 32 - Precision<T>.BucketBits(spec);
            for (nuint n = 0, count = (uint)spec.N; n < count; n++)
            {
                uint key = (uint)all[n] << KeyShift;
                *end = ((ulong)key << 32) | n;
                end += (uint)marks[key >> shift];
            }

            return (int)(end - entries);
        }

        [MethodImpl(Compile.Inline)]
        public Vector128<double> Edge(uint number)
        {
            Vector128<double> back = Vector128.LoadUnsafe(ref MemoryMarshal.GetReference(spec.Turns), 2 * (nuint)((uint)positions[number] >> Angles.SectorBits));
            return Pair.Load(channel + (2 * (nuint)number)).Times(turn).Times(back);
        }
    }
}
