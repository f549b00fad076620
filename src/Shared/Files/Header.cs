namespace DiscreteBeamforming.Shared;

/// <summary>The row that names the columns of a table or a sweep. The separator that makes most sense of it is the file's.</summary>
internal sealed class Header
{
    /// <summary>How far down a header is looked for.</summary>
    private const int MaxLinesAbove = 1000;

    /// <summary>Room for a phase and a magnitude of every state, several times over.</summary>
    private const int MaxColumns = 4096;

    private Header(char separator, List<Cell> cells)
    {
        Separator = separator;
        Columns = [.. cells.Select((cell, index) => Column.Parse(index, cell))];
    }

    public char Separator { get; }

    public IReadOnlyList<Column> Columns { get; }

    /// <summary>Whether the states are columns. One plainly named phase beside a frequency is a table, even if in both units.</summary>
    public bool IsSweep
    {
        get
        {
            List<Column> phases = All(Quantity.Phase);
            bool isTable = Has(Quantity.State) || Has(Quantity.Element) || (Has(Quantity.Real) && Has(Quantity.Imaginary))
                || (phases.TrueForAll(phase => phase.IsPlain) && phases.Select(phase => phase.Rank).Distinct().Count() == phases.Count);
            return Has(Quantity.Frequency) && !isTable;
        }
    }

    private bool GivesWeights => IsSweep || Has(Quantity.Phase) || (Has(Quantity.Real) && Has(Quantity.Imaginary));

    /// <summary>Finds the header among titles and comments, and moves past it.</summary>
    public static Header Find(LineReader lines)
    {
        (Header? Header, int End, (bool, bool, int) Score) best = default;
        var cells = new List<Cell>();
        Cell? firstRow = null;
        for (int ahead = 0; ahead < MaxLinesAbove && lines.Peek(ahead) is string line; ahead++)
        {
            int start = Characters.SkipBlanks(line);
            if (start == line.Length)
            {
                continue;
            }

            if (best.Score.Item1 && (char.IsDigit(line[start]) || Characters.IsMinus(line[start])))
            {
                break;
            }

            // NumPy and field solvers write the header as a comment, which counts if there is no other.
            int marker = Comments.MarkerEnd(line);
            firstRow ??= marker == 0 ? new Cell(line, lines.Path, lines.Number + ahead, 1, line.Length) : null;
            foreach (char separator in RowSplitter.Separators)
            {
                var splitter = new RowSplitter(lines, separator);
                if (!splitter.TrySplit(ahead, marker, cells) || cells.Count > MaxColumns)
                {
                    continue;
                }

                var header = new Header(separator, separator == RowSplitter.Blanks ? JoinUnits(cells) : cells);
                int known = header.Columns.Count(column => column.Quantity != Quantity.Other && (column.IsPlain || header.IsSweep));

                // Any sentence with the word "phase" in it splits at its blanks into a header of sorts.
                bool complete = header.GivesWeights && (separator != RowSplitter.Blanks || header.FitsNextRow(lines, ahead + splitter.LineCount));
                (bool, bool, int) score = (complete, marker == 0, known);
                if (known > 0 && score.CompareTo(best.Score) > 0)
                {
                    best = (header, ahead + splitter.LineCount, score);
                }
            }
        }

        if (best.Header is null)
        {
            throw firstRow is Cell row ? NoWeights(row) : Cell.StartOf(lines.Path).Error(FileErrorKind.Format, $"The file is empty: it has no header and no states.");
        }

        lines.Skip(best.End);
        return best.Header.WithUnitsRow(lines);
    }

    /// <summary>The error for a header that does not say where the weights are.</summary>
    public static FileErrorException NoWeights(Cell place) => place.Error(
        FileErrorKind.Columns,
        $"No columns give the weights. The header must name re and im, or phase_deg or phase_rad; for a sweep, a frequency and a phase for each state, with their units.");

    /// <summary>All the columns of a quantity, however they are named.</summary>
    public List<Column> All(Quantity quantity) => [.. Columns.Where(column => column.Quantity == quantity)];

    /// <summary>The column that names a quantity most plainly, or null. A tie is an error.</summary>
    public Column? Single(Quantity quantity)
    {
        List<Column> found = [.. All(quantity).Where(column => column.IsPlain).OrderBy(column => column.Rank)];
        return found.Count > 1 && found[0].Rank == found[1].Rank
            ? throw found[1].Heading.Error(FileErrorKind.Columns, $"Columns {found[0].Heading.Shown} and {found[1].Heading.Shown} name the same thing. Rename or remove one.")
            : found.FirstOrDefault();
    }

    public bool Has(Quantity quantity) => Columns.Any(column => column.Quantity == quantity && column.IsPlain);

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

    private bool FitsNextRow(LineReader lines, int ahead)
    {
        var cells = new List<Cell>();
        for (int end = ahead + 16; ahead < end && lines.Peek(ahead) is string line; ahead++)
        {
            if (Comments.MarkerEnd(line) == 0 && new RowSplitter(lines, Separator).TrySplit(ahead, 0, cells) && cells.Count > 0)
            {
                return cells.Count == Columns.Count && cells.Exists(cell => NumberReader.TryParse(cell.Text, out _));
            }
        }

        return false;
    }

    /// <summary>Takes in a second row that has only the units of the columns.</summary>
    private Header WithUnitsRow(LineReader lines)
    {
        var units = new List<Cell>();
        var splitter = new RowSplitter(lines, Separator);
        if (lines.Peek() is not string line || Comments.MarkerEnd(line) > 0 || !splitter.TrySplit(0, 0, units) || units.Count != Columns.Count
            || units.Exists(cell => cell.Text.Any(char.IsDigit)) || !units.Exists(cell => Units.OfText(cell.Text) != Unit.None))
        {
            return this;
        }

        lines.Skip(splitter.LineCount);
        return new Header(Separator, [.. Columns.Select(column => Units.OfText(units[column.Index].Text) == Unit.None
            ? column.Heading
            : column.Heading with { Text = $"{column.Heading.Text} {units[column.Index].Text}" })]);
    }
}
