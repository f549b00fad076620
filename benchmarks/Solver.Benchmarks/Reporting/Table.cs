using System.Globalization;
using System.Text;

namespace DiscreteBeamforming.Benchmarks;

/// <summary>A figure for each N.</summary>
/// <param name="Label">What the figure is of.</param>
/// <param name="Figure">Works it out, or gives NaN.</param>
/// <param name="AtLeast">A target for each of the table's columns, of which zero means none.</param>
/// <param name="AtMost">One limit for the whole row.</param>
/// <param name="Format">How its figures are written, if not to about three digits.</param>
internal sealed record Row(string Label, Func<Times, int, double> Figure, double[]? AtLeast = null, double AtMost = double.PositiveInfinity, string? Format = null);

/// <summary>A Markdown table with a column for each N. A figure's target follows it in brackets, and a figure that misses is bold.</summary>
/// <param name="Name">What selects it on the command line.</param>
/// <param name="Title">What its figures are.</param>
/// <param name="Sizes">The N of each column.</param>
/// <param name="Rows">Its rows.</param>
/// <param name="Floor">A target for every figure, which the title states.</param>
internal sealed record Table(string Name, string Title, int[] Sizes, Row[] Rows, double Floor = 0)
{
    /// <summary>The table, with a slash between the builds' figures, or nothing if there is no figure.</summary>
    public string Markdown(Times[] builds, Selection selection)
    {
        (int Index, int Item)[] columns = [.. Sizes.Index().Where(column => selection.Has(column.Item))];
        var text = new StringBuilder();
        foreach (Row row in Rows.Where(selection.Has))
        {
            string[] cells = Array.ConvertAll(columns, column => string.Join(" / ", builds.Select(times => Cell(row, row.Figure(times, column.Item), row.AtLeast?[column.Index] ?? 0))));
            if (cells.Any(cell => cell.Any(char.IsDigit)))
            {
                text.Append(Line(double.IsFinite(row.AtMost) ? $"{row.Label} (≤ {row.AtMost})" : row.Label, cells));
            }
        }

        return text.Length == 0 ? "" : Line("N", columns.Select(column => $"{column.Item:N0}")) + Line("---", columns.Select(_ => "--:")) + text;
    }

    private static string Line(string first, IEnumerable<string> cells) => $"| {string.Join(" | ", cells.Prepend(first))} |\n";

    private string Cell(Row row, double value, double target)
    {
        string text = double.IsNaN(value) ? "" : value.ToString(row.Format ?? value switch { >= 99.5 => "N0", >= 4 => "F1", _ => "F2" }, CultureInfo.InvariantCulture);
        text = value < Math.Max(target, Floor) || value > row.AtMost ? $"**{text}**" : text;
        return target > 0 && text.Length > 0 ? $"{text} ({target:G3})" : text;
    }
}
