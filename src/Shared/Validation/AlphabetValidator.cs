using System.Numerics;
using static System.FormattableString;

namespace DiscreteBeamforming.Shared;

/// <summary>The rules of one alphabet, for the analyzer, the generator and the runtime alike. Each check gives its first problem, or null.</summary>
internal static class AlphabetValidator
{
    public const string Phases = "PhasesDegrees";
    public const string Magnitudes = "Magnitudes";
    public const string MagnitudesDb = "MagnitudesDb";

    private const int MaxBits = 8;

    /// <summary>The optimum of M uniform phases reaches at least sin(π/M)/(π/M) of what continuous phases do.</summary>
    private const string FinerHardware = " For finer hardware, use 256 levels, which lose about 0.0002 dB at worst, and Codes to write its wider words.";

    public static AlphabetProblem? CheckBits(int bits)
    {
        string hint = (bits > MaxBits ? FinerHardware : "") + (bits is > MaxBits and <= Limits.MaxStates ? Invariant($" For {bits} phases, write Levels = {bits}.") : "");
        return bits is >= 1 and <= MaxBits ? null : new(AlphabetProblemKind.UniformSize, Invariant($"Bits is {bits}, but must be from 1 to {MaxBits}.{hint}"), "Bits");
    }

    public static AlphabetProblem? CheckLevels(int levels) => levels is >= 2 and <= Limits.MaxStates
        ? null
        : new(AlphabetProblemKind.UniformSize, Invariant($"Levels is {levels}, but must be from 2 to {Limits.MaxStates}.{(levels > Limits.MaxStates ? FinerHardware : "")}"), "Levels");

    /// <summary>Checks phases and, if there are any, their magnitudes. Without a problem, <see cref="Polar"/> gives valid weights.</summary>
    public static AlphabetProblem? CheckPolar(IReadOnlyList<double> phases, IReadOnlyList<double>? magnitudes, bool decibels) =>
        CheckList(Phases, phases)
        ?? CheckCount(phases.Count, Phases)
        ?? (magnitudes is null ? null : CheckMagnitudes(magnitudes, phases.Count, decibels));

    public static Complex[] Polar(IReadOnlyList<double> phases, IReadOnlyList<double>? magnitudes, bool decibels) =>
        [.. phases.Select((phase, state) => Phasor.FromDegrees(phase, magnitudes is null ? 1 : Linear(magnitudes[state], decibels)))];

    public static AlphabetProblem? CheckWeights(Complex[] weights)
    {
        if (weights.Length == 0)
        {
            return new(AlphabetProblemKind.EmptyList, "The alphabet has no weights. Give a weight for each state.");
        }

        double peak = 0;
        for (int state = 0; state < weights.Length; state++)
        {
            if (!IsFinite(weights[state]))
            {
                return new(AlphabetProblemKind.NotFinite, Invariant($"The weight of state {state} is NaN or infinite. Write a finite number."), null, state);
            }

            peak = Math.Max(peak, weights[state].Magnitude);
        }

        return CheckCount(weights.Length, null) ?? CheckPeak(peak, weights.Length, null, null);
    }

    /// <summary>Checks that a valid alphabet can take an off state as well.</summary>
    public static AlphabetProblem? CheckOff(Complex[] weights) => weights.Length == Limits.MaxStates
        ? new(AlphabetProblemKind.TooManyStates, Invariant($"With its off state the alphabet has {weights.Length + 1} states, but an element can have at most {Limits.MaxStates}. Leave one out."), "AllowOff")
        : weights.All(weight => weight == Complex.Zero) ? CheckPeak(0, 2, "AllowOff", null) : null;

    public static bool IsFinite(Complex weight) => IsFinite(weight.Real) && IsFinite(weight.Imaginary);

    private static AlphabetProblem? CheckMagnitudes(IReadOnlyList<double> magnitudes, int states, bool decibels)
    {
        string name = decibels ? MagnitudesDb : Magnitudes;
        if (CheckList(name, magnitudes) is { } problem)
        {
            return problem;
        }

        if (magnitudes.Count != states)
        {
            return new(AlphabetProblemKind.UnequalLists, Invariant($"{name} has length {magnitudes.Count}, but {Phases} has length {states}. Give one of each for every state."), name);
        }

        int largest = 0;
        for (int state = 0; state < states; state++)
        {
            if (!decibels && magnitudes[state] < 0)
            {
                string message = Invariant($"{name}[{state}] is {magnitudes[state]}, but a magnitude cannot be negative. For decibels, use {MagnitudesDb}.");
                return new(AlphabetProblemKind.NegativeMagnitude, message, name, state);
            }

            largest = magnitudes[state] > magnitudes[largest] ? state : largest;
        }

        // A level in decibels is never zero, however far it underflows.
        double peak = decibels ? Math.Max(Linear(magnitudes[largest], decibels), double.Epsilon) : magnitudes[largest];
        return CheckPeak(peak, states, name, largest);
    }

    private static AlphabetProblem? CheckList(string name, IReadOnlyList<double> list)
    {
        for (int state = 0; state < list.Count; state++)
        {
            if (!IsFinite(list[state]))
            {
                string hint = name == MagnitudesDb && list[state] < 0 ? "For a state of weight 0, use AllowOff." : "Write a finite number.";
                return new(AlphabetProblemKind.NotFinite, Invariant($"{name}[{state}] is {list[state]}. {hint}"), name, state);
            }
        }

        return list.Count == 0 ? new(AlphabetProblemKind.EmptyList, $"{name} is empty or null. Give a value for each state.", name) : null;
    }

    private static AlphabetProblem? CheckCount(int states, string? property) => states > Limits.MaxStates
        ? new(AlphabetProblemKind.TooManyStates, Invariant($"The alphabet has {states} states, but an element can have at most {Limits.MaxStates}. Leave some out."), property)
        : null;

    private static AlphabetProblem? CheckPeak(double peak, int states, string? property, int? state)
    {
        if (peak == 0)
        {
            // A lone state of weight 0 is how a dead element is declared.
            return states == 1 ? null : new(AlphabetProblemKind.AllZero, "All weights are zero. Give a state a magnitude above 0, or give a dead element a single state of magnitude 0.", property);
        }

        // A weight made from a magnitude at the very limit may be a rounding beyond it.
        const double Slack = 1 + 1e-12;
        return peak * Slack >= Limits.MinPeakMagnitude && peak <= Limits.MaxPeakMagnitude * Slack ? null : new(
            AlphabetProblemKind.MagnitudeRange,
            Invariant($"The largest magnitude is {(peak < 1 ? "below" : "above")} the range from {Limits.MinPeakMagnitude:0e0} to {Limits.MaxPeakMagnitude:0e0} (±240 dB). Check the unit, or move the common factor into the channel."),
            property,
            state);
    }

    private static double Linear(double magnitude, bool decibels) => decibels ? Phasor.MagnitudeFromDb(magnitude) : magnitude;

    private static bool IsFinite(double value) => !double.IsNaN(value) && !double.IsInfinity(value);
}
