namespace DiscreteBeamforming.Shared;

/// <summary>Finds the header among titles and comments. The separator that makes most sense of it is the file's.</summary>
internal sealed class HeaderFinder(LineReader lines)
{
    private const int MaxLinesAbove = 1000;
    private const int MaxCharactersAbove = 1 << 18;

    /// <summary>Room for a phase and a magnitude of every state, several times over.</summary>
    private const int MaxColumns = 4096;

    /// <summary>How far below a header to look for a row that bears it out.</summary>
    private const int LinesBelow = 16;

    /// <summary>A line is split once for every guess, so a longer one has no say.</summary>
    private const int MaxSampledLength = 1 << 15;

    /// <summary>Gives the header, and moves to the rows below it.</summary>
    public Header Find()
    {
        Candidate best = Search();
        Header header = best.HasRows ? best.Header : best.Header with { Separator = SeparatorOfRows(best) };
        lines.Skip(best.End);
        header = WithUnitsRow(header);
        if (lines.Peek() is string line && IsUnderline(line))
        {
            lines.Skip();
        }

        return header;
    }

    private Candidate Search()
    {
        Candidate? best = null;
        Cell? firstRow = null;
        int ahead = 0;
        for (int characters = 0; ahead < MaxLinesAbove && characters < MaxCharactersAbove && lines.Peek(ahead) is string line; ahead++)
        {
            characters += line.Length;
            if (best is { IsComplete: true } && IsRowOf(best.Header, ahead))
            {
                break;
            }

            int marker = Comments.MarkerEnd(line);
            firstRow ??= marker == 0 && Characters.SkipBlanks(line) < line.Length ? new Cell(line, lines.Path, lines.Number + ahead, 1, line.Length) : null;

            // Of equals, the first separator wins, and the line nearest to the data.
            Candidate? candidate = RowSplitter.Separators
                .Select(separator => Consider(ahead, marker, separator))
                .OfType<Candidate>()
                .OrderByDescending(found => found.ScoreOfSeparator)
                .FirstOrDefault();
            best = candidate is not null && (best is null || candidate.ScoreOfLine.CompareTo(best.ScoreOfLine) >= 0) ? candidate : best;
        }

        return best ?? throw (firstRow is Cell row ? Header.NoWeights(row)
            : lines.Peek(ahead) is null ? Cell.StartOf(lines.Path).Error(FileErrorKind.Format, $"The file is empty: it has no header and no states.")
            : Cell.StartOf(lines.Path).Error(FileErrorKind.TooLarge, $"The header must come within the first {MaxLinesAbove:N0} lines and {MaxCharactersAbove:N0} characters."));
    }

    private Candidate? Consider(int ahead, int marker, char separator)
    {
        var cells = new List<Cell>();
        var splitter = new RowSplitter(lines, separator);

        // Were "index,phase_deg" one heading, its row "1,90" would be the number 1.9.
        if (!splitter.TrySplit(ahead, marker, cells) || cells.Count > MaxColumns || (cells.Count == 1 && separator != ',' && cells[0].Text.Contains(',')))
        {
            return null;
        }

        var header = Header.Of(separator, separator == RowSplitter.Blanks ? JoinUnits(cells) : cells);
        bool isSweep = header.IsSweep;
        int known = header.Columns.Count(column => column.Quantity != Quantity.Other && (column.IsPlain || isSweep));
        if (known == 0)
        {
            return null;
        }

        int end = ahead + splitter.LineCount;
        bool hasRows = Enumerable.Range(end, LinesBelow).Any(next => IsRowOf(header, next));

        // "Angle (deg),30" is a setting above the table, and any sentence with "phase" in it splits at its blanks into a header of sorts.
        bool isSetting = known == 1 && cells.Exists(IsNumber);
        bool isSentence = separator == RowSplitter.Blanks && known < header.Columns.Count && !hasRows;
        return new Candidate(header, end, header.GivesWeights && !isSetting && !isSentence, marker > 0, hasRows, known);
    }

    /// <summary>NumPy writes its header as typed, whatever parts its numbers, and people align columns with any number of tabs.</summary>
    private char SeparatorOfRows(Candidate found)
    {
        IEnumerable<char> others = found.IsComment ? RowSplitter.Separators : found.Header.Separator == '\t' ? [RowSplitter.Blanks] : [];
        return others
            .Where(separator => Enumerable.Range(found.End, LinesBelow).Any(next => Row(next, separator, found.Header.Columns.Count)?.TrueForAll(IsNumber) == true))
            .DefaultIfEmpty(found.Header.Separator)
            .First();
    }

    /// <summary>Whether a line has the header's width, and a number under a heading that asks for one.</summary>
    private bool IsRowOf(Header header, int ahead) =>
        Row(ahead, header.Separator, header.Columns.Count) is List<Cell> cells
        && header.Columns.Any(column => column.Quantity != Quantity.Other && IsNumber(cells[column.Index]));

    /// <summary>The cells of a line, if it is no comment and has so many.</summary>
    private List<Cell>? Row(int ahead, char separator, int width)
    {
        var cells = new List<Cell>();
        bool isRow = lines.Peek(ahead) is { Length: <= MaxSampledLength } line
            && Comments.MarkerEnd(line) == 0
            && new RowSplitter(lines, separator).TrySplit(ahead, 0, cells);
        return isRow && cells.Count == width ? cells : null;
    }

    /// <summary>Takes in a second row that has only the units of the columns.</summary>
    private Header WithUnitsRow(Header header)
    {
        if (Row(0, header.Separator, header.Columns.Count) is not List<Cell> units
            || units.Exists(cell => cell.Text.Any(c => char.IsDigit(c) || c == '\n'))
            || !units.Exists(IsUnit))
        {
            return header;
        }

        lines.Skip();
        return Header.Of(header.Separator, header.Columns.Zip(units, (column, unit) => IsUnit(unit) ? Join(column.Heading, unit) : column.Heading));
    }

    /// <summary>Where blanks part the columns, "Phase (deg)" and "Frequency / GHz" are still one each.</summary>
    private static List<Cell> JoinUnits(List<Cell> words)
    {
        var cells = new List<Cell>();
        foreach (Cell word in words)
        {
            if (cells.Count > 0 && (word.Text == "/" || IsUnit(word) || word.Text.IndexOfAny(['(', '[']) == 0))
            {
                cells[cells.Count - 1] = Join(cells[cells.Count - 1], word);
            }
            else
            {
                cells.Add(word);
            }
        }

        return cells;
    }

    private static Cell Join(Cell name, Cell unit) => name with { Text = $"{name.Text} {unit.Text}" };

    private static bool IsUnderline(string line) => line.Contains("---") && line.All(c => c is '-' or '+' or '|' or ':' || Characters.IsBlank(c));

    private static bool IsUnit(Cell cell) => Units.OfText(cell.Text) != Unit.None;

    private static bool IsNumber(Cell cell) => NumberReader.TryParse(cell.Text, out _);

    /// <summary>A line that may be the header, split at what may be the separator.</summary>
    private sealed record Candidate(Header Header, int End, bool IsComplete, bool IsComment, bool HasRows, int KnownColumns)
    {
        /// <summary>Unsplit, "id phase_deg" is as good a heading as its two parts, so a split wins a tie.</summary>
        public (bool, bool, int, bool) ScoreOfSeparator => (IsComplete, HasRows, KnownColumns, Header.Columns.Count > 1);

        /// <summary>NumPy and field solvers write their header as a comment, which counts if there is no other.</summary>
        public (bool, bool, int) ScoreOfLine => (IsComplete, !IsComment, KnownColumns);
    }
}
