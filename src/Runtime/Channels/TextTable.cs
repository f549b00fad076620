using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.Channels;

/// <summary>
/// Streams the cells of any delimited table, such as positions or a meter's log, saved in any of the ways that a calibration table may be.
/// It finds the encoding, the separator and the header. What the columns mean is the caller's to say.
/// </summary>
public sealed class TextTable
{
    private readonly RowReader _rows;
    private readonly NumberReader _numbers = new();

    /// <summary>Reads past titles and comments to the first row of data.</summary>
    /// <param name="stream">The file, or a pipe. The caller closes it.</param>
    /// <param name="name">What errors call the file.</param>
    /// <param name="isKnownHeading">Whether a cell is a heading that the caller looks for. It tells the header from the titles above it.</param>
    /// <param name="expectation">A sentence that says what the file should look like, for the error if it does not.</param>
    /// <exception cref="TableFileException">The file has neither such a header nor rows of numbers alone.</exception>
    public TextTable(Stream stream, string name, Func<TableCell, bool> isKnownHeading, string expectation)
    {
        ArgumentNullException.ThrowIfNull(isKnownHeading);
        LineReader lines = new TextSource(stream, name, encoding: null, joinTuples: false).Lines;
        try
        {
            (char separator, Width, List<Cell> header) = TableStart.Find(lines, cell => isKnownHeading(new TableCell(cell)), expectation);
            Headings = header.ConvertAll(cell => new TableCell(cell));
            _rows = new RowReader(lines, separator, Width);
            Start = new TableCell(Cell.StartOf(name));
        }
        catch (FileErrorException exception)
        {
            throw new TableFileException(exception.Error, isBadRow: false);
        }
    }

    /// <summary>The heading of each column, with its unit if a row of units follows the header. It is empty for a file of numbers alone.</summary>
    public IReadOnlyList<TableCell> Headings { get; }

    /// <summary>The number of columns.</summary>
    public int Width { get; }

    /// <summary>The start of the file, at which to report a fault of the whole of it.</summary>
    public TableCell Start { get; }

    /// <summary>A cell of the row that <see cref="Read"/> has moved to. One that the row lacks is empty.</summary>
    /// <param name="column">The column, from 0.</param>
    public TableCell this[int column] => new(_rows[column]);

    /// <summary>Moves to the next row, past comments and empty rows.</summary>
    /// <returns>False at the end of the file.</returns>
    /// <exception cref="TableFileException">The row is bad. If <see cref="TableFileException.IsBadRow"/>, the next call goes on behind it.</exception>
    public bool Read()
    {
        try
        {
            return _rows.MoveNext();
        }
        catch (FileErrorException exception)
        {
            throw new TableFileException(exception.Error, isBadRow: true);
        }
    }

    /// <summary>The number in a cell of the current row. All numbers of a file must have the same decimal mark.</summary>
    /// <param name="column">The column, from 0.</param>
    /// <param name="what">What it should hold, for the error: "the reading".</param>
    /// <param name="unit">The unit of the column, such as <c>mm</c>, which the cell may repeat.</param>
    /// <returns>The number, which is finite.</returns>
    /// <exception cref="TableFileException">The cell holds no such number.</exception>
    public double Number(int column, string what, string? unit = null)
    {
        Cell cell = _rows[column];
        if (unit is not null && cell.Text.EndsWith(unit, StringComparison.OrdinalIgnoreCase) && cell.Text[..^unit.Length].TrimEnd() is [.., >= '0' and <= '9'] number)
        {
            cell = cell with { Text = number };
        }

        try
        {
            return _numbers.Read(cell, what, Units.OfText(unit ?? ""));
        }
        catch (FileErrorException exception)
        {
            throw new TableFileException(exception.Error, isBadRow: true);
        }
    }
}
