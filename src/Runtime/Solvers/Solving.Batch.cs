using DiscreteBeamforming.Kernels;

namespace DiscreteBeamforming.CompilerServices;

public static partial class Solving
{
    /// <summary>About as many edges as a worker walks between two looks at the cancellation token.</summary>
    private const int EdgesPerShare = 1 << 15;

    /// <summary>The optimum of each of many channels, on this thread.</summary>
    public static void SolveBatch<TSpec, TItem, TDirect>(TSpec spec, ReadOnlySpan<TItem> channels, Span<byte> states, Span<Beam> beams, ReadOnlySpan<TDirect> directs)
        where TSpec : struct, ISolverSpec
        where TItem : unmanaged
        where TDirect : unmanaged
    {
        int count = BatchFaults.Count(spec.N, channels, states.Length, beams.Length, directs.Length);
        BatchFaults.ThrowIfOverlapping(channels, states[..(count * spec.N)], beams[..count], directs);
        BatchFaults.ThrowIfNotFinite(spec.N, channels, directs);
        BatchSolve.Solve(spec, channels, states, beams[..count], directs);
    }

    /// <summary>The same on all cores, with the same results.</summary>
    public static void SolveBatchParallel<TSpec, TItem, TDirect>(
        TSpec spec, ReadOnlyMemory<TItem> channels, Memory<byte> states, Memory<Beam> beams, ReadOnlyMemory<TDirect> directs, CancellationToken cancellationToken)
        where TSpec : struct, ISolverSpec
        where TItem : unmanaged
        where TDirect : unmanaged
    {
        int count = BatchFaults.Count(spec.N, channels.Span, states.Length, beams.Length, directs.Length);
        BatchFaults.ThrowIfOverlapping(channels.Span, states.Span[..(count * spec.N)], beams.Span[..count], directs.Span);
        int items = ChannelItems.Count<TItem>(spec.N);

        // A power of two, so that the channels that share a vector are the same as on one thread.
        int share = Math.Max(1, EdgesPerShare >> int.Log2(spec.Edges));
        int shares = (int)((count + (long)share - 1) / share);
        var options = new ParallelOptions { CancellationToken = cancellationToken, MaxDegreeOfParallelism = Environment.ProcessorCount };
        (int First, int Count) Share(int index) => (index * share, Math.Min(share, count - (index * share)));

        bool isFinite = InputFaults.FirstNotFinite(directs.Span) < 0;
        Parallel.For(0, shares, options, index =>
        {
            (int first, int length) = Share(index);
            if (InputFaults.FirstNotFinite(channels.Span.Slice(first * items, length * items)) >= 0)
            {
                isFinite = false;
            }
        });

        if (!isFinite)
        {
            BatchFaults.ThrowIfNotFinite(spec.N, channels.Span, directs.Span);
        }

        Parallel.For(0, shares, options, index =>
        {
            (int first, int length) = Share(index);
            BatchSolve.Solve(spec, channels.Span[(first * items)..], states.Span[(first * spec.N)..], beams.Span.Slice(first, length), directs.IsEmpty ? default : directs.Span[first..]);
        });
    }
}
