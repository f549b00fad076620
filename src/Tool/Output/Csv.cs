using System.Buffers;
using System.Globalization;

namespace DiscreteBeamforming.Tool.Output;

/// <summary>Makes a CSV cell of a user's text.</summary>
internal static class Csv
{
    private static readonly SearchValues<char> FormulaStarts = SearchValues.Create("=+-@＝＋－＠");
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\"\t\r\n");

    public static string Cell(string label)
    {
        string text = Defuse(string.Concat(label.Where(c => c is '\t' or '\n' || !char.IsControl(c))).Trim());
        return text.AsSpan().ContainsAny(NeedQuotes) ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
    }

    /// <summary>A spreadsheet runs text that starts like a formula, unless an apostrophe comes first. A number such as -30 is safe.</summary>
    private static string Defuse(string label) =>
        label.Length > 0 && FormulaStarts.Contains(label[0]) && !(double.TryParse(label, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) && double.IsFinite(number))
            ? "'" + label
            : label;
}
