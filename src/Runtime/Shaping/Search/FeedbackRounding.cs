using System.Numerics;

namespace DiscreteBeamforming.Shaping;

/// <summary>
/// Turns weights from anywhere in the hulls into states, one element after another. Each takes the state that best undoes the error of those
/// before it, so the errors cancel at the outputs and do not add up. States inside a hull come into use here.
/// </summary>
internal static class FeedbackRounding
{
    /// <summary>Writes states whose sums are near those of the weights, with the limits' cut to their ceilings and, if asked, the beams' to zero.</summary>
    public static void Round(OutputMatrix matrix, Complex[] weights, bool silenceBeams, byte[] states, Meter meter)
    {
        (Elements elements, Row[] rows) = (matrix.Elements, matrix.Rows);
        var errors = new Complex[rows.Length];
        matrix.Sums(weights, errors);
        double[] importance = new double[rows.Length];
        for (int k = 0; k < rows.Length; k++)
        {
            double kept = k >= matrix.Beams ? rows[k].Ceiling : silenceBeams ? 0 : double.PositiveInfinity;
            double size = errors[k].Size();
            importance[k] = k >= matrix.Beams && size < kept / 2 ? 0.1 / (rows[k].Energy + 1e-100) : 1 / (rows[k].Energy + 1e-100);
            errors[k] *= size > kept ? 1 - (kept / size) : 0;
        }

        // Weights that are already states stay so, unless another state lessens the error.
        for (int n = 0; n < elements.N; n++)
        {
            if (n % 1024 == 0)
            {
                meter.Step();
            }

            (Complex pull, double stiffness) = (Complex.Zero, 0);
            for (int k = 0; k < rows.Length; k++)
            {
                pull += importance[k] * Complex.Conjugate(rows[k].Channel[n]) * errors[k];
                stiffness += importance[k] * rows[k].Channel[n].Power();
            }

            states[n] = Nearest(elements, n, stiffness > 0 ? weights[n] - (pull / stiffness) : weights[n]);
            Complex change = elements.Weight(n, states[n]) - weights[n];
            for (int k = 0; k < rows.Length; k++)
            {
                errors[k] += change * rows[k].Channel[n];
            }
        }
    }

    private static byte Nearest(Elements elements, int element, Complex wanted)
    {
        (int nearest, double least) = (0, double.PositiveInfinity);
        for (int state = 0; state < elements.StateCount(element); state++)
        {
            // The square of the distance, less |wanted|², which would swamp it.
            Complex weight = elements.Weight(element, state);
            double distance = weight.Power() - (2 * (weight * Complex.Conjugate(wanted)).Real);
            (nearest, least) = distance < least ? (state, distance) : (nearest, least);
        }

        return (byte)nearest;
    }
}
