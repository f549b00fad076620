using System.Numerics;

namespace DiscreteBeamforming.Tool.Arrays;

/// <summary>What firmware does without a solver, and what the optimum is compared with.</summary>
internal static class Rounding
{
    /// <summary>Cosines closer than this are one phase, of which the stronger state is taken.</summary>
    private const double SamePhase = 1e-15;

    /// <summary>Each element takes the state that brings its term nearest to the direct path's phase, or to 0° without one.</summary>
    public static Beam NearestPhases(IBeamformer solver, Complex[] channel, Complex direct)
    {
        Complex back = direct == Complex.Zero ? Complex.One : Complex.Conjugate(Direction(direct));
        Complex sum = direct;
        for (int n = 0; n < channel.Length; n++)
        {
            if (channel[n] != Complex.Zero)
            {
                sum += Nearest(solver, n, Direction(channel[n]) * back) * channel[n];
            }
        }

        return new Beam(sum);
    }

    private static Complex Nearest(IBeamformer solver, int element, Complex turn)
    {
        // An off state has no phase, so only a dead element takes it.
        (Complex best, double bestCosine) = (Complex.Zero, -2);
        for (int state = 0, count = solver.StateCount(element); state < count; state++)
        {
            Complex weight = solver.Weight(element, state);
            double cosine = weight == Complex.Zero ? -2 : (Direction(weight) * turn).Real;
            if (cosine > bestCosine + SamePhase || (cosine >= bestCosine - SamePhase && weight.Magnitude > best.Magnitude))
            {
                (best, bestCosine) = (weight, cosine);
            }
        }

        return best;
    }

    private static Complex Direction(Complex value) => value / value.Magnitude;
}
