namespace DiscreteBeamforming.Shared;

/// <summary>What is wrong with a wire format.</summary>
internal enum WireProblemKind
{
    /// <summary>There is not one code for each state. The whole list is at fault.</summary>
    CodeCount,

    /// <summary>Two states of an element have one code. The index is the later state's.</summary>
    RepeatedCode,

    /// <summary>A code is negative, or wider than CodeBits or than 16 bits.</summary>
    OversizedCode,

    /// <summary>CodeBits is outside 1 to 16, or too narrow for states that are their own codes.</summary>
    CodeBits,

    /// <summary>WireOrder is not a permutation of the elements.</summary>
    WireOrder,
}

/// <summary>A mistake in a wire format, in the words that both the compiler and the runtime use.</summary>
/// <param name="Kind">The mistake, which also tells the property at fault: CodeBits, WireOrder, or else Codes.</param>
/// <param name="Message">Whole sentences, as plain text.</param>
/// <param name="Index">The item of that property at fault, or null for the whole property.</param>
/// <param name="Element">Null, unless the fault is in a run's <see cref="WireRun.OwnCodes"/> and not in Codes: then that run's first element.</param>
internal sealed record WireProblem(WireProblemKind Kind, string Message, int? Index = null, int? Element = null);
