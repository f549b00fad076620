using System.Numerics;

namespace DiscreteBeamforming.Shaping;

/// <summary>
/// Finds states for the walks to start from. With the beams' directions held, the problem over the hulls is convex, and solves of mixed
/// channels find its answer. The directions then move to where the beams came out, and that repeats.
/// </summary>
internal sealed class Starts
{
    private const int Turns = 5;
    private const int StepsPerTurn = 24;

    private readonly Problem _problem;
    private readonly OutputMatrix _matrix;
    private readonly MixedSolver _solver;
    private readonly BestStates _best;
    private readonly Random _random;
    private readonly MixDescent _descent;
    private readonly Complex[] _weights;
    private readonly Complex[] _beams;

    public Starts(Problem problem, MixedSolver solver, BestStates best, Random random)
    {
        (_problem, _matrix, _solver, _best, _random) = (problem, problem.Matrix, solver, best, random);
        _weights = new Complex[_matrix.Elements.N];
        _beams = new Complex[_matrix.Beams];
        _descent = new(solver) { MeanWeights = _weights };
    }

    /// <summary>About how many solves a start takes.</summary>
    public static int Solves => (Turns + 3) * StepsPerTurn;

    /// <summary>Tries so many starts for a maximising goal, and returns the most promising, best first.</summary>
    public List<byte[]> Largest(int tries, int kept)
    {
        List<(double Promise, byte[] States)> found = [];
        for (int attempt = 0; attempt < tries; attempt++)
        {
            byte[] states = new byte[_weights.Length];
            double promise = _problem.Goal == Goal.LargestTotal && !_matrix.HasLimits ? BestOfClimbs(states) : Relax(attempt, states);
            _best.Offer(states);
            int place = found.FindIndex(other => other.Promise < promise);
            found.Insert(place < 0 ? found.Count : place, (promise, states));
            if (found.Count > kept)
            {
                found.RemoveAt(kept);
            }
        }

        return found.ConvertAll(start => start.States);
    }

    /// <summary>Finds starts for the smallest total, and returns the lower bound that comes with them.</summary>
    public double Smallest(int steps, out List<byte[]> starts)
    {
        var mix = new Complex[_matrix.Rows.Length];
        _matrix.Sums(_matrix.Elements.Centres, _beams);
        for (int k = 0; k < _beams.Length; k++)
        {
            mix[k] = (1e-3 * _matrix.Rows[k].Swing) - Complex.Conjugate(_beams[k]);
        }

        double bound = _descent.Smallest(mix, steps);
        starts = [[.. _solver.States], new byte[_weights.Length]];
        FeedbackRounding.Round(_matrix, _weights, silenceBeams: true, starts[1], _solver.Meter);
        starts.ForEach(start => _best.Offer(start));
        starts.Reverse();
        return bound;
    }

    /// <summary>Tries to prove that no states keep the limits, and offers the states that came nearest in the attempt.</summary>
    public bool RefuteLimits(int steps)
    {
        var mix = new Complex[_matrix.Rows.Length];
        _matrix.Sums(_best.States, mix);
        for (int k = 0; k < mix.Length; k++)
        {
            mix[k] = k >= _matrix.Beams && mix[k].Size() > _matrix.Rows[k].Ceiling ? -Complex.Conjugate(mix[k]) : Complex.Zero;
        }

        bool refuted = _descent.RefutesLimits(mix, steps);
        _best.Offer(_solver.States);
        return refuted;
    }

    private double BestOfClimbs(byte[] states)
    {
        var mix = new Complex[_beams.Length];
        double highest = double.NegativeInfinity;
        for (int climb = 0; climb < 8; climb++)
        {
            double value = Climb(mix, 40);
            if (value > highest)
            {
                highest = value;
                _solver.States.CopyTo(states, 0);
            }
        }

        return highest;
    }

    /// <summary>From a random direction, alternates the best states for a direction with the direction of their beams. It ignores the limits.</summary>
    private double Climb(Complex[] mix, int solves)
    {
        for (int k = 0; k < _beams.Length; k++)
        {
            _beams[k] = _random.NextComplex();
        }

        double reached = 0;
        for (int solve = 0; solve < solves; solve++)
        {
            Aim(mix);
            _solver.Solve(mix.AsSpan(0, _beams.Length), anyPhase: true);
            _matrix.Sums(_solver.States, _beams);
            (double before, reached) = (reached, Amplitudes.Power(_beams));
            if (reached == before)
            {
                break;
            }
        }

        return reached;
    }

    /// <summary>Points the beams' coefficients along their sums. For the weakest they keep their shares, if they have any.</summary>
    private void Aim(Complex[] mix)
    {
        double length = Math.Sqrt(Amplitudes.Power(_beams));
        bool fresh = Amplitudes.Power(mix.AsSpan(0, _beams.Length)) == 0;
        for (int k = 0; k < _beams.Length; k++)
        {
            mix[k] = _beams[k].Unturn() * (_problem.Goal == Goal.LargestWeakest
                ? fresh ? 1 / (_matrix.Rows[k].Reach + 1e-50) : mix[k].Size()
                : length > 0 ? _beams[k].Size() / length : 1);
        }
    }

    private double Relax(int attempt, byte[] states)
    {
        var mix = new Complex[_matrix.Rows.Length];
        Climb(mix, _beams.Length == 1 || attempt % 2 == 1 ? 1 : 10);
        if (_matrix.HasLimits)
        {
            // The limits may favour another common phase than the beams do. Steps of the golden angle spread evenly for any symmetry.
            var turn = Complex.FromPolarCoordinates(1, attempt * Math.PI * (3 - Math.Sqrt(5)));
            foreach (ref Complex beam in _beams.AsSpan())
            {
                beam *= turn;
            }
        }

        double value = 0;
        int turns = _beams.Length == 1 ? 2 : Turns;
        for (int turn = 0; turn <= turns; turn++)
        {
            Aim(mix);
            var plan = new Descent(turn < turns ? StepsPerTurn : 3 * StepsPerTurn, AnyPhase: false);
            value = _problem.Goal == Goal.LargestWeakest ? _descent.Shared(mix, Array.ConvertAll(_beams, Amplitudes.Unturn), plan) : _descent.Along(mix, plan);
            _matrix.Sums(_weights, _beams);
        }

        FeedbackRounding.Round(_matrix, _weights, silenceBeams: false, states, _solver.Meter);
        return value;
    }
}
