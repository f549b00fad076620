namespace DiscreteBeamforming.Shared;

/// <summary>The words that people and instruments put in headings, in lower case.</summary>
internal static class Vocabulary
{
    /// <summary>The names of each quantity, and the <see cref="Column.Rank"/> that they start from.</summary>
    private static readonly (Quantity Quantity, int Rank, string[] Names)[] Spellings =
    [
        (Quantity.Element, 0, ["element", "elements", "elem"]),
        (Quantity.Element, 2, ["antenna", "ant"]),
        (Quantity.State, 0, ["state", "states"]),
        (Quantity.Code, 0, ["code", "codes"]),
        (Quantity.Frequency, 0, ["frequency", "freq"]),
        (Quantity.Frequency, 8, ["frequenz", "frequence", "frecuencia", "frequenza", "frequencies", "freqs"]),
        (Quantity.Real, 0, ["re", "real"]),
        (Quantity.Imaginary, 0, ["im", "imag", "imaginary"]),
        (Quantity.Phase, 0, ["phase", "phases", "pha", "ph"]),
        (Quantity.Phase, 2, ["angle", "ang", "arg"]),
        (Quantity.Phase, 4, ["cang", "fase"]),
        (Quantity.Magnitude, 0, ["magnitude", "magnitudes", "magn", "mag"]),
        (Quantity.Magnitude, 2, ["amplitude", "amplitudes", "ampl", "amp", "abs", "modulus", "linmag", "logmag"]),
        (Quantity.Magnitude, 4, ["gain", "gains"]),
        (Quantity.Loss, 0, ["loss", "losses", "il"]),
        (Quantity.Loss, 2, ["attenuation", "atten", "att"]),
    ];

    private static readonly Dictionary<string, (Quantity Quantity, int Rank)> ByName =
        Spellings.SelectMany(spelling => spelling.Names.Select(name => (name, spelling))).ToDictionary(item => item.name, item => (item.spelling.Quantity, item.spelling.Rank));

    public static IEnumerable<string> Names => ByName.Keys;

    /// <summary>What a word names, or <see cref="Quantity.Other"/>.</summary>
    public static (Quantity Quantity, int Rank) Lookup(string word) => ByName.TryGetValue(word, out (Quantity, int) found) ? found : default;

    /// <summary>Adds nothing to a name: "Element no.", "Real part", "Reflection phase in degrees".</summary>
    public static bool IsFiller(string word) => word
        is "index" or "idx" or "id" or "no" or "nr" or "num" or "number" or "part" or "shift" or "in" or "weight" or "w"
        or "insertion" or "reflection" or "transmission" or "measured" or "relative" or "mean";

    /// <summary>Says how a value is expressed, and not which state it belongs to: "Unwrapped phase", "Log Mag".</summary>
    public static bool IsManner(string word) => word
        is "part" or "shift" or "in" or "insertion" or "reflection" or "transmission" or "measured" or "relative" or "mean" or "coefficient"
        or "unwrapped" or "unwrap" or "wrapped" or "normalized" or "normalised" or "raw" or "smoothed" or "log" or "val";

    /// <summary>Says whose state or element it is: "Phase state", "Antenna element".</summary>
    public static bool IsOwner(string word) => word is "phase" or "shifter" or "switch" or "cell" or "element" or "antenna" or "array";

    /// <summary>Makes a column a remark on a measurement: "Phase error (deg)", "Return loss (dB)".</summary>
    public static bool IsAside(string word) => word
        is "std" or "stdev" or "stddev" or "sd" or "sigma" or "err" or "error" or "uncertainty" or "tolerance" or "ripple" or "rms"
        or "return" or "temp" or "temperature";

    /// <summary>Names a magnitude that may be in decibels without saying so. Any other is linear.</summary>
    public static bool SuggestsDecibels(string word) => word is "gain" or "gains";

    /// <summary>Names a complex quantity that is no weight.</summary>
    public static bool IsForeign(string word) => word
        is "impedance" or "admittance" or "imp" or "zin" or "yin" or "zo" or "zref" or "eps" or "epsilon" or "permittivity" or "permeability";
}
