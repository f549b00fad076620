using System.Globalization;
using System.Numerics;

namespace DiscreteBeamforming;

/// <summary>What a set of states makes of a channel.</summary>
/// <param name="Sum">The complex sum, direct + Σ w[n]·h[n].</param>
public readonly record struct Beam(Complex Sum)
{
    /// <summary>The amplitude, |<see cref="Sum"/>|.</summary>
    public double Magnitude => Sum.Magnitude;

    /// <summary>The square of <see cref="Magnitude"/>.</summary>
    public double Power => (Sum.Real * Sum.Real) + (Sum.Imaginary * Sum.Imaginary);

    /// <summary>The power in decibels. It stays finite where <see cref="Power"/> overflows or underflows.</summary>
    public double PowerDb => 20 * Math.Log10(Magnitude);

    /// <inheritdoc/>
    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{Magnitude:G6} at {double.RadiansToDegrees(Sum.Phase):F1}°");
}
