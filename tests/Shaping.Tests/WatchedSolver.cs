using System.Numerics;

namespace DiscreteBeamforming.Tests;

/// <summary>A user's own <see cref="IBeamformer"/>, which counts its solves and can make their sums too small.</summary>
internal sealed class WatchedSolver(IBeamformer inner) : IBeamformer
{
    public int Solves { get; private set; }

    /// <summary>The share of each solve's sum that is taken off it.</summary>
    public double Understates { get; init; }

    public int N => inner.N;

    public int PackedBytes => inner.PackedBytes;

    public int StateCount(int element) => inner.StateCount(element);

    public Complex Weight(int element, int state) => inner.Weight(element, state);

    public Beam Solve(ReadOnlySpan<Complex> channel, Span<byte> states, Complex direct = default)
    {
        Solves++;
        return new(inner.Solve(channel, states, direct).Sum * (1 - Understates));
    }

    public Beam Solve(ReadOnlySpan<ComplexF> channel, Span<byte> states, ComplexF direct = default) =>
        throw new NotSupportedException("Single precision is too coarse for a bound.");

    public Beam Evaluate(ReadOnlySpan<Complex> channel, ReadOnlySpan<byte> states, Complex direct = default) => inner.Evaluate(channel, states, direct);

    public Beam Evaluate(ReadOnlySpan<ComplexF> channel, ReadOnlySpan<byte> states, ComplexF direct = default) => inner.Evaluate(channel, states, direct);

    public void Pack(ReadOnlySpan<byte> states, Span<byte> packed) => inner.Pack(states, packed);

    public void Unpack(ReadOnlySpan<byte> packed, Span<byte> states) => inner.Unpack(packed, states);
}
