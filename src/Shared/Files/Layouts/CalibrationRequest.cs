namespace DiscreteBeamforming.Shared;

/// <summary>What the user asks of calibration files.</summary>
/// <param name="FrequencyHz">The frequency at which to read a sweep or a Touchstone file, or null if none was given.</param>
/// <param name="Parameter">The S-parameter to read and the values of swept variables to keep, such as "S12" or "S11; theta=0".</param>
/// <param name="Elements">The number of elements that an <c>element</c> column must cover, or null for any.</param>
internal sealed record CalibrationRequest(double? FrequencyHz = null, string? Parameter = null, int? Elements = null)
{
    /// <summary>A code has 16 bits.</summary>
    public const int MaxStatesBeforeHull = 1 << WireValidator.MaxCodeBits;

    private const int MostShownColumns = 40;

    /// <summary>The user's headings, in place of the file's.</summary>
    public string? Columns { get; init; }

    public bool HullOnly { get; init; }

    /// <summary>Whether the weights are one gain for each element, and not states.</summary>
    public bool ForGains { get; init; }

    /// <summary>Whether a file may have no use for the frequency, because another file has.</summary>
    public bool MayIgnoreFrequency { get; init; }

    /// <summary>Whether a file may name no S-parameter, because the one asked for may be that of another file.</summary>
    public bool MayIgnoreParameter { get; init; }

    /// <summary>What messages put in front of the names of the settings: "Gains" for <c>GainsColumns</c>.</summary>
    public string Prefix { get; init; } = "";

    public string ColumnsName => Prefix + "Columns";

    /// <summary>The most weights in one list.</summary>
    public int MaxStates => ForGains ? Limits.MaxElements : HullOnly ? MaxStatesBeforeHull : Limits.MaxStates;

    /// <summary>The S-parameter that <see cref="Parameter"/> names, if any.</summary>
    public string? ParameterName => Parameter is null || Parameter.Contains('=')
        ? Parameter?.Split(';').Select(item => item.Trim()).FirstOrDefault(item => item.Length > 0 && !item.Contains('='))
        : Parameter;

    /// <summary>The values of swept variables that <see cref="Parameter"/> asks for.</summary>
    public List<Setting> Filters => Setting.ListOf(Parameter ?? "");

    /// <summary>A <c>Columns</c> setting as the user would write it.</summary>
    public string ShowColumns(IReadOnlyList<string> names) =>
        $"{ColumnsName} = \"{string.Join(",", names.Take(MostShownColumns))}{(names.Count > MostShownColumns ? ",..." : "")}\"";

    /// <summary>A <c>Parameter</c> setting as the user would write it.</summary>
    public string ShowParameter(string value) => $"{Prefix}Parameter = \"{Characters.Printable(value, 200)}\"";

    /// <summary>The <c>Parameter</c> setting that also keeps one value of a variable.</summary>
    public string ShowFilter(Setting setting) => ShowParameter(Parameter is null ? setting.ToString() : $"{Parameter}; {setting}");
}
