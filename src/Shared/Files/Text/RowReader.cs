namespace DiscreteBeamforming.Shared;

/// <summary>Streams the data rows of delimited text, past comments and empty rows.</summary>
/// <param name="lines">The text, at the line after its header.</param>
/// <param name="separator">One of <see cref="RowSplitter.Separators"/>.</param>
/// <param name="width">The number of columns.</param>
internal sealed class RowReader(LineReader lines, char separator, int width)
{
    private static readonly char[] CommentMarks = ['#', '!'];

    private readonly RowSplitter _splitter = new(lines, separator);
    private readonly List<Cell> _cells = [];

    /// <summary>The columns of free text, where <c>#7</c> is no comment.</summary>
    public int[] Labels { get; init; } = [];

    /// <summary>A cell of the current row. One that the row lacks is empty, at the row's end.</summary>
    public Cell this[int column]
    {
        get
        {
            if (column < _cells.Count)
            {
                return _cells[column];
            }

            Cell last = _cells[_cells.Count - 1];
            return last with { Text = "", Column = last.Column + last.Length, Length = 0 };
        }
    }

    /// <summary>Moves to the next row. After an error for a row of the wrong shape, the next call goes on behind that row.</summary>
    public bool MoveNext()
    {
        while (lines.Peek() is string line)
        {
            int marker = Comments.MarkerEnd(line);
            bool split = _splitter.TrySplit(0, 0, _cells);
            bool isLabel = Labels.Contains(0) && split && _cells.Count == width && marker < line.Length && char.IsLetterOrDigit(line[marker]);
            if (marker > 0 && !isLabel)
            {
                lines.Skip();
                continue;
            }

            lines.Skip(split ? _splitter.LineCount : 1);
            if (!split)
            {
                throw _splitter.OpenQuote.Error(FileErrorKind.Format, $"This quote is not closed at the end of its cell.");
            }

            // Network analysers put their data between BEGIN and END.
            if (!_cells.TrueForAll(cell => cell.IsEmpty) && !IsBracket(line))
            {
                DropTrailingComment();
                CheckWidth();
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether a line is an analyser's BEGIN or END, perhaps with the empty cells that a spreadsheet adds.</summary>
    public static bool IsBracket(string line) => line.Length > 0 && line[0] is 'B' or 'E' && line.TrimEnd(',', ';', '\t', ' ') is "BEGIN" or "END";

    private void DropTrailingComment()
    {
        Cell last = this[width - 1];
        int start = last.Text.IndexOfAny(CommentMarks);
        if (start > 0 && Characters.IsBlank(last.Text[start - 1]) && !Labels.Contains(width - 1))
        {
            _cells.RemoveRange(width, _cells.Count - width);
            _cells[width - 1] = last with { Text = Characters.Trim(last.Text, 0, start) };
        }
    }

    private void CheckWidth()
    {
        for (int column = width; column < _cells.Count && Comments.MarkerEnd(_cells[column].Text) == 0; column++)
        {
            if (!_cells[column].IsEmpty)
            {
                string hint = separator == ',' ? " Decimal commas need semicolons or tabs between the cells." : "";
                throw _cells[column].Error(FileErrorKind.Format, $"The row has {_cells.Count} cells, but the file has {width} columns.{hint}");
            }
        }

        // Blanks cannot mark an empty cell, so there is no telling which one a short row lacks.
        if (separator == RowSplitter.Blanks && _cells.Count < width)
        {
            throw this[width].Error(FileErrorKind.Value, $"The row has only {_cells.Count} of the file's {width} columns.");
        }
    }
}
