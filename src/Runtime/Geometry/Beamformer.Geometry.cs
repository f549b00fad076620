using System.Numerics;
using DiscreteBeamforming.CompilerServices;

namespace DiscreteBeamforming;

public sealed partial class Beamformer
{
    /// <summary>The convex polygon around every sum direct + Σ w·h that some states reach. It is for plots and study, and allocates.</summary>
    /// <param name="channel">The channel of each element.</param>
    /// <param name="direct">The path that no element controls.</param>
    /// <returns>The polygon, with parallel edges merged. The indices of a vertex are the states that reach it.</returns>
    /// <exception cref="ArgumentException">The channel's length is not N, a number is NaN or infinite, or the hulls have over 16,777,216 edges.</exception>
    public MinkowskiSum ReachableSums(ReadOnlySpan<Complex> channel, Complex direct = default) => Reach.ReachableSums(N, channel, StateCount, Weight, direct);

    /// <inheritdoc cref="ReachableSums(ReadOnlySpan{Complex}, Complex)"/>
    public MinkowskiSum ReachableSums(ReadOnlySpan<ComplexF> channel, ComplexF direct = default) => Reach.ReachableSums(N, channel, StateCount, Weight, direct);
}
