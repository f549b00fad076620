namespace DiscreteBeamforming.Tool.Arrays;

/// <summary>The alphabet that the options ask for, before the number of elements is known. The names are those of <c>[BeamformerSpec]</c>.</summary>
internal sealed record AlphabetChoice
{
    public int? Bits { get; init; }

    public int? Levels { get; init; }

    public double[]? PhasesDegrees { get; init; }

    public double[]? Magnitudes { get; init; }

    public double[]? MagnitudesDb { get; init; }

    public string? File { get; init; }

    public bool HullOnly { get; init; }

    public bool AllowOff { get; init; }

    /// <summary>The number of phases, if they are uniform.</summary>
    public int? UniformLevels => 1 << Bits ?? Levels;

    /// <summary>The alphabet that the options spell out, without its off state, or null if it is in a file.</summary>
    public Alphabet? Declared() => File is not null ? null
        : UniformLevels is int levels ? Alphabet.Uniform(levels)
        : MagnitudesDb is not null ? Alphabet.FromPolarDb(PhasesDegrees, MagnitudesDb)
        : Alphabet.FromPolar(PhasesDegrees, Magnitudes);
}
