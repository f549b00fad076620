using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming;

public sealed partial class Alphabet
{
    /// <summary>The hardware code of each state, where a file gave them. <see cref="Beamformer.Pack"/> writes these.</summary>
    internal FileCodes? Codes { get; init; }
}
