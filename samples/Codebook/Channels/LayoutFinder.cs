using DiscreteBeamforming.Shared;

namespace Codebook.Channels;

/// <summary>Looks through the top of a channel file for a header that names the elements, or else for the first rows of numbers.</summary>
internal static class LayoutFinder
{
    private const int MaxLinesAbove = 1000;

    /// <summary>Enough rows that one bad one does not decide the layout, unless they are very long.</summary>
    private const int SampleRows = 16;
    private const int SampleCharacters = 1 << 22;

    /// <summary>Finds the layout, and moves to the first row of data.</summary>
    /// <param name="lines">The file.</param>
    /// <param name="labels">The number of leading label columns, if the user gave it.</param>
    public static ChannelLayout Find(LineReader lines, int? labels)
    {
        var sample = new List<SampledRow>();
        SampledRow? commentedHeader = null;
        int? lastText = null;
        long characters = 0;
        for (int ahead = 0; ahead < MaxLinesAbove && sample.Count < SampleRows && characters < SampleCharacters && lines.Peek(ahead) is string line; ahead++)
        {
            if (line.AsSpan(0, Math.Min(line.Length, 16)).Contains('\0'))
            {
                throw Cell.StartOf(lines.Path).Error(FileErrorKind.Format, $"The file is not text. Save a workbook or an array as CSV first.");
            }

            // NumPy writes its header as a comment, which counts if there is no other.
            int marker = Comments.MarkerEnd(line);
            List<SampledRow> splits = Splits(lines, ahead, marker);
            if (splits.MaxBy(row => ChannelHeader.Score(row.Cells)) is SampledRow header && IsHeader(header))
            {
                if (marker == 0)
                {
                    return FromHeader(lines, header, labels);
                }

                commentedHeader = sample.Count == 0 ? header : commentedHeader;
            }
            else if (marker == 0 && splits.MaxBy(row => (row.Numbers, -row.Cells.Count)) is { Cells.Count: > 0 } row)
            {
                if (row.IsData)
                {
                    sample.Add(row);
                    characters += line.Length;
                }

                lastText = sample.Count == 0 ? ahead : lastText;
            }
        }

        if (commentedHeader is not null && (sample.Count == 0 || sample.Exists(row => row.Cells.Count == commentedHeader.Cells.Count)))
        {
            // Such a header may have commas where the rows have blanks.
            return FromHeader(lines, commentedHeader with { Separator = sample.FirstOrDefault()?.Separator ?? commentedHeader.Separator }, labels);
        }

        return sample.Count > 0
            ? FromSample(lines, sample, lastText, labels)
            : throw Cell.StartOf(lines.Path).Error(FileErrorKind.Format, $"The file has no channels. Expected a header such as label,re0,im0,re1,im1 or rows of numbers, within {MaxLinesAbove:N0} lines.");
    }

    /// <summary>A title that mentions "h0" is no header.</summary>
    private static bool IsHeader(SampledRow row) => ChannelHeader.Score(row.Cells) is int score && !row.IsData
        && (score > 1 || (score == 1 && row.Separator != RowSplitter.Blanks && row.Cells.Count > 1));

    private static ChannelLayout FromHeader(LineReader lines, SampledRow header, int? labels)
    {
        ChannelLayout layout = ChannelHeader.Layout(header.Separator, header.Cells);
        if (labels is not null && labels != layout.Labels.Length)
        {
            throw header.Cells[0].Error(FileErrorKind.Columns, $"--labels is {labels}, but the header has {layout.Labels.Length} label columns. Leave the option out.");
        }

        lines.Skip(header.End);
        return layout;
    }

    private static ChannelLayout FromSample(LineReader lines, List<SampledRow> sample, int? lastText, int? labels)
    {
        List<SampledRow> typical = [.. sample.GroupBy(row => (row.Separator, row.Cells.Count)).MaxBy(group => (group.Count(), group.Key.Count))!];
        if (typical.Count > 1 && UnnamedColumns.LabelsOfNumberedHeader(typical[0], typical[1]) is int count)
        {
            lines.Skip(typical[0].End);
            return UnnamedColumns.Layout(typical[0].Cells, typical[1..], labels ?? count, lines.Number);
        }

        SampledRow? above = lastText is int ahead ? Splits(lines, ahead, 0).Find(row => (row.Separator, row.Cells.Count) == (typical[0].Separator, typical[0].Cells.Count)) : null;

        // Text with a number in it is a first row too bad to pass for data, and has to be reported.
        bool isHeader = above is not null && !above.Cells.Exists(SampledRow.StartsLikeNumber);
        lines.Skip(isHeader ? above!.End : (above ?? sample[0]).Ahead);
        return UnnamedColumns.Layout(isHeader ? above!.Cells : null, typical, labels, lines.Number);
    }

    /// <summary>A line as each separator would split it, without the empty cells that a spreadsheet leaves at its end.</summary>
    private static List<SampledRow> Splits(LineReader lines, int ahead, int start)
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
}
