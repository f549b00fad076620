using System.Numerics;
using static System.FormattableString;

namespace DiscreteBeamforming;

/// <summary>Convex geometry of points in the complex plane. <see cref="MinkowskiSum"/> adds polygons.</summary>
public static class Geometry
{
    /// <summary>The corners of the smallest convex polygon that holds the points.</summary>
    /// <param name="points">Finite points, in any order.</param>
    /// <returns>
    /// Indices into <paramref name="points"/>, counterclockwise from the lowest (of two, the left one). Interior and collinear points
    /// are dropped, and of repeated points the first stays. A segment has two corners, a single point one, and no points none.
    /// </returns>
    /// <exception cref="ArgumentException">A point is NaN or infinite.</exception>
    public static int[] ConvexHull(ReadOnlySpan<Complex> points)
    {
        RequireFinite(points, nameof(points));
        return Shared.ConvexHull.Of(points.ToArray());
    }

    /// <summary>The support function, max Re(exp(−jθ)·z): how far the points reach in a direction.</summary>
    /// <param name="points">At least one finite point, in any order.</param>
    /// <param name="angleRadians">θ, counterclockwise from the real axis.</param>
    /// <returns>The largest projection on that direction.</returns>
    /// <exception cref="ArgumentException">There is no point, or a point or the angle is NaN or infinite.</exception>
    public static double Support(ReadOnlySpan<Complex> points, double angleRadians)
    {
        RequireFinite(points, nameof(points));
        if (points.IsEmpty)
        {
            throw new ArgumentException("points is empty.", nameof(points));
        }

        if (!double.IsFinite(angleRadians))
        {
            throw new ArgumentException("angleRadians is NaN or infinite.", nameof(angleRadians));
        }

        (double sin, double cos) = Math.SinCos(angleRadians);
        double support = double.NegativeInfinity;
        foreach (Complex point in points)
        {
            support = Math.Max(support, (point.Real * cos) + (point.Imaginary * sin));
        }

        return support;
    }

    internal static void RequireFinite(ReadOnlySpan<Complex> points, string argument, int? polygon = null)
    {
        for (int k = 0; k < points.Length; k++)
        {
            if (!Complex.IsFinite(points[k]))
            {
                throw new ArgumentException(Invariant($"{argument}{(polygon is null ? "" : Invariant($"[{polygon}]"))}[{k}] is NaN or infinite."), argument);
            }
        }
    }
}
