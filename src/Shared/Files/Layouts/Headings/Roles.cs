namespace DiscreteBeamforming.Shared;

/// <summary>The words that give a column its <see cref="Role"/>, in lower case.</summary>
internal static class Roles
{
    private static readonly HashSet<string> Directions = Set("scan incidence incident inc aoi azimuth az elevation steer steering oblique");
    private static readonly HashSet<string> Differences = Set("difference differences diff delta dphi dphase minus differenz deviation residual imbalance");
    private static readonly HashSet<string> Conditions = Set(
        "temp temperature temperatur celsius kelvin humidity pol polarization polarisation run trial repeat rep repetition pass iteration band mode distance direction");

    private static readonly HashSet<string> Notes = Set(
        "note notes comment comments remark remarks description date time timestamp operator status valid flag ok file filename pnt point points "
        + "snr sinr isolation noise nf vswr swr evm ip iip oip crosstalk leakage axial ifbw rbw bandwidth bw resonance resonant confidence quality variance var");

    private static readonly HashSet<string> Controls = Set(
        "bias voltage voltages mv vcontrol u spannung control ctrl tune tuning "
        + "current ma ua dac pwm duty code codes word register reg hex bin binary i q pin pins diode switch sw coarse fine set target nominal ideal commanded "
        + "att atten attenuator attenuation vga ps capacitance capacitor cap c cv pf ff nf inductance nh l resistor ohm ohms "
        + "length len width height size radius diameter gap thickness pitch period d h mm cm um nm mil mils rotation rot delay ns s ms");

    private static readonly HashSet<string> Steps = Set("setting settings step steps bit bits config configuration zustand");
    private static readonly HashSet<string> Channels = Set("channel channels chan ch kanal port el elt ele cell pixel feed radiator tx rx chain element elements elem antenna ant");
    private static readonly HashSet<string> Parts = Set("tile unit module chip ic board panel subarray device dut sample serial sn patch path lane shifter branch rf");
    private static readonly HashSet<string> Coefficients = Set(
        "coefficient coefficients coeff coef factor gamma rho refl reflect reflected reflexion trans transmitted response betrag magnitud amplitud ampiezza modulo");

    private static readonly HashSet<string> Levels = Set("dbm rssi vout pout output received efficiency reflectance reflectivity transmittance transmissivity absorption");
    private static readonly HashSet<string> Powers = Set("power pout mw uw watt watts intensity efficiency reflectance reflectivity transmittance transmissivity squared");
    private static readonly HashSet<string> Variants = Set("te tm co cross copol xpol tx rx simulated sim simulation nominal ideal target expected theory fit before after");
    private static readonly HashSet<string> Sources = Set("input source pin drive generator tx lo stimulus");

    /// <summary>The role that a heading's words give, once its units and fillers are gone.</summary>
    public static Role Of(IReadOnlyList<string> heading)
    {
        List<string> words = [.. heading.Where(word => !Characters.IsDigit(word[0]))];
        bool Any(HashSet<string> set) => words.Exists(set.Contains);
        bool Only(params string[] names) => heading.Count == 1 && names.Contains(heading[0]);
        return words switch
        {
            [] => Role.Unknown,
            _ when Any(Directions) || Only("theta", "phi") || words is ["theta" or "phi", "i" or "angle"] => Role.Direction,
            _ when Any(Differences) => Role.Derived,
            _ when Any(Conditions) => Role.Condition,
            _ when words.Contains("return") || Only("rl") => Role.ReturnLoss,
            _ when Any(Notes) || words.Exists(Vocabulary.IsAside) => Role.Note,
            _ when Any(Levels) => Any(Sources) ? Role.Condition : Role.Level,
            _ when Only("row", "rows", "zeile") => Role.GridRow,
            _ when Only("col", "cols", "column", "columns", "spalte") => Role.GridColumn,
            _ when words.TrueForAll(word => Channels.Contains(word) || Parts.Contains(word)) => Any(Channels) ? Role.Channel : Role.Part,
            _ when words[0] is "x" or "y" or "z" or "pos" or "position" => Role.Position,
            _ when words.TrueForAll(Coefficients.Contains) => Role.Coefficient,
            _ when Any(Coefficients) => Role.Unknown,
            _ when Any(Steps) => Role.Step,
            _ when Any(Controls) || words.Exists(IsVoltage) => Role.Control,
            _ => Role.Unknown,
        };
    }

    /// <summary>The role of a field solver's variable.</summary>
    public static Role OfVariable(string name) => Of(Units.Words(name)) switch
    {
        (Role.Direction or Role.Condition) and var role => role,
        _ => Role.Control,
    };

    /// <summary>Whether a word is another name for an element.</summary>
    public static bool NamesElement(string word) => Channels.Contains(word) || word is "ports" or "feeds" or "antennas";

    /// <summary>Whether a word speaks of a state, or of what is set to reach one.</summary>
    public static bool NamesState(string word) =>
        Steps.Contains(word) || word is "state" or "states" or "phase" or "deg" or "v" or "mv" or "volt" or "voltage" or "bias" or "code" or "dac" or "pf" or "mm" or "att" or "db";

    /// <summary>Whether a word names one of a switch's few states.</summary>
    public static bool NamesPosition(string word) => word is "on" or "off" or "open" or "short" or "closed" or "low" or "high" or "forward" or "reverse" or "zero" or "one";

    /// <summary>Whether a word tells one measurement of a state from another: by its polarisation, its path or its source.</summary>
    public static bool NamesVariant(string word) => Variants.Contains(word);

    /// <summary>Whether a heading speaks of a power, which is the square of a magnitude: "Transmittance", "|S21|^2".</summary>
    public static bool NamesPower(string heading) => Units.Words(heading).Exists(Powers.Contains) || heading.Contains("^2") || heading.Contains('\u00B2');

    /// <summary>Whether a word speaks of a phase that may be written with either sign.</summary>
    public static bool NamesLag(string word) => word is "lag" or "delay";

    /// <summary>Whether a word may stand beside "magnitude" and leave it the weight's: "Cell magnitude", "Gamma magnitude".</summary>
    public static bool DescribesWeight(string word) => Coefficients.Contains(word) || word is "cell" or "unit" or "element" or "state" or "shifter" or "of" or "the";

    /// <summary>V, Vc, Vtune and their like.</summary>
    private static bool IsVoltage(string word) => word is ['v', ..] and { Length: <= 5 } && !word.StartsWith("val", StringComparison.Ordinal);

    private static HashSet<string> Set(string words) => [.. words.Split(' ')];
}
