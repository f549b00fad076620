using System.Numerics;

namespace DiscreteBeamforming.Shaping;

/// <summary>Bounds the weakest amplitude t of a few beams, or the amplitude of one.</summary>
/// <remarks>
/// If each beam's phase is within δ of φ, and δ is under 90°, then for any shares p ≥ 0
/// <code>t·Σ p·cos δ ≤ Re Σ p·exp(−jφ)·y,</code>
/// and one solve bounds the right side. Each cell looks for its own shares and its own coefficients of the limits.
/// Phases may count from that of the first beam, which saves a dimension and bounds the magnitude instead. Absolute phases cost more
/// cells, but are much tighter when a limit has a direct path to cancel, since that cannot turn with the beam.
/// </remarks>
/// <param name="solver">Solves mixes of the beams and the limits.</param>
/// <param name="start">A good mix for phases of zero.</param>
/// <param name="relative">Whether phases count from that of the first beam.</param>
internal sealed class PhaseCells(MixedSolver solver, Complex[] start, bool relative) : CellSearch(solver)
{
    private readonly MixDescent _descent = new(solver);
    private readonly Complex[] _turns = new Complex[solver.Matrix.Beams];
    private readonly int _firstBeam = relative ? 1 : 0;

    protected override IEnumerable<Cell> Roots()
    {
        var cell = new Cell(0, new double[2 * (_turns.Length - _firstBeam)], [.. start]);
        cell.HalfWidths.Fill(Math.PI);
        return [cell];
    }

    protected override Cell Neighbour(Cell cell, int axis, double shift)
    {
        Cell moved = base.Neighbour(cell, axis, shift);
        if (_turns.Length == 1)
        {
            // What cancels the beam's own side lobes turns with it.
            var turn = Complex.FromPolarCoordinates(1, -shift);
            foreach (ref Complex coefficient in moved.Mix.AsSpan())
            {
                coefficient *= turn;
            }
        }

        return moved;
    }

    protected override double Bound(Cell cell)
    {
        double widest = cell.Dimensions == 0 ? 0 : cell.HalfWidths[cell.WidestAxis()];
        if (widest > 1.5)
        {
            return double.PositiveInfinity;
        }

        Complex[] mix = cell.Mix!;
        for (int k = 0; k < _turns.Length; k++)
        {
            _turns[k] = k < _firstBeam ? Complex.One : Complex.FromPolarCoordinates(1, -cell.Centre[k - _firstBeam]);
            mix[k] = _turns[k] * (_turns.Length == 1 ? 1 : mix[k].Size());
        }

        int steps = _turns.Length == 1 ? 40 : Solver.Matrix.HasLimits ? 16 : 6;
        double value = _descent.Shared(mix, _turns, new(steps, relative, Floor * Math.Cos(widest), Math.Clamp(3 * widest, 0.2, 1)));
        (double shares, double aligned) = (0, 0);
        for (int k = 0; k < _turns.Length; k++)
        {
            shares += mix[k].Size();
            aligned += mix[k].Size() * (k < _firstBeam ? 1 : Math.Cos(Overhang * cell.HalfWidths[k - _firstBeam]));
        }

        return value * Overhang * shares / aligned;
    }
}
