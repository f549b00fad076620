using DiscreteBeamforming.Shared;
using static System.FormattableString;

namespace DiscreteBeamforming.Generator.Emit;

/// <summary>A method of Walk, and the comment above its call.</summary>
internal sealed record Step(string Method, string Purpose, bool GivesResult = false);

/// <summary>The steps that a plan takes. RuntimeSpec takes the same ones.</summary>
internal static class Steps
{
    private const string TurnsHull = "Each element's channel turns its hull by one angle.";
    private const string SweepSorted = "Add them up in that order, and keep the vertex farthest from the origin.";
    private const string Sweep = "Add up the buckets in order, and keep the vertex farthest from the origin.";

    /// <summary>All steps of one precision. The last gives the result.</summary>
    public static IEnumerable<Step> Of(SolverPlan plan, bool isDouble)
    {
        SingleMethod method = isDouble ? SingleMethod.Common : plan.SingleMethod;
        return method switch
        {
            SingleMethod.Common => [.. Opening(plan), .. Search(plan, isDouble), Decode(plan.IsSymmetric ? "TryDecodeSector" : "TryDecodeHulls")],
            SingleMethod.SectorInIntegerBuckets =>
            [
                .. Opening(plan),
                new("FoldIntoIntegerBuckets", Invariant($"{Fold(plan)}, and add it to one of {1 << plan.SingleBucketBits} buckets by angle.")),
                new("SweepSectorIntegerBuckets", Sweep),
                Decode("TryDecodeSector"),
            ],
            SingleMethod.Convolution =>
            [
                new("FillChannelBuckets", Invariant($"Add each channel to one of {plan.Tables.Rows * ConvolutionTables.Groups} buckets by angle.")),
                new("Convolve", Invariant($"A vertex is a sum of the hull's {plan.MostCorners} edges, each times a running sum of the buckets. Keep the one farthest from the origin.")),
                Decode("TryDecodeConvolution"),
            ],
            _ => [new("SplitChannel", TurnsHull), .. SearchCorners(plan), Decode("TryDecodeCorners")],
        };
    }

    private static Step Decode(string method) => new(method, "Decode every element's state from that vertex's angle.", GivesResult: true);

    private static string Fold(SolverPlan plan) => Invariant($"Turn each channel into the first of the {plan.Levels} sectors, where it is its element's one edge");

    private static Step[] SearchCorners(SolverPlan plan)
    {
        string fill = Invariant($"Turn the hulls, a vector of elements at a time, and add each of the {plan.Edges} edges to one of {1 << plan.SingleBucketBits} buckets by angle.");
        return plan.SingleMethod switch
        {
            SingleMethod.CornersSorted =>
            [
                new("SortCornerEdges", Invariant($"Turn the hulls, a vector of elements at a time, and order their {plan.Edges} edges by angle in a sorting network.")),
                new("SweepHalfTurns", SweepSorted),
            ],
            SingleMethod.CornersInIntegerBuckets => [new("FillCornerIntegerBuckets", fill), new("SweepCornerIntegerBuckets", Sweep)],
            _ => [new("FillCornerBuckets", fill), new("SweepCornerBuckets", Sweep)],
        };
    }

    /// <summary>The steps before the search.</summary>
    private static IEnumerable<Step> Opening(SolverPlan plan)
    {
        if (!plan.IsSymmetric)
        {
            yield return new("FindAngles", TurnsHull);
            yield break;
        }

        if (plan.Tables.Centres.Length + plan.Tables.Radii.Length > 0)
        {
            yield return new("ReduceHulls", Invariant($"A hull c + r·ω^k is {plan.Levels}-PSK on the channel r·h, and adds c·h to the direct path."));
        }

        yield return new("TurnToDirectPath", "With a direct path, the optimum lies in the sector around it.");
    }

    /// <summary>The steps that find the farthest vertex.</summary>
    private static IEnumerable<Step> Search(SolverPlan plan, bool isDouble)
    {
        int edges = plan.Tables.Edges, bits = isDouble ? plan.DoubleBucketBits : plan.SingleBucketBits;
        string fold = Fold(plan);
        if (bits == 0)
        {
            if (plan.IsSymmetric)
            {
                yield return new("FoldIntoSector", fold + ".");
            }

            if (MethodChoice.SumsAllPairs(plan.N, plan.Levels, isDouble))
            {
                yield return new("SumAllPairs", "For each edge, add up all those at no greater angle, and keep the vertex farthest from the origin.");
                yield break;
            }

            yield return new(plan.IsSymmetric ? "SortSector" : "SortEdges", Invariant($"Order the {edges} edges by angle, in a sorting network."));
            yield return new(plan.IsSymmetric ? "SweepSector" : "SweepEdges", SweepSorted);
            yield break;
        }

        yield return plan.IsSymmetric
            ? new("FoldIntoBuckets", Invariant($"{fold}, and add it to one of {1 << bits} buckets by angle."))
            : new("FillBuckets", Invariant($"Add each of the {edges} edges to one of {1 << bits} buckets by angle."));
        yield return new(plan.IsSymmetric ? "SweepSectorBuckets" : "SweepBuckets", Sweep);
        if (MethodChoice.IsCoarse(plan.Levels, bits, isDouble))
        {
            yield return new(plan.IsSymmetric ? "RefineSectorBuckets" : "RefineBuckets", "Walk edge by edge through the buckets that could hide a farther one.");
        }
    }
}
