using System.Globalization;
using System.Text.RegularExpressions;

namespace DiscreteBeamforming.Shared;

/// <summary>An entry of the scattering matrix: the wave out of port <paramref name="Row"/> for one into port <paramref name="Column"/>, both from 1.</summary>
internal readonly record struct SParameter(int Row, int Column)
{
    private static readonly Regex Spelling = new(@"(?<![A-Za-z])[Ss]\(?(?:(?<row>[1-9][0-9]?)[,_] ?(?<column>[1-9][0-9]?)|(?<row>[1-9])(?<column>[1-9]))(?![0-9])\)?");

    /// <summary>The parameter that the user names as S21, S2,1 or S(2,1). Any other text is an error at <paramref name="place"/>.</summary>
    public static SParameter Parse(string name, Cell place) => Spelling.Match(name) is { Success: true } match && match.Value == name.Trim()
        ? Of(match)
        : throw place.Error(FileErrorKind.Selection, $"{(place with { Text = name }).Shown} is not an S-parameter, such as S21.");

    /// <summary>The parameter that a heading mentions, if any.</summary>
    public static SParameter? In(string heading) => Spelling.Match(heading) is { Success: true } match ? Of(match) : null;

    public override string ToString() => FormattableString.Invariant($"S{Row}{(Row > 9 || Column > 9 ? "," : "")}{Column}");

    private static SParameter Of(Match match) =>
        new(int.Parse(match.Groups["row"].Value, CultureInfo.InvariantCulture), int.Parse(match.Groups["column"].Value, CultureInfo.InvariantCulture));
}
