using System.ComponentModel;
using System.Numerics;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.CompilerServices;

/// <summary>Argument checks that generated solvers share with <see cref="Beamformer"/>. Not for direct use.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class StateChecks
{
    /// <summary>Throws unless the array has this element.</summary>
    /// <param name="element">The element, from 0.</param>
    /// <param name="n">The number of elements.</param>
    public static void Element(int element, int n)
    {
        if (ArrayValidator.CheckElement(element, n) is { } message)
        {
            throw new ArgumentOutOfRangeException(nameof(element), message);
        }
    }

    /// <summary>Throws unless an alphabet has this state.</summary>
    /// <param name="state">The state, from 0.</param>
    /// <param name="stateCount">The size of the alphabet.</param>
    public static void State(int state, int stateCount)
    {
        if (ArrayValidator.CheckState(state, stateCount) is { } message)
        {
            throw new ArgumentOutOfRangeException(nameof(state), message);
        }
    }

    /// <summary>Throws unless both buffers of <c>Weights</c> have room for every element.</summary>
    /// <param name="n">The number of elements.</param>
    /// <param name="states">The state of each element.</param>
    /// <param name="weights">The buffer for the weights.</param>
    public static void Lengths(int n, ReadOnlySpan<byte> states, ReadOnlySpan<Complex> weights)
    {
        if (states.Length < n)
        {
            throw TooShort(nameof(states), states.Length, n);
        }

        if (weights.Length < n)
        {
            throw TooShort(nameof(weights), weights.Length, n);
        }
    }

    /// <summary>Throws unless an element's state is in its alphabet.</summary>
    /// <param name="states">The state of each element.</param>
    /// <param name="element">The element to check.</param>
    /// <param name="stateCount">The size of its alphabet.</param>
    public static void Legal(ReadOnlySpan<byte> states, int element, int stateCount)
    {
        if (states[element] >= stateCount)
        {
            throw Illegal(nameof(states), element, states[element], stateCount);
        }
    }

    private static ArgumentException TooShort(string name, int length, int n) =>
        new(FormattableString.Invariant($"{name} has {length} items, but the array has {n} elements."), name);

    private static ArgumentException Illegal(string name, int element, int state, int stateCount) =>
        new(FormattableString.Invariant($"{name}[{element}] is {state}, but that element has the states 0 to {stateCount - 1}."), name);
}
