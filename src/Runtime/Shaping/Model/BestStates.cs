using System.Numerics;

namespace DiscreteBeamforming.Shaping;

/// <summary>
/// The best states so far. Those within the limits beat all others. Of two that miss, the smaller worst excess wins, and then the smaller
/// sum of excesses. The goal decides the rest.
/// </summary>
internal sealed class BestStates(Problem problem)
{
    /// <summary>Excesses this close are equal but for rounding.</summary>
    private const double Tie = 1e-14;

    private readonly OutputMatrix _matrix = problem.Matrix;
    private readonly Complex[] _sums = new Complex[problem.Matrix.Rows.Length];
    private double _summedExcess = double.PositiveInfinity;

    public byte[] States { get; } = new byte[problem.Matrix.Elements.N];

    /// <summary>See <see cref="Problem.Merit"/>.</summary>
    public double Merit { get; private set; } = double.NegativeInfinity;

    /// <summary>The largest ratio of a power to its limit, or 1 if none is above it.</summary>
    public double Excess { get; private set; } = double.PositiveInfinity;

    public bool MeetsLimits => Excess == 1;

    /// <summary>The amplitude that is known to be within reach of a maximising goal.</summary>
    public double Reached => MeetsLimits ? Math.Sqrt(Math.Abs(Merit)) : 0;

    public void Offer(ReadOnlySpan<byte> states)
    {
        _matrix.Sums(states, _sums);
        Offer(states, _sums);
    }

    /// <summary>Keeps states if they are better, given the sum of each row for them.</summary>
    public void Offer(ReadOnlySpan<byte> states, ReadOnlySpan<Complex> sums)
    {
        double merit = problem.Merit(sums);
        if (MeetsLimits && merit <= Merit)
        {
            return;
        }

        (double worst, double summed) = (1, 0);
        for (int k = _matrix.Beams; k < sums.Length; k++)
        {
            double excess = ExcessOf(k, sums[k], states);
            if (excess > Excess * (1 + Tie))
            {
                return;
            }

            worst = double.MaxNative(worst, excess);
            summed += excess;
        }

        int order = worst == 1 && !MeetsLimits ? -1 : Compare(worst, Excess);
        order = order != 0 ? order : Compare(summed, _summedExcess);
        if (order < 0 || (order == 0 && merit > Merit))
        {
            (Merit, Excess, _summedExcess) = (merit, worst, summed);
            states.CopyTo(States);
        }
    }

    private static int Compare(double left, double right) => left < right * (1 - Tie) ? -1 : left > right * (1 + Tie) ? 1 : 0;

    /// <summary>Within rounding of a limit, the solver's <c>Evaluate</c> decides, as it does for the user.</summary>
    private double ExcessOf(int k, Complex sum, ReadOnlySpan<byte> states)
    {
        const double Barely = 1 + (4 * Tie);
        Row row = _matrix.Rows[k];
        double ratio = sum.Power() / (row.Ceiling * row.Ceiling);
        if (Math.Abs(sum.Size() - row.Ceiling) > _matrix.Tolerance * row.Reach)
        {
            return ratio <= 1 ? 1 : double.MaxNative(ratio, Barely);
        }

        Output limit = problem.Given(k);
        double excessDb = limit.Evaluate(_matrix.Elements.Solver, states).PowerDb - limit.MaxPowerDb;
        return excessDb <= 0 ? 1 : Math.Clamp(Math.Pow(10, excessDb / 10), Barely, 1e180);
    }
}
