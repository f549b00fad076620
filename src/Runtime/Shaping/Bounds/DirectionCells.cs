using System.Numerics;

namespace DiscreteBeamforming.Shaping;

/// <summary>Bounds the total amplitude ‖y‖ of a few beams.</summary>
/// <remarks>
/// If y is within an angle ρ of a unit vector c, up to a common phase, then ‖y‖·cos ρ ≤ |cᴴy|, and one solve bounds that.
/// A direction is written as y over its largest item, so chart j has 1 in place j and numbers t of magnitude at most 1 in the others.
/// For a centre t₀ and a point t = t₀ + δ, Lagrange's identity gives
/// <code>sin²ρ = (|δ|²·(1 + |t₀|²) − |t₀ᴴδ|²) / ((1 + |t₀|²)·(1 + |t|²)),</code>
/// which is at most |δ|²/(1 + |t|²). With two beams |t₀ᴴδ| = |t₀|·|δ|, and a further factor 1 + |t₀|² divides it.
/// Only a y above the floor matters, so its largest item is not small, and the most that each beam can reach alone narrows the charts.
/// </remarks>
/// <param name="solver">Solves mixes of the beams and the limits.</param>
/// <param name="alone">A bound on each beam's amplitude.</param>
/// <param name="best">Is offered the good states that turn up, if these rows are its own.</param>
internal sealed class DirectionCells(MixedSolver solver, double[] alone, BestStates? best) : CellSearch(solver)
{
    private const int StepsPerCell = 12;

    private readonly MixDescent? _descent = solver.Matrix.HasLimits ? new(solver) : null;
    private readonly Complex[] _direction = new Complex[alone.Length];

    protected override IEnumerable<Cell> Roots()
    {
        int dimensions = 2 * (alone.Length - 1);
        for (int chart = 0; chart < alone.Length; chart++)
        {
            double others = 0;
            for (int k = 0; k < alone.Length; k++)
            {
                others += k == chart ? 0 : alone[k] * alone[k];
            }

            double least = Math.Sqrt(Math.Max(Floor * Floor / alone.Length, (Floor * Floor) - (others * Overhang))) / Overhang;
            if (alone[chart] > least)
            {
                var cell = new Cell(chart, new double[2 * dimensions], _descent is null ? null : new Complex[Solver.Matrix.Rows.Length]);
                for (int axis = 0; axis < dimensions; axis++)
                {
                    double most = alone[BeamOf(axis, chart)];
                    cell.HalfWidths[axis] = most < least ? most / least : 1;
                }

                yield return cell;
            }
        }
    }

    protected override double Bound(Cell cell)
    {
        ReadOnlySpan<double> centre = cell.Centre;
        ReadOnlySpan<double> half = cell.HalfWidths;
        (double radius, double nearest, double length) = (0, 1, 1);
        for (int axis = 0; axis < centre.Length; axis += 2)
        {
            var t = new Complex(centre[axis], centre[axis + 1]);
            double near = new Complex(double.MaxNative(0, Math.Abs(t.Real) - half[axis]), double.MaxNative(0, Math.Abs(t.Imaginary) - half[axis + 1])).Power();
            if (near > Overhang)
            {
                return 0;
            }

            nearest += near;
            length += t.Power();
            radius += (half[axis] * half[axis]) + (half[axis + 1] * half[axis + 1]);
        }

        double sine = Overhang * radius / (alone.Length == 2 ? nearest * length : nearest);
        if (sine >= 0.9)
        {
            return double.PositiveInfinity;
        }

        double cosine = Math.Sqrt(1 - sine) / Overhang;
        if (_descent is not null || double.IsInfinity(cell.Value))
        {
            cell.Value = SolveCentre(cell, 1 / Math.Sqrt(length), Floor * cosine);
        }

        return cell.Value / cosine;
    }

    private static int BeamOf(int axis, int chart) => (axis / 2) + (axis / 2 >= chart ? 1 : 0);

    private double SolveCentre(Cell cell, double scale, double enough)
    {
        Complex[] mix = cell.Mix ?? _direction;
        mix[cell.Chart] = scale;
        for (int axis = 0; axis < cell.Dimensions; axis += 2)
        {
            mix[BeamOf(axis, cell.Chart)] = new(scale * cell.Centre[axis], -scale * cell.Centre[axis + 1]);
        }

        if (_descent is not null)
        {
            return _descent.Along(mix, new(StepsPerCell, AnyPhase: true, enough));
        }

        // Without limits these states are allowed, and their total is at least the value.
        double value = Solver.Solve(mix, anyPhase: true);
        if (best is null)
        {
            Floor = value > Floor && double.IsFinite(value) ? value : Floor;
        }
        else if (value > Floor)
        {
            best.Offer(Solver.States);
            Floor = Math.Max(Floor, best.Reached);
        }

        return value;
    }
}
