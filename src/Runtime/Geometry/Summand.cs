using System.Numerics;

namespace DiscreteBeamforming;

/// <summary>One term of a Minkowski sum, the paper's h·conv Θ. Terms with one alphabet share its points and its hull.</summary>
/// <param name="Points">Θ.</param>
/// <param name="Hull">The indices of its corners, counterclockwise from the lowest.</param>
/// <param name="Factor">h.</param>
internal readonly record struct Summand(Complex[] Points, int[] Hull, Complex Factor)
{
    /// <summary>Edge k leads from corner k to the next. A single point has none.</summary>
    public int EdgeCount => Hull.Length == 1 || Factor == Complex.Zero ? 0 : Hull.Length;

    /// <summary>The index in <see cref="Points"/> of a corner, counting on around the hull.</summary>
    public int IndexAt(int corner) => Hull[corner % Hull.Length];

    public Complex PointAt(int corner) => Points[IndexAt(corner)] * Factor;

    /// <summary>Writes the direction of each edge, from 0 to 2π, and returns the corner at which the smallest starts.</summary>
    public int WriteEdgeAngles(Span<double> angles)
    {
        // The factor's angle is added to the hull's own, which rise. So rounding cannot make them wrap at 2π more than once.
        double turn = AngleOf(Factor);
        int first = 0;
        for (int edge = EdgeCount - 1; edge >= 0; edge--)
        {
            // An edge between finite points can overflow. Half of it cannot, and points the same way.
            (Complex from, Complex to) = (Points[IndexAt(edge)], Points[IndexAt(edge + 1)]);
            angles[edge] = AngleOf(Complex.IsFinite(to - from) ? to - from : (to / 2) - (from / 2)) + turn;
            if (turn > 0 && angles[edge] >= Math.Tau)
            {
                angles[edge] -= Math.Tau;
                first = edge;
            }
        }

        return first;
    }

    private static double AngleOf(Complex z) => z.Phase is var phase && phase < 0 ? phase + Math.Tau : phase;
}
