using System.Text;

namespace DiscreteBeamforming.Benchmarks;

/// <summary>A Markdown table with a column for each N. A figure's target follows it in brackets, and a figure that misses is bold.</summary>
internal sealed class Table
{
    private readonly StringBuilder _text;
    private readonly int[] _sizes;

    public Table(StringBuilder text, string title, params int[] sizes)
    {
        (_text, _sizes) = (text, sizes);
        _text.AppendLine().Append("### ").AppendLine(title).AppendLine();
        Line("N", sizes.Select(n => $"{n:N0}"));
        Line("---", sizes.Select(_ => "--:"));
    }

    public void Row(string label, Func<int, double> figure) => AtLeast(label, figure);

    /// <summary>A target for each column, of which zero means none.</summary>
    public void AtLeast(string label, Func<int, double> figure, params double[] targets) =>
        Row(label, figure, (value, column) => targets.ElementAtOrDefault(column) is > 0 and var target ? $"{Marked(value, value < target)} ({target:G3})" : Marked(value, false));

    /// <summary>One limit for the whole row.</summary>
    public void AtMost(string label, Func<int, double> figure, double limit) => Row($"{label} (≤ {limit})", figure, (value, _) => Marked(value, value > limit));

    private static string Marked(double value, bool misses)
    {
        string text = value switch { >= 99.5 => $"{value:N0}", >= 4 => $"{value:F1}", _ => $"{value:F2}" };
        return misses ? $"**{text}**" : text;
    }

    private void Row(string label, Func<int, double> figure, Func<double, int, string> cell)
    {
        double[] values = [.. _sizes.Select(figure)];
        if (!values.All(double.IsNaN))
        {
            Line(label, values.Select((value, column) => double.IsNaN(value) ? "" : cell(value, column)));
        }
    }

    private void Line(string first, IEnumerable<string> cells) => _text.Append("| ").AppendJoin(" | ", cells.Prepend(first)).AppendLine(" |");
}
