using DiscreteBeamforming.Shared;
using static System.FormattableString;

namespace DiscreteBeamforming.Generator.Emit;

/// <summary>A method of Walk, and the comment above its call.</summary>
internal sealed record Step(string Method, string Purpose);

/// <summary>The steps that a plan takes. RuntimeSpec takes the same ones.</summary>
internal static class Steps
{
    /// <summary>The steps before the search, which both precisions share.</summary>
    public static IEnumerable<Step> Opening(SolverPlan plan)
    {
        if (!plan.IsSymmetric)
        {
            yield return new("FindAngles", "Each element's channel turns its hull by one angle.");
            yield break;
        }

        if (plan.Tables.Centres.Length + plan.Tables.Radii.Length > 0)
        {
            yield return new("ReduceHulls", Invariant($"A hull c + r·ω^k is {plan.Levels}-PSK on the channel r·h, and adds c·h to the direct path."));
        }

        yield return new("TurnToDirectPath", "With a direct path, the optimum lies in the sector around it.");
    }

    /// <summary>The steps that find the farthest vertex.</summary>
    public static IEnumerable<Step> Search(SolverPlan plan, bool isDouble)
    {
        int edges = plan.Tables.Edges, bits = isDouble ? plan.DoubleBucketBits : plan.SingleBucketBits;
        string fold = Invariant($"Turn each channel into the first of the {plan.Levels} sectors, where it is its element's one edge");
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
            yield return new(plan.IsSymmetric ? "SweepSector" : "SweepEdges", "Add them up in that order, and keep the vertex farthest from the origin.");
            yield break;
        }

        yield return plan.IsSymmetric
            ? new("FoldIntoBuckets", Invariant($"{fold}, and add it to one of {1 << bits} buckets by angle."))
            : new("FillBuckets", Invariant($"Add each of the {edges} edges to one of {1 << bits} buckets by angle."));
        yield return new(plan.IsSymmetric ? "SweepSectorBuckets" : "SweepBuckets", "Add up the buckets in order, and keep the vertex farthest from the origin.");
        if (MethodChoice.IsCoarse(plan.Levels, bits, isDouble))
        {
            yield return new(plan.IsSymmetric ? "RefineSectorBuckets" : "RefineBuckets", "Walk edge by edge through the buckets that could hide a farther one.");
        }
    }
}
