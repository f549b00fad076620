using System.Numerics;

namespace DiscreteBeamforming.Tool.Arrays;

/// <summary>An array that is ready to solve. Its solver sets the groups, if there are any, and results give every element's state.</summary>
internal sealed class Hardware
{
    private readonly int[]? _groupOfElement;

    /// <param name="elements">The solver of the single elements, with their gains and wire format.</param>
    /// <param name="groupOfElement">The group of each element, if they switch in groups.</param>
    public Hardware(IBeamformer elements, int[]? groupOfElement)
    {
        (Elements, _groupOfElement) = (elements, groupOfElement);
        Groups = groupOfElement is null ? null : new ElementGroups(elements, groupOfElement);
    }

    public IBeamformer Elements { get; }

    public ElementGroups? Groups { get; }

    public IBeamformer Solver => Groups ?? Elements;

    public int N => Elements.N;

    /// <summary>Whether the user described the wire, and so wants to see its words.</summary>
    public bool HasWireFormat { get; init; }

    public string Description => FormattableString.Invariant($"N = {N}{(Groups is null ? "" : $" in {Groups.N} groups")}");

    /// <summary>The channel that <see cref="Solver"/> takes, in <paramref name="scratch"/> if the elements' must be combined.</summary>
    public ReadOnlySpan<Complex> ForSolver(ReadOnlySpan<Complex> channel, Span<Complex> scratch)
    {
        Groups?.Combine(channel, scratch);
        return Groups is null ? channel : scratch;
    }

    /// <inheritdoc cref="ForSolver(ReadOnlySpan{Complex}, Span{Complex})"/>
    public ReadOnlySpan<ComplexF> ForSolver(ReadOnlySpan<ComplexF> channel, Span<ComplexF> scratch)
    {
        Groups?.Combine(channel, scratch);
        return Groups is null ? channel : scratch;
    }

    /// <summary>The state of every element for the states of <see cref="Solver"/>, in <paramref name="scratch"/> if they differ.</summary>
    public ReadOnlySpan<byte> Expand(ReadOnlySpan<byte> solverStates, Span<byte> scratch)
    {
        Groups?.Expand(solverStates, scratch);
        return Groups is null ? solverStates : scratch;
    }

    /// <summary>The states of <see cref="Solver"/> that give the elements these.</summary>
    /// <exception cref="ArgumentException">A state is not in its alphabet, or the elements of a group disagree.</exception>
    public byte[] Collapse(byte[] states)
    {
        for (int n = 0; n < N; n++)
        {
            if (states[n] >= Elements.StateCount(n))
            {
                throw new ArgumentException(FormattableString.Invariant($"Element {n} is in state {states[n]}, but its states are 0 to {Elements.StateCount(n) - 1}."));
            }
        }

        if (_groupOfElement is null)
        {
            return states;
        }

        byte[] groupStates = new byte[Solver.N];
        for (int n = 0; n < N; n++)
        {
            groupStates[_groupOfElement[n]] = Math.Max(groupStates[_groupOfElement[n]], states[n]);
        }

        int odd = Expand(groupStates, new byte[N]).CommonPrefixLength(states);
        return odd == N ? groupStates : throw new ArgumentException(FormattableString.Invariant($"Element {odd} is not in the same state as the rest of its group."));
    }
}
