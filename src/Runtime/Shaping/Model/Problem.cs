using System.Numerics;

namespace DiscreteBeamforming.Shaping;

/// <summary>A goal with its beams and limits, scaled by powers of two so that no square overflows, and the way back to decibels.</summary>
/// <remarks>
/// Each limit has its own scale. The beams share one: that of the strongest for a total, and that of the weakest for the weakest.
/// A beam more than 2^50 above the weakest is brought down to that. Its allowance for rounding is then still more than the weakest beam
/// can reach, so no bound takes it for the weakest.
/// </remarks>
internal sealed class Problem
{
    private const int WidestSpread = 50;

    /// <summary>Covers the rounding of the logarithms, of powers up to ±6,000 dB.</summary>
    private const double DecibelRounding = 1e-11;

    private readonly Output[] _outputs;
    private readonly int _exponent;

    public Problem(Elements elements, Goal goal, Output[] beams, Output[] limits)
    {
        Goal = goal;
        _outputs = [.. beams, .. limits];
        double reference = 0;
        foreach (Output beam in beams)
        {
            if (beam.Reach > 0 && (reference == 0 || (goal == Goal.LargestWeakest ? beam.Reach < reference : beam.Reach > reference)))
            {
                reference = beam.Reach;
            }
        }

        _exponent = Exponent(reference);
        var rows = new Row[_outputs.Length];
        for (int k = 0; k < rows.Length; k++)
        {
            int own = Exponent(_outputs[k].Reach);
            rows[k] = Row.Scaled(elements, _outputs[k], k < beams.Length ? Math.Max(_exponent, own - WidestSpread) : own);
        }

        Matrix = new(elements, rows, beams.Length);
    }

    public Goal Goal { get; }

    public OutputMatrix Matrix { get; }

    /// <summary>The beam or limit of a row, as the user gave it.</summary>
    public Output Given(int row) => _outputs[row];

    /// <summary>The power that the goal is about, negated when minimising, so that more is always better.</summary>
    public double Merit(ReadOnlySpan<Complex> sums)
    {
        if (Goal != Goal.LargestWeakest)
        {
            double total = Amplitudes.Power(sums[..Matrix.Beams]);
            return Goal == Goal.LargestTotal ? total : -total;
        }

        double weakest = double.PositiveInfinity;
        foreach (Complex sum in sums[..Matrix.Beams])
        {
            weakest = double.MinNative(weakest, sum.Power());
        }

        return weakest;
    }

    /// <summary>The result, from the solver's own <c>Evaluate</c> on the channels as they were given.</summary>
    /// <param name="states">The states found.</param>
    /// <param name="bound">The bound, as a scaled amplitude.</param>
    public ShapedBeam Report(ReadOnlySpan<byte> states, double bound)
    {
        (double amplitude, double excessDb) = (Goal == Goal.LargestWeakest ? double.PositiveInfinity : 0, double.NegativeInfinity);
        for (int k = 0; k < _outputs.Length; k++)
        {
            Beam beam = _outputs[k].Evaluate(Matrix.Elements.Solver, states);
            if (k >= Matrix.Beams)
            {
                excessDb = Math.Max(excessDb, beam.PowerDb - _outputs[k].MaxPowerDb);
            }
            else
            {
                amplitude = Goal == Goal.LargestWeakest ? Math.Min(amplitude, beam.Magnitude) : double.Hypot(amplitude, beam.Magnitude);
            }
        }

        double boundDb = 20 * (Math.Log10(Math.Max(bound, 0)) + (_exponent * Math.Log10(2)));
        return new(20 * Math.Log10(amplitude), excessDb <= 0, boundDb + (Goal == Goal.SmallestTotal ? -DecibelRounding : DecibelRounding), excessDb);
    }

    /// <summary>Zero gets the smallest scale, so that a silent beam is never the one that is brought down.</summary>
    private static int Exponent(double reach) => reach > 0 ? Math.ILogB(reach) : -1000;
}
