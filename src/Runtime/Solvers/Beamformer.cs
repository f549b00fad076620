using System.Numerics;
using DiscreteBeamforming.CompilerServices;
using DiscreteBeamforming.Kernels;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming;

/// <summary>A solver whose size or alphabets are known only at run time. It is immutable and safe to use from many threads.</summary>
public sealed partial class Beamformer : IBeamformer
{
    /// <summary>One alphabet for all elements, or one for each.</summary>
    private readonly Alphabet[] _alphabets;

    // Only a constructor sets these, or WithGains in its fresh copy.
    private SolverPlan _plan;
    private RuntimeSpec _spec;

    /// <summary>A solver for elements that share an alphabet.</summary>
    /// <param name="n">The number of elements, from 1 to 4,194,304.</param>
    /// <param name="alphabet">The alphabet of every element.</param>
    /// <exception cref="ArgumentException">The array is empty or too large, or no element has anything to choose.</exception>
    public Beamformer(int n, Alphabet alphabet)
    {
        ArgumentNullException.ThrowIfNull(alphabet);
        ArrayValidator.CheckElementCount(n).ThrowIfAny(nameof(n));
        _alphabets = [alphabet];
        _plan = CheckedPlan(new ArrayLayout([(n, alphabet.Shape)]), nameof(alphabet));
        _spec = new RuntimeSpec(_plan.Tables);
    }

    /// <summary>A solver for elements that each have their own alphabet.</summary>
    /// <param name="perElement">The alphabet of each element.</param>
    /// <exception cref="ArgumentException">The array is empty or too large, or no element has anything to choose.</exception>
    public Beamformer(ReadOnlySpan<Alphabet> perElement)
    {
        ArrayValidator.CheckElementCount(perElement.Length).ThrowIfAny(nameof(perElement));
        _alphabets = perElement.ToArray();
        if (Array.IndexOf(_alphabets, null) is >= 0 and int missing)
        {
            throw new ArgumentException(FormattableString.Invariant($"perElement[{missing}] is null. Give every element an alphabet."), nameof(perElement));
        }

        _plan = CheckedPlan(new ArrayLayout(_alphabets.Select(alphabet => (1, alphabet.Shape))), nameof(perElement));
        _spec = new RuntimeSpec(_plan.Tables);
    }

    /// <summary>The number of elements.</summary>
    public int N => _plan.Layout.N;

    /// <summary>The same alphabets and wire format behind a feed network, so that weight = gain[element] · state.</summary>
    /// <param name="gains">The complex gain of each element. Zero is a dead element. They replace any gains that this solver has.</param>
    /// <returns>A solver whose weights and beams include the gains.</returns>
    /// <exception cref="ArgumentException">There are not N gains, all are zero, or one is neither zero nor of a magnitude from 1e-30 to 1e12.</exception>
    public Beamformer WithGains(ReadOnlySpan<Complex> gains)
    {
        var copy = (Beamformer)MemberwiseClone();
        copy._plan = CheckedPlan(_plan.Layout.WithGains(gains.ToArray()), nameof(gains));
        copy._spec = new RuntimeSpec(copy._plan.Tables);
        return copy;
    }

    /// <summary>The number of states of an element.</summary>
    /// <param name="element">The element, from 0.</param>
    /// <returns>The size of its alphabet.</returns>
    /// <exception cref="ArgumentOutOfRangeException">There is no such element.</exception>
    public int StateCount(int element) => AlphabetOf(element).Count;

    /// <summary>The weight that a state applies.</summary>
    /// <param name="element">The element, from 0.</param>
    /// <param name="state">The state, from 0.</param>
    /// <returns>The complex weight, the element's gain included.</returns>
    /// <exception cref="ArgumentOutOfRangeException">There is no such element or state.</exception>
    public Complex Weight(int element, int state)
    {
        Complex weight = AlphabetWith(element, state).WeightArray[state];
        return _plan.Layout.Gains is { } gains ? gains[element] * weight : weight;
    }

    /// <summary>The weight that each element applies in the given states.</summary>
    /// <param name="states">The state of each element: at least N items.</param>
    /// <param name="weights">Receives the weights: at least N items. Bad input leaves it untouched.</param>
    /// <exception cref="ArgumentException">A buffer is too short, or a state is not in its element's alphabet.</exception>
    public void Weights(ReadOnlySpan<byte> states, Span<Complex> weights)
    {
        StateChecks.Lengths(N, states, weights);
        for (int element = 0; element < N; element++)
        {
            StateChecks.Legal(states, element, StateCount(element));
        }

        for (int element = 0; element < N; element++)
        {
            weights[element] = Weight(element, states[element]);
        }
    }

    /// <summary>The file or row that a state came from.</summary>
    /// <param name="element">The element, from 0.</param>
    /// <param name="state">The state, from 0.</param>
    /// <returns>Its place, or null for a state that no file gave.</returns>
    /// <exception cref="ArgumentOutOfRangeException">There is no such element or state.</exception>
    public string? StateSource(int element, int state) => AlphabetWith(element, state).Sources?[state];

    private static SolverPlan CheckedPlan(ArrayLayout layout, string parameter)
    {
        var plan = new SolverPlan(layout, Limits.DefaultMaxStackBytes);
        ArrayValidator.CheckPlan(plan).ThrowIfAny(parameter);
        return plan;
    }

    private Alphabet AlphabetOf(int element)
    {
        StateChecks.Element(element, N);
        return _alphabets[_alphabets.Length == 1 ? 0 : element];
    }

    private Alphabet AlphabetWith(int element, int state)
    {
        Alphabet alphabet = AlphabetOf(element);
        StateChecks.State(state, alphabet.Count);
        return alphabet;
    }
}
