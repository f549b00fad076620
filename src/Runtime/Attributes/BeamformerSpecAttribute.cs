using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming;

/// <summary>Generates, as static members of a partial type, the exact solver for an array of <see cref="N"/> elements.</summary>
/// <example><code>[BeamformerSpec(N = 64, Bits = 2)] public partial class Panel;</code></example>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class BeamformerSpecAttribute : AlphabetAttribute
{
    /// <summary>The number of elements, from 1 to 4,194,304.</summary>
    public int N { get; set; }

    /// <summary>
    /// A gain for each element, which multiplies all of its weights: a table with a row for each, or a pattern with a file for each.
    /// It is read at <see cref="AlphabetAttribute.FrequencyHz"/>. Without an <see cref="AlphabetAttribute.AlphabetFile"/>,
    /// <see cref="AlphabetAttribute.Parameter"/> and <see cref="AlphabetAttribute.Columns"/> describe it.
    /// </summary>
    public string? GainsFile { get; set; }

    /// <summary>The S-parameter that is the gain, where <see cref="AlphabetAttribute.Parameter"/> is that of the alphabet's file.</summary>
    public string? GainsParameter { get; set; }

    /// <summary>The headings of the columns of <see cref="GainsFile"/>, where <see cref="AlphabetAttribute.Columns"/> are those of the alphabet's file.</summary>
    public string? GainsColumns { get; set; }

    /// <summary>The most scratch that <c>Solve</c> may put on the stack, 32 KiB unless given. Larger scratch is rented from a pool.</summary>
    public int MaxStackBytes { get; set; } = Limits.DefaultMaxStackBytes;

    /// <summary>The hardware code of each state, of up to 16 bits, that <c>Pack</c> writes. Unless given, a state is its own code.</summary>
    public int[]? Codes { get; set; }

    /// <summary>The width of each element's code, from 1 to 16 bits. Unless given, it is the least that holds every code.</summary>
    public int CodeBits { get; set; }

    /// <summary>The order in which <c>Pack</c> fills each byte and writes each code.</summary>
    public BitOrder BitOrder { get; set; }

    /// <summary>The elements in the order in which <c>Pack</c> writes them: a permutation of 0 to N − 1.</summary>
    public int[]? WireOrder { get; set; }
}
