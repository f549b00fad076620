using System.Numerics;
using static System.FormattableString;

namespace DiscreteBeamforming;

public sealed partial class ElementGroups
{
    /// <summary>The number of bytes that <see cref="Pack"/> writes: those of the whole array.</summary>
    public int PackedBytes => _array.PackedBytes;

    /// <summary>Gives each element the state of its group. A dead element that has no such state gets state 0.</summary>
    /// <param name="groupStates">The state of each group: at least N items.</param>
    /// <param name="states">Receives the state of each element: at least <see cref="ElementCount"/> items.</param>
    /// <exception cref="ArgumentException">A state is illegal, a span is too short, or the spans overlap. Nothing is written.</exception>
    public void Expand(ReadOnlySpan<byte> groupStates, Span<byte> states)
    {
        CheckGroupStates(groupStates, nameof(groupStates));
        CheckRoom(states.Length, ElementCount, "elements", nameof(states));
        CheckApart(groupStates[..N], states[..ElementCount], nameof(groupStates), nameof(states));
        Spread(groupStates, states);
    }

    /// <summary>Writes the hardware codes of the whole array, with each element in the state of its group.</summary>
    /// <param name="states">The state of each group.</param>
    /// <param name="packed">Receives <see cref="PackedBytes"/> bytes.</param>
    /// <exception cref="ArgumentException">A state is illegal, a span is too short, or the spans overlap. Nothing is written.</exception>
    public void Pack(ReadOnlySpan<byte> states, Span<byte> packed)
    {
        CheckGroupStates(states, nameof(states));
        CheckApart(states[..N], packed[..Math.Min(packed.Length, PackedBytes)], nameof(states), nameof(packed));
        using var all = new RentedStates(ElementCount);
        Spread(states, all.Span);
        _array.Pack(all.Span, packed);
    }

    /// <summary>Reads the states of the groups back from the hardware codes of the whole array. A dead element may be in any state.</summary>
    /// <param name="packed">At least <see cref="PackedBytes"/> bytes.</param>
    /// <param name="states">Receives the state of each group.</param>
    /// <exception cref="ArgumentException">The elements of a group disagree, a code is illegal, a span is too short, or the spans overlap. Nothing is written.</exception>
    public void Unpack(ReadOnlySpan<byte> packed, Span<byte> states)
    {
        CheckRoom(states.Length, N, "groups", nameof(states));
        CheckApart(packed[..Math.Min(packed.Length, PackedBytes)], states[..N], nameof(packed), nameof(states));
        using var rented = new RentedStates(ElementCount);
        Span<byte> all = rented.Span;
        _array.Unpack(packed, all);
        for (int group = 0; group < N; group++)
        {
            int leader = _alphabets[group].Leader;
            foreach (int element in _members[group])
            {
                if (all[element] != all[leader] && _gains[element] != Complex.Zero)
                {
                    throw new ArgumentException(
                        Invariant($"packed puts element {element} in state {all[element]} and element {leader} in state {all[leader]}, but both are in group {group}."),
                        nameof(packed));
                }
            }
        }

        for (int group = 0; group < N; group++)
        {
            states[group] = all[_alphabets[group].Leader];
        }
    }

    private void Spread(ReadOnlySpan<byte> groupStates, Span<byte> states)
    {
        for (int group = 0; group < N; group++)
        {
            byte state = groupStates[group];
            foreach (int element in _members[group])
            {
                states[element] = _gains[element] != Complex.Zero || state < _array.StateCount(element) ? state : (byte)0;
            }
        }
    }
}
