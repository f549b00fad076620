namespace DiscreteBeamforming.Shared;

/// <summary>Finds the frequency columns of a table, their units, and which of them each trace goes with.</summary>
internal sealed class FrequencyColumns(Table table, bool hasStateColumn)
{
    private static readonly Unit[] FrequencyUnits = [Unit.Hertz, Unit.Kilohertz, Unit.Megahertz, Unit.Gigahertz, Unit.Terahertz];

    private readonly List<Column> _frequencies = Find(table, hasStateColumn);

    public bool Exist => _frequencies.Count > 0;

    /// <summary>Where each curve has a frequency column of its own, that stands to its left.</summary>
    public List<Trace> Assign(List<Trace> traces)
    {
        if (_frequencies.Count == 0)
        {
            return table.Request is { FrequencyHz: not null, MayIgnoreFrequency: false } && traces.Exists(trace => trace.Lead.Hertz is null)
                ? throw table.Start.Error(FileErrorKind.Frequency, $"A frequency was given, but the table has no frequency column. Leave the frequency out, or name that column in {table.Request.ColumnsName}, such as frequency_ghz.")
                : traces;
        }

        Column? Before(Column column) => _frequencies.FindLast(frequency => frequency.Index < column.Index);
        if ((_frequencies.Count > 1 && traces.SelectMany(trace => trace.Columns).Any(column => Before(column) is null))
            || _frequencies.Zip(_frequencies.Skip(1), (first, next) => next.Index == first.Index + 1).Any(adjacent => adjacent))
        {
            throw table.Tie(_frequencies[0], _frequencies[1], traces.SelectMany(trace => trace.Columns));
        }

        foreach (Trace trace in traces.Where(trace => _frequencies.Count > 1 && trace.Second is not null && Before(trace.Second) != Before(trace.Lead)))
        {
            (int own, int other) = (Before(trace.Lead)!.Index, Before(trace.Second!)!.Index);
            foreach (Cell[] row in table.Rows().Where(row => row[own].Text != row[other].Text))
            {
                throw row[other].Error(FileErrorKind.Value, $"Columns {trace.Lead.Heading.Shown} and {trace.Second!.Heading.Shown} make one weight, but have different frequencies in this row.");
            }
        }

        Dictionary<Column, Column> withUnits = _frequencies.ToDictionary(column => column, column => WithUnit(column, traces));
        return traces.ConvertAll(trace => trace with { Frequency = withUnits[Before(trace.Lead) ?? _frequencies[0]] });
    }

    private static List<Column> Find(Table table, bool hasStateColumn)
    {
        double? wanted = table.Request.FrequencyHz;
        List<Column> found = table.Plainest(Quantity.Frequency);
        if (found.Count == 0 && wanted is not null
            && table.Columns.Where(column => column.Unit.InHertz() > 0 && column.Role is Role.Unknown or Role.Part or Role.Position).ToList() is [var lone])
        {
            found = [lone with { Quantity = Quantity.Frequency }];
        }

        // Where states are numbered and no frequency is asked for, a column that lacks its unit is only a note.
        return hasStateColumn && wanted is null ? found.FindAll(column => column.Unit != Unit.None) : found;
    }

    /// <summary>A heading without a unit has the only one in which the sweep holds the frequency asked for. Tens of millions are hertz.</summary>
    private Column WithUnit(Column column, List<Trace> traces)
    {
        if (column.Unit != Unit.None)
        {
            return column;
        }

        List<double> values = [.. table.Numbers(column)];
        (double least, double most) = values.Count > 0 ? (values.Min(), values.Max()) : (double.NaN, double.NaN);
        double wanted = table.Request.FrequencyHz is >= 1e3 and double hertz ? hertz : double.NaN;
        Unit[] fitting = Array.FindAll(FrequencyUnits, unit => least * unit.InHertz() <= wanted * (1 + 1e-14) && most * unit.InHertz() >= wanted * (1 - 1e-14));
        return fitting.Length == 1 || least >= 1e7 ? column with { Unit = fitting.Length == 1 ? fitting[0] : Unit.Hertz } : throw column.Heading.Error(
            FileErrorKind.Columns,
            $"The unit of column {column.Heading.Shown} is ambiguous. Name it frequency_hz, Frequency (GHz) or the like, in the header or as in {table.Suggest(traces.SelectMany(trace => trace.Columns))}.");
    }
}
