using System.Numerics;

namespace DiscreteBeamforming.Shared;

/// <summary>A hull's edges as the kernels read them: the direction in the high 24 bits, as a share of a turn, and the state it leads to in the low 8.</summary>
internal static class HullEdgeTable
{
    private const uint ThreeQuarterTurn = 3u << 30;

    /// <summary>
    /// The edges by ascending direction, no two with the same direction. A vertex between two that round to the same one is dropped,
    /// which loses no more than a tie of keys does. A single point has one edge, of length zero.
    /// </summary>
    public static uint[] Of(AlphabetShape shape)
    {
        var hull = new List<int>(shape.Hull);
        uint DirectionTo(int k) => Direction(shape.Weights[hull[k % hull.Count]] - shape.Weights[hull[(k + hull.Count - 1) % hull.Count]]);

        for (int k = 0, sound = 0; sound < hull.Count && hull.Count > 2; k %= hull.Count)
        {
            if (unchecked(DirectionTo(k + 1) - DirectionTo(k)) is 0 or > ThreeQuarterTurn)
            {
                hull.RemoveAt(k);
                sound = 0;
            }
            else
            {
                sound++;
                k++;
            }
        }

        uint[] edges = [.. hull.Select((state, k) => DirectionTo(k) | (uint)state)];
        int least = Array.IndexOf(edges, edges.Min());
        edges = [.. edges.Skip(least), .. edges.Take(least)];

        // Every kernel relies on this order, and would give wrong states in silence without it.
        return Enumerable.Range(1, edges.Length - 1).All(k => edges[k - 1] >> 8 < edges[k] >> 8)
            ? edges
            : throw new InvalidOperationException("The edges of an alphabet's hull do not turn once around. This is a fault in DiscreteBeamforming.");
    }

    /// <summary>The same edges, from the one that leads to the corner that is best for the most directions. No rounding of keys then confuses it with the second.</summary>
    public static uint[] FromWidestCorner(uint[] edges)
    {
        int first = Enumerable.Range(0, edges.Length).OrderByDescending(k => unchecked(edges[(k + 1) % edges.Length] - edges[k])).First();
        return [.. edges.Skip(first), .. edges.Take(first)];
    }

    private static uint Direction(Complex edge) => unchecked((uint)((int)Math.Round(edge.Phase / (2 * Math.PI) * (1 << 24)) << 8));
}
