namespace DiscreteBeamforming;

public sealed partial class Alphabet
{
    /// <summary>The hardware code of each state, where a table's <c>code</c> column gave them. <see cref="Beamformer.Pack"/> writes these.</summary>
    internal int[]? Codes { get; init; }
}
