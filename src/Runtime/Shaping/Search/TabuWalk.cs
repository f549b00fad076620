using System.Numerics;

namespace DiscreteBeamforming.Shaping;

/// <summary>
/// Changes one element at a time, always by the cheapest move, and leaves that element alone for a few moves so as not to turn back.
/// The walk may break limits at a price. At every step, any neighbour that beats the best states is taken note of.
/// </summary>
internal sealed class TabuWalk
{
    public const int Moves = 512;

    /// <summary>One move in so many of a roaming walk is random.</summary>
    private const int RandomEvery = 10;

    private readonly Problem _problem;
    private readonly OutputMatrix _matrix;
    private readonly BestStates _best;
    private readonly Meter _meter;
    private readonly Random _random;
    private readonly MoveTable _moves;
    private readonly Penalties _penalties;
    private readonly byte[] _states;
    private readonly Complex[] _sums;
    private readonly Complex[] _trial;
    private readonly List<(int Element, int Until)> _barred = [];

    public TabuWalk(Problem problem, BestStates best, Meter meter, Random random)
    {
        (_problem, _matrix, _best, _meter, _random) = (problem, problem.Matrix, best, meter, random);
        _moves = new(_matrix, random);
        _penalties = new(_matrix, best);
        _states = new byte[_matrix.Elements.N];
        (_sums, _trial) = (new Complex[_matrix.Rows.Length], new Complex[_matrix.Rows.Length]);
    }

    /// <summary>Walks from some states. The number of the round varies the lesser settings.</summary>
    public void Run(ReadOnlySpan<byte> start, Manner manner, int round)
    {
        start.CopyTo(_states);
        _matrix.Sums(_states, _sums);
        for (int n = 0; n < _states.Length; n++)
        {
            _moves.Place(n, _states[n]);
        }

        bool roaming = manner == Manner.Roaming;
        _penalties.Reset(roaming ? 0.75 * _moves.Grain() : 0, aimAtLimits: round % 3 == 0);
        int longestBar = Math.Max(1, Math.Min(4 << (round / 2 % 3), _moves.Choosing * 2 / 3));
        double softness = 0.5 * (1 << (round % 3));
        for (int step = 0; step < Moves; step++)
        {
            _meter.Step();
            Release(step);
            Score(softness);
            (int next, int marked) = _moves.Choose();
            next = roaming && _random.Next(RandomEvery) == 0 ? _moves.Draw() : next;
            if (marked >= 0 && marked != next)
            {
                Look(marked);
            }

            if (next >= 0)
            {
                Take(next, step + 2 + _random.Next(longestBar));
            }

            // Holding a roaming walk near the best merit so far makes any neighbour within the limits a gain.
            _penalties.Adapt(_sums, roaming && _best.MeetsLimits && _problem.Merit(_sums) < _best.Merit);
        }

        Release(int.MaxValue);
    }

    /// <summary>About how much one move changes a row's power.</summary>
    private double PowerStep(int k) => _matrix.Rows[k].Swing * (_matrix.Rows[k].Swing + (2 * _sums[k].Size()));

    private void Score(double softness)
    {
        _moves.ClearScores();
        if (_problem.Goal == Goal.LargestWeakest)
        {
            ScoreWeakest(softness);
        }
        else
        {
            ScoreTotal();
        }

        _penalties.Score(_moves, _sums);
    }

    private void ScoreTotal()
    {
        double unit = 1e-50;
        for (int k = 0; k < _matrix.Beams; k++)
        {
            unit += PowerStep(k) * PowerStep(k);
        }

        unit = Math.Sqrt(unit);
        for (int k = 0; k < _matrix.Beams; k++)
        {
            _moves.AddPower(k, _sums[k], (_problem.Goal == Goal.LargestTotal ? -1 : 1) / unit);
        }

        if (_best.MeetsLimits)
        {
            _moves.RequireCostBelow((_problem.Merit(_sums) - _best.Merit) / unit);
        }
    }

    /// <summary>Every beam under a level a little above the weakest pulls, the harder the lower it is.</summary>
    private void ScoreWeakest(double softness)
    {
        int weakest = 0;
        for (int k = 1; k < _matrix.Beams; k++)
        {
            weakest = _sums[k].Power() < _sums[weakest].Power() ? k : weakest;
        }

        double unit = PowerStep(weakest) + 1e-18;
        double level = _sums[weakest].Power() + (softness * unit);
        for (int k = 0; k < _matrix.Beams; k++)
        {
            _moves.AddShortfall(k, _sums[k], level, unit * Math.Sqrt(2 * softness), _best.MeetsLimits ? _best.Merit : double.NegativeInfinity);
        }
    }

    private void SumsAfter(int element, byte state, Complex[] sums)
    {
        Complex change = _matrix.Elements.Weight(element, state) - _matrix.Elements.Weight(element, _states[element]);
        for (int k = 0; k < sums.Length; k++)
        {
            sums[k] = _sums[k] + (change * _matrix.Rows[k].Channel[element]);
        }
    }

    private void Look(int move)
    {
        (int element, byte state) = _moves[move];
        SumsAfter(element, state, _trial);
        (byte kept, _states[element]) = (_states[element], state);
        _best.Offer(_states, _trial);
        _states[element] = kept;
    }

    private void Take(int move, int barredUntil)
    {
        (int element, byte state) = _moves[move];
        SumsAfter(element, state, _sums);
        _states[element] = state;
        _best.Offer(_states, _sums);
        _moves.Place(element, state);
        _moves.Bar(element, true);
        _barred.Add((element, barredUntil));
    }

    private void Release(int step)
    {
        for (int i = _barred.Count - 1; i >= 0; i--)
        {
            if (_barred[i].Until <= step)
            {
                _moves.Bar(_barred[i].Element, false);
                _barred[i] = _barred[^1];
                _barred.RemoveAt(_barred.Count - 1);
            }
        }
    }
}
