using System.Globalization;
using System.Numerics;
using System.Runtime.InteropServices;

namespace DiscreteBeamforming;

/// <summary>A complex number of two floats, laid out as C's <c>float _Complex</c>.</summary>
/// <param name="Real">The real part.</param>
/// <param name="Imaginary">The imaginary part.</param>
[StructLayout(LayoutKind.Sequential)]
public readonly record struct ComplexF(float Real, float Imaginary)
{
    /// <summary>Widens to double precision, exactly.</summary>
    /// <param name="value">The number to widen.</param>
    public static implicit operator Complex(ComplexF value) => new(value.Real, value.Imaginary);

    /// <summary>Rounds to single precision.</summary>
    /// <param name="value">The number to round.</param>
    public static explicit operator ComplexF(Complex value) => new((float)value.Real, (float)value.Imaginary);

    /// <summary>The number with the given magnitude and phase, computed in double precision.</summary>
    /// <param name="magnitude">The distance from zero.</param>
    /// <param name="phase">The angle in radians.</param>
    /// <returns>The nearest number of two floats.</returns>
    public static ComplexF FromPolarCoordinates(double magnitude, double phase) => (ComplexF)Complex.FromPolarCoordinates(magnitude, phase);

    /// <inheritdoc/>
    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"<{Real}; {Imaginary}>");
}
