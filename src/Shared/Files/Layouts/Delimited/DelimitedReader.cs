namespace DiscreteBeamforming.Shared;

/// <summary>Cuts delimited text into blocks: one for each header.</summary>
internal static class DelimitedReader
{
    public static List<Block> Read(Passage file, CalibrationRequest request)
    {
        List<Block> blocks = CstExport.Read(file);
        if (request.Columns is not null)
        {
            return new NamedColumns(file, request).Apply(blocks.Count > 0 ? blocks : null);
        }

        var finder = new HeaderFinder(file.Open());
        return blocks.Count > 0 ? blocks : Below(finder.Find() ?? throw finder.Failure(request), file);
    }

    /// <summary>The block of a header, and those of the headers that follow, as an analyser writes one for each of its channels.</summary>
    public static List<Block> Below(FoundHeader first, Passage file)
    {
        var blocks = new List<Block>();
        Block block = AnritsuExport.NameTraces(new Block(first.Header, file.From(first.FirstRow)) { IsRun = first.IsComment }, file.Before(first.FirstRow));
        int? end = null;
        for (LineReader lines = block.Body.Open(); lines.Peek() is string line; lines.Skip())
        {
            end = RowReader.IsBracket(line) && line[0] == 'E' ? lines.Number : end is not null && !MayBeHeader(line) && Characters.SkipBlanks(line) < line.Length ? null : end;
            if (MayBeHeader(line) && NextHeader(lines, first, block.Header) is Header next)
            {
                blocks.Add(block with { Body = block.Body.Before(end ?? lines.Number) });
                block = block with { Header = next, Body = block.Body.From(lines.Number + 1) };
                end = null;
            }
        }

        return [.. blocks, block];
    }

    private static bool MayBeHeader(string line) => Characters.SkipBlanks(line) is int start && start < line.Length && line[start] is not ((>= '0' and <= '9') or '+' or '.')
        && !Characters.IsMinus(line[start]);

    /// <summary>A header that is a comment and is only repeated starts no block: a script that appends its rows writes it each time.</summary>
    private static Header? NextHeader(LineReader lines, FoundHeader first, Header current)
    {
        int marker = Comments.MarkerEnd(lines.Peek()!);
        if ((marker > 0) != first.IsComment || HeaderFinder.Split(lines, 0, marker, first.HeadingSeparator) is not { Count: <= HeaderFinder.MaxColumns } cells || cells.Exists(NumberReader.IsNumber))
        {
            return null;
        }

        Header header = HeaderFinder.HeaderOf(first.HeadingSeparator, cells) with { Separator = current.Separator };
        bool isRepeat = header.Columns.Select(column => column.Heading.Text).SequenceEqual(current.Columns.Select(column => column.Heading.Text));

        // A row such as "off,90°" has no plain number either.
        bool isWhole = header.Columns.Count > 1 && header.Columns.All(column => column.Heading.IsEmpty || MayBeHeader(column.Heading.Text))
            && header.Columns[0].Quantity == current.Columns[0].Quantity
            && header.Columns.Any(column => column.IsWeight && (column.Unit != Unit.None || header.IsCartesian));
        return (first.IsComment ? isWhole && !isRepeat && header.Columns.Count == current.Columns.Count && header.Columns[0].Quantity != Quantity.Other : isWhole || isRepeat) ? header : null;
    }
}
