using System.Numerics;

namespace DiscreteBeamforming.Shared;

/// <summary>
/// The hulls in single precision, laid out so that a vector takes the same corner of several elements. ISolverSpec documents each table.
/// The elements lie side by side in blocks, and a hull with fewer corners repeats its last one. Where all share a hull, one block serves them all.
/// </summary>
internal sealed class CornerTables
{
    /// <summary>The elements of a block, as many as the widest vector takes.</summary>
    public const int BlockElements = ScratchLayout.MaxLanes;

    public CornerTables(SolverPlan plan)
    {
        AlphabetShape[] alphabets = plan.Layout.Alphabets;
        uint[][] hulls = Array.ConvertAll(plan.HullEdges, HullEdgeTable.FromWidestCorner);
        bool isShared = alphabets.Length == 1;
        int corners = plan.MostCorners, lanes = BlockElements, elements = isShared ? lanes : (plan.N + lanes - 1) & -lanes;
        Weights = new float[2 * corners * elements];
        Edges = new uint[corners * elements];
        Peaks = new float[isShared ? 0 : elements];
        foreach (ElementRun run in plan.Layout.Runs)
        {
            uint[] hull = hulls[run.Alphabet];
            for (int n = run.First; n < (isShared ? lanes : run.First + run.Count); n++)
            {
                for (int m = 0; m < corners; m++)
                {
                    uint edge = hull[Math.Min(m, hull.Length - 1)];
                    Complex weight = alphabets[run.Alphabet].Weights[(byte)edge];
                    int row = ((n / lanes * corners) + m) * lanes, lane = n % lanes;
                    Weights[(2 * row) + lane] = (float)(weight.Real / plan.Peak);
                    Weights[(2 * row) + lanes + lane] = (float)(weight.Imaginary / plan.Peak);
                    Edges[row + lane] = m == 0 ? (edge & ~0xFFu) | (byte)hull[hull.Length - 1] : Relative(edge, hull[0], hull[Math.Min(m, hull.Length) - 1]);
                }

                if (!isShared)
                {
                    Peaks[n] = (float)(alphabets[run.Alphabet].Peak / plan.Peak);
                }
            }
        }
    }

    public float[] Weights { get; }

    public uint[] Edges { get; }

    public float[] Peaks { get; }

    /// <summary>Half a turn more lets a signed comparison order the unsigned angles.</summary>
    private static uint Relative(uint edge, uint first, uint before) => unchecked((((edge >> 8) - (first >> 8)) << 8) + (1u << 31)) | (byte)(edge ^ before);
}
