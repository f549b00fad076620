using System.Text.RegularExpressions;

namespace DiscreteBeamforming.Shared;

/// <summary>Tells what a column holds from its heading, by the words of the <see cref="Vocabulary"/> and the unit.</summary>
internal static class Headings
{
    private const int MaxHeadingLength = 4096;

    private static readonly char[] Brackets = ['(', '['];

    /// <summary>Ohms or siemens as a unit, and not in a load's name such as "50 ohm".</summary>
    private static readonly Regex ForeignUnit = new(@"(?<![0-9] ?)(?:(?i:ohm|siemens)|[\u03A9\u2126])");

    /// <summary>The letter of an impedance or an admittance as all that a real or an imaginary part is of.</summary>
    private static readonly Regex ForeignLetter = new(@"(?<![A-Za-z])[ZY](?![A-Za-z])");

    /// <summary>A network analyser's name for a magnitude in decibels.</summary>
    private static readonly Regex LogMagnitude = new(@"\blog ?mag(?:nitude)?\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    public static Column Parse(int index, Cell heading) => Parse(index, heading, heading.Text);

    /// <summary>Reads a heading that a program's own reader has spelled in the usual words.</summary>
    public static Column Parse(int index, Cell heading, string spelled)
    {
        var remarks = new HeadingRemarks(spelled.Length > MaxHeadingLength ? "" : spelled);
        string text = LogMagnitude.Replace(remarks.Rest, "magnitude dB").Replace("(U)", "");
        List<string> all = [.. Units.Words(ParameterName.Extract(text, out List<ParameterName> parameters, out bool hasForeign)).SelectMany(Unglue)];
        List<string> words = [.. all.Where(word => !Vocabulary.IsFiller(word))];
        bool hadParameter = RemoveStateName(words) || parameters.Count > 0;
        Unit unit = UnitOf(text, words);
        words.RemoveAll(word => Units.OfWord(word) != Unit.None);
        var column = new Column(index, heading, Quantity.Other, unit, Column.Qualified)
        {
            Role = parameters.Distinct().Count() > 1 || text.IndexOfAny(['\u0394', '\u2206']) >= 0 ? Role.Derived : Roles.Of(words),
            Parameter = parameters.FirstOrDefault(),
            Settings = remarks.Settings,
            Hertz = remarks.Hertz,
        };
        if (words.Exists(Vocabulary.IsAside))
        {
            return column;
        }

        column = WithQuantity(column, words, strangeUnit: unit == Unit.None && !hadParameter && IsNameAndBracket(text));
        ILookup<bool, string> isForm = all.ToLookup(word => Vocabulary.IsManner(word) || Units.OfWord(word) != Unit.None || Vocabulary.Lookup(word).Quantity >= Quantity.Real);
        column = column with { Label = string.Join(" ", isForm[false]), Form = string.Join(" ", isForm[true]) };
        return column.IsWeight && (hasForeign || IsForeign(column, text)) ? column.As(Role.Foreign) : column;
    }

    /// <summary>Whether a heading has the bars of an absolute value.</summary>
    public static bool HasBars(Column column) => column.Heading.Text.Count(c => c == '|') == 2;

    /// <summary>"High impedance" is a state of the load, so a column is foreign only by its unit, or if its heading says nothing else.</summary>
    private static bool IsForeign(Column column, string text)
    {
        string[] label = column.Label.Split(' ');
        bool isPart = column.Quantity is Quantity.Real or Quantity.Imaginary;
        bool IsName(string word) => Vocabulary.IsForeign(word) || (isPart ? word is "z" or "y" && ForeignLetter.IsMatch(text) : word == "z");
        return (column.Unit is Unit.None or Unit.Linear && ForeignUnit.IsMatch(text))
            || (label.Any(IsName) && label.All(word => IsName(word) || word is "ref" or "input" or "port" or "r" or "l" || (isPart && word is "0")));
    }

    private static Column WithQuantity(Column column, List<string> words, bool strangeUnit)
    {
        if (words.Count == 2 && Vocabulary.IsOwner(words[0]) && Vocabulary.Lookup(words[1]).Quantity is Quantity.State or Quantity.Element && column.Unit == Unit.None)
        {
            return column with { Quantity = Vocabulary.Lookup(words[1]).Quantity, Rank = Column.Indirect };
        }

        // "State 0 re" is a real part, and no state.
        (Quantity quantity, int rank) = words.Select(Vocabulary.Lookup).Where(found => Fits(found.Quantity, column.Unit))
            .OrderBy(found => found.Quantity < Quantity.Real || !words.Exists(word => Characters.IsDigit(word[0])) || strangeUnit).FirstOrDefault();
        return quantity == Quantity.Other ? ByUnit(column, words) : ByName(column with { Quantity = quantity, Rank = rank, IsNamed = true }, words, strangeUnit);
    }

    /// <summary>The unit in the last brackets, as in "3 dB (deg)". Failing that, a frequency is the least likely to be meant, and then a degree sign, which may be any byte that was not decoded.</summary>
    private static Unit UnitOf(string text, List<string> words) =>
        text.LastIndexOfAny(Brackets) is >= 0 and int bracket && Units.OfText(text.Remove(0, bracket)) is not Unit.None and Unit unit
            ? unit
            : words.Select(Units.OfWord).Where(found => found != Unit.None).OrderBy(found => (found.InHertz(), found == Unit.Degrees)).FirstOrDefault();

    private static Column ByUnit(Column column, List<string> words)
    {
        int rank = words.Count == 0 ? Column.Indirect : Column.Qualified + Column.Indirect + (column.Unit is Unit.Radians or Unit.Decibels ? 1 : 0);
        return column.Unit switch
        {
            Unit.Degrees or Unit.Radians => column with { Quantity = Quantity.Phase, Rank = rank },
            Unit.Decibels or Unit.Linear => column with { Quantity = Quantity.Magnitude, Rank = rank },
            Unit.None when HasBars(column) => column with { Quantity = Quantity.Magnitude, Unit = Unit.Linear, Rank = rank, IsNamed = true },
            Unit.None when words.Count == 0 && column.Parameter is not null => column with { Quantity = Quantity.Magnitude, Rank = rank },
            not Unit.None when words.TrueForAll(word => word is "f" or "stimulus") => column with { Quantity = Quantity.Frequency, Rank = Column.Indirect },
            _ => column,
        };
    }

    private static Column ByName(Column column, List<string> words, bool strangeUnit)
    {
        if (column is { Quantity: Quantity.Magnitude, Unit: Unit.None } && !strangeUnit && !words.Exists(Vocabulary.SuggestsDecibels))
        {
            column = column with { Unit = words.Contains("logmag") ? Unit.Decibels : Unit.Linear };
        }

        int rank = column switch
        {
            { Quantity: Quantity.Phase or Quantity.Magnitude, Unit: Unit.None } => Column.Unitless,

            // A table that gives a quantity in both its units has no tie.
            { Unit: Unit.Radians or Unit.Decibels } => column.Rank + 1,
            _ => column.Rank,
        };
        return column with { Rank = words.Count > 1 && !strangeUnit ? Column.Qualified + rank : rank };
    }

    /// <summary>"Amplitude (%)" is a plain name with a unit that is not known, which must neither pass for linear nor be ignored.</summary>
    private static bool IsNameAndBracket(string heading)
    {
        int bracket = heading.IndexOfAny(Brackets);
        return bracket > 0
            && Units.Words(heading.Remove(bracket)).Count(word => !Vocabulary.IsFiller(word)) == 1
            && !heading.Remove(0, bracket).StartsWith("(S(", StringComparison.Ordinal)
            && heading.Remove(0, bracket).TrimEnd(' ', '-') is not ("[]" or "[-]" or "(-)" or "[1]");
    }

    private static bool Fits(Quantity quantity, Unit unit) => unit switch
    {
        Unit.None => quantity != Quantity.Other,
        Unit.Degrees or Unit.Radians => quantity == Quantity.Phase,
        Unit.Decibels => quantity is Quantity.Magnitude or Quantity.Loss,
        Unit.Linear => quantity == Quantity.Magnitude,
        _ => quantity == Quantity.Frequency,
    };

    /// <summary>Removes the S0 of "S0 phase", which is no S-parameter but leaves the heading as plain as one would.</summary>
    private static bool RemoveStateName(List<string> words)
    {
        int start = words.IndexOf("s");
        bool found = start >= 0 && start + 1 < words.Count && Characters.IsDigit(words[start + 1][0]);
        if (found)
        {
            words.RemoveRange(start, 2);
        }

        return found;
    }

    /// <summary>Parts a name from a unit or a filler that is written on to it: PhaseDeg, ElementIndex.</summary>
    private static string[] Unglue(string word)
    {
        foreach (string name in Vocabulary.Names.Where(name => name.Length > 2 && word.Length > name.Length && word.StartsWith(name, StringComparison.Ordinal)))
        {
            string rest = word.Remove(0, name.Length);
            if (Vocabulary.IsFiller(rest) || Units.OfWord(rest) != Unit.None)
            {
                return [name, rest];
            }
        }

        return [word];
    }
}
