using System.Numerics;
using DiscreteBeamforming;

namespace Released;

/// <summary>The generated members for one kind of input.</summary>
internal interface ISolver<TItem, TDirect>
{
    static abstract Beam Solve(ReadOnlySpan<TItem> channel, Span<byte> states, TDirect direct);

    static abstract Beam Solve(ReadOnlySpan<TItem> channel, Span<byte> states, Span<byte> workspace, TDirect direct);

    static abstract bool TrySolve(ReadOnlySpan<TItem> channel, Span<byte> states, out Beam beam, TDirect direct);

    static abstract Beam Evaluate(ReadOnlySpan<TItem> channel, ReadOnlySpan<byte> states, TDirect direct);

    static abstract void SolveBatch(ReadOnlySpan<TItem> channels, Span<byte> states, Span<Beam> beams, ReadOnlySpan<TDirect> directs);

    static abstract void SolveBatchParallel(ReadOnlyMemory<TItem> channels, Memory<byte> states, Memory<Beam> beams, ReadOnlyMemory<TDirect> directs, CancellationToken token);
}

/// <summary>Every generated method.</summary>
internal interface ISolver : ISolver<Complex, Complex>, ISolver<ComplexF, ComplexF>, ISolver<short, ComplexF>
{
    static abstract int StateCount(int element);

    static abstract Complex Weight(int element, int state);

    static abstract void Weights(ReadOnlySpan<byte> states, Span<Complex> weights);

    static abstract string? StateSource(int element, int state);

    static abstract MinkowskiSum ReachableSums(ReadOnlySpan<Complex> channel, Complex direct);

    static abstract MinkowskiSum ReachableSums(ReadOnlySpan<ComplexF> channel, ComplexF direct);

    static abstract void Pack(ReadOnlySpan<byte> states, Span<byte> packed);

    static abstract void Unpack(ReadOnlySpan<byte> packed, Span<byte> states);
}
