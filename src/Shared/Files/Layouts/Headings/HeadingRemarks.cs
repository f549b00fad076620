using System.Text.RegularExpressions;

namespace DiscreteBeamforming.Shared;

/// <summary>Parts what a heading says of how it was measured, such as <c>Theta='0deg'</c>, <c>Trc1</c> or <c>at 5.8 GHz</c>, from what it holds.</summary>
internal sealed class HeadingRemarks
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private static readonly Regex Variable = new(@"(?<![\w$])(?<name>\$?\w+)='(?<value>[^']*)'|Trc[0-9]+", AnyCase);
    private static readonly Regex Frequency = new(@"(?:@\s*|\bat\s*|\bf(?:req)?\s*=\s*|(?<![A-Za-z0-9.,]))(?<number>[0-9]+(?:[.,p][0-9]+)?)\s*(?<unit>[kMGT]?Hz)", AnyCase);

    private readonly List<Setting> _settings = [];

    public HeadingRemarks(string heading)
    {
        Rest = Variable.Replace(heading, Take);
        if (Frequency.Matches(Rest) is { Count: 1 } found && !Units.Words(Rest.Remove(found[0].Index, found[0].Length)).Exists(word => Vocabulary.Lookup(word).Quantity == Quantity.Frequency))
        {
            Hertz = HertzOf(found[0]);
            Rest = Frequency.Replace(Rest, " ");
        }
    }

    /// <summary>The heading without its remarks.</summary>
    public string Rest { get; }

    /// <summary>The variables, apart from the frequency.</summary>
    public IReadOnlyList<Setting> Settings => _settings;

    public double? Hertz { get; private set; }

    private static double? HertzOf(Match match) =>
        NumberReader.TryParse(match.Groups["number"].Value.Replace('p', '.'), out double number) && number < 1e100 ? number * Units.OfText(match.Groups["unit"].Value).InHertz() : null;

    private string Take(Match match)
    {
        (string name, string value) = (match.Groups["name"].Value, match.Groups["value"].Value);
        if (name.Equals("Freq", StringComparison.OrdinalIgnoreCase) && Frequency.Match(value) is { Success: true } frequency && frequency.Value == value)
        {
            Hertz = HertzOf(frequency);
        }
        else if (name.Length > 0)
        {
            _settings.Add(new(name, value));
        }

        return " ";
    }
}
