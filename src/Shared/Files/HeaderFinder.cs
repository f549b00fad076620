namespace DiscreteBeamforming.Shared;

/// <summary>Finds the header among titles and comments. The separator that makes most sense of it is the file's.</summary>
internal static class HeaderFinder
{
    private const int MaxLinesAbove = 1000;
    private const int MaxCharactersAbove = 1 << 18;

    /// <summary>Room for a phase and a magnitude of every state, several times over.</summary>
    private const int MaxColumns = 4096;

    /// <summary>Gives the header, and moves past it.</summary>
    public static Header Find(LineReader lines)
    {
        Candidate? best = null;
        Cell? firstRow = null;
        for (int ahead = 0, characters = 0; ahead < MaxLinesAbove && characters < MaxCharactersAbove && lines.Peek(ahead) is string line; ahead++)
        {
            characters += line.Length;
            if (best is { IsComplete: true } && IsRowOf(best.Header, lines, ahead))
            {
                break;
            }

            int marker = Comments.MarkerEnd(line);
            firstRow ??= marker == 0 && Characters.SkipBlanks(line) < line.Length ? new Cell(line, lines.Path, lines.Number + ahead, 1, line.Length) : null;

            // Of equals, the first separator wins, and the line nearest to the data.
            Candidate? candidate = RowSplitter.Separators
                .Select(separator => Consider(lines, ahead, marker, separator))
                .OfType<Candidate>()
                .OrderByDescending(found => found.Score)
                .FirstOrDefault();
            best = candidate is not null && (best is null || candidate.Score.CompareTo(best.Score) >= 0) ? candidate : best;
        }

        if (best is null)
        {
            throw firstRow is Cell row ? Header.NoWeights(row) : Cell.StartOf(lines.Path).Error(FileErrorKind.Format, $"The file is empty: it has no header and no states.");
        }

        lines.Skip(best.End);
        return WithUnitsRow(best.Header, lines);
    }

    private static Candidate? Consider(LineReader lines, int ahead, int marker, char separator)
    {
        var cells = new List<Cell>();
        var splitter = new RowSplitter(lines, separator);
        if (!splitter.TrySplit(ahead, marker, cells) || cells.Count > MaxColumns)
        {
            return null;
        }

        var header = new Header(separator, separator == RowSplitter.Blanks ? JoinUnits(cells) : cells);
        int known = header.Columns.Count(column => column.Quantity != Quantity.Other && (column.IsPlain || header.IsSweep));
        int end = ahead + splitter.LineCount;

        // "Angle (deg),30" is a setting above the table, and any sentence with "phase" in it splits at its blanks into a header of sorts.
        bool isSetting = known == 1 && cells.Exists(IsNumber);
        bool isSentence = separator == RowSplitter.Blanks && known < header.Columns.Count && known > 0 && !Enumerable.Range(end, 16).Any(next => IsRowOf(header, lines, next));
        return known == 0 ? null : new Candidate(header, end, header.GivesWeights && !isSetting && !isSentence, marker > 0, known);
    }

    /// <summary>Whether a line has the header's width, and a number under a heading that asks for one.</summary>
    private static bool IsRowOf(Header header, LineReader lines, int ahead)
    {
        var cells = new List<Cell>();
        return lines.Peek(ahead) is string line
            && Comments.MarkerEnd(line) == 0
            && new RowSplitter(lines, header.Separator).TrySplit(ahead, 0, cells)
            && cells.Count == header.Columns.Count
            && header.Columns.Any(column => column.Quantity != Quantity.Other && IsNumber(cells[column.Index]));
    }

    private static bool IsNumber(Cell cell) => NumberReader.TryParse(cell.Text, out _);

    /// <summary>Where blanks part the columns, "Phase (deg)" and "Frequency / GHz" are still one each.</summary>
    private static List<Cell> JoinUnits(List<Cell> words)
    {
        var cells = new List<Cell>();
        foreach (Cell word in words)
        {
            if (cells.Count > 0 && (word.Text == "/" || Units.OfText(word.Text) != Unit.None || word.Text.IndexOfAny(['(', '[']) == 0))
            {
                Cell last = cells[cells.Count - 1];
                cells[cells.Count - 1] = last with { Text = $"{last.Text} {word.Text}" };
            }
            else
            {
                cells.Add(word);
            }
        }

        return cells;
    }

    /// <summary>Takes in a second row that has only the units of the columns.</summary>
    private static Header WithUnitsRow(Header header, LineReader lines)
    {
        var units = new List<Cell>();
        var splitter = new RowSplitter(lines, header.Separator);
        if (lines.Peek() is not string line || Comments.MarkerEnd(line) > 0 || !splitter.TrySplit(0, 0, units) || units.Count != header.Columns.Count
            || units.Exists(cell => cell.Text.Any(char.IsDigit)) || !units.Exists(cell => Units.OfText(cell.Text) != Unit.None))
        {
            return header;
        }

        lines.Skip(splitter.LineCount);
        return new Header(header.Separator, [.. header.Columns.Select(column => Units.OfText(units[column.Index].Text) == Unit.None
            ? column.Heading
            : column.Heading with { Text = $"{column.Heading.Text} {units[column.Index].Text}" })]);
    }

    /// <summary>A line that may be the header. NumPy and field solvers write theirs as a comment, which counts if there is no other.</summary>
    private sealed record Candidate(Header Header, int End, bool IsComplete, bool IsComment, int KnownColumns)
    {
        public (bool, bool, int) Score => (IsComplete, !IsComment, KnownColumns);
    }
}
