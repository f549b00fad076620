namespace DiscreteBeamforming.Shared;

/// <summary>Tells what a column holds from the many ways in which people and instruments head it.</summary>
internal static class Headings
{
    private const int MaxHeadingLength = 1024;

    /// <summary>The rank of a heading that is only a unit, such as <c>S21 (dB)</c>.</summary>
    private const int UnitAlone = 6;

    /// <summary>The names of each quantity, and the rank that they start from.</summary>
    private static readonly (Quantity Quantity, int Rank, string[] Names)[] Spellings =
    [
        (Quantity.Element, 0, ["element", "elem"]),
        (Quantity.Element, 2, ["antenna", "ant"]),
        (Quantity.State, 0, ["state"]),
        (Quantity.Code, 0, ["code"]),
        (Quantity.Frequency, 0, ["frequency", "freq"]),
        (Quantity.Real, 0, ["re", "real"]),
        (Quantity.Imaginary, 0, ["im", "imag", "imaginary"]),
        (Quantity.Phase, 0, ["phase", "pha"]),
        (Quantity.Phase, 2, ["angle", "ang", "arg", "cang"]),
        (Quantity.Magnitude, 0, ["magnitude", "mag"]),
        (Quantity.Magnitude, 2, ["amplitude", "ampl", "amp", "abs", "logmag"]),
        (Quantity.Magnitude, 4, ["gain"]),
        (Quantity.Loss, 0, ["loss", "il"]),
        (Quantity.Loss, 2, ["attenuation"]),
    ];

    /// <summary>Words that add nothing to a name: "Element no.", "Real part", "Reflection phase in degrees".</summary>
    private static readonly string[] Fillers =
        ["index", "idx", "id", "no", "nr", "num", "number", "part", "shift", "in", "weight", "w", "insertion", "reflection", "transmission", "measured", "relative", "mean"];

    /// <summary>Words that make a column a remark on a measurement: "Phase error (deg)", "Return loss (dB)".</summary>
    private static readonly string[] Asides = ["std", "stdev", "stddev", "sd", "sigma", "err", "error", "uncertainty", "tolerance", "ripple", "rms", "return", "temp", "temperature"];

    private static readonly char[] Brackets = ['(', '['];

    public static Column Parse(int index, Cell heading)
    {
        List<string> words = heading.Text.Length > MaxHeadingLength ? [] : Units.Words(heading.Text);
        bool hadParameter = RemoveSParameter(words);
        words.RemoveAll(Fillers.Contains);
        for (int i = words.Count - 1; i >= 0; i--)
        {
            Unglue(words, i);
        }

        // "Phase at 5.8 GHz (deg)" is in degrees. But what passes for a degree sign beside "(rad)" is a space that was not decoded.
        Unit unit = words.Select(Units.OfWord).Where(found => found != Unit.None).OrderBy(found => (found.InHertz(), found == Unit.Degrees)).FirstOrDefault();
        words.RemoveAll(word => Units.OfWord(word) != Unit.None);
        var column = new Column(index, heading, Quantity.Other, unit, Column.Qualified);
        if (words.Exists(Asides.Contains))
        {
            return column;
        }

        (Quantity quantity, int rank) = words.Select(Lookup).FirstOrDefault(found => Fits(found.Quantity, unit));
        return quantity == Quantity.Other ? ByUnit(column, words, hadParameter) : ByName(column with { Quantity = quantity, Rank = rank }, words, hadParameter);
    }

    /// <summary>Whether a heading has a word for a magnitude, and not just the unit of one.</summary>
    public static bool NamesMagnitude(Column column) =>
        column.Quantity is Quantity.Magnitude or Quantity.Loss && Units.Words(column.Heading.Text).Exists(word => Lookup(word).Quantity == column.Quantity);

    private static Column ByUnit(Column column, List<string> words, bool hadParameter)
    {
        int rank = words.Count == 0 ? UnitAlone : Column.Qualified;
        return column.Unit switch
        {
            Unit.Degrees or Unit.Radians => column with { Quantity = Quantity.Phase, Rank = rank },
            Unit.Decibels or Unit.Linear => column with { Quantity = Quantity.Magnitude, Rank = rank },
            Unit.None when hadParameter && column.Heading.Text.Count(c => c == '|') == 2 => column with { Quantity = Quantity.Magnitude, Unit = Unit.Linear, Rank = rank },
            not Unit.None when words.TrueForAll(word => word == "f") => column with { Quantity = Quantity.Frequency, Rank = UnitAlone },
            _ => column,
        };
    }

    private static Column ByName(Column column, List<string> words, bool hadParameter)
    {
        bool strangeUnit = column.Unit == Unit.None && !hadParameter && IsNameAndBracket(column.Heading.Text);

        // A gain may be either; a magnitude or an amplitude is linear unless it says otherwise.
        bool linear = column is { Quantity: Quantity.Magnitude, Unit: Unit.None } && !strangeUnit && !words.Contains("gain") && !words.Contains("logmag");
        Unit unit = linear ? Unit.Linear : column.Unit;
        int rank = words.Count > 1 && !strangeUnit ? Column.Qualified
            : unit == Unit.None && column.Quantity is Quantity.Phase or Quantity.Magnitude ? Column.Qualified - 1
            : column.Rank + (unit is Unit.Radians or Unit.Decibels ? 1 : 0);
        return column with { Unit = unit, Rank = rank };
    }

    /// <summary>"Amplitude (%)" is a plain name with a unit that is not known, which must neither pass for linear nor be ignored.</summary>
    private static bool IsNameAndBracket(string heading)
    {
        int bracket = heading.IndexOfAny(Brackets);
        return bracket > 0
            && Units.Words(heading.Remove(bracket)).Count(word => !Fillers.Contains(word)) == 1
            && heading.Remove(0, bracket) is not ("[]" or "[-]" or "(-)" or "[1]");
    }

    private static (Quantity Quantity, int Rank) Lookup(string word) =>
        Spellings.Where(spelling => spelling.Names.Contains(word)).Select(spelling => (spelling.Quantity, spelling.Rank)).FirstOrDefault();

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
    private static void Unglue(List<string> words, int index)
    {
        string word = words[index];
        foreach (string name in Spellings.SelectMany(spelling => spelling.Names).Where(name => name.Length > 2 && word.StartsWith(name, StringComparison.Ordinal)))
        {
            string rest = word.Remove(0, name.Length);
            if (Fillers.Contains(rest) || Units.OfWord(rest) != Unit.None)
            {
                words[index] = name;
                words.InsertRange(index + 1, Fillers.Contains(rest) ? [] : [rest]);
                return;
            }
        }
    }
}
