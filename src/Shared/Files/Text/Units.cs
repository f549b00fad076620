using System.Text;

namespace DiscreteBeamforming.Shared;

/// <summary>The unit that a heading or a cell names.</summary>
internal enum Unit
{
    None,
    Degrees,
    Radians,
    Linear,
    Decibels,
    Hertz,
    Kilohertz,
    Megahertz,
    Gigahertz,
    Terahertz,
}

/// <summary>Finds words and units in headings.</summary>
internal static class Units
{
    public static Unit OfWord(string word) => word switch
    {
        "deg" or "degs" or "degree" or "degrees" => Unit.Degrees,
        "rad" or "rads" or "radian" or "radians" => Unit.Radians,
        "lin" or "linear" => Unit.Linear,
        "db" or "decibel" or "decibels" => Unit.Decibels,
        "hz" => Unit.Hertz,
        "khz" => Unit.Kilohertz,
        "mhz" => Unit.Megahertz,
        "ghz" => Unit.Gigahertz,
        "thz" => Unit.Terahertz,
        _ => Unit.None,
    };

    /// <summary>The unit that a text consists of, such as <c>[dB]</c> or a degree sign.</summary>
    public static Unit OfText(string text) => Words(text) is { Count: 1 } words ? OfWord(words[0]) : Unit.None;

    /// <summary>The hertz in one unit, or 0 if it is not a unit of frequency.</summary>
    public static double InHertz(this Unit unit) => unit switch
    {
        Unit.Hertz => 1,
        Unit.Kilohertz => 1e3,
        Unit.Megahertz => 1e6,
        Unit.Gigahertz => 1e9,
        Unit.Terahertz => 1e12,
        _ => 0,
    };

    /// <summary>How a summary writes a unit.</summary>
    public static string Symbol(this Unit unit) => unit switch
    {
        Unit.Decibels => "dB",
        Unit.Hertz => "Hz",
        Unit.Kilohertz => "kHz",
        Unit.Megahertz => "MHz",
        Unit.Gigahertz => "GHz",
        Unit.Terahertz => "THz",
        _ => unit.ToString().ToLowerInvariant(),
    };

    /// <summary>The runs of ASCII letters and of digits, in lower case. A degree sign is the word <c>deg</c>.</summary>
    public static List<string> Words(string text)
    {
        var spaced = new StringBuilder();
        for (int i = 0; i < text.Length; i++)
        {
            char c = At(text, i);
            if (IsLetter(c) || Characters.IsDigit(c))
            {
                spaced.Append(Characters.IsDigit(c) == Characters.IsDigit(At(text, i - 1)) ? "" : " ").Append(c);
            }
            else
            {
                spaced.Append(IsDegreeSign(text, i) ? " deg " : " ");
            }
        }

        return [.. spaced.ToString().Split([' '], StringSplitOptions.RemoveEmptyEntries)];
    }

    /// <summary>In a word such as Højde, or in °C, the character is not the unit of an angle.</summary>
    private static bool IsDegreeSign(string text, int index) =>
        Characters.IsDegree(text[index]) && !Characters.IsDegree(At(text, index - 1)) && !IsLetter(At(text, index + 1))
        && (!IsLetter(At(text, index - 1)) || text[index] == '\u00B0' || (index >= 5 && string.Compare(text, index - 5, "phase", 0, 5, StringComparison.OrdinalIgnoreCase) == 0));

    private static char At(string text, int index) => index >= 0 && index < text.Length ? char.ToLowerInvariant(Characters.Narrow(text[index])) : ' ';

    private static bool IsLetter(char c) => c is >= 'a' and <= 'z';
}
