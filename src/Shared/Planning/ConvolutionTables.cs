using System.Numerics;

namespace DiscreteBeamforming.Shared;

/// <summary>
/// One shared hull with the directions of its edges rounded to buckets, and the fewest buckets for which that rounding stays inside the error bound.
/// ISolverSpec documents each table.
/// </summary>
internal sealed class ConvolutionTables
{
    /// <summary>The buckets form 2 to this power of groups, and a row holds one bucket of each group.</summary>
    public const int GroupBits = 7;

    public const int Groups = 1 << GroupBits;

    /// <summary>A row and four of the widest vectors.</summary>
    public const int MostRowSlots = Groups + 16;

    /// <summary>The most by which the angle of a channel is off, in radians.</summary>
    private const double AngleError = 8.4e-5;

    /// <summary>The share of the magnitude that angles may lose. The rest of 2e-6 is for the product of a channel and its gain; all sums are doubles.</summary>
    private const double MostLoss = 1.5e-6;

    public ConvolutionTables(uint[] hull, Complex[] weights)
    {
        double[] turns = Array.ConvertAll(hull, edge => (double)((edge >> 8) - (hull[0] >> 8)) / (1 << 24));
        int step = RowStep(hull.Length);
        (double Middle, double Spread) rounding;
        for (Rows = 16; Loss(2 * Math.PI / (Rows * Groups), step, (rounding = Rounding(turns, Rows * Groups)).Spread) > MostLoss; Rows += step)
        {
        }

        int buckets = Rows * Groups;
        int[] shifts = Array.ConvertAll(turns, turn => (int)Math.Round((turn * buckets) - rounding.Middle) - (int)Math.Round(-rounding.Middle));
        Shifts = [.. shifts.SelectMany(shift => new[] { shift / Rows, shift % Rows })];
        Complex Corner(int m) => weights[(byte)hull[(m + hull.Length) % hull.Length]];
        Complex mean = shifts.Select((shift, m) => Corner(m) * ((m + 1 < shifts.Length ? shifts[m + 1] : buckets) - shift)).Aggregate(Complex.Add) / buckets;
        Sides = [.. shifts.Select((_, m) => Corner(m) - Corner(m - 1)), mean];
    }

    public int Rows { get; }

    public int[] Shifts { get; }

    public Complex[] Sides { get; }

    /// <summary>Many edges round badly, so their buckets are twice as fine as the directions need be, and every other row is skipped.</summary>
    public static int RowStep(int corners) => corners > 8 ? 2 : 1;

    /// <summary>
    /// The nearest direction that is tried lies within t of the optimum's, and an edge's angle is off by at most η. Edges within an angle a
    /// of the optimum's direction are at most 2a long together, as a share of the magnitude, or some vertex would be farther.
    /// Taking the wrong ones on one side then loses at most (t + η)²/2, and on both sides at most 4η².
    /// </summary>
    private static double Loss(double bucket, int step, double spread)
    {
        double t = step * bucket / 2, eta = (spread * bucket / 2) + AngleError;
        return Math.Max((t + eta) * (t + eta) / 2, 4 * eta * eta);
    }

    /// <summary>The shortest arc, in buckets, that holds each edge's place in its bucket. Turning all edges alike changes no vertex, so they are rounded to its middle.</summary>
    private static (double Middle, double Spread) Rounding(double[] turns, int buckets)
    {
        double[] places = [.. turns.Select(turn => turn * buckets % 1).OrderBy(place => place)];
        (double start, double spread) = places
            .Select((place, k) => (Start: place, Spread: k == 0 ? places[places.Length - 1] - place : places[k - 1] + 1 - place))
            .OrderBy(arc => arc.Spread).First();
        return (start + (spread / 2), spread);
    }
}
