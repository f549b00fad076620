using DiscreteBeamforming.Shared;
using static System.FormattableString;

namespace DiscreteBeamforming.Generator.Emit;

/// <summary>What a generated file says of itself: the alphabets, the walk, the method of each precision and why, and the scratch.</summary>
internal static class Explanation
{
    /// <summary>Sentences in plain text.</summary>
    public static IEnumerable<string> Of(SolverPlan plan) =>
        [Alphabets(plan) + Gains(plan), Walk(plan), "ComplexF: " + InSinglePrecision(plan), "Complex: " + Method(plan, isDouble: true), Scratch(plan)];

    private static string Alphabets(SolverPlan plan)
    {
        AlphabetShape[] alphabets = plan.Layout.Alphabets;
        string states = Range(alphabets.Select(shape => shape.Weights.Length)), vertices = Range(alphabets.Select(shape => shape.Hull.Length));
        bool isUniform = alphabets.Length == 1 && alphabets[0].Weights.SequenceEqual(Phasor.Uniform(alphabets[0].Weights.Length));
        return isUniform ? Invariant($"N = {plan.N}, with uniform {states}-PSK: state k is exp(+j2πk/{states}).")
            : alphabets.Length == 1 ? Invariant($"N = {plan.N}, with one alphabet of {states} states, {vertices} of them on its hull.")
            : Invariant($"N = {plan.N}, with {alphabets.Length} alphabets of {states} states, {vertices} of them on each hull.");
    }

    private static string Gains(SolverPlan plan) => plan.Layout.Gains is null ? "" : " Each weight is its element's gain times its state, so Solve first multiplies the channel by the gains.";

    private static string Walk(SolverPlan plan)
    {
        if (plan.IsSymmetric)
        {
            string shape = plan.Levels == 2 ? "a segment" : Invariant($"a regular {plan.Levels}-gon");
            string stuck = plan.Layout.Alphabets.Any(alphabet => alphabet.Hull.Length == 1) ? " or a point" : "";
            return Invariant($"Symmetric path: every hull is {shape}{stuck}, so one edge for each element is enough, {plan.N} in all.");
        }

        string why = plan.Layout.Alphabets.All(alphabet => alphabet.IsRegular) ? "the regular hulls are too unlike to share one symmetry" : "a hull is not a regular polygon";
        return Invariant($"General path: {why}, so the walk takes all {plan.Tables.Edges} edges of the Minkowski sum.");
    }

    private static string InSinglePrecision(SolverPlan plan) => plan.SingleMethod switch
    {
        SingleMethod.Common => Method(plan, isDouble: false),
        SingleMethod.CornersSorted => "edges are made a vector of elements at a time and go through a sorting network, because so few are sorted faster than buckets are swept.",
        SingleMethod.CornersInBuckets => Invariant($"edges are made a vector of elements at a time and go into {1 << plan.SingleBucketBits} buckets by angle, which is fine enough for single precision."),
        SingleMethod.Convolution => "all elements share one hull, so the channels go into buckets by angle and are convolved with its edges, which is faster for so many elements than taking each edge.",
        _ => Invariant($"edges go into {1 << plan.SingleBucketBits} buckets by angle as 32-bit integers, whose sums are exact and which are fine enough for so few elements."),
    };

    private static string Method(SolverPlan plan, bool isDouble)
    {
        int bits = isDouble ? plan.DoubleBucketBits : plan.SingleBucketBits;
        return MethodChoice.SumsAllPairs(plan.N, plan.Levels, isDouble) ? "every vertex is summed in a vector lane of its own, because for so few edges that is faster than ordering them."
            : bits == 0 ? "edges go through a sorting network, because so few are sorted faster than buckets are swept."
            : MethodChoice.IsCoarse(plan.Levels, bits, isDouble) ? Invariant($"edges go into {1 << bits} coarse buckets by angle, which is faster here than sorting them; only buckets that could hide the optimum are then ordered.")
            : Invariant($"edges go into {1 << bits} buckets by angle, which is faster here than sorting them and fine enough for single precision.");
    }

    private static string Scratch(SolverPlan plan) => plan.UsesStack
        ? Invariant($"Solve takes at most {plan.StackBytes} bytes of stack, and no heap.")
        : Invariant($"Solve takes at most {plan.StackBytes} bytes of stack. It rents scratch above {plan.MaxStackBytes} bytes from ArrayPool, unless it is given a workspace of {plan.WorkspaceBytes}.");

    private static string Range(IEnumerable<int> counts) =>
        counts.Min() == counts.Max() ? Invariant($"{counts.Min()}") : Invariant($"{counts.Min()} to {counts.Max()}");
}
