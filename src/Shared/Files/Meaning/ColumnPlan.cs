namespace DiscreteBeamforming.Shared;

/// <summary>What each column of a table is: an index, a frequency, a part of a weight, or one whose values must show that it is harmless.</summary>
internal sealed class ColumnPlan
{
    private readonly Table _table;

    public ColumnPlan(Table table)
    {
        _table = table;
        Element = Single(Quantity.Element);
        State = Single(Quantity.State);
        Code = Single(Quantity.Code);
        var frequencies = new FrequencyColumns(table, hasStateColumn: State is not null);
        List<Column> leads = Filtered(new LeadFinder(table, frequencies.Exist, (Element ?? State ?? Code) is not null).Find());
        List<Trace> traces = leads.Count > 0 ? new TraceFinder(table, frequencies.Exist).Complete(leads) : [MagnitudeAlone()];
        var order = new TraceOrder(table, frequencies.Assign(traces), Element, State ?? Code);
        (Traces, TracesAreElements) = (order.Traces, order.AreElements);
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
    public bool TracesAreElements { get; }

    /// <summary>All the columns. Those that are not read have no quantity, and a role.</summary>
    public List<Column> Columns { get; }

    public bool HasFrequency => Traces[0].Frequency is not null || Traces[0].Lead.Hertz is not null;

    private static Column Unused(Column column) => column switch
    {
        { Quantity: Quantity.Other } => column,
        { Quantity: Quantity.Phase, Label: "", IsNamed: true } when column.Form.StartsWith("ang", StringComparison.Ordinal) && column.Parameter is null => column.As(Role.Condition),
        { Role: Role.Direction or Role.Condition or Role.Derived or Role.Note } => column.As(column.Role),
        { Quantity: Quantity.Element } => column.As(column.Role == Role.Channel ? Role.Channel : Role.Part),
        { Quantity: Quantity.Frequency } or { Parameter: not null } or { Trace: not null } or { Settings.Count: > 0 } => column.As(Role.Note),
        { IsWeight: true, Role: not (Role.Control or Role.Step) } => column.As(Role.Note),
        _ => column.As(Role.Control),
    };

    private Column? Single(Quantity quantity) => _table.Plainest(quantity) switch
    {
        [var first, var second, ..] => throw _table.Tie(first, second, _table.Columns.Where(column => column is { IsWeight: true, IsPlain: true })),
        var found => found.FirstOrDefault(),
    };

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

        if (guess is { Quantity: Quantity.Phase } && guess.Label.Split(' ').Any(Roles.NamesLag))
        {
            Column lag = guess with { Scaling = Scaling.Lag };
            throw guess.Heading.Error(
                FileErrorKind.Columns,
                $"Column {guess.Heading.Shown} may have either sign. If a longer delay is a larger number in it, set {_table.Suggest([lag, .. sizes.Take(1)])}. If it is a smaller one, set {_table.Suggest([guess, .. sizes.Take(1)])}.");
        }

        // I and Q may be the weight, or only what a modulator was set to.
        if (_table.Columns.Where(column => column.Heading.Text.ToUpperInvariant() is "I" or "Q").OrderBy(column => column.Heading.Text.ToUpperInvariant()).ToList() is [var i, var q] && guess?.Quantity != Quantity.Phase)
        {
            throw Header.NoWeights(_table.Start, _table.Suggest([], (i, "re"), (q, "im")));
        }

        throw Header.NoWeights(_table.Start, guess is null ? _table.Request.ShowColumns(["re", "im"]) : _table.Suggest(sizes.Take(1), (guess, "phase_deg")));
    }
}
