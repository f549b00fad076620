namespace DiscreteBeamforming;

/// <summary>
/// The ways to declare an alphabet. Set exactly one of <see cref="Bits"/>, <see cref="Levels"/>, <see cref="PhasesDegrees"/> and
/// <see cref="AlphabetFile"/>. A state is its position in the alphabet as declared, counted from 0.
/// </summary>
public abstract class AlphabetAttribute : Attribute
{
    private protected AlphabetAttribute()
    {
    }

    /// <summary>A uniform alphabet of 2^Bits phases, from 1 to 8 bits: state k is exp(+j2πk/2^Bits).</summary>
    public int Bits { get; set; }

    /// <summary>A uniform alphabet of M phases, from 2 to 256: state k is exp(+j2πk/M).</summary>
    public int Levels { get; set; }

    /// <summary>The phase of each state, in degrees.</summary>
    public double[]? PhasesDegrees { get; set; }

    /// <summary>The linear magnitude of each state of <see cref="PhasesDegrees"/>. All are 1 unless given.</summary>
    public double[]? Magnitudes { get; set; }

    /// <summary>20·log10 of the magnitude of each state of <see cref="PhasesDegrees"/>, in place of <see cref="Magnitudes"/>.</summary>
    public double[]? MagnitudesDb { get; set; }

    /// <summary>Adds a last state of weight 0.</summary>
    public bool AllowOff { get; set; }

    /// <summary>
    /// A table, a sweep, or a pattern with <c>*</c> for one Touchstone file a state. The path is relative to the project,
    /// and the files must be <c>AdditionalFiles</c> items.
    /// </summary>
    public string? AlphabetFile { get; set; }

    /// <summary>The frequency at which a sweep or Touchstone files are read.</summary>
    public double FrequencyHz { get; set; }

    /// <summary>The S-parameter that is the weight, such as "S11", in a Touchstone file or an analyser's CSV export. Unless given, it is S21 of a .s2p file and S11 of a .s1p file.</summary>
    public string? Parameter { get; set; }
}
