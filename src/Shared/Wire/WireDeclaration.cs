namespace DiscreteBeamforming.Shared;

/// <summary>Consecutive elements with the same number of states and the same codes.</summary>
/// <param name="Count">How many elements.</param>
/// <param name="States">The number of states of each, an off state included.</param>
/// <param name="OwnCodes">The code of each state where these elements have their own, as from a table's <c>code</c> column; else null.</param>
internal readonly record struct WireRun(int Count, int States, int[]? OwnCodes = null);

/// <summary>A wire format as the user declared it. Check it with <see cref="WireValidator.Check"/>, then make a <see cref="WireLayout"/> of it.</summary>
/// <param name="Runs">All elements, in order. Equal neighbours need not be merged.</param>
/// <param name="Codes">
/// The code of each state, for the elements that have none of their own; null makes each state its own code.
/// An element with fewer states than the others takes the first codes.
/// </param>
/// <param name="CodeBits">The width of every code; null takes the fewest bits that hold the largest.</param>
/// <param name="LeastSignificantFirst">Whether codes fill each byte from its bottom bit.</param>
/// <param name="WireOrder">The element that is sent first, second and so on; null is 0…N−1.</param>
internal sealed record WireDeclaration(IReadOnlyList<WireRun> Runs, int[]? Codes, int? CodeBits, bool LeastSignificantFirst, int[]? WireOrder);
