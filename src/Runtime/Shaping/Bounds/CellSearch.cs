using System.Numerics;

namespace DiscreteBeamforming.Shaping;

/// <summary>Branch and bound over the direction in which the best states' beams point.</summary>
/// <remarks>
/// The cells cover every direction. Each has a bound that holds if the best states point into it, so the largest of them holds outright.
/// The cell with that bound is cut in three, until it is near what has been reached or the solves are spent.
/// A cell is dropped only when its bound is under <see cref="Floor"/>, and the result is never less than that.
/// </remarks>
internal abstract class CellSearch(MixedSolver solver)
{
    /// <summary>The ratio of amplitudes, 0.0009 dB, at which a bound counts as met.</summary>
    public const double Closed = 1.000104;

    /// <summary>Widens each cell to cover the rounding of its borders and of its cosine.</summary>
    protected const double Overhang = 1 + 1e-9;

    /// <summary>The memory at which the search stops, whatever the effort.</summary>
    private const long MostBytes = 1 << 28;

    private readonly PriorityQueue<Cell, double> _open = new(64);

    protected MixedSolver Solver => solver;

    /// <summary>An amplitude that the bound need not go under.</summary>
    protected double Floor { get; set; }

    /// <summary>Returns a bound from <paramref name="floor"/> up to <paramref name="known"/>, for about so many solves.</summary>
    public double Run(double floor, double known, long solves)
    {
        Floor = floor;
        long end = solver.Solves + solves;
        if (known <= Floor * Closed)
        {
            return known;
        }

        foreach (Cell root in Roots())
        {
            Add(root, known);
        }

        long mostCells = MostBytes / (256 + (16L * solver.Matrix.Rows.Length));

        // Wide cells take no solve, so the cuts are counted too.
        for (long cuts = 0; _open.TryDequeue(out Cell? cell, out double priority); cuts++)
        {
            double bound = -priority;
            if (bound <= Floor * Closed || solver.Solves >= end || cuts >= solves || _open.Count > mostCells || cell.Dimensions == 0)
            {
                return Math.Max(bound, Floor);
            }

            int axis = cell.WidestAxis();
            cell.HalfWidths[axis] /= 3;
            Add(Neighbour(cell, axis, -2 * cell.HalfWidths[axis]), bound);
            Add(Neighbour(cell, axis, 2 * cell.HalfWidths[axis]), bound);
            Add(cell, bound);
        }

        return Floor;
    }

    protected abstract IEnumerable<Cell> Roots();

    /// <summary>The cell's bound: infinity if it is too wide to have one, and zero if it holds no direction.</summary>
    protected abstract double Bound(Cell cell);

    /// <summary>A copy of a cell, moved along an axis.</summary>
    protected virtual Cell Neighbour(Cell cell, int axis, double shift)
    {
        var moved = new Cell(cell.Chart, cell.Box.AsSpan().ToArray(), cell.Mix?.AsSpan().ToArray());
        moved.Centre[axis] += shift;
        return moved;
    }

    private void Add(Cell cell, double inherited)
    {
        double own = Bound(cell);
        double bound = own < inherited ? own : inherited;
        if (bound > Floor)
        {
            _open.Enqueue(cell, -bound);
        }
    }

    /// <summary>A box of coordinates.</summary>
    /// <param name="chart">Which system of coordinates it is in.</param>
    /// <param name="box">Its centre, and then its half widths.</param>
    /// <param name="mix">The best mix found for it or for the cell that it was cut from, if there is one to look for.</param>
    protected sealed class Cell(int chart, double[] box, Complex[]? mix)
    {
        public int Chart => chart;

        public double[] Box => box;

        public Complex[]? Mix => mix;

        public int Dimensions => box.Length / 2;

        public Span<double> Centre => box.AsSpan(0, Dimensions);

        public Span<double> HalfWidths => box.AsSpan(Dimensions);

        /// <summary>What the solve at its centre gave, or infinity before that.</summary>
        public double Value { get; set; } = double.PositiveInfinity;

        public int WidestAxis()
        {
            ReadOnlySpan<double> halves = HalfWidths;
            int widest = 0;
            for (int axis = 1; axis < halves.Length; axis++)
            {
                widest = halves[axis] > halves[widest] ? axis : widest;
            }

            return widest;
        }
    }
}
