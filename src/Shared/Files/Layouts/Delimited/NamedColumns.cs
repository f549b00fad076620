using System.Text.RegularExpressions;

namespace DiscreteBeamforming.Shared;

/// <summary>Puts the user's <c>Columns</c> in place of a file's header, or above the rows of a file that has none.</summary>
internal sealed class NamedColumns
{
    /// <summary>A comma that is not between brackets, as that of <c>dB(S(2,1))</c> is.</summary>
    private static readonly Regex Comma = new(@",(?![^(),]*\))");

    private readonly Passage _file;
    private readonly CalibrationRequest _request;
    private readonly Cell _start;
    private readonly Column[] _named;

    public NamedColumns(Passage file, CalibrationRequest request)
    {
        (_file, _request, _start) = (file, request, Cell.StartOf(file.Path));
        _named = [.. Comma.Split(request.Columns!).Select((name, index) => Parse(index, _start with { Text = name.Trim() }))];
    }

    /// <summary>The file's blocks under the user's names.</summary>
    /// <param name="stacked">The blocks, where the layout has given them already.</param>
    public List<Block> Apply(List<Block>? stacked)
    {
        List<Block> blocks = stacked ?? FindBlocks();
        if (blocks.Find(block => block.Columns.Count != _named.Length && !HasEmptyTail(block.Columns)) is Block misfit)
        {
            throw WrongWidth(misfit.Columns[0].Heading, misfit.Columns.Count);
        }

        if (blocks.Find(block => block.Columns.Zip(blocks[0].Columns, (own, first) => own.Quantity != first.Quantity).Any(differs => differs)) is Block other)
        {
            throw other.Columns[0].Heading.Error(FileErrorKind.ColumnNames, $"The block on line {other.Columns[0].Heading.Line} holds other quantities than the first, so {_request.ColumnsName} cannot name both. Leave it out.");
        }

        // The names replace the quantities, but must not merge the blocks of different parameters.
        bool keepsParameters = blocks.Count > 1 || _request.Parameter is not null;
        return blocks.ConvertAll(block => block with
        {
            Header = block.Header with { Columns = [.. _named.Zip(block.Columns, (named, own) => Replace(named, own, keepsParameters))] },
        });
    }

    private static Column Replace(Column named, Column own, bool keepsParameters) => named with
    {
        Heading = own.Heading.IsEmpty ? own.Heading with { Text = named.Heading.Text } : own.Heading,
        Hertz = named.Hertz ?? own.Hertz,
        Parameter = named.Parameter ?? (keepsParameters && named.IsWeight ? own.Parameter : null),
        Settings = keepsParameters ? own.Settings : [],
    };

    private static bool IsValue(Cell cell) => NumberReader.IsNumber(cell)
        || cell.Text.TrimStart('-', '+', '\u2212').ToUpperInvariant() is "NAN" or "INF" or "INFINITY" or "N/A" or ['#', _, ..]
        || (cell.Text.Any(Characters.IsDigit) && Units.Words(cell.Text).TrueForAll(word => Characters.IsDigit(word[0]) || Units.OfWord(word) != Unit.None) && !char.IsLetter(cell.Text[0]));

    private bool HasEmptyTail(IReadOnlyList<Column> columns) => columns.Count > _named.Length && columns.Skip(_named.Length).All(column => column.Heading.IsEmpty);

    private Column Parse(int index, Cell name)
    {
        // A file's own "power" or "lag" may mean anything, so only the user can give these names.
        Column column = name.Text.ToUpperInvariant() switch
        {
            "-" => new Column(index, name, Quantity.Other, Unit.None, Column.Qualified).As(Role.Ignored),
            "POWER" => Headings.Parse(index, name, "magnitude") with { Scaling = Scaling.Power },
            "LAG_DEG" or "LAG_RAD" => Headings.Parse(index, name, $"phase{name.Text.Remove(0, 3)}") with { Scaling = Scaling.Lag },
            _ => Headings.Parse(index, name),
        };
        bool isKnown = column.Quantity != Quantity.Other || column.Role is not (Role.Unknown or Role.Coefficient or Role.Level);
        bool lacksUnit = column is { Quantity: Quantity.Phase or Quantity.Magnitude or Quantity.Loss, Unit: Unit.None };
        return isKnown && !lacksUnit ? column : throw _start.Error(
            FileErrorKind.ColumnNames,
            $"{name.Shown} in {_request.ColumnsName} is not a heading with its unit. Write element, state, code, frequency_hz, re, im, phase_deg, phase_rad, lag_deg, lag_rad, magnitude, magnitude_db, power or loss_db, or - to ignore a column.");
    }

    private List<Block> FindBlocks()
    {
        (int Line, char Separator, List<Cell> Cells)? row = FindFirstRow(out Cell? doubt);
        FoundHeader? own = new HeaderFinder(_file.Open()).Find();
        if (own is { HasRows: true } && (own.Header.Columns.Count == _named.Length || HasEmptyTail(own.Header.Columns))
            && (own.IsComment ? own.FirstRow <= row?.Line : own.Header.GivesWeights || own.FirstRow == row?.Line))
        {
            return DelimitedReader.Below(own, _file);
        }

        if (row is not var (line, separator, cells))
        {
            throw NoRow();
        }

        if (doubt is Cell title)
        {
            throw title.Error(FileErrorKind.Format, $"The line with {title.Shown} may be a title or the first row. Put # in front of a title, or a header above the first row.");
        }

        Column[] columns = [.. cells.Take(_named.Length).Select((cell, index) => _named[index] with { Heading = cell with { Text = "" } })];
        return [new Block(new Header(separator, columns), _file.From(line))];
    }

    /// <summary>The first line with values in the named columns. A damaged row just above it counts too, so that it is refused and not passed over.</summary>
    private (int Line, char Separator, List<Cell> Cells)? FindFirstRow(out Cell? doubt)
    {
        doubt = null;
        LineReader lines = _file.Open();
        for (int ahead = 0; ahead <= HeaderFinder.MaxLinesAbove && lines.Peek(ahead) is not null; ahead++)
        {
            foreach (char separator in _named.Length == 1 ? [','] : RowSplitter.Separators)
            {
                if (Row(lines, ahead, separator) is not { } cells)
                {
                    continue;
                }

                // A word above a column of numbers marks a title or a header, and so does the empty corner that pandas writes.
                List<Cell>? next = Row(lines, ahead + 1, separator);
                if (!IsValue(cells[0]) && (next is null ? IsHeader(lines, ahead + 1, separator) : cells[0].IsEmpty && IsValue(next[0])))
                {
                    break;
                }

                doubt = !IsValue(cells[0]) && next is not null && IsValue(next[0]) ? cells[0] : null;
                while (ahead > 0 && HeaderFinder.Split(lines, ahead - 1, 0, separator) is [var first, ..] && NumberReader.IsNumber(first))
                {
                    ahead--;
                }

                return (lines.Number + ahead, separator, cells);
            }
        }

        return null;
    }

    private static bool IsHeader(LineReader lines, int ahead, char separator) =>
        HeaderFinder.Split(lines, ahead, 0, separator) is { } cells && cells.TrueForAll(cell => !cell.IsEmpty && !IsValue(cell)) && cells.Count > 1;

    private List<Cell>? Row(LineReader lines, int ahead, char separator) =>
        lines.Peek(ahead) is string line && Comments.MarkerEnd(line) == 0 && HeaderFinder.Split(lines, ahead, 0, separator) is { } cells
        && cells.Count >= _named.Length && cells.Skip(_named.Length).All(cell => cell.IsEmpty || Comments.MarkerEnd(cell.Text) > 0)
        && _named.All(column => column.Quantity is Quantity.Other or Quantity.Code or Quantity.State || IsValue(cells[column.Index]) || IsCommented(cells[column.Index])
            || (column.Quantity == Quantity.Element && cells[column.Index].Text.Any(Characters.IsDigit)))
            ? cells
            : null;

    private static bool IsCommented(Cell cell) => cell.Text.IndexOfAny(['#', '!']) is > 0 and int mark && NumberReader.TryParse(cell.Text.Remove(mark), out _);

    private FileErrorException NoRow() => HeaderFinder.FirstNumbers(_file.Open()) is { } cells && cells.Count != _named.Length
        ? WrongWidth(cells[0], cells.Count)
        : _start.Error(FileErrorKind.ColumnNames, $"None of the first {HeaderFinder.MaxLinesAbove:N0} lines has {_named.Length} cells, with numbers where {_request.ColumnsName} asks for them.");

    private FileErrorException WrongWidth(Cell place, int width) =>
        place.Error(FileErrorKind.ColumnNames, $"{_request.ColumnsName} names {_named.Length} {(_named.Length == 1 ? "column" : "columns")}, but line {place.Line} has {width}. Name each of them, with - for one to ignore.");
}
