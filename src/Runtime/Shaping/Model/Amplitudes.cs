using System.Numerics;
using System.Runtime.CompilerServices;

namespace DiscreteBeamforming.Shaping;

/// <summary>Arithmetic for numbers that have been scaled, so that their squares stay in range.</summary>
internal static class Amplitudes
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Power(this Complex z) => (z.Real * z.Real) + (z.Imaginary * z.Imaginary);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Size(this Complex z) => Math.Sqrt(z.Power());

    /// <summary>The unit factor that turns a number onto the positive real axis.</summary>
    public static Complex Unturn(this Complex z) => z.Size() is > 1e-150 and double size ? new(z.Real / size, -z.Imaginary / size) : Complex.One;

    public static double Power(ReadOnlySpan<Complex> values)
    {
        double sum = 0;
        foreach (Complex value in values)
        {
            sum += value.Power();
        }

        return sum;
    }

    /// <summary>A point of the unit square around zero.</summary>
    public static Complex NextComplex(this Random random) => new(random.NextDouble() - 0.5, random.NextDouble() - 0.5);
}
