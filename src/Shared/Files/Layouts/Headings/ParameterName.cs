using System.Globalization;
using System.Text.RegularExpressions;

namespace DiscreteBeamforming.Shared;

/// <summary>An entry of the scattering matrix: the wave out of one port for a wave into another. Ports are numbers or names.</summary>
internal sealed record ParameterName
{
    private const string Family = @"(?<family>[SsZzYy])(?<mode>[dcDC]{2})?";
    private const string ModalPort = @"(?:(?:[XYZ](?:max|min)|[0-9]+)\([0-9]+\))";

    /// <summary>HFSS's <c>S(Port2,Port1)</c> and <c>St(T1,T1)</c>, and CST's <c>SZmax(1),Zmin(1)</c> and <c>S2(1),1(1)</c>.</summary>
    private const string Spelled =
        $@"(?<![A-Za-z]){Family}(?:t?[(\[] *(?<row>[^(),\[\]]+?) *, *(?<column>[^(),\[\]]+?) *[)\]]|(?<row>{ModalPort}),(?<column>{ModalPort}|[0-9]+)|(?<row>[0-9]+),(?<column>{ModalPort}))";

    private const string Numbered = @"\(?(?:(?<row>[1-9][0-9]?)[,_] ?(?<column>[1-9][0-9]?)|(?<row>[1-9])(?<column>[1-9]))(?![0-9])\)?";

    /// <summary>In a heading, <c>ReS11</c> holds a parameter, and <c>S21_1</c> is the first of several S21.</summary>
    private static readonly Regex InHeading = new(
        $@"{Spelled}|(?:(?<![A-Za-z])|(?<=(?i:re|im|real|imag|mag|ang|db|phase|abs|arg))(?=[SZY])){Family}(?:(?<row>[12])(?<column>[12])(?=_[0-9])|{Numbered})");

    private static readonly Regex Alone = new($"^(?:{Spelled}|{Family}{Numbered})$");

    /// <summary>The number in <c>2</c>, <c>Port2</c>, <c>FloquetPort2:1</c> and <c>2(1)</c>, where the mode is the first.</summary>
    private static readonly Regex PortNumber = new(@"^(?:[a-z_]*port|p)?_?([0-9]{1,6})(?::1|\(1\))?$");

    private readonly string _row;
    private readonly string _column;
    private readonly string _mode;
    private readonly string _text;

    private ParameterName(string text, string row, string column, string mode = "") =>
        (_text, _row, _column, _mode) = (text, row.ToLowerInvariant(), column.ToLowerInvariant(), mode.ToLowerInvariant());

    public bool IsMixedMode => _mode.Length > 0;

    public bool IsReflection => _row == _column || _row == "reflection";

    /// <summary>The ports, from 1, where both are plain numbers.</summary>
    public (int Row, int Column)? Ports => !IsMixedMode && IsNumber(_row) && IsNumber(_column)
        ? (int.Parse(_row, CultureInfo.InvariantCulture), int.Parse(_column, CultureInfo.InvariantCulture))
        : null;

    public static ParameterName Of(int row, int column) => Parse(FormattableString.Invariant($"S({row},{column})"));

    /// <summary>The parameter that the user names, as S21, S2,1 or S(Port2,Port1). Any other text is a name that only its like equals.</summary>
    public static ParameterName Parse(string name) =>
        Alone.Match(name.Trim()) is { Success: true } match && IsScattering(match) ? Of(match) : new(name.Trim(), name.Trim(), "");

    /// <summary>Takes the parameters out of a heading.</summary>
    /// <param name="heading">The heading.</param>
    /// <param name="found">Its S-parameters.</param>
    /// <param name="hasForeign">Whether it has a Z or a Y parameter.</param>
    /// <returns>The rest of the heading.</returns>
    public static string Extract(string heading, out List<ParameterName> found, out bool hasForeign)
    {
        List<Match> matches = [.. InHeading.Matches(heading).Cast<Match>()];
        found = [.. matches.Where(IsScattering).Select(Of)];
        hasForeign = found.Count < matches.Count;
        return matches.Count == 0 ? heading : InHeading.Replace(heading, " ");
    }

    /// <summary>Whether this is the same as a parameter whose ports are named for their numbers, as S21 is <c>S(Port2,Port1)</c>.</summary>
    public bool Abbreviates(ParameterName other) =>
        Ports is not null && !other.IsMixedMode && PortNumber.Match(other._row).Groups[1].Value == _row && PortNumber.Match(other._column).Groups[1].Value == _column;

    public bool Equals(ParameterName? other) => other is not null && (_row, _column, _mode) == (other._row, other._column, other._mode);

    public override int GetHashCode() => (_row, _column, _mode).GetHashCode();

    public override string ToString() => IsNumber(_row) && IsNumber(_column)
        ? $"S{_mode}{_row}{(_row.Length + _column.Length > 2 ? "," : "")}{_column}"
        : Characters.Printable(_text, 200);

    private static bool IsNumber(string port) => port.Length is > 0 and < 7 && port.All(Characters.IsDigit);

    private static bool IsScattering(Match match) => match.Groups["family"].Value is "S" or "s";

    private static ParameterName Of(Match match) => new(match.Value, match.Groups["row"].Value, match.Groups["column"].Value, match.Groups["mode"].Value);
}
