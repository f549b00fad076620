using System.Numerics;

namespace DiscreteBeamforming.Shared;

/// <summary>The paper's conv Θ, by Andrew's monotone chain.</summary>
internal static class ConvexHull
{
    /// <summary>A corner that stands out from its neighbours' chord by less than this share of the largest coordinate is rounding.</summary>
    private const double Flatness = 1e-15;

    /// <summary>
    /// The indices of the hull's vertices, counterclockwise from the lowest (of two, the left one), as Algorithm 1 wants them.
    /// Interior and collinear points are dropped, and of repeated points the first stays. A segment has two vertices, a point one.
    /// </summary>
    public static int[] Of(IReadOnlyList<Complex> points)
    {
        Complex[] scaled = ScaledToUnit(points);
        int[] order = [.. Enumerable.Range(0, scaled.Length)];
        Array.Sort(order, (a, b) =>
            scaled[a].Imaginary != scaled[b].Imaginary ? scaled[a].Imaginary.CompareTo(scaled[b].Imaginary)
            : scaled[a].Real != scaled[b].Real ? scaled[a].Real.CompareTo(scaled[b].Real)
            : a.CompareTo(b));
        order = [.. order.Where((index, i) => i == 0 || scaled[index] != scaled[order[i - 1]])];
        if (order.Length < 3)
        {
            return order;
        }

        var hull = new List<int>();
        AppendChain(hull, scaled, order);
        Array.Reverse(order);
        AppendChain(hull, scaled, order);
        return WithoutFlatCorners(hull, scaled);
    }

    /// <summary>Scales by a power of two, which is exact, so that products of coordinates stay in range.</summary>
    private static Complex[] ScaledToUnit(IReadOnlyList<Complex> points)
    {
        double largest = 1e-300;
        foreach (Complex point in points)
        {
            largest = Math.Max(largest, Math.Max(Math.Abs(point.Real), Math.Abs(point.Imaginary)));
        }

        double scale = Math.Pow(2, -Math.Floor(Math.Log(largest, 2)));
        return [.. points.Select(p => new Complex(p.Real * scale, p.Imaginary * scale))];
    }

    private static void AppendChain(List<int> hull, Complex[] points, int[] order)
    {
        int start = hull.Count;
        foreach (int next in order)
        {
            while (hull.Count >= start + 2 && Turn(points[hull[hull.Count - 2]], points[hull[hull.Count - 1]], points[next]) <= 0)
            {
                hull.RemoveAt(hull.Count - 1);
            }

            hull.Add(next);
        }

        // The other chain starts with this one's last point.
        hull.RemoveAt(hull.Count - 1);
    }

    private static int[] WithoutFlatCorners(List<int> hull, Complex[] points)
    {
        for (int i = hull.Count - 1; i >= 0 && hull.Count > 2; i--)
        {
            Complex before = points[hull[(i + hull.Count - 1) % hull.Count]];
            Complex corner = points[hull[i]];
            Complex after = points[hull[(i + 1) % hull.Count]];
            Complex chord = after - before;

            // Measured against the chord itself: across a needle's blunt end, the two long edges cancel in Turn, and the far tip would look flat.
            Complex offset = (corner - before) * Complex.Conjugate(chord);
            double length = chord.Magnitude;
            if (offset.Real >= 0 && offset.Real <= length * length && -offset.Imaginary <= Flatness * length)
            {
                hull.RemoveAt(i);
            }
        }

        int lowest = hull.IndexOf(hull.OrderBy(i => points[i].Imaginary).ThenBy(i => points[i].Real).First());
        return [.. hull.Skip(lowest), .. hull.Take(lowest)];
    }

    /// <summary>
    /// Positive where a, b, c turn left. It multiplies the two edges themselves, whose directions survive rounding however short they are.
    /// Two differences from a would lose a short edge, such as that between −180° and 180°, and could let it point backward.
    /// </summary>
    private static double Turn(Complex a, Complex b, Complex c) =>
        ((b.Real - a.Real) * (c.Imaginary - b.Imaginary)) - ((b.Imaginary - a.Imaginary) * (c.Real - b.Real));
}
