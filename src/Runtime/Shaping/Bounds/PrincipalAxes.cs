using System.Numerics;

namespace DiscreteBeamforming.Shaping;

/// <summary>Splits many beams into a few that carry most of their total power, and a remainder. The subcarriers of a band have few such axes.</summary>
/// <remarks>
/// For any unit vector u, ‖y‖² = |uᴴy|² + ‖y − u·uᴴy‖², and both parts are beams of other channels. So the total is that of the axes plus
/// that of the remainder, however roughly each u was found. Every new row keeps the reach of all the rows that went into it.
/// </remarks>
internal static class PrincipalAxes
{
    /// <summary>Takes the strongest axis out of the beams, which become the remainder.</summary>
    public static Row TakeStrongest(Elements elements, Row[] beams, Meter meter)
    {
        var matrix = new OutputMatrix(elements, beams, beams.Length);
        Complex[] mix = Strongest(matrix, meter);
        Row axis = matrix.Combine(mix);
        for (int k = 0; k < beams.Length; k++)
        {
            var share = Complex.Conjugate(mix[k]);
            Complex[] channel = [.. beams[k].Channel];
            for (int n = 0; n < channel.Length; n++)
            {
                channel[n] -= share * axis.Channel[n];
            }

            beams[k] = new(elements, channel, beams[k].Direct - (share * axis.Direct), beams[k].Reach + (share.Magnitude * axis.Reach));
        }

        return axis;
    }

    /// <summary>The conjugate of u, by power iteration. The direct path counts as one more element, as strong as all the others in phase.</summary>
    private static Complex[] Strongest(OutputMatrix matrix, Meter meter)
    {
        var random = new Random(1);
        var mix = new Complex[matrix.Beams];
        Complex[] channel = matrix.NewChannel();
        Complex[] sums = Array.ConvertAll(mix, _ => random.NextComplex());
        mix[0] = Complex.One;
        for (int pass = 0; pass < 12; pass++)
        {
            meter.Step();
            double length = Math.Sqrt(Amplitudes.Power(sums));
            if (length is not (> 1e-100 and < 1e100))
            {
                break;
            }

            for (int k = 0; k < mix.Length; k++)
            {
                mix[k] = Complex.Conjugate(sums[k]) / length;
            }

            Complex direct = Complex.Conjugate(matrix.Mix(mix, channel)) / matrix.Elements.N;
            for (int n = 0; n < matrix.Elements.N; n++)
            {
                channel[n] = Complex.Conjugate(channel[n]) * matrix.Elements.Peaks[n] * matrix.Elements.Peaks[n];
            }

            matrix.Sums(channel, sums, withDirect: false);
            for (int k = 0; k < mix.Length; k++)
            {
                sums[k] += direct * matrix.Rows[k].Direct;
            }
        }

        return mix;
    }
}
