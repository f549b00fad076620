using System.Numerics;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming;

/// <summary>A solver whose size or alphabets are known only at run time. It is immutable and safe to use from many threads.</summary>
public sealed partial class Beamformer
{
    /// <summary>One alphabet for all elements, or one for each.</summary>
    private readonly Alphabet[] _alphabets;
    private readonly SolverPlan _plan;

    /// <summary>A solver for elements that share an alphabet.</summary>
    /// <param name="n">The number of elements, from 1 to 1,048,576.</param>
    /// <param name="alphabet">The alphabet of every element.</param>
    public Beamformer(int n, Alphabet alphabet)
    {
        ArgumentNullException.ThrowIfNull(alphabet);
        _alphabets = [alphabet];
        _plan = new SolverPlan(new ArrayLayout([(n, alphabet.WeightArray)]), Limits.DefaultMaxStackBytes);
    }

    /// <summary>A solver for elements that each have their own alphabet.</summary>
    /// <param name="perElement">The alphabet of each element.</param>
    public Beamformer(ReadOnlySpan<Alphabet> perElement)
    {
        _alphabets = perElement.ToArray();
        _plan = new SolverPlan(new ArrayLayout(_alphabets.Select(alphabet => (1, alphabet.WeightArray))), Limits.DefaultMaxStackBytes);
    }

    /// <summary>The number of elements.</summary>
    public int N => _plan.Layout.N;

    /// <summary>The number of states of an element.</summary>
    /// <param name="element">The element, from 0.</param>
    /// <returns>The size of its alphabet.</returns>
    public int StateCount(int element) => AlphabetOf(element).Count;

    /// <summary>The weight that a state applies.</summary>
    /// <param name="element">The element, from 0.</param>
    /// <param name="state">The state, from 0.</param>
    /// <returns>The complex weight.</returns>
    public Complex Weight(int element, int state) => AlphabetOf(element).Weights[state];

    /// <summary>The file or row that a state came from.</summary>
    /// <param name="element">The element, from 0.</param>
    /// <param name="state">The state, from 0.</param>
    /// <returns>Its place, or null for a state that no file gave.</returns>
    public string? StateSource(int element, int state) => AlphabetOf(element).Sources?[state];

    private Alphabet AlphabetOf(int element) => _alphabets[_alphabets.Length == 1 ? 0 : element];
}
