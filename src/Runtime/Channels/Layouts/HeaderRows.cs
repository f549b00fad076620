using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.Channels;

/// <summary>Gathers what belongs to a header: units in brackets beside a name, and a row of units or a line of dashes below it.</summary>
internal static class HeaderRows
{
    /// <summary>The header with each unit added to its heading. Its end is the end of all its rows.</summary>
    public static SampledRow Complete(LineReader lines, SampledRow header)
    {
        List<Cell> cells = header.Separator == RowSplitter.Blanks ? JoinBrackets(header.Cells) : [.. header.Cells];
        int end = header.End;
        var splitter = new RowSplitter(lines, header.Separator);
        var below = new List<Cell>();
        for (int ahead = end; ahead < TextSource.MaxLinesAbove && lines.Peek(ahead) is string line; ahead++)
        {
            bool split = splitter.TrySplit(ahead, 0, below);
            if (Comments.MarkerEnd(line) > 0 || (split && below.TrueForAll(cell => cell.IsEmpty)))
            {
                continue;
            }

            if (!split || !(IsRule(line) || IsUnitRow(below, cells.Count, header.Separator)))
            {
                break;
            }

            for (int column = 0; !IsRule(line) && column < Math.Min(cells.Count, below.Count); column++)
            {
                cells[column] = below[column].Text is "" or "-" ? cells[column] : cells[column] with { Text = $"{cells[column].Text} {below[column].Text}" };
            }

            end = ahead + 1;
        }

        return new SampledRow(header.Ahead, end, header.Separator, cells);
    }

    private static bool IsRule(string line) => line.Contains("---", StringComparison.Ordinal) && line.All(c => c is '-' or '+' or '|' or ',' or ';' or ':' || Characters.IsBlank(c));

    /// <summary>Blanks cannot mark an empty cell, so with them a short row does not say whose units it gives.</summary>
    private static bool IsUnitRow(List<Cell> cells, int width, char separator) => (separator != RowSplitter.Blanks || cells.Count == width)
        && cells.Exists(IsUnit) && cells.TrueForAll(cell => cell.Text is "" or "-" or "[]" or "[-]" or "(-)" || IsUnit(cell));

    private static bool IsUnit(Cell cell) => Units.Words(cell.Text) is [string word]
        && (Units.OfWord(word) != Unit.None || word is "dbm" or "dbi" or "dbw" or "mw" or "w" or "v" or "mv" or "m" or "cm" or "mm" or "um" or "s" or "ms" or "lambda" or "wavelengths");

    private static List<Cell> JoinBrackets(List<Cell> cells)
    {
        var joined = new List<Cell>();
        foreach (Cell cell in cells)
        {
            if (joined.Count > 0 && cell.Text is ['(' or '[', ..] && (IsUnit(cell) || cell.Text == "[]"))
            {
                joined[^1] = joined[^1] with { Text = $"{joined[^1].Text} {cell.Text}" };
            }
            else
            {
                joined.Add(cell);
            }
        }

        return joined;
    }
}
