using System.Numerics;

namespace DiscreteBeamforming.Shared;

/// <summary>The place of a cell, without its text or its file.</summary>
internal readonly record struct Spot(int Line, int Column, int Length)
{
    public static Spot Of(Cell cell) => new(cell.Line, cell.Column, cell.Length);

    public Cell In(string path) => new("", path, Line, Column, Length);
}

/// <summary>What a row says of itself. Without a column for it, an index is 0 and its place is the row's first cell.</summary>
internal readonly record struct TableRow(int Element, int State, int? Code, Spot ElementSpot, Spot StateSpot, Spot FrequencySpot);

/// <summary>The rows of a table as numbers, before it is known which state and element each belongs to.</summary>
internal sealed class TableRows
{
    private readonly List<(double Hertz, Complex Weight)> _points = [];
    private readonly int _traces;
    private readonly bool _mayHaveGaps;

    public TableRows(Table table, ColumnPlan plan)
    {
        _traces = plan.Traces.Count;
        _mayHaveGaps = table.Block.Header.HasGaps && plan.Width > 1 && plan.Traces[0].Frequency is not null;
        Others = [.. plan.Columns.Where(column => column.Quantity == Quantity.Other && Matters(column, plan)).Select(column => new ColumnValues(column))];
        List<(Setting Filter, Column Column)> filters =
            [.. table.Request.Filters.SelectMany(filter => plan.Columns.Where(column => !column.IsWeight && filter.IsOf(column.Heading.Text)).Select(column => (filter, column)))];
        (var numbers, var codes, var elements, var states) = (new NumberReader(), new CodeReader(), new IndexReader("the element"), new IndexReader("the state") { TakesNames = true });
        foreach (Cell[] row in table.Rows().Where(row => filters.TrueForAll(item => item.Filter.Accepts(row[item.Column.Index].Text))))
        {
            (Cell elementCell, Cell stateCell) = (row[plan.Element?.Index ?? 0], row[plan.State?.Index ?? 0]);
            int element = plan.Element is null ? 0 : elements.Read(elementCell);
            int state = plan.State is null ? 0 : states.Read(stateCell);
            ReadPoints(numbers, row, plan.Traces);
            Rows.Add(new(element, state, plan.Code is null ? null : codes.Read(row[plan.Code.Index]), Spot.Of(elementCell), Spot.Of(stateCell), Spot.Of(row[plan.Traces[0].Frequency?.Index ?? 0])));
            Others.ForEach(values => values.Add(row[values.Column.Index]));
        }

        codes.CheckBase();
        if (Rows.Count == 0)
        {
            throw filters.Count > 0 && table.Rows().Any()
                ? ParameterChoice.NoSuchVariable(filters[0].Column.Heading, filters[0].Filter)
                : table.Start.Error(FileErrorKind.Format, $"The table is empty: no rows follow its header.");
        }

        foreach (Trace empty in plan.Traces.Where((_, trace) => _mayHaveGaps && Enumerable.Range(0, Rows.Count).All(row => double.IsNaN(this[row, trace].Weight.Real))))
        {
            throw empty.Lead.Heading.Error(FileErrorKind.Value, $"Column {empty.Lead.Heading.Shown} is empty. Solve that variation, or leave it out of the report.");
        }
    }

    public List<TableRow> Rows { get; } = [];

    /// <summary>The columns that are not read, but may tell rows apart or hide a magnitude.</summary>
    public List<ColumnValues> Others { get; }

    /// <summary>Whether there are phases in degrees, and none of them is past a turn in radians.</summary>
    public bool HasOnlySmallDegrees { get; private set; } = true;

    /// <summary>The weight of a trace in a row, and its frequency, which is 0 where the table has none. NaN marks a point that the trace lacks.</summary>
    public (double Hertz, Complex Weight) this[int row, int trace] => _points[(row * _traces) + trace];

    private static bool Matters(Column column, ColumnPlan plan) => column.Role switch
    {
        Role.Note or Role.Ignored or Role.Unselected or Role.Foreign or Role.Derived or Role.ReturnLoss => false,
        Role.Unknown or Role.Coefficient or Role.Level when !plan.Traces[0].HasMagnitude => true,
        Role.Direction or Role.Condition => true,
        _ => plan.Element is null || plan.State is null,
    };

    private void ReadPoints(NumberReader numbers, Cell[] row, List<Trace> traces)
    {
        (Column? frequency, double hertz) = (null, 0);
        foreach (Trace trace in traces)
        {
            if (trace.Frequency is null || !ReferenceEquals(trace.Frequency, frequency))
            {
                (frequency, hertz) = (trace.Frequency, trace.Frequency is null ? trace.Lead.Hertz ?? 0 : numbers.ReadHertz(row[trace.Frequency.Index], trace.Frequency.Unit));
            }

            if (_mayHaveGaps && trace.Columns.All(column => row[column.Index].IsEmpty))
            {
                _points.Add((hertz, double.NaN));
                continue;
            }

            _points.Add((hertz, trace.Read(numbers, row)));
            HasOnlySmallDegrees = HasOnlySmallDegrees && trace.Lead.Unit == Unit.Degrees
                && NumberReader.TryParse(row[trace.Lead.Index].Text, out double degrees) && Math.Abs(degrees) <= Radians.FullTurn;
        }
    }
}
