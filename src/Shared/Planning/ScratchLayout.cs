using System.Runtime.CompilerServices;

namespace DiscreteBeamforming.Shared;

/// <summary>
/// Where a solve keeps its arrays, as byte offsets that hold for every vector width. A spec's constants fold all of it away.
/// Compiled solvers embed WorkspaceBytes, so the total for a given plan may shrink in a later release but never grow.
/// </summary>
internal readonly struct ScratchLayout
{
    /// <summary>The widest vector, in bytes.</summary>
    public const int Alignment = 64;

    /// <summary>The floats in the widest vector. A shorter channel is copied and padded with zeros.</summary>
    public const int MaxLanes = 16;

    /// <summary>The elements that are folded at a time on their way into buckets, so that their edges stay in the first-level cache.</summary>
    public const int Chunk = 256;

    /// <summary>In double precision the buckets are emptied into totals after this many edges, which bounds the rounding of long sums.</summary>
    public const int Block = 2048;

    /// <summary>The slots behind the buckets, for a crowded chunk.</summary>
    public const int SpareSlots = 16;

    /// <summary>Fine buckets are swept in groups of 2 to this power.</summary>
    public const int GroupBits = 4;

    /// <summary>The counters of two digits of the radix sort.</summary>
    public const int RadixCounters = 512;

    /// <summary>The room for the edges of a sort of corners, and for what a last vector writes past them.</summary>
    public const int ListedEdges = MethodChoice.MaxSorted + MaxLanes;

    /// <summary>The edges that are listed at a time on their way into buckets. Making them and adding them go faster in separate loops.</summary>
    public const int ListedBucketEdges = 512;

    /// <summary>What a sweep of up to 128 groups or 64 sorted edges keeps in single precision: 16 bytes for each, and room around them.</summary>
    private const int SweepBytes = (128 * SlotBytes) + (2 * Alignment);

    private const int SlotBytes = 2 * sizeof(double);

    private readonly int _channelBytes;
    private readonly bool _isShort;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ScratchLayout(int n, int edges, int levels, int bucketBits, bool isDouble, SingleMethod method, int rows)
    {
        int pair = isDouble ? 2 * sizeof(double) : 2 * sizeof(float);
        int padded = Padded(edges);
        int buckets = 1 << bucketBits;
        _channelBytes = Padded(n) * pair;
        _isShort = n < MaxLanes;
        Edges = Padded(n) * sizeof(int);
        if (method != SingleMethod.Common)
        {
            // The edges in hand are the folded ones or the channel by parts. A convolution has only the offsets of a chunk there.
            bool convolves = method == SingleMethod.Convolution;
            Slots = Edges + (convolves ? (Chunk + MaxLanes) * sizeof(int) : _channelBytes) + Alignment;
            Totals = Slots + (convolves ? ((rows * ConvolutionTables.MostRowSlots) + SpareSlots) * SlotBytes
                : method == SingleMethod.CornersSorted ? ListedEdges * ((2 * sizeof(long)) + sizeof(int))
                : method == SingleMethod.CornersInBuckets ? buckets * SlotBytes
                : buckets * sizeof(long));
            Work = Totals + (convolves || method == SingleMethod.CornersSorted ? 0 : ListedBucketEdges * (sizeof(int) + sizeof(long)));
            Channel = Work + (convolves ? (ConvolutionTables.MostRowSlots + ((rows + 1) * MaxLanes)) * SlotBytes : SweepBytes);
        }
        else if (bucketBits == 0)
        {
            int edgeBytes = padded * (levels == 0 ? SlotBytes : pair);
            Slots = Edges + edgeBytes;
            Work = Totals = Slots + edgeBytes;
            Channel = Work + ((levels == 0 ? 2 * padded : padded) * sizeof(int));
        }
        else
        {
            int chunk = levels == 0 ? 0 : padded > Chunk ? Chunk + MaxLanes : padded;
            Slots = Edges + (chunk * pair) + Alignment;
            Totals = Slots + ((buckets + SpareSlots) * SlotBytes);
            Work = Totals + (isDouble && edges >= Block ? buckets * SlotBytes : 0);
            int refinement = ((buckets + RadixCounters) * sizeof(int)) + (2 * RefinementEntries(edges, bucketBits) * sizeof(long));
            int groups = Alignment + Padded((buckets >> GroupBits) * SlotBytes);
            Channel = Work + (MethodChoice.IsCoarse(levels, bucketBits, isDouble) ? refinement : groups > chunk * pair ? groups : chunk * pair);
        }
    }

    /// <summary>The edges in hand. Before them, from offset 0, lies the angle of each element.</summary>
    public int Edges { get; }

    /// <summary>The buckets, or the running sums of sorted edges.</summary>
    public int Slots { get; }

    /// <summary>The buckets of earlier blocks. In single precision, the edges on their way into buckets.</summary>
    public int Totals { get; }

    /// <summary>What one step needs and the next may overwrite.</summary>
    public int Work { get; }

    /// <summary>A copy of the channel, where it is short, comes as 16-bit I/Q or is multiplied by each element's gain or radius.</summary>
    public int Channel { get; }

    /// <summary>The whole scratch, with room to align it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Bytes(bool copiesChannel) => Channel + (copiesChannel || _isShort ? _channelBytes : 0) + Alignment;

    /// <summary>
    /// The entries that each of refinement's two buffers holds: one for each edge, and two for each bucket, because the buffer that the sort leaves free then keeps a sum for each bucket.
    /// A solver compiled against version 0.1.0 chose its buckets and its workspace before parallel edges were merged. It can have few edges for its buckets,
    /// but always had two unmerged edges for each, so this fits its workspace.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int RefinementEntries(int edges, int bucketBits) => Math.Max(Padded(edges), 2 << bucketBits);

    /// <summary>Rounds up to the 16-bit lanes of the widest vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Padded(int count) => (count + 31) & ~31;
}
