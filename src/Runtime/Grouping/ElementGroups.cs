using System.Buffers;
using System.Numerics;
using DiscreteBeamforming.CompilerServices;
using DiscreteBeamforming.Grouping;
using static System.FormattableString;

namespace DiscreteBeamforming;

/// <summary>
/// A solver for an array whose elements switch in groups, such as columns or tiles. Each group is one of its elements, so its
/// channels and states have an item for each group. It is immutable and safe to use from many threads.
/// </summary>
public sealed partial class ElementGroups : IBeamformer
{
    private readonly IBeamformer _array;
    private readonly GroupMembers _members;
    private readonly GroupAlphabet[] _alphabets;

    /// <summary>Each element's weights over those of its group.</summary>
    private readonly Complex[] _gains;

    /// <summary>The solver over the groups. To it, a group of dead elements has a single state.</summary>
    private readonly Beamformer _solver;
    private readonly int[] _deadGroups;

    /// <summary>Joins the elements of an array into groups.</summary>
    /// <param name="solver">The solver of the whole array.</param>
    /// <param name="groupOfElement">The group of each element. Groups are numbered from 0, without a gap.</param>
    /// <exception cref="ArgumentException">
    /// The length is wrong, a group is empty, or the elements of a group do not have the same alphabet up to a gain.
    /// A dead element, whose weights are all zero, fits in any group.
    /// </exception>
    public ElementGroups(IBeamformer solver, ReadOnlySpan<int> groupOfElement)
    {
        ArgumentNullException.ThrowIfNull(solver);
        _array = solver;
        _members = new GroupMembers(solver.N, groupOfElement);
        _gains = new Complex[solver.N];
        _alphabets = new GroupAlphabet[N];
        var alphabets = new Alphabet[N];
        for (int group = 0; group < N; group++)
        {
            GroupAlphabet found = GroupAlphabet.Of(solver, group, _members[group], _gains, nameof(groupOfElement));
            bool repeats = group > 0 && found.Weights.AsSpan().SequenceEqual(_alphabets[group - 1].Weights);
            _alphabets[group] = repeats ? found with { Weights = _alphabets[group - 1].Weights } : found;
            alphabets[group] = repeats ? alphabets[group - 1] : Alphabet.FromWeights(found.IsDead ? [Complex.Zero] : found.Weights);
        }

        _solver = new Beamformer(alphabets);
        _deadGroups = [.. Enumerable.Range(0, N).Where(group => _alphabets[group].IsDead)];
    }

    /// <summary>The number of groups.</summary>
    public int N => _members.Count;

    /// <summary>The number of elements in the whole array.</summary>
    public int ElementCount => _gains.Length;

    /// <summary>The number of states of a group.</summary>
    /// <param name="element">The group, from 0.</param>
    /// <returns>The size of its alphabet.</returns>
    /// <exception cref="ArgumentOutOfRangeException">There is no such group.</exception>
    public int StateCount(int element)
    {
        StateChecks.Element(element, N);
        return _alphabets[element].Weights.Length;
    }

    /// <summary>The weight that a state applies to a group's channel.</summary>
    /// <param name="element">The group, from 0.</param>
    /// <param name="state">The state, from 0.</param>
    /// <returns>The weight of the group's first element that is at least half as strong as its strongest.</returns>
    /// <exception cref="ArgumentOutOfRangeException">There is no such group or state.</exception>
    public Complex Weight(int element, int state)
    {
        StateChecks.State(state, StateCount(element));
        return _alphabets[element].Weights[state];
    }

    /// <summary>Finds the states of the groups that make |direct + Σ w·h| largest.</summary>
    /// <param name="channel">The channel of each group, from <c>Combine</c> or from an estimate: exactly N items.</param>
    /// <param name="states">Receives the state of each group: at least N items. Bad input leaves it untouched.</param>
    /// <param name="direct">The path that no element controls.</param>
    /// <returns>The best beam that the grouped hardware can make.</returns>
    /// <exception cref="ArgumentException">A length is wrong, or a number is NaN or infinite.</exception>
    public Beam Solve(ReadOnlySpan<Complex> channel, Span<byte> states, Complex direct = default) => _solver.Solve(OfGroups(channel), states, direct);

    /// <inheritdoc cref="Solve(ReadOnlySpan{Complex}, Span{byte}, Complex)"/>
    public Beam Solve(ReadOnlySpan<ComplexF> channel, Span<byte> states, ComplexF direct = default) => _solver.Solve(OfGroups(channel), states, direct);

    /// <summary>The beam of any states of the groups.</summary>
    /// <param name="channel">The channel of each group: exactly N items.</param>
    /// <param name="states">The state of each group: at least N items.</param>
    /// <param name="direct">The path that no element controls.</param>
    /// <returns>direct + Σ w·h.</returns>
    /// <exception cref="ArgumentException">A length is wrong, a number is NaN or infinite, or a state is not in its group's alphabet.</exception>
    public Beam Evaluate(ReadOnlySpan<Complex> channel, ReadOnlySpan<byte> states, Complex direct = default)
    {
        using var copy = new RentedStates(_deadGroups.Length == 0 ? 0 : N);
        return _solver.Evaluate(OfGroups(channel), ForSolver(states, copy.Span), direct);
    }

    /// <inheritdoc cref="Evaluate(ReadOnlySpan{Complex}, ReadOnlySpan{byte}, Complex)"/>
    public Beam Evaluate(ReadOnlySpan<ComplexF> channel, ReadOnlySpan<byte> states, ComplexF direct = default)
    {
        using var copy = new RentedStates(_deadGroups.Length == 0 ? 0 : N);
        return _solver.Evaluate(OfGroups(channel), ForSolver(states, copy.Span), direct);
    }

    private static void CheckRoom(int length, int needed, string items, string parameter)
    {
        if (length < needed)
        {
            throw new ArgumentException(Invariant($"{parameter} has {length} items, but the array has {needed} {items}."), parameter);
        }
    }

    private static void CheckApart<T>(ReadOnlySpan<T> input, ReadOnlySpan<T> output, string inputName, string outputName)
    {
        if (input.Overlaps(output))
        {
            throw new ArgumentException($"{outputName} overlaps {inputName}. Give it memory of its own.", outputName);
        }
    }

    private ReadOnlySpan<T> OfGroups<T>(ReadOnlySpan<T> channel) => channel.Length == N ? channel : throw new ArgumentException(
        Invariant($"channel has {channel.Length} items, but it must have exactly {N}: one for each group. Combine makes it from the channel of the {ElementCount} elements."),
        nameof(channel));

    private void CheckGroupStates(ReadOnlySpan<byte> states, string parameter)
    {
        CheckRoom(states.Length, N, "groups", parameter);
        for (int group = 0; group < N; group++)
        {
            int count = _alphabets[group].Weights.Length;
            if (states[group] >= count)
            {
                throw new ArgumentException(Invariant($"{parameter}[{group}] is {states[group]}, but that group has the states 0 to {count - 1}."), parameter);
            }
        }
    }

    private ReadOnlySpan<byte> ForSolver(ReadOnlySpan<byte> states, Span<byte> copy)
    {
        if (_deadGroups.Length == 0)
        {
            return states;
        }

        CheckGroupStates(states, nameof(states));
        states[..N].CopyTo(copy);
        foreach (int group in _deadGroups)
        {
            copy[group] = 0;
        }

        return copy;
    }

    /// <summary>Scratch from the array pool.</summary>
    private readonly ref struct RentedStates(int length)
    {
        private readonly byte[] _bytes = length == 0 ? [] : ArrayPool<byte>.Shared.Rent(length);

        public Span<byte> Span => _bytes.AsSpan(0, length);

        public void Dispose()
        {
            if (length != 0)
            {
                ArrayPool<byte>.Shared.Return(_bytes);
            }
        }
    }
}
