namespace DiscreteBeamforming.Shared;

/// <summary>What each column of a table is: an index, a frequency, a part of a weight, or one whose values must show that it is harmless.</summary>
internal sealed class ColumnPlan
{
    private static readonly Unit[] FrequencyUnits = [Unit.Hertz, Unit.Kilohertz, Unit.Megahertz, Unit.Gigahertz, Unit.Terahertz];

    private readonly Table _table;

    public ColumnPlan(Table table)
    {
        _table = table;
        Element = Single(Quantity.Element);
        State = Single(Quantity.State);
        Code = Single(Quantity.Code);
        List<Column> frequencies = Frequencies();
        List<Column> leads = Filtered(new LeadFinder(table, frequencies.Count > 0, (Element ?? State ?? Code) is not null).Find());
        List<Trace> traces = leads.Count > 0 ? new TraceFinder(table, frequencies.Count > 0).Complete(leads) : [MagnitudeAlone()];
        Traces = Number(WithFrequencies(traces, frequencies));
        Width = Traces.Max(trace => trace.Ordinal) + 1;

        Dictionary<int, Column> used = Traces.SelectMany(trace => trace.Columns.Append(trace.Frequency)).Concat([Element, State, Code]).OfType<Column>()
            .GroupBy(column => column.Index).ToDictionary(same => same.Key, same => same.First());
        Columns = [.. table.Columns.Select(column => used.TryGetValue(column.Index, out Column? own) ? own : Unused(column))];
    }

    public Column? Element { get; }

    public Column? State { get; }

    public Column? Code { get; }

    public List<Trace> Traces { get; }

    /// <summary>The number of states, or of elements, that stand side by side.</summary>
    public int Width { get; }

    /// <summary>Whether the columns that stand side by side are elements.</summary>
    public bool TracesAreElements { get; private set; }

    /// <summary>All the columns. Those that are not read have no quantity, and a role.</summary>
    public List<Column> Columns { get; }

    public bool HasFrequency => Traces[0].Frequency is not null || Traces[0].Lead.Hertz is not null;

    /// <summary>The one number in a label such as "state 3", or null.</summary>
    private static int? NumberIn(Column column) => column.Label.Split(' ').Where(word => word.Length is > 0 and < 8 && Characters.IsDigit(word[0])).ToList() is [var digits]
        ? int.Parse(digits, System.Globalization.CultureInfo.InvariantCulture)
        : null;

    private static Column Unused(Column column) => column switch
    {
        { Quantity: Quantity.Other } => column,
        { Quantity: Quantity.Phase, Label: "", IsNamed: true } when column.Form.StartsWith("ang", StringComparison.Ordinal) && column.Parameter is null => column.As(Role.Condition),
        { Role: Role.Direction or Role.Condition or Role.Derived or Role.Note } => column.As(column.Role),
        { Quantity: Quantity.Element } => column.As(column.Role == Role.Channel ? Role.Channel : Role.Part),
        { Quantity: Quantity.Frequency } or { Parameter: not null } or { Trace: not null } or { Settings.Count: > 0 } => column.As(Role.Note),
        _ => column.As(Role.Control),
    };

    private List<Column> Plainest(Quantity quantity) =>
        [.. _table.Columns.Where(column => column.Quantity == quantity && column.IsPlain).GroupBy(column => column.Rank).OrderBy(same => same.Key).Take(1).SelectMany(same => same)];

    private Column? Single(Quantity quantity) => Plainest(quantity) switch
    {
        [var first, var second, ..] => throw second.Heading.Error(
            FileErrorKind.Columns,
            $"Columns {first.Heading.Shown} and {second.Heading.Shown} name the same thing. Rename or remove one, or name the columns as in {_table.Suggest(_table.Columns.Where(column => column is { IsWeight: true, IsPlain: true }))}."),
        var found => found.FirstOrDefault(),
    };

    private List<Column> Frequencies()
    {
        double? wanted = _table.Request.FrequencyHz;
        List<Column> found = Plainest(Quantity.Frequency);
        if (found.Count == 0 && wanted is not null
            && _table.Columns.Where(column => column.Unit.InHertz() > 0 && column.Role is Role.Unknown or Role.Part or Role.Position).ToList() is [var lone])
        {
            found = [lone with { Quantity = Quantity.Frequency }];
        }

        // Where states are numbered and no frequency is asked for, a column that lacks its unit is only a note.
        return State is not null && wanted is null ? found.FindAll(column => column.Unit != Unit.None) : found;
    }

    /// <summary>The columns that have the values of the variables which the user asked for.</summary>
    private List<Column> Filtered(List<Column> leads)
    {
        List<Setting> filters = _table.Request.Filters;
        List<Column> kept = leads.FindAll(lead => Sheet.Passes(lead.Settings, filters));
        return kept.Count > 0 || leads.Count == 0 ? kept : throw ParameterChoice.NoSuchVariable(_table.Start, filters.Find(filter => !Sheet.Passes(leads[0].Settings, [filter]))!);
    }

    /// <summary>A taper has no phases. Any column that is not known may hold them, though.</summary>
    private Trace MagnitudeAlone()
    {
        List<Column> sizes = [.. _table.Columns.Where(column => column is { IsSize: true, IsPlain: true, Unit: not Unit.None })];
        if (_table.Request.ForGains && sizes.Count == 1
            && _table.Columns.All(column => column == sizes[0] || (column.Quantity == Quantity.Other ? column.Role is Role.Channel or Role.Note or Role.Ignored : !column.IsWeight)))
        {
            return new(sizes[0], null);
        }

        if (_table.Columns.FirstOrDefault(column => column.Role == Role.Foreign) is Column foreign && sizes.Count == 0)
        {
            throw foreign.Heading.Error(FileErrorKind.Columns, $"Column {foreign.Heading.Shown} holds an impedance, an admittance or the like, but a weight is an S-parameter. Export those.");
        }

        Column? guess = _table.Columns.LastOrDefault(column => column.Quantity == Quantity.Phase) ?? _table.Columns.LastOrDefault(column => column.Quantity == Quantity.Other);
        if (guess is null && sizes.Count > 0)
        {
            throw sizes[0].Heading.Error(FileErrorKind.Columns, $"No columns give the weights: {sizes[0].Heading.Shown} is a magnitude, and its phase is missing. Export that too.");
        }

        throw Header.NoWeights(_table.Start, guess is null ? _table.Request.ShowColumns(["re", "im"]) : _table.Suggest(sizes.Take(1), (guess, "phase_deg")));
    }

    /// <summary>Where each curve has a frequency column of its own, that stands to its left.</summary>
    private List<Trace> WithFrequencies(List<Trace> traces, List<Column> frequencies)
    {
        if (frequencies.Count == 0)
        {
            return _table.Request is { FrequencyHz: not null, MayIgnoreFrequency: false } && traces.Exists(trace => trace.Lead.Hertz is null)
                ? throw _table.Start.Error(FileErrorKind.Frequency, $"A frequency was given, but the table has no frequency column. Leave the frequency out, or name that column in {_table.Request.ColumnsName}, such as frequency_ghz.")
                : traces;
        }

        Column? Before(Column column) => frequencies.FindLast(frequency => frequency.Index < column.Index);
        if ((frequencies.Count > 1 && traces.SelectMany(trace => trace.Columns).Any(column => Before(column) is null))
            || frequencies.Zip(frequencies.Skip(1), (first, next) => next.Index == first.Index + 1).Any(adjacent => adjacent))
        {
            throw frequencies[1].Heading.Error(
                FileErrorKind.Columns,
                $"Columns {frequencies[0].Heading.Shown} and {frequencies[1].Heading.Shown} name the same thing. Rename or remove one, or choose the first with {_table.Suggest(traces.SelectMany(trace => trace.Columns))}.");
        }

        foreach (Trace trace in traces.Where(trace => frequencies.Count > 1 && trace.Second is not null && Before(trace.Second) != Before(trace.Lead)))
        {
            (int own, int other) = (Before(trace.Lead)!.Index, Before(trace.Second!)!.Index);
            foreach (Cell[] row in _table.Rows().Where(row => row[own].Text != row[other].Text))
            {
                throw row[other].Error(FileErrorKind.Value, $"Columns {trace.Lead.Heading.Shown} and {trace.Second!.Heading.Shown} make one weight, but have different frequencies in this row.");
            }
        }

        Dictionary<Column, Column> withUnits = frequencies.ToDictionary(column => column, column => WithUnit(column, traces));
        return traces.ConvertAll(trace => trace with { Frequency = withUnits[Before(trace.Lead) ?? frequencies[0]] });
    }

    /// <summary>A heading without a unit has the only one in which the sweep holds the frequency asked for. Tens of millions are hertz.</summary>
    private Column WithUnit(Column column, List<Trace> traces)
    {
        if (column.Unit != Unit.None)
        {
            return column;
        }

        List<double> values = [.. _table.Numbers(column)];
        (double least, double most) = values.Count > 0 ? (values.Min(), values.Max()) : (double.NaN, double.NaN);
        double wanted = _table.Request.FrequencyHz is >= 1e3 and double hertz ? hertz : double.NaN;
        Unit[] fitting = Array.FindAll(FrequencyUnits, unit => least * unit.InHertz() <= wanted * (1 + 1e-14) && most * unit.InHertz() >= wanted * (1 - 1e-14));
        return fitting.Length == 1 || least >= 1e7 ? column with { Unit = fitting.Length == 1 ? fitting[0] : Unit.Hertz } : throw column.Heading.Error(
            FileErrorKind.Columns,
            $"The unit of column {column.Heading.Shown} is ambiguous. Name it frequency_hz, Frequency (GHz) or the like, in the header or as in {_table.Suggest(traces.SelectMany(trace => trace.Columns))}.");
    }

    /// <summary>States go from left to right in a sweep. Elsewhere the numbers in the headings say which state or element a column is.</summary>
    private List<Trace> Number(List<Trace> traces)
    {
        if (traces.Count == 1)
        {
            return traces;
        }

        if (traces[0].Frequency is null && traces.Find(trace => trace.Lead.Hertz.HasValue != traces[0].Lead.Hertz.HasValue) is Trace odd)
        {
            throw SideBySide(traces[0], odd, "are not both headed with a frequency");
        }

        var ordinals = new Dictionary<(string, int), int>();
        var repeats = new Dictionary<(string, double?), int>();
        traces = traces.ConvertAll(trace =>
        {
            (string, double?) heading = (trace.Lead.StateKey, trace.Frequency is null ? trace.Lead.Hertz : null);
            repeats[heading] = repeats.TryGetValue(heading, out int count) ? count + 1 : 0;
            (string, int) state = (trace.Lead.StateKey, repeats[heading]);
            return trace with { Ordinal = ordinals[state] = ordinals.TryGetValue(state, out int ordinal) ? ordinal : ordinals.Count };
        });
        if (ordinals.Count == 1)
        {
            return traces;
        }

        bool AllNamed(Func<string, bool> names) => traces.TrueForAll(trace => NumberIn(trace.Lead) is not null && trace.Lead.Label.Split(' ').Any(names));
        TracesAreElements = Element is null && (AllNamed(word => Vocabulary.Lookup(word).Quantity == Quantity.Element)
            || ((State is not null || _table.Request.ForGains) && AllNamed(Roles.NamesElement)) || (State is not null && _table.Request.Columns is not null));
        if ((State ?? Code) is not null && !TracesAreElements)
        {
            throw SideBySide(traces[0], traces.Find(trace => trace.Ordinal == 1)!, "name the same thing, in a table whose rows are the states");
        }

        List<int?> numbers = traces.ConvertAll(trace => NumberIn(trace.Lead));
        bool isCounted = numbers.TrueForAll(number => number is not null) && numbers.Distinct().Count() == ordinals.Count;
        int first = numbers.Min() ?? 0;
        return isCounted && ((TracesAreElements && first <= 1) || ((traces[0].Frequency is null || _table.Request.ForGains) && first <= 1 && numbers.Max() - first == ordinals.Count - 1))
            ? [.. traces.Select((trace, i) => trace with { Ordinal = numbers[i]!.Value - first })]
            : traces;
    }

    private FileErrorException SideBySide(Trace first, Trace second, string fault) => second.Lead.Heading.Error(
        FileErrorKind.Columns,
        $"Columns {first.Lead.Heading.Shown} and {second.Lead.Heading.Shown} {fault}. Rename or remove one, or choose the first with {_table.Suggest(first.Columns)}.");
}
