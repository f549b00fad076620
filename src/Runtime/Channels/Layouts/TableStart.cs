using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.Channels;

/// <summary>Looks through the top of a table for a header with known headings, or else for a first row of numbers alone.</summary>
internal static class TableStart
{
    /// <summary>Finds the separator, the width and the headings, and moves to the first row of data.</summary>
    public static (char Separator, int Width, List<Cell> Header) Find(LineReader lines, Func<Cell, bool> isKnown, string expectation)
    {
        SampledRow? commented = null;
        var titles = new List<List<SampledRow>>();
        for (int ahead = 0; ahead < TextSource.MaxLinesAbove && TextSource.PeekText(lines, ahead) is string line; ahead++)
        {
            int marker = Comments.MarkerEnd(line);
            List<SampledRow> splits = SampledRow.Splits(lines, ahead, marker);
            if (Header(lines, splits, isKnown) is var (header, separator))
            {
                if (marker == 0)
                {
                    lines.Skip(header.End);
                    return (separator, header.Cells.Count, header.Cells);
                }

                commented = commented is null || header.Cells.Count(isKnown) >= commented.Cells.Count(isKnown) ? header with { Separator = separator } : commented;
            }
            else if (marker == 0 && commented is not null && splits.TrueForAll(row => row.Cells.Count > 0))
            {
                lines.Skip(commented.End);
                return (commented.Separator, commented.Cells.Count, commented.Cells);
            }
            else if (marker == 0 && splits.Where(row => row.Cells.Count > 0 && row.Cells.TrueForAll(SampledRow.IsNumber)).ToList() is [SampledRow first, ..] numbers)
            {
                // "0,1" is two cells rather than one number, unless another separator parts the cells.
                first = numbers.Find(row => row.Cells.Count > 1) ?? first;
                RefuseLostRows(titles, first, expectation);
                lines.Skip(ahead);
                return (first.Separator, first.Cells.Count, []);
            }
            else if (marker == 0 && !line.StartsWith("sep=", StringComparison.OrdinalIgnoreCase))
            {
                titles.Add(splits);
            }
        }

        throw Cell.StartOf(lines.Path).Error(FileErrorKind.Format, $"The file has no table that is understood. {expectation}");
    }

    /// <summary>A header has a known heading and no number, and the next row, which has a digit, fits under it. A title that happens to hold such a word has not.</summary>
    private static (SampledRow Header, char Separator)? Header(LineReader lines, List<SampledRow> splits, Func<Cell, bool> isKnown)
    {
        foreach (SampledRow split in splits.Where(row => row.Numbers == 0 && row.Cells.Any(isKnown)).OrderByDescending(row => row.Cells.Count(isKnown)).ThenByDescending(row => row.Separator == RowSplitter.Blanks ? 0 : row.Cells.Count))
        {
            SampledRow header = HeaderRows.Complete(lines, split);
            List<SampledRow> next = NextRow(lines, header.End);
            bool Fits(SampledRow row) => row.Cells.Exists(SampledRow.StartsLikeNumber)
                && (row.Cells.Count == header.Cells.Count || (row.Separator == header.Separator && row.Separator != RowSplitter.Blanks && row.Cells.Count > 1 && header.Cells.Count > 1));

            // NumPy's header may have commas where the rows have blanks.
            bool isComment = Comments.MarkerEnd(lines.Peek(split.Ahead)!) > 0;
            if (next.Count == 0 || next.Exists(row => row.Separator == header.Separator && Fits(row) && (header.Cells.Count > 1 || row.Numbers == 1)))
            {
                return (header, header.Separator);
            }

            if (isComment && header.Cells.Count > 1 && next.Exists(row => row.Separator == RowSplitter.Blanks && Fits(row)))
            {
                return (header, RowSplitter.Blanks);
            }
        }

        return null;
    }

    /// <summary>The splits of the next line that is neither empty nor a comment, or none at the end of the file.</summary>
    private static List<SampledRow> NextRow(LineReader lines, int ahead)
    {
        for (; ahead < 2 * TextSource.MaxLinesAbove && lines.Peek(ahead) is string line; ahead++)
        {
            if (Comments.MarkerEnd(line) == 0 && SampledRow.Splits(lines, ahead, 0) is var splits && splits.TrueForAll(row => row.Cells.Count > 0))
            {
                return splits;
            }
        }

        return [];
    }

    /// <summary>Without a header, an unknown one or a bad first row must not pass for a title.</summary>
    private static void RefuseLostRows(List<List<SampledRow>> titles, SampledRow first, string expectation)
    {
        List<SampledRow> above = [.. titles.SelectMany(splits => splits).Where(row => row.Separator == first.Separator && row.Cells.Count > 0)];
        SampledRow? lost = above.Find(row => row.Cells.Count == first.Cells.Count && SampledRow.StartsLikeNumber(row.Cells[0]))
            ?? (above is [.., SampledRow last] && last.Cells.Count == first.Cells.Count ? last : null);
        if (lost is not null)
        {
            throw lost.Cells[0].Error(FileErrorKind.Columns, $"This line is neither a header that is understood nor a row of numbers. {expectation}");
        }
    }
}
