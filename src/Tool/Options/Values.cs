using System.CommandLine;
using System.Globalization;
using DiscreteBeamforming.Channels;

namespace DiscreteBeamforming.Tool.Options;

/// <summary>Makes options whose values are numbers, lists and choices, and whose errors say what they take.</summary>
internal static class Values
{
    private static readonly (string Name, double Hertz)[] FrequencyUnits = [("thz", 1e12), ("ghz", 1e9), ("mhz", 1e6), ("khz", 1e3), ("hz", 1)];

    /// <summary>An option with one value.</summary>
    /// <param name="name">The option.</param>
    /// <param name="helpName">What the help calls its value.</param>
    /// <param name="description">Its help.</param>
    /// <param name="takes">What it takes, for the error.</param>
    /// <param name="parse">Gives the value, or throws a <see cref="FormatException"/> with the text at fault.</param>
    public static Option<T> Of<T>(string name, string helpName, string description, string takes, Func<string, T> parse) => new(name)
    {
        HelpName = helpName,
        Description = description,
        Arity = ArgumentArity.ExactlyOne,
        CustomParser = result =>
        {
            try
            {
                return parse(result.Tokens[0].Value);
            }
            catch (FormatException fault)
            {
                result.AddError($"{name} takes {takes}, but got '{fault.Message}'.");
                return default;
            }
        },
    };

    public static Option<string?> Text(string name, string helpName, string description) =>
        Of<string?>(name, helpName, description, "a value", text => text.Length > 0 ? text : throw new FormatException(text));

    public static Option<int?> Whole(string name, string helpName, string description, int least, int most = int.MaxValue) => Of<int?>(
        name,
        helpName,
        description,
        most == int.MaxValue ? FormattableString.Invariant($"a whole number from {least}") : FormattableString.Invariant($"a whole number from {least} to {most:N0}"),
        text => Whole(text) is int value && value >= least && value <= most ? value : throw new FormatException(text));

    public static Option<double[]?> Numbers(string name, string description) =>
        Of<double[]?>(name, "LIST", description, "numbers with commas between them", text => Array.ConvertAll(text.Split(','), Number));

    public static Option<int[]?> Wholes(string name, string description) =>
        Of<int[]?>(name, "LIST", description, "whole numbers with commas between them", text => Array.ConvertAll(text.Split(','), Whole));

    /// <summary>An option that takes one of a few words. The help shows the first word for each value.</summary>
    public static Option<T?> Choice<T>(string name, string description, params (string Word, T Value)[] choices)
        where T : struct
    {
        string[] words = [.. choices.DistinctBy(choice => choice.Value).Select(choice => choice.Word)];
        return Of<T?>(name, string.Join('|', words), description, $"{string.Join(", ", words[..^1])} or {words[^1]}", text =>
            Array.FindIndex(choices, choice => choice.Word.Equals(text, StringComparison.OrdinalIgnoreCase)) is >= 0 and int index ? choices[index].Value : throw new FormatException(text));
    }

    public static double Number(string text) => TableCell.TryParseNumber(text, out double value) ? value : throw new FormatException(text);

    /// <summary>A whole number in decimal, or as a register's value in hexadecimal or binary.</summary>
    public static int Whole(string text)
    {
        (string digits, NumberStyles style) = text.Trim() switch
        {
            ['0', 'x' or 'X', .. string rest] => (rest, NumberStyles.AllowHexSpecifier),
            ['0', 'b' or 'B', .. string rest] => (rest, NumberStyles.AllowBinarySpecifier),
            string plain => (plain, NumberStyles.AllowLeadingSign),
        };
        return int.TryParse(digits, style, CultureInfo.InvariantCulture, out int value) ? value : throw new FormatException(text);
    }

    /// <summary>A number of hertz, or a number and a unit such as GHz.</summary>
    public static double Hertz(string text)
    {
        (string unit, double hertz) = FrequencyUnits.FirstOrDefault(unit => text.EndsWith(unit.Name, StringComparison.OrdinalIgnoreCase), ("", 1));
        if (!TableCell.TryParseNumber(text[..^unit.Length], out double value) || !double.IsFinite(value * hertz))
        {
            throw new FormatException(text);
        }

        // 4.1 GHz is 4.1e9, which the product misses by its last bit.
        return hertz == 1 ? value : double.Parse((value * hertz).ToString("G15", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
    }
}
