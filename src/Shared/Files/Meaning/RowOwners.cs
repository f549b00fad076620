namespace DiscreteBeamforming.Shared;

/// <summary>Decides which element each row belongs to, where no column is headed <c>element</c> but one says the same in other words.</summary>
internal sealed class RowOwners
{
    private readonly Table _table;
    private readonly ColumnPlan _plan;
    private readonly TableRows _rows;

    public RowOwners(Table table, ColumnPlan plan, TableRows rows)
    {
        (_table, _plan, _rows) = (table, plan, rows);
        Elements = plan.Element is not null ? [.. rows.Rows.Select(row => row.Element)] : plan.TracesAreElements ? null : Find();
    }

    /// <summary>The element of each row as the file numbers it, or null where the rows have no owners.</summary>
    public int[]? Elements { get; }

    /// <summary>The columns that gave the elements, other than one headed so.</summary>
    public List<ColumnValues> Columns { get; private set; } = [];

    /// <summary>The warning for a table with one row for each of N channels, which is read as N states.</summary>
    public string? GainsWarning { get; private set; }

    private int[]? Find()
    {
        bool forGains = _table.Request.ForGains;
        List<ColumnValues> owners = _rows.Others.FindAll(values => values.Column.Role is Role.Channel or Role.Part or Role.GridRow or Role.GridColumn && values.Varies);
        List<ColumnValues> grid = [.. _rows.Others.Where(values => values.Column.Role is Role.GridRow or Role.GridColumn).OrderBy(values => values.Column.Role)];
        if (owners.Count == 0 || (_plan.State is not null && !Repeats(row => _rows.Rows[row].State)))
        {
            return forGains ? FromIndex() : null;
        }

        if (grid is [{ Column.Role: Role.GridRow }, { Column.Role: Role.GridColumn }] && owners.TrueForAll(grid.Contains))
        {
            return FromGrid(grid);
        }

        // A channel that numbers every row says all, whatever else the rows share.
        List<ColumnValues> unique = owners.FindAll(values => !Repeats(row => values.Ids[row]));
        if (unique.Count > 0 && !forGains && _plan.Width == 1)
        {
            GainsWarning = unique.Exists(values => values.Column.Role == Role.Channel && values.Distinct.Count == _table.Request.Elements)
                ? FileSeries.GainsWarning(_table.Request.Elements!.Value, "rows")
                : null;
            return null;
        }

        owners = unique.Count > 0 ? unique.Exists(IsChannel) ? unique.FindAll(IsChannel) : unique : owners;
        if (owners is [var owner] && (IsChannel(owner) || unique.Count > 0) && owner.AsIndices() is int[] indices)
        {
            Columns = owners;
            return [.. owner.Ids.Select(id => indices[id])];
        }

        throw Doubts.MayBeElement(_table, _plan, [.. owners.Select(values => values.Column)]);
    }

    private static bool IsChannel(ColumnValues values) => values.Column.Role == Role.Channel;

    /// <summary>Whether two rows at one frequency have the same value.</summary>
    private bool Repeats(Func<int, int> value)
    {
        var seen = new HashSet<(int, double)>();
        return !Enumerable.Range(0, _rows.Rows.Count).All(row => seen.Add((value(row), _rows[row, 0].Hertz)));
    }

    /// <summary>Elements count along each row. Where the file lists them in another order, that order may be meant, unless the user says otherwise.</summary>
    private int[] FromGrid(List<ColumnValues> grid)
    {
        if (grid[0].AsIndices() is int[] rows && grid[1].AsIndices() is int[] columns && (long)rows.Length * columns.Length <= Limits.MaxElements
            && rows.Max() - rows.Min() == rows.Length - 1 && columns.Max() - columns.Min() == columns.Length - 1)
        {
            (int top, int left) = (rows.Min(), columns.Min());
            int[] elements = [.. grid[0].Ids.Zip(grid[1].Ids, (row, column) => ((rows[row] - top) * columns.Length) + columns[column] - left)];
            if (_table.Request.Columns is not null || elements.Distinct().Select((element, i) => element == i).All(inOrder => inOrder))
            {
                Columns = grid;
                return elements.Contains(0) ? elements : throw grid[0].Distinct[0].Error(FileErrorKind.Numbering, $"The element in the first row and the first column is missing.");
            }
        }

        throw Doubts.MayBeElement(_table, _plan, [grid[0].Column, grid[1].Column]);
    }

    /// <summary>Gains follow their rows, unless a column numbers them in another order.</summary>
    private int[]? FromIndex()
    {
        foreach (ColumnValues values in _rows.Others.Where(values => values.Column.Role is Role.Unknown or Role.Position && values.Varies && !Repeats(row => values.Ids[row])))
        {
            if (values.AsIndices() is int[] indices && indices.Min() <= 1 && indices.Max() - indices.Min() == indices.Length - 1
                && indices.Zip(indices.Skip(1), (first, next) => next < first).Any(falls => falls))
            {
                throw Doubts.MayBeElement(_table, _plan, [values.Column]);
            }
        }

        return null;
    }
}
