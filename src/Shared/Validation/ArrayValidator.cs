using System.Numerics;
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

        if (plan.Layout.Gains is { } gains && CheckGains(gains, plan.N) is { } problem)
        {
            return problem;
        }

        long edges = plan.HullCorners;
        return edges <= Limits.MaxEdges ? null : new(
            AlphabetProblemKind.TooManyEdges,
            Invariant($"The alphabets of the {plan.Layout.N:N0} elements have {edges:N0} hull edges in all, but the limit is {Limits.MaxEdges:N0}. Use fewer elements or fewer states."),
            "N");
    }

    /// <summary>A gain of zero is a dead element, which is legal while another one lives.</summary>
    public static AlphabetProblem? CheckGains(Complex[] gains, int n)
    {
        const string Property = "GainsFile";
        if (gains.Length != n)
        {
            return new(AlphabetProblemKind.UnequalLists, Invariant($"There are {gains.Length:N0} gains, but the array has {n:N0} elements. Give one gain for each."), Property);
        }

        double peak = 0;
        for (int element = 0; element < n; element++)
        {
            Complex gain = gains[element];
            if (!AlphabetValidator.IsFinite(gain))
            {
                return new(AlphabetProblemKind.NotFinite, Invariant($"The gain of element {element} is NaN or infinite. Write a finite number, or 0 for a dead element."), Property);
            }

            if (gain.Magnitude is (> 0 and < Limits.MinGain) or > Limits.MaxPeakMagnitude)
            {
                string range = Invariant($"{Limits.MinGain:0e0} to {Limits.MaxPeakMagnitude:0e0}");
                return new(AlphabetProblemKind.MagnitudeRange, Invariant($"The gain of element {element} has the magnitude {gain.Magnitude:G3}, outside the range from {range}. Check the unit, or write 0 for a dead element."), Property);
            }

            peak = Math.Max(peak, gain.Magnitude);
        }

        return peak == 0 ? new(AlphabetProblemKind.AllZero, "All gains are zero, so every element is dead. Give an element a gain above 0.", Property) : null;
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
