using System.Numerics;

namespace DiscreteBeamforming.Shaping;

/// <summary>Tries every combination of states of a small array.</summary>
/// <remarks>
/// The bound is the best amplitude of any combination that might be within the limits, with every sum moved by its allowance for rounding
/// in that combination's favour. A sum is the solver's own for the first states, plus one change for each of at most 31 elements.
/// </remarks>
internal sealed class Enumeration
{
    private readonly Problem _problem;
    private readonly OutputMatrix _matrix;
    private readonly BestStates _best;
    private readonly Meter _meter;
    private readonly List<int> _choosing;
    private readonly byte[] _states;
    private readonly Complex[][] _sumsAtDepth;

    /// <summary>The bound so far, negated when minimising.</summary>
    private double _bound = double.NegativeInfinity;

    private Enumeration(Problem problem, BestStates best, Meter meter, List<int> choosing)
    {
        (_problem, _matrix, _best, _meter, _choosing) = (problem, problem.Matrix, best, meter, choosing);
        _states = new byte[_matrix.Elements.N];
        _sumsAtDepth = [.. Enumerable.Range(0, choosing.Count + 1).Select(_ => new Complex[_matrix.Rows.Length])];
        for (int k = 0; k < _matrix.Rows.Length; k++)
        {
            Row row = _matrix.Rows[k];
            _sumsAtDepth[0][k] = _matrix.Elements.Solver.Evaluate(row.Channel.AsSpan(0, _states.Length), _states, row.Direct).Sum;
        }
    }

    /// <summary>Finds the best states and returns the bound, or returns null if there are too many combinations.</summary>
    public static double? Run(Problem problem, BestStates best, Meter meter, int maxCombinations)
    {
        List<int> choosing = [];
        long combinations = 1;
        for (int n = 0; n < problem.Matrix.Elements.N && combinations <= maxCombinations; n++)
        {
            if (problem.Matrix.Matters(n))
            {
                choosing.Add(n);
                combinations *= problem.Matrix.Elements.StateCount(n);
            }
        }

        if (combinations > maxCombinations)
        {
            return null;
        }

        meter.Stage(1, combinations);
        var enumeration = new Enumeration(problem, best, meter, choosing);
        enumeration.Visit(0);
        return problem.Goal == Goal.SmallestTotal ? -enumeration._bound : enumeration._bound;
    }

    private void Visit(int depth)
    {
        Complex[] sums = _sumsAtDepth[depth];
        if (depth == _choosing.Count)
        {
            _meter.Step();
            _best.Offer(_states, sums);
            _bound = MightMeetLimits(sums) ? double.MaxNative(_bound, AtBest(sums)) : _bound;
            return;
        }

        (int element, Elements elements, Complex[] next) = (_choosing[depth], _matrix.Elements, _sumsAtDepth[depth + 1]);
        for (int state = 0; state < elements.StateCount(element); state++)
        {
            Complex change = elements.Weight(element, state) - elements.Weight(element, 0);
            for (int k = 0; k < sums.Length; k++)
            {
                next[k] = sums[k] + (change * _matrix.Rows[k].Channel[element]);
            }

            _states[element] = (byte)state;
            Visit(depth + 1);
        }
    }

    private bool MightMeetLimits(Complex[] sums)
    {
        for (int k = _matrix.Beams; k < sums.Length; k++)
        {
            if (sums[k].Size() > _matrix.Rows[k].Ceiling + (_matrix.Tolerance * _matrix.Rows[k].Reach))
            {
                return false;
            }
        }

        return true;
    }

    private double AtBest(Complex[] sums)
    {
        double sign = _problem.Goal == Goal.SmallestTotal ? -1 : 1;
        (double total, double weakest) = (0, double.PositiveInfinity);
        for (int k = 0; k < _matrix.Beams; k++)
        {
            double amplitude = double.MaxNative(0, sums[k].Size() + (sign * _matrix.Tolerance * _matrix.Rows[k].Reach));
            total += amplitude * amplitude;
            weakest = double.MinNative(weakest, amplitude);
        }

        return _problem.Goal == Goal.LargestWeakest ? weakest : sign * Math.Sqrt(total);
    }
}
