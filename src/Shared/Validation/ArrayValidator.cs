using static System.FormattableString;

namespace DiscreteBeamforming.Shared;

/// <summary>The rules of a whole array, for the analyzer, the generator and the runtime alike.</summary>
internal static class ArrayValidator
{
    public static AlphabetProblem? CheckElementCount(int n) => n is >= 1 and <= Limits.MaxElements
        ? null
        : new(AlphabetProblemKind.ElementCount, Invariant($"N is {n}, but the number of elements must be from 1 to {Limits.MaxElements:N0}."), "N");

    /// <summary>Reads nothing of the plan that takes time or memory to build.</summary>
    public static AlphabetProblem? CheckPlan(SolverPlan plan)
    {
        if (plan.Layout.Alphabets.All(shape => shape.Hull.Length == 1))
        {
            return new(AlphabetProblemKind.NothingToChoose, "No element has anything to choose. Give at least one element two different weights, or an off state.");
        }

        long edges = plan.HullCorners;
        return edges <= Limits.MaxEdges ? null : new(
            AlphabetProblemKind.TooManyEdges,
            Invariant($"The alphabets of the {plan.Layout.N:N0} elements have {edges:N0} hull edges in all, but the limit is {Limits.MaxEdges:N0}. Use fewer elements or fewer states."),
            "N");
    }

    /// <summary>Null for an element that exists, else the reason.</summary>
    public static string? CheckElement(int element, int n) => element >= 0 && element < n
        ? null
        : Invariant($"There is no element {element}: the elements are 0 to {n - 1}.");

    /// <summary>Null for a state that exists, else the reason.</summary>
    public static string? CheckState(int state, int states) => state >= 0 && state < states
        ? null
        : Invariant($"There is no state {state}: the states are 0 to {states - 1}.");
}
