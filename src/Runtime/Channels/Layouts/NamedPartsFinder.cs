using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.Channels;

/// <summary>Looks above rows of plain numbers for a header that <see cref="NamedParts"/> reads.</summary>
internal static class NamedPartsFinder
{
    /// <summary>The layout under the nearest line above the rows that names the parts of values, or null if none does.</summary>
    public static ChannelLayout? Find(LineReader lines, List<SampledRow> rows, SampledRow? plainHeader, int firstRow, ChannelFileOptions options)
    {
        if (rows.Exists(row => row.Cells.Exists(cell => ComplexText.IsComplex(cell.Text) || ComplexText.IsTuple(cell.Text))))
        {
            return null;
        }

        (char separator, int width) = (rows[0].Separator, rows[0].Cells.Count);
        SampledRow? misfit = null;
        SampledRow? found = null;
        for (int ahead = firstRow - 1; ahead >= 0; ahead--)
        {
            int marker = Comments.MarkerEnd(lines.Peek(ahead)!);
            foreach (SampledRow split in SampledRow.Splits(lines, ahead, marker).Where(split => split.Cells.Count > 1))
            {
                // A row of units names values too, so a header whose units they are takes its place.
                SampledRow header = HeaderRows.Complete(lines, split);
                bool mayBeWider = marker == 0 && separator != RowSplitter.Blanks;
                bool fits = (marker > 0 || split.Separator == separator) && (header.Cells.Count == width || (mayBeWider && header.Cells.Count > width));
                if (fits && (found is null || (header.End == found.End && header.Ahead < found.Ahead)) && NamedParts.NamesValues(header.Cells))
                {
                    found = header with { Separator = separator };
                }
            }

            misfit ??= CountsPolarPairs(lines.Peek(ahead)!, Math.Max(2, (width / 2) - 1)) ? SampledRow.Splits(lines, ahead, 0).FirstOrDefault() : null;
        }

        // Under a plain header, even one polar heading keeps the columns from being paired as re and im.
        if ((found ?? plainHeader) is SampledRow chosen && NamedParts.Layout(chosen, rows, options) is ChannelLayout layout)
        {
            // Names that only confirm the reading from left to right leave it to give the labels their names, and to say what it assumed.
            bool isRead = chosen.Ahead == plainHeader?.Ahead ? options.LabelCount is not null : separator == RowSplitter.Blanks || Comments.MarkerEnd(lines.Peek(chosen.Ahead)!) > 0;
            if (isRead && layout.Width == width && IsLeftToRight(layout, rows[0], options.LabelCount))
            {
                return null;
            }

            lines.Skip(chosen.End);
            return layout;
        }

        return found is null && plainHeader is null && misfit is not null
            ? throw misfit.Cells[0].Error(FileErrorKind.Columns, $"This line names magnitudes and phases, but not one for each of the {width} cells of a row. Give every column a heading, with the rows' separator between them.")
            : null;
    }

    /// <summary>Whether the elements are pairs of re and im in their order, from the labels to the end of the row.</summary>
    private static bool IsLeftToRight(ChannelLayout layout, SampledRow row, int? labels)
    {
        int start = labels ?? row.Cells.FindIndex(SampledRow.IsNumber);
        return layout.Direct is null && layout.Elements.Index().All(element => element.Item == new ValueColumns(start + (2 * element.Index), start + (2 * element.Index) + 1))
            && start + (2 * layout.N) == layout.Width;
    }

    private static bool CountsPolarPairs(string line, int count) => Units.Words(line) is var words
        && words.Count(word => word is "deg" or "rad" or "phase") >= count && words.Count(word => word is "db" or "mag" or "amp" or "magnitude" or "amplitude") >= count;
}
