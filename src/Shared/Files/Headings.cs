using System.Text.RegularExpressions;

namespace DiscreteBeamforming.Shared;

/// <summary>Tells what a column holds from its heading, by the words of the <see cref="Vocabulary"/> and the unit.</summary>
internal static class Headings
{
    private const int MaxHeadingLength = 1024;

    /// <summary>How a measurement was made, not what it is: a field solver's <c>Theta='0deg'</c>, an analyser's <c>Trc1</c>, <c>at 5.8 GHz</c>.</summary>
    private static readonly Regex Settings = new(@"\b\w+='[^']*'|Trc[0-9]+|(?:@|\bat)\s*[0-9.,]+\s*[kMG]?Hz", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    private static readonly char[] Brackets = ['(', '['];

    public static Column Parse(int index, Cell heading)
    {
        string text = heading.Text.Length > MaxHeadingLength ? "" : Settings.Replace(heading.Text, " ");
        List<string> words = Units.Words(text);
        bool hadParameter = RemoveSParameter(words);
        words = [.. words.SelectMany(Unglue).Where(word => !Vocabulary.IsFiller(word))];
        var column = new Column(index, heading, Quantity.Other, UnitOf(text, words), Column.Qualified);
        words.RemoveAll(word => Units.OfWord(word) != Unit.None);
        if (words.Exists(Vocabulary.IsAside))
        {
            return column;
        }

        if (words.Count == 2 && Vocabulary.IsOwner(words[0]) && Vocabulary.Lookup(words[1]).Quantity is Quantity.State or Quantity.Element && column.Unit == Unit.None)
        {
            return column with { Quantity = Vocabulary.Lookup(words[1]).Quantity, Rank = Column.Indirect };
        }

        (Quantity quantity, int rank) = words.Select(Vocabulary.Lookup).FirstOrDefault(found => Fits(found.Quantity, column.Unit));
        return quantity == Quantity.Other
            ? ByUnit(column, words)
            : ByName(column with { Quantity = quantity, Rank = rank }, words, strangeUnit: column.Unit == Unit.None && !hadParameter && IsNameAndBracket(text));
    }

    /// <summary>Whether a heading says that it is a magnitude, and does not just have the unit of one.</summary>
    public static bool NamesMagnitude(Column column) =>
        column.Quantity is Quantity.Magnitude or Quantity.Loss
        && (HasBars(column) || Units.Words(column.Heading.Text).Exists(word => Vocabulary.IsLevel(word) || Vocabulary.Lookup(word).Quantity == column.Quantity));

    /// <summary>The unit in the last brackets, as in "3 dB (deg)". Failing that, a frequency is the least likely to be meant, and then a degree sign, which may be any byte that was not decoded.</summary>
    private static Unit UnitOf(string text, List<string> words) =>
        text.LastIndexOfAny(Brackets) is >= 0 and int bracket && Units.OfText(text.Remove(0, bracket)) is not Unit.None and Unit unit
            ? unit
            : words.Select(Units.OfWord).Where(found => found != Unit.None).OrderBy(found => (found.InHertz(), found == Unit.Degrees)).FirstOrDefault();

    private static Column ByUnit(Column column, List<string> words)
    {
        int rank = words.Count == 0 ? Column.Indirect : Column.Qualified;
        return column.Unit switch
        {
            Unit.Degrees or Unit.Radians => column with { Quantity = Quantity.Phase, Rank = rank },
            Unit.Decibels or Unit.Linear => column with { Quantity = Quantity.Magnitude, Rank = rank },
            Unit.None when HasBars(column) => column with { Quantity = Quantity.Magnitude, Unit = Unit.Linear, Rank = rank },
            Unit.None when words.Count == 0 && column.Parameter is not null => column with { Quantity = Quantity.Magnitude, Rank = rank },
            not Unit.None when words.TrueForAll(word => word == "f") => column with { Quantity = Quantity.Frequency, Rank = Column.Indirect },
            _ => column,
        };
    }

    private static Column ByName(Column column, List<string> words, bool strangeUnit)
    {
        if (column is { Quantity: Quantity.Magnitude, Unit: Unit.None } && !strangeUnit && !words.Exists(Vocabulary.SuggestsDecibels))
        {
            column = column with { Unit = Unit.Linear };
        }

        return column switch
        {
            _ when words.Count > 1 && !strangeUnit => column with { Rank = Column.Qualified },
            { Quantity: Quantity.Phase or Quantity.Magnitude, Unit: Unit.None } => column with { Rank = Column.Unitless },

            // A table that gives a quantity in both its units has no tie.
            { Unit: Unit.Radians or Unit.Decibels } => column with { Rank = column.Rank + 1 },
            _ => column,
        };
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

    private static bool HasBars(Column column) => column.Heading.Text.Count(c => c == '|') == 2;

    private static bool Fits(Quantity quantity, Unit unit) => unit switch
    {
        Unit.None => quantity != Quantity.Other,
        Unit.Degrees or Unit.Radians => quantity == Quantity.Phase,
        Unit.Decibels => quantity is Quantity.Magnitude or Quantity.Loss,
        Unit.Linear => quantity == Quantity.Magnitude,
        _ => quantity == Quantity.Frequency,
    };

    /// <summary>Removes the S21 of "S21 phase" and the S(2,1) of "dB(S(2,1))".</summary>
    private static bool RemoveSParameter(List<string> words)
    {
        int start = words.IndexOf("s");
        int digits = start < 0 ? 0 : words.Skip(start + 1).Take(2).TakeWhile(word => Characters.IsDigit(word[0])).Count();
        if (digits > 0)
        {
            words.RemoveRange(start, words[start + 1].Length == 1 ? 1 + digits : 2);
        }

        return digits > 0;
    }

    /// <summary>Parts a name from a unit or a filler that is written on to it: PhaseDeg, ElementIndex.</summary>
    private static string[] Unglue(string word)
    {
        foreach (string name in Vocabulary.Names.Where(name => name.Length > 2 && word.StartsWith(name, StringComparison.Ordinal)))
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
