using System.Globalization;
using System.Numerics;
using DiscreteBeamforming.Generator.Model;
using DiscreteBeamforming.Shared;
using static System.FormattableString;

namespace DiscreteBeamforming.Generator.Checking;

/// <summary>The warnings and information about a spec. None of them changes the solver.</summary>
internal static class Advice
{
    /// <summary>Weights closer than this share of the largest differ only by the rounding of their phases.</summary>
    private const double Rounding = 1e-12;

    /// <summary>About 3° of phase, or 0.4 dB.</summary>
    private const double NearlyRegular = 0.05;

    private const int MostListed = 8;

    public static IEnumerable<Finding> For(Spec spec, SpecCheck check)
    {
        IEnumerable<Finding> advice = spec.Alphabets.Zip(check.Declared, (alphabet, declared) => (alphabet, declared))
            .SelectMany((item, attribute) => item.declared is null ? [] : ForAlphabet(item.alphabet, item.declared, attribute));
        if (check.Solver?.Plan is not { UsesStack: false } plan)
        {
            return advice;
        }

        int budget = spec.MaxStackBytes ?? Limits.DefaultMaxStackBytes;
        return advice.Append(new(
            Rules.AboveStackBudget,
            Invariant($"The scratch of {plan.WorkspaceBytes:N0} bytes does not fit the stack budget of {budget:N0}, so Solve rents it from ArrayPool. Pass a workspace of WorkspaceBytes, or raise MaxStackBytes."),
            new(0, spec.MaxStackBytes is null ? "N" : "MaxStackBytes")));
    }

    private static IEnumerable<Finding> ForAlphabet(AlphabetSpec spec, Calibration declared, int attribute)
    {
        var place = new Place(attribute, spec.AlphabetFile is null ? AlphabetValidator.Phases : "AlphabetFile");
        int off = spec.AllowOff ? 1 : 0;
        if (spec.PhasesDegrees?.Value is { } phases && Radians.AreLikely(phases) && !Radians.IsAttenuator(declared.Alphabets[0].Weights.Take(phases.Count)))
        {
            string degrees = string.Join(", ", phases.Select(Radians.ToDegrees));
            return [new(Rules.Radians, $"PhasesDegrees looks like radians. In degrees, write [{degrees}].", place) { Replacement = degrees }];
        }

        if (declared.Reading?.RadiansWarning is string radians)
        {
            return [new(Rules.Radians, $"{spec.AlphabetFile!.Value}: {radians}", place)];
        }

        if (declared.Reading?.GainsWarning is string gains)
        {
            return [new(Rules.GainsAsStates, gains, place)];
        }

        // Of a table with an alphabet for each element, each rule names only the first that it applies to.
        AlphabetShape[] shapes = [.. declared.Alphabets.Select(alphabet => new AlphabetShape(alphabet.Weights))];
        string Owner(int element) => declared.IsPerElement ? Invariant($"Element {element}: ") : "";
        Finding? First(Func<AlphabetShape, Finding?> rule) => shapes
            .Select((shape, element) => rule(shape) is { } finding ? finding with { Message = Owner(element) + finding.Message } : null)
            .FirstOrDefault(finding => finding is not null);

        Finding?[] advice =
        [
            First(shape => Repeated(shape, shape.Weights.Length - off, place)) ?? First(shape => Unused(shape, shape.Weights.Length - off, place)),
            spec.AllowOff && !shapes.Any(shape => shape.Hull.Contains(shape.Weights.Length - 1))
                ? new(Rules.OffWithoutEffect, "Solve never chooses the off state, because another state always does as well. Remove AllowOff, unless you set that state yourself.", new(attribute, "AllowOff"))
                : null,
            spec.PhasesDegrees is null ? null : NearlyUniform(shapes[0], place),
        ];
        return advice.OfType<Finding>();
    }

    private static Finding? Repeated(AlphabetShape shape, int states, Place place)
    {
        // A stuck element of a table has one weight in all its rows, and a whole array of them is an error already.
        if (shape.Hull.Length == 1)
        {
            return null;
        }

        double tolerance = Rounding * shape.Peak;
        for (int state = 1; state < states; state++)
        {
            for (int earlier = 0; earlier < state; earlier++)
            {
                Complex gap = shape.Weights[state] - shape.Weights[earlier];
                if (Math.Abs(gap.Real) <= tolerance && Math.Abs(gap.Imaginary) <= tolerance)
                {
                    return new(Rules.RepeatedState, Invariant($"State {state} has the same weight as state {earlier}. Correct it or remove it."), place with { Index = state });
                }
            }
        }

        return null;
    }

    private static Finding? Unused(AlphabetShape shape, int states, Place place)
    {
        int[] unused = shape.Hull.Length == 1 || shape.Hull.Length == shape.Weights.Length ? [] : [.. Enumerable.Range(0, states).Except(shape.Hull)];
        if (unused.Length == 0)
        {
            return null;
        }

        string list = string.Join(", ", unused.Take(MostListed).Select(state => state.ToString(CultureInfo.InvariantCulture)))
            + (unused.Length > MostListed ? Invariant($" and {unused.Length - MostListed} more") : "");
        string message = $"Solve never chooses {(unused.Length == 1 ? "state" : "states")} {list}: only a corner of the alphabet's hull can be best. Check the values, or leave them as they are at no cost.";
        return new(Rules.UnusedStates, message, place with { Index = unused[0] });
    }

    private static Finding? NearlyUniform(AlphabetShape shape, Place place) => shape.IsRegular || shape.Irregularity > NearlyRegular ? null : new(
        Rules.NearlyUniform,
        Invariant($"The alphabet is within {100 * shape.Irregularity:G2}% of a regular {shape.Hull.Length}-gon, but only an exact one takes the faster path. If that is rounding, write Levels = {shape.Hull.Length} or exact values."),
        place);
}
