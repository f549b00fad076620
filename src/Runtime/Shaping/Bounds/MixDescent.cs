using System.Numerics;

namespace DiscreteBeamforming.Shaping;

/// <summary>Looks for the mix of rows whose solve gives the lowest bound, by proximal subgradient steps with momentum.</summary>
/// <remarks>
/// The value of <see cref="MixedSolver"/> is convex in the mix, and the sums of the solve's states are its slope. Every mix that is tried
/// gives a true bound, so a poor descent costs tightness and nothing else. Each method says what its value bounds.
/// </remarks>
internal sealed class MixDescent
{
    private readonly MixedSolver _solver;
    private readonly OutputMatrix _matrix;
    private readonly Complex[] _mix;
    private readonly Complex[] _previous;
    private readonly Complex[] _sums;

    /// <summary>How many rows pull the same way, among the limits and among all rows. Steps shrink by it.</summary>
    private double _limitOverlap;
    private double _overlap;

    public MixDescent(MixedSolver solver)
    {
        (_solver, _matrix) = (solver, solver.Matrix);
        int rows = _matrix.Rows.Length;
        (_mix, _previous, _sums) = (new Complex[rows], new Complex[rows], new Complex[rows]);
    }

    private enum Beams
    {
        /// <summary>Their coefficients stay.</summary>
        Fixed,

        /// <summary>Their coefficients keep their phases.</summary>
        Shared,

        /// <summary>Their coefficients are free.</summary>
        Free,

        /// <summary>Their coefficients are zero.</summary>
        Absent,
    }

    /// <summary>If set, receives the mean weights of the later solves: a point of the hulls that nearly solves the relaxed problem.</summary>
    public Complex[]? MeanWeights { get; init; }

    /// <summary>Bounds Σ x·y for the beams' coefficients as they are. Only those of the limits change.</summary>
    public double Along(Complex[] mix, Descent plan) => Run(mix, Beams.Fixed, [], plan);

    /// <summary>Bounds Σ p·u·y, for given unit factors u and the best shares p ≥ 0 that sum to 1. The beams' coefficients are p·u, up to scale.</summary>
    public double Shared(Complex[] mix, ReadOnlySpan<Complex> turns, Descent plan) => Run(mix, _matrix.Beams == 1 ? Beams.Fixed : Beams.Shared, turns, plan);

    /// <summary>Bounds the beams' amplitude ‖y‖ from below, since −‖x‖·‖y‖ ≤ Re Σ x·y for any x.</summary>
    public double Smallest(Complex[] mix, int steps) => -Run(mix, Beams.Free, [], new(steps, AnyPhase: false));

    /// <summary>Whether the limits are proved impossible: with no beam in the mix, states within them would give 0 ≤ the bound.</summary>
    public bool RefutesLimits(Complex[] mix, int steps) => Run(mix, Beams.Absent, [], new(steps, AnyPhase: false, Enough: -double.Epsilon)) < 0;

    private double Run(Complex[] mix, Beams beams, ReadOnlySpan<Complex> turns, Descent plan)
    {
        int steps = beams == Beams.Fixed && !_matrix.HasLimits ? 1 : plan.Steps;
        mix.CopyTo(_mix, 0);
        mix.CopyTo(_previous, 0);

        // The function is smooth from afar and has kinks close up, so the steps start long and shrink.
        double momentum = Math.Max(0, 1 - (2.5 / Math.Sqrt(steps)));
        double rate = plan.Rate;
        double decay = Math.Pow(steps, -1.3 / steps);
        double lowest = double.PositiveInfinity;
        for (int step = 0; step < steps; step++, rate *= decay)
        {
            double value = _solver.Solve(_mix, plan.AnyPhase) / Norm(beams);
            if (!double.IsFinite(value))
            {
                break;
            }

            if (value < lowest)
            {
                lowest = value;
                _mix.CopyTo(mix, 0);
            }

            Average(Math.Max(1, step + 1 - (steps / 2)));
            if (lowest <= plan.Enough || step == steps - 1)
            {
                break;
            }

            Step(beams, turns, value, rate, momentum);
        }

        return lowest;
    }

    private double Norm(Beams beams)
    {
        if (beams != Beams.Shared)
        {
            return beams == Beams.Fixed ? 1 : Math.Sqrt(Amplitudes.Power(beams == Beams.Free ? _mix.AsSpan(0, _matrix.Beams) : _mix));
        }

        double sum = 0;
        for (int k = 0; k < _matrix.Beams; k++)
        {
            sum += _mix[k].Size();
        }

        return sum;
    }

    private void Average(int count)
    {
        double share = 1.0 / count;
        for (int n = 0; n < MeanWeights?.Length; n++)
        {
            MeanWeights[n] += share * (_matrix.Elements.Weight(n, _solver.States[n]) - MeanWeights[n]);
        }
    }

    private void Step(Beams beams, ReadOnlySpan<Complex> turns, double value, double rate, double momentum)
    {
        _matrix.Sums(_solver.States, _sums);
        int first = beams is Beams.Fixed or Beams.Absent ? _matrix.Beams : 0;

        // A sum changes by about energy / swing for a unit change of its coefficient, where the swing is that of the mixed channel.
        double swing = 0;
        for (int k = 0; k < (beams == Beams.Absent ? _mix.Length : _matrix.Beams); k++)
        {
            swing += _mix[k].Power() * _matrix.Rows[k].Swing * _matrix.Rows[k].Swing;
        }

        ref double overlap = ref first == 0 ? ref _overlap : ref _limitOverlap;
        overlap = overlap > 0 ? overlap : Overlap(first);
        double scale = rate * Math.Sqrt(swing) / overlap;
        Complex turn = _solver.Turn;
        for (int k = first; k < _mix.Length; k++)
        {
            Row row = _matrix.Rows[k];
            double length = scale / Stiffness(row);
            Complex next = _mix[k] + (momentum * (_mix[k] - _previous[k])) - (length * Complex.Conjugate(turn * _sums[k]));
            if (k >= _matrix.Beams)
            {
                double size = next.Size();
                next = size > length * row.Ceiling ? next * (1 - (length * row.Ceiling / size)) : Complex.Zero;
            }
            else if (beams == Beams.Shared)
            {
                next = turns[k] * Math.Max(0, (next * Complex.Conjugate(turns[k])).Real + (length * value));
            }

            // Coefficients that nothing else pins are held by ‖x‖²/2, the dual of a sum of squares.
            _previous[k] = _mix[k];
            _mix[k] = beams == Beams.Absent || (beams == Beams.Free && k < _matrix.Beams) ? next / (1 + length) : next;
        }
    }

    /// <summary>A row's energy, kept above zero for rows that the array cannot move.</summary>
    private static double Stiffness(Row row) => row.Energy + (1e-24 * row.Reach * row.Reach) + 1e-200;

    /// <summary>Estimates the largest eigenvalue of the correlations between the rows from <paramref name="first"/> on, by power iteration.</summary>
    private double Overlap(int first)
    {
        var random = new Random(1);
        var mix = new Complex[_mix.Length];
        var sums = new Complex[_mix.Length];
        Complex[] channel = _matrix.NewChannel();
        for (int k = first; k < mix.Length; k++)
        {
            sums[k] = random.NextComplex();
        }

        double largest = 1;
        for (int pass = 0; pass < 10 && largest > 1e-9; pass++)
        {
            for (int k = first; k < mix.Length; k++)
            {
                mix[k] = Complex.Conjugate(sums[k]) / (largest * Math.Sqrt(Stiffness(_matrix.Rows[k])));
            }

            _matrix.Mix(mix, channel);
            for (int n = 0; n < _matrix.Elements.N; n++)
            {
                channel[n] = Complex.Conjugate(channel[n]) * _matrix.Elements.Radii[n] * _matrix.Elements.Radii[n];
            }

            _matrix.Sums(channel, sums, withDirect: false);
            for (int k = first; k < mix.Length; k++)
            {
                sums[k] /= Math.Sqrt(Stiffness(_matrix.Rows[k]));
            }

            largest = Math.Sqrt(Amplitudes.Power(sums.AsSpan(first)));
        }

        return largest > 1 ? largest : 1;
    }
}
