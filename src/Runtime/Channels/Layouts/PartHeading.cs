using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.Channels;

/// <summary>What a column holds of a complex value.</summary>
internal enum Part
{
    Whole,
    Real,
    Imaginary,
    Magnitude,
    Phase,
}

/// <summary>A heading that names one part of a complex value: <c>A (dB)</c>, <c>phase3_deg</c>, <c>ang_deg(S(2,1))</c>, <c>B_re</c>.</summary>
/// <param name="Column">The column, from 0.</param>
/// <param name="Part">The part.</param>
/// <param name="Unit">The unit that it gives, if any.</param>
/// <param name="Owner">The remaining words, which say whose part it is.</param>
internal sealed record PartHeading(int Column, Part Part, Unit Unit, string Owner)
{
    private const int MaxLength = 200;

    public bool IsPolar => Part is Part.Magnitude or Part.Phase;

    public static bool IsReal(string word) => word is "re" or "real";

    public static bool IsImaginary(string word) => word is "im" or "imag" or "imaginary";

    /// <summary>Whether a heading is one that says where, when or which, and so is no element's.</summary>
    public static bool IsLabel(Cell heading) => Words(heading) is var words
        && ((words.Exists(IsLabelWord) && !words.Exists(IsElementWord)) || (words.Exists(IsDirectionWord) && words.TrueForAll(word => IsDirectionWord(word) || Units.OfWord(word) != Unit.None)));

    /// <summary>The part that a heading names, or null.</summary>
    public static PartHeading? Of(Cell heading, int column)
    {
        List<string> words = Words(heading);
        Unit unit = words.Select(Units.OfWord).FirstOrDefault(unit => unit is Unit.Degrees or Unit.Radians or Unit.Decibels or Unit.Linear);
        Part part = unit is Unit.Degrees or Unit.Radians ? Part.Phase
            : unit == Unit.Decibels ? Part.Magnitude
            : words.Exists(IsReal) ? Part.Real
            : words.Exists(IsImaginary) ? Part.Imaginary
            : words.Exists(word => word is "i" or "q" or "quadrature") || words.Zip(words.Skip(1)).Contains(("in", "phase")) ? Part.Whole
            : words.Exists(IsPhaseWord) ? Part.Phase
            : unit == Unit.Linear || words.Exists(IsMagnitudeWord) ? Part.Magnitude
            : Part.Whole;
        if (part == Part.Magnitude && unit == Unit.None)
        {
            // A gain is as often in decibels as not, and a level or a power is no amplitude.
            unit = words.Contains("logmag") ? Unit.Decibels : words.Contains("gain") ? Unit.None : Unit.Linear;
        }

        words.RemoveAll(word => (unit != Unit.None && Units.OfWord(word) == unit) || IsReal(word) || IsImaginary(word) || IsPhaseWord(word) || IsMagnitudeWord(word) || word is "h" or "in" or "of" or "part");

        // A field solver writes dB20 for the decibels of an amplitude.
        if (heading.Text.Contains("db20", StringComparison.OrdinalIgnoreCase))
        {
            words.Remove("20");
        }

        return part == Part.Whole ? null : new PartHeading(column, part, unit, string.Join(' ', words.Select(word => word.TrimStart('0') is "" ? "0" : word.TrimStart('0'))));
    }

    /// <summary>Whether an owner is the array as a whole or a reference, whose value must not pass for one more element.</summary>
    public static bool IsAside(string owner) => owner.Split(' ').Any(word => word
        is "total" or "sum" or "mean" or "average" or "avg" or "ref" or "reference" or "beam" or "array" or "combined" or "output" or "target" or "ideal" or "noise"
        or "error" or "err" or "std" or "sigma" or "offset" or "diff" or "difference" or "delta" or "loss" or "attenuation" or "atten" or "los");

    private static List<string> Words(Cell heading) => heading.Text.Length <= MaxLength ? Units.Words(heading.Text) : [];

    private static bool IsPhaseWord(string word) => word is "phase" or "phases" or "pha" or "ph" or "phs" or "phi" or "angle" or "ang" or "cang" or "arg";

    private static bool IsMagnitudeWord(string word) => word is "magnitude" or "magn" or "mag" or "amplitude" or "ampl" or "amp" or "abs" or "modulus" or "linmag" or "logmag" or "gain";

    private static bool IsElementWord(string word) => word is "ant" or "antenna" or "elem" or "element" or "port" or "ch" or "rx" or "tx" or "h" or "ref";

    /// <summary>With a number, these may be an element or its phase: el0, phi3.</summary>
    private static bool IsDirectionWord(string word) => word is "az" or "azi" or "el" or "elev" or "theta" or "phi" or "angle";

    private static bool IsLabelWord(string word) => word
        is "azimuth" or "elevation" or "scan" or "steer" or "steering" or "direction" or "tilt" or "pan" or "aoa" or "aod" or "position" or "pos" or "distance" or "range"
        or "id" or "index" or "idx" or "no" or "number" or "name" or "label" or "note" or "comment" or "row" or "run" or "trial" or "sample" or "snapshot" or "frame" or "packet"
        or "user" or "ue" or "beam" or "sector" or "subcarrier" or "tone" or "time" or "timestamp" or "date" or "freq" or "frequency" or "hz" or "khz" or "mhz" or "ghz"
        or "temp" or "temperature" or "snr" or "rssi" or "valid" or "flag" or "ok";
}
