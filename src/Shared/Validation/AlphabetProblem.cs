namespace DiscreteBeamforming.Shared;

/// <summary>What is wrong with an array or its alphabets. Each kind has a diagnostic of its own.</summary>
internal enum AlphabetProblemKind
{
    ElementCount,
    UniformSize,
    EmptyList,
    NotFinite,
    NegativeMagnitude,
    UnequalLists,
    TooManyStates,
    AllZero,
    MagnitudeRange,
    NothingToChoose,
    TooManyEdges,
}

/// <summary>A mistake, in the words that both the compiler and the runtime use.</summary>
/// <param name="Kind">The mistake.</param>
/// <param name="Message">Whole sentences, as plain text.</param>
/// <param name="Property">The attribute property at fault, or null where no single one is.</param>
/// <param name="Index">The item of that property at fault, or null for the whole property.</param>
internal sealed record AlphabetProblem(AlphabetProblemKind Kind, string Message, string? Property = null, int? Index = null);
