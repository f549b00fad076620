namespace DiscreteBeamforming.Generator.Model;

/// <summary>An argument that the attribute sets. Its value may still be null, which differs from leaving it out.</summary>
internal sealed record Given<T>(T Value);

/// <summary>The alphabet properties of one attribute, as written. Null stands for an argument left out.</summary>
internal sealed record AlphabetSpec(
    int? Bits,
    int? Levels,
    Given<EquatableArray<double>?>? PhasesDegrees,
    Given<EquatableArray<double>?>? Magnitudes,
    Given<EquatableArray<double>?>? MagnitudesDb,
    bool AllowOff,
    Given<string?>? AlphabetFile,
    double? FrequencyHz,
    string? Parameter,
    string? Columns,
    bool HullOnly);

/// <summary>The properties that give each element a gain, as written.</summary>
internal sealed record GainsSpec(Given<string?>? File, string? Parameter, string? Columns);

/// <summary>One <c>[ElementAlphabet]</c>.</summary>
internal sealed record RangeSpec(int? First, int? Count, AlphabetSpec Alphabet);

/// <summary>The properties that shape <c>Pack</c> and <c>Unpack</c>.</summary>
internal sealed record WireArguments(Given<EquatableArray<int>?>? Codes, int? CodeBits, int BitOrder, Given<EquatableArray<int>?>? WireOrder);

/// <summary>
/// All that a type's attributes say, unchecked. <see cref="IsHalfTyped"/> marks attributes that the compiler itself rejects,
/// of which nothing more is said.
/// </summary>
internal sealed record Spec(int? N, int? MaxStackBytes, AlphabetSpec Alphabet, GainsSpec Gains, EquatableArray<RangeSpec> Ranges, WireArguments Wire, bool IsHalfTyped)
{
    /// <summary>The alphabet of each attribute: the array's own, then those of the ranges.</summary>
    public IEnumerable<AlphabetSpec> Alphabets => Ranges.Select(range => range.Alphabet).Prepend(Alphabet);

    /// <summary>The file argument of each of <see cref="Alphabets"/>, and then that of the gains.</summary>
    public IEnumerable<Given<string?>?> Files => Alphabets.Select(alphabet => alphabet.AlphabetFile).Append(Gains.File);
}
