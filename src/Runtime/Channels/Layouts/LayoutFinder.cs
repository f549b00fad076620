using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.Channels;

/// <summary>Looks through the top of a channel file for a header that names the elements, or else for the first rows of numbers.</summary>
internal static class LayoutFinder
{
    /// <summary>Enough rows that one bad one does not decide the layout, unless they are very long.</summary>
    private const int SampleRows = 16;
    private const int SampleCharacters = 1 << 22;

    /// <summary>Finds the layout, and moves to the first row of data.</summary>
    /// <param name="lines">The file.</param>
    /// <param name="options">The user's settings.</param>
    public static ChannelLayout Find(LineReader lines, ChannelFileOptions options)
    {
        var sample = new List<SampledRow>();
        SampledRow? commentedHeader = null;
        int? lastText = null;
        long characters = 0;
        bool namedParts = false;
        for (int ahead = 0; ahead < TextSource.MaxLinesAbove && sample.Count < SampleRows && characters < SampleCharacters && TextSource.PeekText(lines, ahead) is string line; ahead++)
        {
            // NumPy writes its header as a comment, which counts if there is no other.
            int marker = Comments.MarkerEnd(line);
            List<SampledRow> splits = SampledRow.Splits(lines, ahead, marker);
            if (splits.MaxBy(row => ChannelHeader.Score(row.Cells)) is SampledRow header && IsHeader(header) && !IsPolar(lines, header, splits))
            {
                if (marker == 0)
                {
                    return FromHeader(lines, header, options);
                }

                commentedHeader = sample.Count == 0 ? header : commentedHeader;
            }
            else if (sample.Count == 0 && splits.Exists(split => split.Separator != RowSplitter.Blanks && split.Numbers == 0 && NamedParts.NamesValues(split.Cells)))
            {
                // Split at its blanks, "mag 0, phase 0" would be half numbers, and pass for data.
                (namedParts, lastText) = (true, marker == 0 ? ahead : lastText);
            }
            else if (marker == 0 && AsRow(splits, namedParts) is ({ Cells.Count: > 0 } row, bool isData))
            {
                if (isData)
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
            return FromHeader(lines, commentedHeader with { Separator = sample.FirstOrDefault()?.Separator ?? commentedHeader.Separator }, options);
        }

        return sample.Count > 0
            ? FromSample(lines, sample, lastText, options)
            : throw Cell.StartOf(lines.Path).Error(FileErrorKind.Format, $"The file has no channels. Expected a header such as label,re0,im0,re1,im1 or rows of numbers, within {TextSource.MaxLinesAbove:N0} lines.");
    }

    /// <summary>A title that mentions "h0" is no header.</summary>
    private static bool IsHeader(SampledRow row) => ChannelHeader.Score(row.Cells) is int score && !row.IsData
        && (score > 1 || (score == 1 && row.Separator != RowSplitter.Blanks && row.Cells.Count > 1));

    /// <summary>An h0 is no complex cell if a unit stands beside or below it, or if the wrong separator has cut it out of |h0|.</summary>
    private static bool IsPolar(LineReader lines, SampledRow header, List<SampledRow> splits) =>
        splits.Where(split => header.Separator is '|' or RowSplitter.Blanks && split.Separator is ',' or ';' or '\t').Append(HeaderRows.Complete(lines, header))
            .Any(split => ChannelHeader.Score(split.Cells) == 0 && NamedParts.NamesValues(split.Cells));

    /// <summary>The split of a line that is most like a row of data, and whether it is one.</summary>
    /// <param name="splits">The line.</param>
    /// <param name="belowNamedParts">Whether a header above has named magnitudes or phases, whose cells may then carry their units.</param>
    private static (SampledRow? Row, bool IsData) AsRow(List<SampledRow> splits, bool belowNamedParts)
    {
        SampledRow? row = splits.MaxBy(split => (split.Numbers, -split.Cells.Count));
        SampledRow? withUnits = belowNamedParts ? splits.MaxBy(split => (split.Cells.Count(SampledRow.IsQuantity), -split.Cells.Count)) : null;
        return withUnits?.Cells.Count(SampledRow.IsQuantity) is >= 2 and int count && count > row!.Numbers && 2 * count >= withUnits.Cells.Count ? (withUnits, true) : (row, row?.IsData == true);
    }

    private static ChannelLayout FromHeader(LineReader lines, SampledRow header, ChannelFileOptions options)
    {
        ChannelLayout layout = ChannelHeader.Layout(header.Separator, header.Cells, options.PhaseUnit);
        if (options.LabelCount is int labels && labels != layout.Labels.Length)
        {
            throw header.Cells[0].Error(FileErrorKind.Columns, $"LabelCount is {labels}, but the header has {layout.Labels.Length} label columns. Leave the option out.");
        }

        lines.Skip(HeaderRows.Complete(lines, header).End);
        return layout;
    }

    private static ChannelLayout FromSample(LineReader lines, List<SampledRow> sample, int? lastText, ChannelFileOptions options)
    {
        int? labels = options.LabelCount;
        List<SampledRow> typical = [.. sample.GroupBy(row => (row.Separator, row.Cells.Count)).MaxBy(group => (group.Count(), group.Key.Count))!];
        if (typical.Count > 1 && UnnamedColumns.LabelsOfNumberedHeader(typical[0], typical[1]) is int count)
        {
            lines.Skip(typical[0].End);
            return UnnamedColumns.Layout(typical[0].Cells, typical[1..], labels ?? count, options.EmptyIsDead, lines.Number);
        }

        SampledRow? above = lastText is int ahead ? SampledRow.Splits(lines, ahead, 0).Find(row => (row.Separator, row.Cells.Count) == (typical[0].Separator, typical[0].Cells.Count)) : null;

        // Text with a number in it is a first row too bad to pass for data, and has to be reported.
        bool isHeader = above is not null && !above.Cells.Exists(SampledRow.StartsLikeNumber);
        if (NamedPartsFinder.Find(lines, typical, isHeader ? above : null, sample[0].Ahead, options) is ChannelLayout named)
        {
            return named;
        }

        lines.Skip(isHeader ? above!.End : (above ?? sample[0]).Ahead);
        return UnnamedColumns.Layout(isHeader ? above!.Cells : null, typical, labels, options.EmptyIsDead, lines.Number);
    }
}
