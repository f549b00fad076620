using System.Globalization;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.Channels;

/// <summary>Tells labels from elements by what the first rows hold, where no header does.</summary>
internal static class UnnamedColumns
{
    /// <summary>The number of columns before the headings 0,1,2,... that pandas writes, or null if the first row is data.</summary>
    public static int? LabelsOfNumberedHeader(SampledRow first, SampledRow second)
    {
        int start = first.Cells.FindIndex(cell => cell.Text == "0");
        if (start < 0 || first.Cells[..start].Exists(SampledRow.IsNumber))
        {
            return null;
        }

        // The row 0,1 is a likely channel, and so is 0,1,2,3 above more whole numbers.
        List<Cell> below = second.Cells[start..];
        bool unlikeData = below.TrueForAll(cell => ComplexText.IsComplex(cell.Text)) || below.TrueForAll(cell => ComplexText.IsTuple(cell.Text))
            || (below.Count > 2 && (below.TrueForAll(cell => cell.Text.AsSpan().ContainsAny(".,")) || below.Exists(cell => ComplexText.IsComplex(cell.Text))));
        return unlikeData && first.Cells[start..].Index().All(cell => cell.Item.Text == cell.Index.ToString(CultureInfo.InvariantCulture)) ? start : null;
    }

    /// <summary>The layout of rows whose header, if they have one, does not number the elements.</summary>
    /// <param name="header">The row of text above the data, if it has as many cells.</param>
    /// <param name="rows">The first rows, all of one width.</param>
    /// <param name="labels">The number of leading label columns, if it is known.</param>
    /// <param name="emptyIsDead">Whether an empty cell may be an element.</param>
    /// <param name="firstLine">The line from which rows are read.</param>
    public static ChannelLayout Layout(List<Cell>? header, List<SampledRow> rows, int? labels, bool emptyIsDead, int firstLine)
    {
        List<Cell> first = rows[0].Cells;
        int width = first.Count;
        if (labels < 0 || labels >= width)
        {
            throw first[0].Error(FileErrorKind.Columns, $"LabelCount is {labels}, but must be from 0 to {width - 1} for rows of {width} cells.");
        }

        bool tuples = HasTuples(rows, labels ?? 0);
        bool IsComplex(int column) => rows.Exists(row => tuples ? ComplexText.IsTuple(row.Cells[column].Text) : ComplexText.IsComplex(row.Cells[column].Text));
        bool IsText(int column) => !IsComplex(column) && !rows.Exists(row => SampledRow.IsNumber(row.Cells[column]));
        int[] complex = [.. Enumerable.Range(labels ?? 0, width - (labels ?? 0)).Where(IsComplex)];
        if (complex.Length == 0 && header is not null && labels is null)
        {
            throw header[0].Error(FileErrorKind.Columns, $"The header names no channel columns. Name them re0,im0,re1,im1 and so on, or give the number of label columns with LabelCount.");
        }

        ValueColumns? direct = header is null ? null : ChannelHeader.DirectOf(header);
        int start = labels ?? (complex.Length > 0 ? complex[0] : Enumerable.Range(0, width).TakeWhile(IsText).Count());
        int TrailingText() => Enumerable.Range(start, width - start).Reverse().TakeWhile(column => rows.Count > 1 && IsText(column)).Count();
        int end = header is not null && complex.Length > 0 && labels is null ? complex[^1] + 1 : width - TrailingText();
        (start, end) = header is not null && labels is null ? WithLikeNames(header, start, end) : (start, end);
        int[] columns = [.. Enumerable.Range(start, end - start).Where(column => column != direct?.First && column != direct?.Second)];
        string? doubt = null;
        if (labels is null)
        {
            foreach (int column in ((int[])[start - 1, end]).Where(column => column >= 0 && column < width && column != direct?.First && column != direct?.Second))
            {
                doubt ??= DoubtfulLabels.Check(header, rows, column, complex, emptyIsDead);
            }
        }

        if (complex.Length == 0 && columns.Length % 2 != 0)
        {
            throw first[start].Error(FileErrorKind.Columns, $"The {columns.Length} numbers from here do not make pairs of re and im. Add a header, or give the number of label columns with LabelCount.");
        }

        ValueColumns[] elements = complex.Length > 0
            ? Array.ConvertAll(columns, column => new ValueColumns(column))
            : [.. columns.Chunk(2).Select(pair => new ValueColumns(pair[0], pair[1]))];

        // A plain number may be a label or a part of the channel.
        bool assumed = header is null && labels is null && (complex.Length == 0 || emptyIsDead || (start > 0 && !IsText(start - 1)) || (tuples && !IsComplex(end - 1)));
        return new ChannelLayout(rows[0].Separator, header?.Select(cell => cell.Text).ToArray(), width, elements, direct)
        {
            Assumption = assumed ? $"{first[0].Path} has no header, so from line {firstLine} it is read as LabelCount {start}, N = {elements.Length}. If that is wrong, give LabelCount." : doubt,
        };
    }

    /// <summary>Whether the tuples are the elements. One tuple among plain numbers, or any beside complex cells, is a label.</summary>
    private static bool HasTuples(List<SampledRow> rows, int start)
    {
        int Most(Func<string, bool> isKind) => rows.Max(row => row.Cells.Skip(start).Count(cell => isKind(cell.Text)));
        int tuples = Most(ComplexText.IsTuple);
        if (tuples == 0 || Most(ComplexText.IsComplex) > 0 || (tuples == 1 && Most(SampledRow.IsNumber) > 1))
        {
            return false;
        }

        // Two tuples and then pairs of numbers may be two labels and then the elements.
        List<Cell> cells = rows[0].Cells;
        int last = cells.FindLastIndex(cell => ComplexText.IsTuple(cell.Text));
        return last < 0 || cells.Skip(last + 1).Count(SampledRow.IsNumber) < 2
            ? true
            : throw cells[last + 1].Error(FileErrorKind.Columns, $"The row has both tuples and plain numbers, and either could be the channel. Add a header such as h0,h1, or give the number of label columns with LabelCount.");
    }

    /// <summary>Widens a range of columns to neighbours named like its ends: ant0 beside ant1 is an element, even if it holds a plain 1.</summary>
    private static (int Start, int End) WithLikeNames(List<Cell> header, int start, int end)
    {
        string Stem(int column) => string.Concat(header[column].Text.Where(c => !char.IsDigit(c)));
        bool Alike(int column, int other) => !header[column].IsEmpty && Stem(column) == Stem(other);
        while (start > 0 && Alike(start - 1, start))
        {
            start--;
        }

        while (end < header.Count && Alike(end, end - 1))
        {
            end++;
        }

        return (start, end);
    }
}
