namespace DiscreteBeamforming.Shared;

/// <summary>What a column holds.</summary>
internal enum Quantity
{
    Other,
    Element,
    State,
    Code,
    Frequency,
    Real,
    Imaginary,
    Phase,
    Magnitude,
    Loss,
}

/// <summary>A column of a table or a sweep, as its heading describes it.</summary>
/// <param name="Index">Its position, from 0.</param>
/// <param name="Heading">Its cell in the header.</param>
/// <param name="Quantity">What it holds.</param>
/// <param name="Unit">Its unit, or none if the heading leaves that open.</param>
/// <param name="Rank">How plainly the heading names the quantity. Among the columns of a quantity, a table takes the lowest.</param>
internal sealed record Column(int Index, Cell Heading, Quantity Quantity, Unit Unit, int Rank)
{
    /// <summary>The rank of a heading that says more than a quantity and a unit, such as <c>Phase at 3 V (deg)</c>.</summary>
    public const int Qualified = 10;

    private const int MaxHeadingLength = 1024;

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
    ];

    /// <summary>Words that add nothing to a name: "Element no.", "Real part", "Phase shift in degrees".</summary>
    private static readonly string[] Fillers = ["index", "idx", "id", "no", "nr", "num", "number", "part", "shift", "in", "weight", "w", "insertion", "measured"];

    private static readonly char[] Brackets = ['(', '['];

    public bool IsPlain => Rank < Qualified;

    public static Column Parse(int index, Cell heading)
    {
        List<string> words = heading.Text.Length > MaxHeadingLength ? [] : Units.Words(heading.Text);
        if (IsTemperature(words))
        {
            return new Column(index, heading, Quantity.Other, Unit.None, Qualified);
        }

        bool hadParameter = RemoveSParameter(words);
        words.RemoveAll(Fillers.Contains);
        for (int i = words.Count - 1; i >= 0; i--)
        {
            Unglue(words, i);
        }

        // An accent that was not decoded also reads as a degree sign, so a unit in letters goes first.
        Unit unit = words.Select(Units.OfWord).Where(found => found != Unit.None).OrderBy(found => found == Unit.Degrees).FirstOrDefault();
        words.RemoveAll(word => Units.OfWord(word) != Unit.None);
        (Quantity quantity, int rank) = words.Select(Lookup).FirstOrDefault(found => Fits(found.Quantity, unit));
        if (quantity == Quantity.Other)
        {
            quantity = unit is Unit.Degrees or Unit.Radians ? Quantity.Phase
                : unit is Unit.Decibels or Unit.Linear ? Quantity.Magnitude
                : unit != Unit.None && words.TrueForAll(word => word == "f") ? Quantity.Frequency
                : hadParameter && heading.Text.Count(c => c == '|') == 2 ? Quantity.Magnitude
                : Quantity.Other;
            bool bare = words.Count == 0 || quantity == Quantity.Frequency;
            return new Column(index, heading, quantity, quantity == Quantity.Magnitude && unit == Unit.None ? Unit.Linear : unit, bare ? 6 : Qualified);
        }

        // "Amplitude (%)" is a plain name with a unit that is not known, which must not pass for linear or be ignored.
        int bracket = heading.Text.IndexOfAny(Brackets);
        bool strangeUnit = unit == Unit.None && !hadParameter && bracket > 0 && Units.Words(heading.Text.Remove(bracket)).Count(word => !Fillers.Contains(word)) == 1
            && Characters.Trim(heading.Text, bracket, heading.Text.Length) is not ("[]" or "[-]" or "(-)" or "[1]");
        if (quantity == Quantity.Magnitude && unit == Unit.None && !strangeUnit && !words.Contains("gain") && !words.Contains("logmag"))
        {
            unit = Unit.Linear;
        }

        int unitRank = unit is Unit.Radians or Unit.Decibels ? 1 : 0;
        bool lacksUnit = unit == Unit.None && quantity is Quantity.Phase or Quantity.Magnitude;
        return new Column(index, heading, quantity, unit, words.Count > 1 && !strangeUnit ? Qualified : lacksUnit ? Qualified - 1 : rank + unitRank);
    }

    /// <summary>This column, or the error that asks for its unit.</summary>
    public Column WithUnit()
    {
        string names = Quantity switch
        {
            Quantity.Phase => "phase_deg or phase_rad",
            Quantity.Frequency => "frequency_hz, Frequency (GHz) or the like",
            _ => "magnitude if it is a linear amplitude, or magnitude_db",
        };
        return Unit != Unit.None ? this : throw Heading.Error(FileErrorKind.Columns, $"The unit of column {Heading.Shown} is ambiguous. Name it {names}.");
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

    private static bool IsTemperature(List<string> words) =>
        words.Exists(word => word.StartsWith("temp", StringComparison.Ordinal)) || (words.Count > 1 && words[words.Count - 2] == "deg" && words[words.Count - 1] is "c" or "f");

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
