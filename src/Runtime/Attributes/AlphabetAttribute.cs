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
    /// <remarks>
    /// A delay is a negative phase. A datasheet's "phase difference" has no sign, so find out which state lags: the wrong sign
    /// steers the beam elsewhere, and nothing can detect it.
    /// </remarks>
    public double[]? PhasesDegrees { get; set; }

    /// <summary>The linear magnitude of each state of <see cref="PhasesDegrees"/>. All are 1 unless given.</summary>
    public double[]? Magnitudes { get; set; }

    /// <summary>20·log10 of the magnitude of each state of <see cref="PhasesDegrees"/>, in place of <see cref="Magnitudes"/>.</summary>
    public double[]? MagnitudesDb { get; set; }

    /// <summary>Adds a last state of weight 0.</summary>
    public bool AllowOff { get; set; }

    /// <summary>
    /// A table, a field solver's or an analyser's export, or a pattern with <c>*</c> or <c>{n}</c> for one Touchstone file a state.
    /// The path is relative to the project, and the files must be <c>AdditionalFiles</c> items.
    /// </summary>
    public string? AlphabetFile { get; set; }

    /// <summary>The frequency at which a sweep or Touchstone files are read.</summary>
    public double FrequencyHz { get; set; }

    /// <summary>
    /// The S-parameter that is the weight, such as "S11" or "S(Port2,Port1)", in a file that has several. Unless given, it is S21 of a
    /// two-port Touchstone file. A semicolon adds the value of a swept variable to keep, as in "S11; theta=0".
    /// </summary>
    public string? Parameter { get; set; }

    /// <summary>The headings of the file's columns, such as "-,phase_deg", where <c>-</c> ignores one. They replace the file's own header if it has one.</summary>
    public string? Columns { get; set; }

    /// <summary>
    /// Keeps only the states at the corners of the alphabet's hull, in the file's order, so that a file may have up to 65,536.
    /// No other state can win. <c>Pack</c> writes a state's code or, without a <c>code</c> column, its position in the whole file.
    /// </summary>
    public bool HullOnly { get; set; }
}
