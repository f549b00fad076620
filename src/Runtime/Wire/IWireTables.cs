using System.ComponentModel;

namespace DiscreteBeamforming.CompilerServices;

/// <summary>A valid wire format, for generated code. A struct that returns constants specialises <see cref="Packing"/> to them.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IWireTables
{
    /// <summary>The number of elements.</summary>
    int N { get; }

    /// <summary>The width of a code, from 1 to 16.</summary>
    int CodeBits { get; }

    /// <summary>Whether codes fill each byte from its bottom bit.</summary>
    bool LeastSignificantFirst { get; }

    /// <summary>For each run of elements with the same codes, the element after its last. Empty where every element is a run.</summary>
    ReadOnlySpan<int> RunEnds { get; }

    /// <summary>The number of states in each run.</summary>
    ReadOnlySpan<int> RunStateCounts { get; }

    /// <summary>Where each run's codes start in <see cref="Codes"/>. Empty where all start at 0.</summary>
    ReadOnlySpan<int> RunCodeStarts { get; }

    /// <summary>The codes by state, padded to a multiple of 16. Empty where each state is its own code.</summary>
    ReadOnlySpan<ushort> Codes { get; }

    /// <summary>The element in each slot of the wire. Empty for 0…N−1.</summary>
    ReadOnlySpan<int> WireOrder { get; }
}
