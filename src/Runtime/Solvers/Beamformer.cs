using System.Numerics;
using DiscreteBeamforming.CompilerServices;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming;

/// <summary>A solver whose size or alphabets are known only at run time. It is immutable and safe to use from many threads.</summary>
public sealed partial class Beamformer : IBeamformer
{
    /// <summary>One alphabet for all elements, or one for each.</summary>
    private readonly Alphabet[] _alphabets;
    private readonly SolverPlan _plan;
    private readonly RuntimeSpec _spec;

    /// <summary>A solver for elements that share an alphabet.</summary>
    /// <param name="n">The number of elements, from 1 to 1,048,576.</param>
    /// <param name="alphabet">The alphabet of every element.</param>
    /// <exception cref="ArgumentException">The array is empty or too large, or no element has anything to choose.</exception>
    public Beamformer(int n, Alphabet alphabet)
    {
        ArgumentNullException.ThrowIfNull(alphabet);
        ArrayValidator.CheckElementCount(n).ThrowIfAny(nameof(n));
        _alphabets = [alphabet];
        _plan = CheckedPlan([(n, alphabet.WeightArray)], nameof(alphabet));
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

        _plan = CheckedPlan(Runs(_alphabets), nameof(perElement));
        _spec = new RuntimeSpec(_plan.Tables);
    }

    /// <summary>The number of elements.</summary>
    public int N => _plan.Layout.N;

    /// <summary>The number of states of an element.</summary>
    /// <param name="element">The element, from 0.</param>
    /// <returns>The size of its alphabet.</returns>
    /// <exception cref="ArgumentOutOfRangeException">There is no such element.</exception>
    public int StateCount(int element) => AlphabetOf(element).Count;

    /// <summary>The weight that a state applies.</summary>
    /// <param name="element">The element, from 0.</param>
    /// <param name="state">The state, from 0.</param>
    /// <returns>The complex weight.</returns>
    /// <exception cref="ArgumentOutOfRangeException">There is no such element or state.</exception>
    public Complex Weight(int element, int state) => AlphabetWith(element, state).WeightArray[state];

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

    private static SolverPlan CheckedPlan(IEnumerable<(int Count, Complex[] Weights)> runs, string parameter)
    {
        var plan = new SolverPlan(new ArrayLayout(runs), Limits.DefaultMaxStackBytes);
        ArrayValidator.CheckPlan(plan).ThrowIfAny(parameter);
        return plan;
    }

    /// <summary>Joins neighbours that share one object, so that the layout need not compare their weights.</summary>
    private static IEnumerable<(int Count, Complex[] Weights)> Runs(Alphabet[] alphabets)
    {
        for (int first = 0, end = 1; end <= alphabets.Length; end++)
        {
            if (end == alphabets.Length || alphabets[end] != alphabets[first])
            {
                yield return (end - first, alphabets[first].WeightArray);
                first = end;
            }
        }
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
