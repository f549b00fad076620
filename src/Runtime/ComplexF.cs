using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text.Json.Serialization;

namespace DiscreteBeamforming;

/// <summary>A complex number of two floats, laid out as C's <c>float _Complex</c>.</summary>
/// <param name="Real">The real part.</param>
/// <param name="Imaginary">The imaginary part.</param>
[StructLayout(LayoutKind.Sequential)]
public readonly record struct ComplexF(float Real, float Imaginary)
{
    /// <summary>The distance from zero. It is computed in double precision, where the squares neither overflow nor underflow.</summary>
    [JsonIgnore]
    public float Magnitude => (float)Math.Sqrt(((double)Real * Real) + ((double)Imaginary * Imaginary));

    /// <summary>The angle in radians, from −π to π.</summary>
    [JsonIgnore]
    public float Phase => (float)Math.Atan2(Imaginary, Real);

    /// <summary>Widens to double precision, exactly.</summary>
    /// <param name="value">The number to widen.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator Complex(ComplexF value) => new(value.Real, value.Imaginary);

    /// <summary>Rounds to single precision.</summary>
    /// <param name="value">The number to round.</param>
    public static explicit operator ComplexF(Complex value) => new((float)value.Real, (float)value.Imaginary);

    /// <summary>Adds two numbers.</summary>
    /// <param name="left">The first term.</param>
    /// <param name="right">The second term.</param>
    /// <returns>The sum.</returns>
    public static ComplexF operator +(ComplexF left, ComplexF right) => new(left.Real + right.Real, left.Imaginary + right.Imaginary);

    /// <summary>Subtracts one number from another.</summary>
    /// <param name="left">The number to subtract from.</param>
    /// <param name="right">The number to subtract.</param>
    /// <returns>The difference.</returns>
    public static ComplexF operator -(ComplexF left, ComplexF right) => new(left.Real - right.Real, left.Imaginary - right.Imaginary);

    /// <summary>Turns a number by half a turn.</summary>
    /// <param name="value">The number to negate.</param>
    /// <returns>Its negative.</returns>
    public static ComplexF operator -(ComplexF value) => new(-value.Real, -value.Imaginary);

    /// <summary>Multiplies two numbers in double precision, so that nothing overflows where the product fits a float.</summary>
    /// <param name="left">The first factor.</param>
    /// <param name="right">The second factor.</param>
    /// <returns>The product.</returns>
    public static ComplexF operator *(ComplexF left, ComplexF right) => (ComplexF)((Complex)left * (Complex)right);

    /// <summary>Scales a number.</summary>
    /// <param name="left">The number.</param>
    /// <param name="right">The real factor.</param>
    /// <returns>The product.</returns>
    public static ComplexF operator *(ComplexF left, float right) => new(left.Real * right, left.Imaginary * right);

    /// <summary>Scales a number.</summary>
    /// <param name="left">The real factor.</param>
    /// <param name="right">The number.</param>
    /// <returns>The product.</returns>
    public static ComplexF operator *(float left, ComplexF right) => right * left;

    /// <summary>Divides in double precision, so that nothing overflows or underflows where the quotient fits a float.</summary>
    /// <param name="left">The dividend.</param>
    /// <param name="right">The divisor.</param>
    /// <returns>The quotient, which is not finite for a divisor of zero.</returns>
    public static ComplexF operator /(ComplexF left, ComplexF right) => (ComplexF)((Complex)left / (Complex)right);

    /// <summary>Divides by a real number.</summary>
    /// <param name="left">The dividend.</param>
    /// <param name="right">The real divisor.</param>
    /// <returns>The quotient, which is not finite for a divisor of zero.</returns>
    public static ComplexF operator /(ComplexF left, float right) => new(left.Real / right, left.Imaginary / right);

    /// <summary>Mirrors a number in the real axis.</summary>
    /// <param name="value">The number.</param>
    /// <returns>The number of the same magnitude and the opposite phase.</returns>
    public static ComplexF Conjugate(ComplexF value) => new(value.Real, -value.Imaginary);

    /// <summary>The number with the given magnitude and phase, computed in double precision.</summary>
    /// <param name="magnitude">The distance from zero.</param>
    /// <param name="phase">The angle in radians.</param>
    /// <returns>The nearest number of two floats.</returns>
    public static ComplexF FromPolarCoordinates(double magnitude, double phase) => (ComplexF)Complex.FromPolarCoordinates(magnitude, phase);

    /// <inheritdoc/>
    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"<{Real}; {Imaginary}>");
}
