using System.Numerics;

namespace DiscreteBeamforming.Shared;

/// <summary>Keeps only the states at the corners of each alphabet's hull, since no other can win.</summary>
internal static class HullThinning
{
    public static Calibration Apply(Calibration calibration) => calibration with { Alphabets = Array.ConvertAll(calibration.Alphabets, Thin) };

    private static CalibratedAlphabet Thin(CalibratedAlphabet whole)
    {
        // Several states that are all zero are a fault, which one such state would hide.
        int[] kept = whole.Weights.Length > 1 && whole.Weights.All(weight => weight == Complex.Zero) ? [0, 1] : ConvexHull.Of(whole.Weights);
        Array.Sort(kept);
        if (kept.Length > Limits.MaxStates)
        {
            throw whole.Origins[kept[Limits.MaxStates]].Place.Error(
                FileErrorKind.TooLarge,
                $"Of these {whole.Weights.Length} states, {kept.Length} are corners of the hull, but even with HullOnly an element has at most {Limits.MaxStates} states. Keep fewer phases, and give their codes in a code column.");
        }

        FileCodes codes = whole.Codes is { Values: var own }
            ? new([.. kept.Select(state => own[state])]) { Largest = own.Max(), FileStates = own.Length }
            : new(kept) { Largest = whole.Weights.Length - 1, FileStates = whole.Weights.Length, ArePositions = true };
        return new([.. kept.Select(state => whole.Weights[state])], [.. kept.Select(state => whole.Origins[state])], codes);
    }
}
