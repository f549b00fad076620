using System.Text.RegularExpressions;

namespace DiscreteBeamforming.Shared;

/// <summary>The value of a swept variable, as a heading, a block's title or the user writes it: <c>C=0.5pF</c>.</summary>
internal sealed record Setting(string Name, string Value)
{
    private static readonly Regex NumberAndUnit = new(@"^([-+]?[0-9.,]+(?:[eE][-+]?[0-9]+)?)\s*(.*)$");

    /// <summary>The settings of a list such as <c>cv=0.2; pitch=9</c>. Items without an equals sign are left out.</summary>
    public static List<Setting> ListOf(string text) =>
        [.. text.Split(';').Select(item => item.Split(['='], 2)).Where(parts => parts.Length == 2).Select(parts => new Setting(parts[0].Trim(), parts[1].Trim().Trim('\'')))];

    public static string Show(IEnumerable<Setting> settings) => string.Join("; ", settings);

    /// <summary>Whether this is the variable of a name or of a heading, with or without its unit.</summary>
    public bool IsOf(string heading) => Bare(heading).Equals(Bare(Name), StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether a value is this one. <c>20</c> is <c>20.0</c> and <c>20deg</c>, but <c>1pF</c> is not <c>1nF</c>.</summary>
    public bool Accepts(string value)
    {
        (Match own, Match other) = (NumberAndUnit.Match(Value), NumberAndUnit.Match(value));
        return value.Equals(Value, StringComparison.OrdinalIgnoreCase)
            || (NumberReader.TryParse(own.Groups[1].Value, out double wanted) && NumberReader.TryParse(other.Groups[1].Value, out double found) && wanted == found
                && (own.Groups[2].Length == 0 || other.Groups[2].Length == 0 || own.Groups[2].Value == other.Groups[2].Value));
    }

    /// <summary>A heading without its unit in brackets.</summary>
    public static string Bare(string heading) => heading.Split('(', '[')[0].Trim().TrimStart('$');

    public override string ToString() => $"{Name}={Value}";
}
