namespace DiscreteBeamforming.Shaping;

/// <summary>The order of the work: what is exact and cheap first, then starts, walks from them, and the bound.</summary>
internal sealed class Strategy(Problem problem, BestStates best, Meter meter, int effort)
{
    /// <summary>Past this many elements a round costs more and finds less, so there are fewer, down to an eighth.</summary>
    private const int LargeArray = 1024;

    private readonly OutputMatrix _matrix = problem.Matrix;
    private readonly MixedSolver _solver = new(problem.Matrix, meter);
    private readonly int _rounds = (int)Math.Ceiling(effort * Math.Clamp((double)LargeArray / problem.Matrix.Elements.N, 0.125, 1));

    private int LongDescent => Math.Min(100 + (40 * _rounds), 100_000);

    /// <summary>Leaves the best states that it finds in <c>best</c>, and returns the bound as a scaled amplitude.</summary>
    public double Run(int maxEnumerated)
    {
        if (problem.Goal == Goal.LargestTotal && _matrix.Rows.Length == 1)
        {
            double bound = _solver.SolveAlone(_matrix.Rows[0]);
            best.Offer(_solver.States);
            return bound;
        }

        return Enumeration.Run(problem, best, meter, maxEnumerated) ?? (problem.Goal == Goal.SmallestTotal ? Minimize() : Maximize());
    }

    private double Maximize()
    {
        var upper = new UpperBound(problem, _solver, best, _rounds);
        double[] alone = upper.EachAlone();
        double bound = upper.Combine(alone);

        // The cells alone settle the total of two beams, and one beam is settled if its own optimum keeps the limits.
        bool cellsFirst = problem.Goal == Goal.LargestTotal && _matrix.Beams == 2 && !_matrix.HasLimits;
        if (cellsFirst)
        {
            meter.Stage(0.1, upper.Solves);
            bound = upper.Tighten(alone, bound);
        }

        if (best.MeetsLimits && (cellsFirst || _matrix.Beams == 1) && bound <= best.Reached * CellSearch.Closed)
        {
            return bound;
        }

        var random = new Random(1);
        var starts = new Starts(problem, _solver, best, random);
        meter.Stage(0.25, (double)_rounds * Starts.Solves);
        Walk(starts.Largest(_rounds, Math.Clamp(_rounds / 2, 1, 256)), random, 0.75);
        meter.Stage(1, upper.Solves);
        return !best.MeetsLimits && starts.RefuteLimits(LongDescent) ? 0 : cellsFirst ? bound : upper.Tighten(alone, bound);
    }

    private double Minimize()
    {
        var random = new Random(1);
        var starts = new Starts(problem, _solver, best, random);
        meter.Stage(0.1, LongDescent);
        double bound = starts.Smallest(LongDescent, out List<byte[]> states);
        Walk(states, random, 0.95);
        meter.Stage(1, LongDescent);
        return !best.MeetsLimits && starts.RefuteLimits(LongDescent) ? double.PositiveInfinity : bound;
    }

    /// <summary>
    /// The first half of the rounds walk from each start, in both manners by turns. The rest walk from the best states so far, and mostly
    /// in the manner that found them.
    /// </summary>
    private void Walk(List<byte[]> starts, Random random, double endShare)
    {
        var walk = new TabuWalk(problem, best, meter, random);
        meter.Stage(endShare, (double)_rounds * TabuWalk.Moves);
        Manner winner = Manner.Strict;
        for (int round = 0; round < _rounds; round++)
        {
            bool early = 2 * round < _rounds;
            Manner other = winner == Manner.Strict ? Manner.Roaming : Manner.Strict;
            Manner manner = early ? (Manner)(round % 2) : round % 4 == 1 ? other : winner;
            (double, double) before = (best.Excess, best.Merit);
            walk.Run(early ? starts[round % starts.Count] : best.States, manner, round);
            winner = (best.Excess, best.Merit) == before ? winner : manner;
        }
    }
}
