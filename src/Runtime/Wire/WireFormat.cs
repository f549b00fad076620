namespace DiscreteBeamforming;

/// <summary>
/// How a <see cref="Beamformer"/> turns states into hardware words: the run-time form of the properties of the same names on
/// <see cref="BeamformerSpecAttribute"/>. <see cref="Beamformer.WithWireFormat"/> checks and copies it.
/// </summary>
public sealed class WireFormat
{
    /// <summary>
    /// The hardware code of each state, of up to 16 bits, for the elements whose alphabet brings none from its table.
    /// An element with fewer states than the others takes the first codes. Unless given, a state is its own code.
    /// </summary>
    public IReadOnlyList<int>? Codes { get; init; }

    /// <summary>The width of every code, from 1 to 16 bits. Unless given, it is the least that holds them all.</summary>
    public int? CodeBits { get; init; }

    /// <summary>The order in which each byte is filled and each code is written.</summary>
    public BitOrder BitOrder { get; init; }

    /// <summary>The element that is sent first, second and so on: a permutation of 0 to N − 1.</summary>
    public IReadOnlyList<int>? WireOrder { get; init; }
}
