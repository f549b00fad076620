using static DiscreteBeamforming.Shared.NumberReader;

namespace DiscreteBeamforming.Shared;

/// <summary>A header and its place.</summary>
/// <param name="Header">The header.</param>
/// <param name="FirstRow">The line at which its rows begin.</param>
/// <param name="HeadingSeparator">What parts its own cells.</param>
/// <param name="IsComment">Whether it is written as a comment.</param>
/// <param name="HasRows">Whether a row bears it out.</param>
internal sealed record FoundHeader(Header Header, int FirstRow, char HeadingSeparator, bool IsComment, bool HasRows);

/// <summary>Finds the header among titles and comments. The separator that makes most sense of it is the file's.</summary>
internal sealed class HeaderFinder(LineReader lines)
{
    public const int MaxLinesAbove = 1000;

    /// <summary>Room for a phase and a magnitude of every state, several times over.</summary>
    public const int MaxColumns = 4096;

    private const int MaxCharactersAbove = 1 << 18;

    /// <summary>How far below a header to look for a row that bears it out.</summary>
    private const int LinesBelow = 16;

    /// <summary>A line is split once for every guess, so a longer one has no say.</summary>
    private const int MaxSampledLength = 1 << 15;

    private Cell? _firstLine;
    private bool _isPastLimit;

    /// <summary>The cells of a line from a character on, or null past the end and for an open quote.</summary>
    public static List<Cell>? Split(LineReader lines, int ahead, int start, char separator)
    {
        var cells = new List<Cell>();
        return lines.Peek(ahead) is not null && new RowSplitter(lines, separator).TrySplit(ahead, start, cells) ? cells : null;
    }

    /// <summary>The first line near the top that has only numbers, split into as many as it can be.</summary>
    public static List<Cell>? FirstNumbers(LineReader lines) => Enumerable.Range(0, MaxLinesAbove)
        .TakeWhile(ahead => lines.Peek(ahead) is { Length: <= MaxSampledLength })
        .Select(ahead => RowSplitter.Separators
            .Select(separator => Split(lines, ahead, 0, separator)?.FindAll(cell => !cell.IsEmpty))
            .Where(cells => cells is { Count: > 0 } && cells.TrueForAll(IsNumber))
            .OrderByDescending(cells => cells!.Count)
            .FirstOrDefault())
        .FirstOrDefault(cells => cells is not null);

    public static Header HeaderOf(char separator, List<Cell> cells) => Header.Of(separator, separator == RowSplitter.Blanks ? JoinUnits(cells) : cells);

    public static bool IsUnderline(string line) => line.Contains("---") && line.All(c => c is '-' or '+' or '|' or ':' || Characters.IsBlank(c));

    /// <summary>The header, or null if no line has a word that is known.</summary>
    public FoundHeader? Find()
    {
        if (Search() is not Candidate best)
        {
            return null;
        }

        Header header = best.HasRows ? best.Header : best.Header with { Separator = SeparatorOfRows(best) };
        lines.Skip(best.End);
        header = WithUnitsRow(header);
        if (lines.Peek() is string line && IsUnderline(line))
        {
            lines.Skip();
        }

        return new(header, lines.Number, best.Header.Separator, best.IsComment, best.HasRows || header.Separator != best.Header.Separator);
    }

    /// <summary>Why <see cref="Find"/> gave no header.</summary>
    public FileErrorException Failure(CalibrationRequest request)
    {
        Cell start = Cell.StartOf(lines.Path);
        List<Cell>? numbers = FirstNumbers(lines);
        if (_isPastLimit && numbers is null)
        {
            return start.Error(FileErrorKind.TooLarge, $"The header must come within the first {MaxLinesAbove:N0} lines and {MaxCharactersAbove:N0} characters. Remove some of the text above it.");
        }

        return _firstLine is Cell first
            ? Header.NoWeights(first, request.ShowColumns([.. Enumerable.Repeat("-", (numbers?.Count ?? 2) - 1), "phase_deg"]))
            : start.Error(FileErrorKind.Format, $"The file is empty: it has no header and no states.");
    }

    private Candidate? Search()
    {
        Candidate? best = null;
        int ahead = 0;
        for (int characters = 0; ahead < MaxLinesAbove && characters < MaxCharactersAbove && lines.Peek(ahead) is string line; ahead++)
        {
            characters += line.Length;
            if (best is { IsComplete: true } or { IsCurve: true } && IsRowOf(best.Header, ahead))
            {
                return best;
            }

            int marker = Comments.MarkerEnd(line);
            _firstLine ??= marker == 0 && Characters.SkipBlanks(line) < line.Length ? new Cell(line, lines.Path, lines.Number + ahead, 1, line.Length) : null;

            // Of equals, the first separator wins, and the line nearest to the data.
            Candidate? candidate = !line.Any(c => c is > '9' and not ('e' or 'E' or ';')) ? null : RowSplitter.Separators
                .Select(separator => Consider(ahead, marker, separator))
                .OfType<Candidate>()
                .OrderByDescending(found => found.ScoreOfSeparator)
                .FirstOrDefault();
            best = candidate is not null && (best is null || candidate.ScoreOfLine.CompareTo(best.ScoreOfLine) >= 0) ? candidate : best;
        }

        // Titles that run on past the limit may well have a known word in them.
        _isPastLimit = lines.Peek(ahead) is not null;
        return _isPastLimit && best is { IsComplete: false, KnownColumns: < 2 } && !IsBorneOut(best) ? null : best;
    }

    private static bool IsBorneOut(Candidate found) => found.HasRows && !found.Header.Columns.Any(column => IsNumber(column.Heading));

    private Candidate? Consider(int ahead, int marker, char separator)
    {
        var cells = new List<Cell>();
        var splitter = new RowSplitter(lines, separator);

        // Were "index,phase_deg" one heading, its row "1,90" would be the number 1.9.
        if (!splitter.TrySplit(ahead, marker, cells) || cells.Count > MaxColumns || (cells.Count == 1 && separator != ',' && cells[0].Text.Contains(',')))
        {
            return null;
        }

        Header header = HeaderOf(separator, cells);
        bool isSweep = header.IsSweep;
        int known = header.Columns.Count(column => column.Quantity != Quantity.Other && (column.IsPlain || isSweep));
        int end = ahead + splitter.LineCount;
        if (known == 0)
        {
            // "Off (deg),On (deg)" has no plain heading, so only a row straight below it makes it a header.
            return header.Columns.Any(column => column.IsWeight || column.Role == Role.Foreign) && !cells.Exists(IsNumber) && IsRowOf(header, end) ? new Candidate(header, end, false, marker > 0, true, 0) : null;
        }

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
        && header.Columns.Any(column => (column.Quantity != Quantity.Other || column.Role == Role.Foreign) && IsNumber(cells[column.Index]));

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
        return Header.Of(header.Separator, [.. header.Columns.Zip(units, (column, unit) => IsUnit(unit) ? Join(column.Heading, unit) : column.Heading)]);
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

    private static bool IsUnit(Cell cell) => Units.OfText(cell.Text) != Unit.None;

    /// <summary>A line that may be the header, split at what may be the separator.</summary>
    private sealed record Candidate(Header Header, int End, bool IsComplete, bool IsComment, bool HasRows, int KnownColumns)
    {
        /// <summary>An analyser's block of magnitudes is a header, though the phases are in the next.</summary>
        public bool IsCurve => !IsComment && Header.Columns[0].Quantity == Quantity.Frequency && Header.Columns.Any(column => column is { IsWeight: true, Parameter: not null });

        /// <summary>Unsplit, "id phase_deg" is as good a heading as its two parts, so a split wins a tie.</summary>
        public (bool, bool, int, bool) ScoreOfSeparator => (IsComplete, HasRows, KnownColumns, Header.Columns.Count > 1);

        /// <summary>NumPy and field solvers write their header as a comment, which counts if there is no other.</summary>
        public (bool, bool, bool, int) ScoreOfLine => (IsComplete, !IsComplete && HasRows, !IsComment, KnownColumns);
    }
}
