namespace DiscreteBeamforming;

/// <summary>What the states of a <see cref="BeamShaper"/> reach, and what no states can beat.</summary>
/// <param name="PowerDb">The total or the weakest power of the beams, in decibels, for the states that were written.</param>
/// <param name="MeetsLimits">Whether those states keep every limit. If not, they are the ones found with the smallest <paramref name="ExcessDb"/>.</param>
/// <param name="BoundDb">
/// A power that no states within the limits can beat: an upper bound when maximising, and a lower bound when minimising.
/// It may be loose or infinite, but is never false.
/// </param>
/// <param name="ExcessDb">
/// The most by which an output exceeds its limit, in decibels. It is negative when every limit has room to spare, and −∞ without limits.
/// </param>
public readonly record struct ShapedBeam(double PowerDb, bool MeetsLimits, double BoundDb, double ExcessDb)
{
    /// <summary>The most that other states within the limits could gain, in decibels. It is infinite if these states miss a limit.</summary>
    public double GapDb => !MeetsLimits ? double.PositiveInfinity : BoundDb == PowerDb ? 0 : Math.Abs(BoundDb - PowerDb);

    /// <inheritdoc/>
    public override string ToString() => MeetsLimits
        ? FormattableString.Invariant($"{PowerDb:F2} dB, bound {BoundDb:F2} dB")
        : FormattableString.Invariant($"{PowerDb:F2} dB, a limit missed by {ExcessDb:F2} dB");
}
