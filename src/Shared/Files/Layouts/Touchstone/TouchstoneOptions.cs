using System.Numerics;

namespace DiscreteBeamforming.Shared;

/// <summary>The option line of a Touchstone file, <c># GHz S MA R 50</c>. Those are the defaults, and the order is free.</summary>
/// <param name="Start">The line's <c>#</c>.</param>
/// <param name="FrequencyUnit">The unit of the first number of each point.</param>
/// <param name="Format">RI, MA or DB.</param>
internal sealed record TouchstoneOptions(Cell Start, Unit FrequencyUnit, string Format)
{
    /// <summary>Whether the line is a <c>#</c> alone, which takes all the defaults.</summary>
    public bool IsBare { get; private init; }

    /// <summary>Whether a line that starts with <c>#</c> is plainly meant as options, and is no title with an S in it.</summary>
    public static bool IsMeant(List<Cell> words) => words.Select(KindOf).Distinct().Count(kind => kind is not null) >= 3;

    /// <summary>The options of a line, or null if it is a title: it has no <c>#</c>, or only words that are no options.</summary>
    public static TouchstoneOptions? Parse(List<Cell> words)
    {
        if (words[0].Text != "#" || (words.Count > 1 && !words.Exists(word => KindOf(word) is not null)))
        {
            return null;
        }

        var options = new TouchstoneOptions(words[0], Unit.Gigahertz, "MA") { IsBare = words.Count == 1 };
        var seen = new HashSet<Option>();
        for (int i = 1; i < words.Count; i++)
        {
            Cell word = words[i];
            Option option = KindOf(word)
                ?? throw word.Error(FileErrorKind.Format, $"{word.Shown} is not a Touchstone option. Expected Hz, kHz, MHz or GHz; S; RI, MA or DB; and R with a resistance.");
            if (!seen.Add(option))
            {
                throw word.Error(FileErrorKind.Format, $"{word.Shown} repeats or contradicts an earlier option on this line.");
            }

            switch (option)
            {
                case Option.Unit:
                    options = options with { FrequencyUnit = Units.OfText(word.Text) };
                    break;
                case Option.Format:
                    options = options with { Format = word.Text.ToUpperInvariant() };
                    break;
                case Option.Parameter when word.Text is not ("S" or "s"):
                    throw word.Error(FileErrorKind.Format, $"The file holds {word.Text}-parameters, but a weight is an S-parameter. Export those.");
                case Option.Resistance:
                    // Weights are not renormalised, so the value does not matter. Version 1.1 gives one for each port, HFSS may give none, and scikit-rf a complex one.
                    i += words.Skip(i + 1).TakeWhile(next => next.Text.TrimStart('(', '+', '.') is [>= '0' and <= '9', ..]).Count();
                    break;
            }
        }

        return options;
    }

    public Complex ReadWeight(NumberReader numbers, Cell first, Cell second) => Format == "RI"
        ? numbers.ReadCartesian(first, second)
        : numbers.ReadPolar(second, Unit.Degrees, numbers.ReadMagnitude(first, Format == "DB" ? Unit.Decibels : Unit.Linear));

    private static Option? KindOf(Cell word) => word.Text.ToUpperInvariant() switch
    {
        "HZ" or "KHZ" or "MHZ" or "GHZ" or "THZ" => Option.Unit,
        "S" or "Y" or "Z" or "H" or "G" => Option.Parameter,
        "RI" or "MA" or "DB" => Option.Format,
        "R" => Option.Resistance,
        _ => null,
    };

    private enum Option
    {
        Unit,
        Parameter,
        Format,
        Resistance,
    }
}
