using System.Numerics;
using DiscreteBeamforming.Shared;
using static System.FormattableString;

namespace DiscreteBeamforming.Grouping;

/// <summary>The alphabet that the elements of a group share up to a gain.</summary>
/// <param name="Leader">The element whose alphabet it is.</param>
/// <param name="Weights">The weight of each state. All are zero where every element is dead.</param>
internal readonly record struct GroupAlphabet(int Leader, Complex[] Weights)
{
    /// <summary>
    /// How far a weight may lie from gain times the group's, as a share of the element's largest.
    /// The optimum can lose twice this, and the solver promises 1e-12.
    /// </summary>
    private const double Tolerance = 2.5e-13;

    public bool IsDead => Array.TrueForAll(Weights, weight => weight == Complex.Zero);

    /// <summary>Finds a group's alphabet, and writes the gain of each of its elements. A dead element has the gain 0.</summary>
    public static GroupAlphabet Of(IBeamformer solver, int group, ReadOnlySpan<int> members, Span<Complex> gains, string parameter)
    {
        double[] peaks = new double[members.Length];
        for (int i = 0; i < members.Length; i++)
        {
            for (int state = solver.StateCount(members[i]) - 1; state >= 0; state--)
            {
                peaks[i] = Math.Max(peaks[i], solver.Weight(members[i], state).Magnitude);
            }
        }

        // A strong leader keeps the gains, and so the combined channel, in range.
        double strongest = peaks.Max();
        int first = Array.FindIndex(peaks, peak => peak >= strongest / 2);
        int leader = members[first];

        // An element's gain may carry its weights out of an alphabet's range. A power of two brings them back exactly.
        int exponent = peaks[first] is 0 or (>= Limits.MinPeakMagnitude and <= Limits.MaxPeakMagnitude) ? 0 : -Math.ILogB(peaks[first]);
        var weights = new Complex[solver.StateCount(leader)];
        int largest = 0;
        for (int state = 0; state < weights.Length; state++)
        {
            Complex weight = solver.Weight(leader, state);
            weights[state] = new Complex(Math.ScaleB(weight.Real, exponent), Math.ScaleB(weight.Imaginary, exponent));
            largest = weights[state].Magnitude > weights[largest].Magnitude ? state : largest;
        }

        var alphabet = new GroupAlphabet(leader, weights);
        for (int i = 0; i < members.Length; i++)
        {
            if (peaks[i] > 0 && alphabet.Mismatch(solver, members[i], largest, peaks[i], out gains[members[i]]) is { } reason)
            {
                throw new ArgumentException(Invariant($"In group {group}, element {members[i]} does not have the alphabet of element {leader} up to a gain: {reason}"), parameter);
            }
        }

        return alphabet;
    }

    /// <summary>Null for an element that is a multiple of the group's alphabet, else the reason why it is not.</summary>
    private string? Mismatch(IBeamformer solver, int element, int largest, double peak, out Complex gain)
    {
        gain = Complex.Zero;
        int states = solver.StateCount(element);
        if (states != Weights.Length)
        {
            string advice = Math.Min(states, Weights.Length) == 1 ? "Give a stuck element a group of its own." : "Put them in different groups.";
            return Invariant($"their numbers of states are {states} and {Weights.Length}. {advice}");
        }

        Complex anchor = solver.Weight(element, largest);
        gain = anchor == Weights[largest] ? Complex.One : anchor / Weights[largest];
        for (int state = 0; state < states; state++)
        {
            double share = (solver.Weight(element, state) - (gain * Weights[state])).Magnitude / peak;
            if (!(share <= Tolerance))
            {
                return Invariant($"state {state} is off by {share:G2} of its largest weight. ")
                    + "Put them in different groups or, if they differ only by rounding or noise, declare one alphabet and a gain for each element.";
            }
        }

        return null;
    }
}
