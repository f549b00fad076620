using System.Numerics;

namespace DiscreteBeamforming.Shared;

/// <summary>An alphabet's hull, and whether that is a regular polygon c + r·ω^k. Shapes of the same weights are equal.</summary>
internal sealed class AlphabetShape : IEquatable<AlphabetShape>
{
    /// <summary>Only the rounding of sine and cosine is forgiven: a nearly regular alphabet is never snapped.</summary>
    private const double Rounding = 4e-15;

    private readonly int _hash;

    public AlphabetShape(Complex[] weights)
    {
        Weights = weights;
        Peak = weights.Max(w => w.Magnitude);
        _hash = weights.Aggregate(weights.Length, (hash, w) => unchecked((((hash * 31) + w.Real.GetHashCode()) * 31) + w.Imaginary.GetHashCode()));
        int[] hull = ConvexHull.Of(weights);
        int first = Array.IndexOf(hull, hull.Min());
        Hull = [.. hull.Skip(first), .. hull.Take(first)];

        Complex centre = Hull.Aggregate(Complex.Zero, (sum, state) => sum + weights[state]) / Hull.Length;
        Centre = Hull.Length > 1 && centre.Magnitude <= Rounding * Peak ? Complex.Zero : centre;
        Radius = weights[Hull[0]] - Centre;
        double offset = Hull.Select((state, k) => (weights[state] - Centre - (Radius * Phasor.FromDegrees(360.0 * k / Hull.Length))).Magnitude).Max();
        Irregularity = Hull.Length < 3 ? 0 : offset / Radius.Magnitude;
    }

    /// <summary>The weight of each state, as declared.</summary>
    public Complex[] Weights { get; }

    /// <summary>The largest magnitude.</summary>
    public double Peak { get; }

    /// <summary>The states at the hull's vertices, counterclockwise from the lowest-numbered one. No other state is ever chosen.</summary>
    public int[] Hull { get; }

    /// <summary>The mean of the hull's vertices, c.</summary>
    public Complex Centre { get; }

    /// <summary>The first vertex, seen from the centre, r.</summary>
    public Complex Radius { get; }

    /// <summary>How far the farthest vertex lies from c + r·ω^k, as a share of |r|.</summary>
    public double Irregularity { get; }

    /// <summary>True also for every segment and point.</summary>
    public bool IsRegular => Irregularity <= 4 * Rounding;

    public bool Equals(AlphabetShape? other) => ReferenceEquals(this, other) || (other is not null && _hash == other._hash && Weights.SequenceEqual(other.Weights));

    public override bool Equals(object? obj) => Equals(obj as AlphabetShape);

    public override int GetHashCode() => _hash;
}
