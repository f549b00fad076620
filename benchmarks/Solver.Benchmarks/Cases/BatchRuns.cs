namespace DiscreteBeamforming.Benchmarks;

/// <summary>Many channels in one call.</summary>
internal static class BatchRuns
{
    private delegate void SolveAll(Memory<ComplexF> channels, Memory<byte> states, Memory<Beam> beams);

    public static Func<int, double>? Start(Case item)
    {
        if ((item.AtRunTime ? AtRunTime(item) : Generated(item)) is not { } solve)
        {
            return null;
        }

        int count = item.ChannelsInCall;
        (ArraySegment<ComplexF> channels, ArraySegment<byte> states, Beam[] beams) = (Inputs.Channels<ComplexF>(item.N, count, item.Input), Inputs.Buffer<byte>(item.N * count), new Beam[count]);
        return calls =>
        {
            for (; calls > 0; calls--)
            {
                solve(channels, states, beams);
            }

            return beams[^1].Power;
        };
    }

    private static SolveAll? AtRunTime(Case item) =>
        item.Work == Work.Batch && RunTimeSolvers.Find(item.Subject, item.N) is { } solver ? (h, s, b) => solver.SolveBatch(h.Span, s.Span, b.Span) : null;

    private static SolveAll? Generated(Case item) => (item.Subject, item.Work, item.N) switch
    {
        (Subject.Bits2, Work.Loop, 8) => (h, s, b) => Loop<Bits2N8>(h.Span, s.Span, b.Span),
        (Subject.Bits2, Work.Loop, 16) => (h, s, b) => Loop<Bits2N16>(h.Span, s.Span, b.Span),
        (Subject.Bits2, Work.Loop, 64) => (h, s, b) => Loop<Bits2N64>(h.Span, s.Span, b.Span),
        (Subject.Bits2, Work.Batch, 8) => (h, s, b) => Bits2N8.SolveBatch(h.Span, s.Span, b.Span),
        (Subject.Bits2, Work.Batch, 16) => (h, s, b) => Bits2N16.SolveBatch(h.Span, s.Span, b.Span),
        (Subject.Bits2, Work.Batch, 64) => (h, s, b) => Bits2N64.SolveBatch(h.Span, s.Span, b.Span),
        (Subject.Bits2, Work.ParallelBatch, 16) => (h, s, b) => Bits2N16.SolveBatchParallel(h, s, b),
        (Subject.Bits2, Work.ParallelBatch, 64) => (h, s, b) => Bits2N64.SolveBatchParallel(h, s, b),
        _ => null,
    };

    private static void Loop<T>(ReadOnlySpan<ComplexF> channels, Span<byte> states, Span<Beam> beams)
        where T : struct, IPanel
    {
        int n = channels.Length / beams.Length;
        for (int c = 0; c < beams.Length; c++)
        {
            beams[c] = T.Solve(channels.Slice(c * n, n), states.Slice(c * n, n), default);
        }
    }
}
