using System.Numerics;

namespace DiscreteBeamforming.Shaping;

/// <summary>Chooses the bounds that suit a maximising goal and its number of beams. Each is true alone, so the lowest is.</summary>
/// <param name="problem">The goal and its rows.</param>
/// <param name="solver">Solves mixes of those rows.</param>
/// <param name="best">The best states so far, which tell the cells when to stop.</param>
/// <param name="rounds">The effort.</param>
internal sealed class UpperBound(Problem problem, MixedSolver solver, BestStates best, int rounds)
{
    /// <summary>Past these numbers of beams, cells are too many to help.</summary>
    private const int MostAxes = 4;
    private const int MostPhases = 6;
    private const int MostBinding = 4;

    private readonly OutputMatrix _matrix = problem.Matrix;

    /// <summary>About how many solves <see cref="Tighten"/> makes at most.</summary>
    public long Solves => (_matrix.Beams == 1 ? 200L : 1500L) * rounds;

    /// <summary>A bound on each beam alone, from one solve each. Their states are offered as the first ones.</summary>
    public double[] EachAlone() => Array.ConvertAll(_matrix.Rows[.._matrix.Beams], beam =>
    {
        double bound = solver.SolveAlone(beam);
        if (_matrix.Beams <= MostPhases || beam == _matrix.Rows[0])
        {
            best.Offer(solver.States);
        }

        return bound;
    });

    /// <summary>The bound if every beam could have its own best states.</summary>
    public double Combine(double[] alone) => problem.Goal == Goal.LargestWeakest ? alone.Min() : Length(alone);

    public double Tighten(double[] alone, double known)
    {
        if (_matrix.Beams == 1)
        {
            return OneBeam(known);
        }

        if (problem.Goal == Goal.LargestTotal && _matrix.Beams == 2)
        {
            return new DirectionCells(solver, alone, best).Run(best.Reached, known, Solves);
        }

        Row[] beams = _matrix.Rows[.._matrix.Beams];
        bool weakest = problem.Goal == Goal.LargestWeakest;
        var spectral = SpectralBound.For(_matrix.Elements, beams, solver.Meter);
        known = Lower(known, spectral?.Run(weakest, Passes) ?? known);
        if (!weakest)
        {
            return ByAxes(beams, known);
        }

        if (beams.Length <= MostPhases)
        {
            return FewWeakest(solver, known);
        }

        double[] shares = spectral?.Shares ?? Array.ConvertAll(beams, _ => 1.0 / beams.Length);
        known = FewWeakest(new(new(_matrix.Elements, [.. Binding(beams, shares), .. _matrix.Rows.AsSpan(beams.Length)], MostBinding), solver.Meter), known);
        return ByAxes([.. beams.Select((beam, k) => new OutputMatrix(_matrix.Elements, [beam], 1).Combine([Math.Sqrt(shares[k])]))], known);
    }

    private int Passes => Math.Min(40 + (5 * rounds), 1000);

    /// <summary>Passes over a candidate that is NaN.</summary>
    private static double Lower(double known, double candidate) => candidate < known ? candidate : known;

    private static double Length(double[] amplitudes) => Math.Sqrt(RealVectors.Dot(amplitudes, amplitudes));

    private double OneBeam(double known)
    {
        var mix = new Complex[_matrix.Rows.Length];
        mix[0] = Complex.One;
        known = Lower(known, new MixDescent(solver).Along(mix, new(Math.Min(100 + (40 * rounds), 100_000), AnyPhase: true, best.Reached * CellSearch.Closed)));
        return new PhaseCells(solver, mix, relative: false).Run(best.Reached, known, Solves * 3 / 4);
    }

    /// <summary>The weakest of all beams is no stronger than the weakest of a few. These have large shares, and are unlike each other.</summary>
    private List<Row> Binding(Row[] beams, double[] shares)
    {
        var matrix = new OutputMatrix(_matrix.Elements, beams, beams.Length);
        var overlaps = new Complex[beams.Length];
        double[] scores = [.. shares];
        double[] energies = Array.ConvertAll(beams, beam => Amplitudes.Power(beam.Channel));
        List<Row> chosen = [];
        while (chosen.Count < MostBinding)
        {
            int pick = Array.IndexOf(scores, scores.Max());
            chosen.Add(beams[pick]);
            matrix.Sums(Array.ConvertAll(beams[pick].Channel, Complex.Conjugate), overlaps, withDirect: false);
            for (int k = 0; k < beams.Length; k++)
            {
                scores[k] *= k == pick ? 0 : Math.Pow(1 - (overlaps[k].Power() / ((energies[k] * energies[pick]) + 1e-200)), 2);
            }
        }

        return chosen;
    }

    private double FewWeakest(MixedSolver few, double known)
    {
        var mix = new Complex[few.Matrix.Rows.Length];
        for (int k = 0; k < few.Matrix.Beams; k++)
        {
            mix[k] = 1 / (few.Matrix.Rows[k].Reach + 1e-50);
        }

        bool absoluteToo = few.Matrix.HasLimits && few.Matrix.Beams <= 3;
        long solves = absoluteToo || few != solver ? Solves / 2 : Solves;
        known = new PhaseCells(few, mix, relative: true).Run(best.Reached, known, solves);
        return absoluteToo ? new PhaseCells(few, mix, relative: false).Run(best.Reached, known, solves) : known;
    }

    /// <summary>Bounds the total of some rows by cells over their strongest axes, plus a plain bound on the remainder.</summary>
    private double ByAxes(Row[] remainder, double known)
    {
        // Splitting off an axis rounds once for each row.
        double tolerance = (MostAxes + 1) * _matrix.Tolerance;
        var plain = new MixedSolver(new(_matrix.Elements, remainder, remainder.Length) { Tolerance = tolerance }, solver.Meter);
        List<Row> axes = [];
        double rest;
        do
        {
            axes.Add(PrincipalAxes.TakeStrongest(_matrix.Elements, remainder, solver.Meter));
            rest = Length(Array.ConvertAll(remainder, plain.SolveAlone));
        }
        while (axes.Count < MostAxes && rest > 0.01 * known);

        if (rest > 0.01 * known)
        {
            rest = Lower(rest, SpectralBound.For(_matrix.Elements, remainder, solver.Meter)?.Run(weakest: false, Passes / 2) ?? rest);
        }

        double[] alone = [.. axes.Select(plain.SolveAlone)];
        if (!_matrix.HasLimits && double.Hypot(alone.Max(), rest) >= known)
        {
            return known;
        }

        var reduced = new OutputMatrix(_matrix.Elements, [.. axes, .. _matrix.Rows.AsSpan(_matrix.Beams)], axes.Count) { Tolerance = tolerance };
        double floor = Math.Sqrt(Math.Max(0, (best.Reached * best.Reached) - (rest * rest)));
        var cells = new DirectionCells(new(reduced, solver.Meter), alone, null);
        return Lower(known, double.Hypot(cells.Run(floor, Length(alone), Solves), rest) * (1 + tolerance));
    }
}
