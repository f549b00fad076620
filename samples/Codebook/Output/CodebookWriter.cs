using System.Buffers;
using System.Globalization;
using Codebook.Solving;

namespace Codebook.Output;

/// <summary>Writes the codebook as CSV: the same bytes in every culture and on every system.</summary>
internal sealed class CodebookWriter
{
    private static readonly SearchValues<char> FormulaStarts = SearchValues.Create("=+-@＝＋－＠");
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\"\t\r\n");

    private readonly TextWriter _output;

    public CodebookWriter(TextWriter output, IEnumerable<string> labelNames)
    {
        _output = output;
        WriteLabels(labelNames);
        output.Write("magnitude,gain_db,rounding_gain_db,states\n");
    }

    public void Write(IEnumerable<string> labels, Solution solution)
    {
        WriteLabels(labels);
        _output.Write(string.Create(
            CultureInfo.InvariantCulture,
            $"{solution.Best.Magnitude:G15},{solution.Best.PowerDb:F6},{solution.Rounded.PowerDb:F6},{string.Join(' ', solution.States)}\n"));
    }

    /// <summary>A spreadsheet runs text that starts like a formula, unless an apostrophe comes first. A number such as -30 is safe.</summary>
    private static string Defuse(string label) =>
        label.Length > 0 && FormulaStarts.Contains(label[0]) && !(double.TryParse(label, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) && double.IsFinite(number))
            ? "'" + label
            : label;

    private void WriteLabels(IEnumerable<string> labels)
    {
        foreach (string label in labels)
        {
            string text = Defuse(string.Concat(label.Where(c => c is '\t' or '\n' || !char.IsControl(c))).Trim());
            _output.Write(text.AsSpan().ContainsAny(NeedQuotes) ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"," : text + ",");
        }
    }
}
