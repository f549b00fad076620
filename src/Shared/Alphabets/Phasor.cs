using System.Numerics;

namespace DiscreteBeamforming.Shared;

/// <summary>Weights from polar values. Quarter turns are exact, so that 0° and 360° are the same weight.</summary>
internal static class Phasor
{
    public static Complex FromDegrees(double degrees, double magnitude = 1)
    {
        double reduced = degrees % 360;
        double quarters = Math.Round(reduced / 90);
        double radians = (reduced - (90 * quarters)) * (Math.PI / 180);
        double cos = magnitude * Math.Cos(radians);
        double sin = magnitude * Math.Sin(radians);

        // Adding or subtracting from zero keeps −0.0 out of the tables.
        return ((int)quarters & 3) switch
        {
            0 => new Complex(0 + cos, 0 + sin),
            1 => new Complex(0 - sin, 0 + cos),
            2 => new Complex(0 - cos, 0 - sin),
            _ => new Complex(0 + sin, 0 - cos),
        };
    }

    public static double MagnitudeFromDb(double decibels) => Math.Pow(10, decibels / 20);

    /// <summary>M-PSK: state k is exp(+j2πk/M).</summary>
    public static Complex[] Uniform(int levels)
    {
        var weights = new Complex[levels];
        for (int k = 0; k < levels; k++)
        {
            weights[k] = FromDegrees(360.0 * k / levels);
        }

        return weights;
    }
}
