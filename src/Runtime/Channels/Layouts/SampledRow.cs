using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.Channels;

/// <summary>A row near the top of a channel file, split by a separator that may or may not be the file's.</summary>
/// <param name="Ahead">The number of lines above it.</param>
/// <param name="End">The number of lines above the next row.</param>
/// <param name="Separator">What it was split at.</param>
/// <param name="Cells">Its cells.</param>
internal sealed record SampledRow(int Ahead, int End, char Separator, List<Cell> Cells)
{
    /// <summary>The real numbers that it holds. A complex cell is two.</summary>
    public int Numbers { get; } = Cells.Sum(cell => IsNumber(cell) ? 1 : ComplexText.IsComplex(cell.Text) || ComplexText.IsTuple(cell.Text) ? 2 : 0);

    /// <summary>Whether it is a channel, good or bad, rather than a title with a number or two in it.</summary>
    public bool IsData => (Numbers >= 2 && Numbers * 2 >= Cells.Count)
        || (Numbers > 0 && Cells.TrueForAll(cell => cell.IsEmpty || IsNumber(cell)))
        || (Separator != RowSplitter.Blanks && Cells.Exists(cell => ComplexText.IsComplex(cell.Text)));

    /// <summary>A line as each separator would split it, without the empty cells that a spreadsheet leaves at its end.</summary>
    public static List<SampledRow> Splits(LineReader lines, int ahead, int start)
    {
        var rows = new List<SampledRow>();
        foreach (char separator in RowSplitter.Separators)
        {
            var splitter = new RowSplitter(lines, separator);
            var cells = new List<Cell>();
            if (splitter.TrySplit(ahead, start, cells))
            {
                rows.Add(new SampledRow(ahead, ahead + splitter.LineCount, separator, cells[..(cells.FindLastIndex(cell => !cell.IsEmpty) + 1)]));
            }
        }

        return rows;
    }

    public static bool StartsLikeNumber(Cell cell) => cell.Text.TrimStart('(', '+', '-', '.') is [>= '0' and <= '9', ..];

    public static bool IsNumber(Cell cell) => IsNumber(cell.Text);

    /// <summary>Whether a cell is a number, alone or with a unit such as dB or a degree sign.</summary>
    public static bool IsQuantity(Cell cell) => IsNumber(cell)
        || (cell.Text.AsSpan().LastIndexOfAnyInRange('0', '9') + 1 is > 0 and int end && Units.OfText(cell.Text[end..]) != Unit.None && IsNumber(cell.Text[..end]));

    /// <summary>NaN and infinity count, so that a first row of them is reported and not taken for a title.</summary>
    public static bool IsNumber(string text) =>
        NumberReader.TryParse(text, out _) || text.TrimStart('(', '+', '-').ToUpperInvariant() is ['N', 'A', 'N'] or ['N', 'A', 'N', '+' or '-', ..] or "INF" or "INFINITY";
}
