using System.Numerics;

namespace DiscreteBeamforming.Shared;

/// <summary>Turns the blocks of a delimited file into weights: it chooses the parameter, plans each table's columns, and gives each row its element and state.</summary>
internal sealed class Sheet
{
    private readonly CalibrationRequest _request;
    private readonly List<Table> _tables;
    private readonly List<ColumnPlan> _plans;
    private StateGrid? _grid;
    private RowOwners? _firstOwners;
    private bool _hasOnlySmallDegrees = true;

    private Sheet(List<Block> blocks, CalibrationRequest request)
    {
        _request = request;
        List<Setting> filters = request.Filters;
        List<Block> kept = blocks.FindAll(block => Passes(block.Settings, filters) && block.Columns.Any(column => column.IsWeight && Passes(column.Settings, filters)));
        bool IsKnown(Setting filter) => kept.Exists(block => block.Settings.Concat(block.Columns.SelectMany(column => column.Settings)).Any(setting => filter.IsOf(setting.Name))
            || block.Columns.Any(column => !column.IsWeight && filter.IsOf(column.Heading.Text)));
        if (filters.Find(filter => !IsKnown(filter)) is Setting unknown)
        {
            throw ParameterChoice.NoSuchVariable(blocks[0].Columns[0].Heading, unknown);
        }

        _tables = Table.Of(kept.Count > 0 ? kept : blocks, request);
        _plans = _tables.ConvertAll(table => new ColumnPlan(table));
    }

    public static Calibration Read(List<Block> blocks, CalibrationRequest request)
    {
        var choice = new ParameterChoice(blocks, request);
        Calibration calibration = new Sheet(choice.Blocks, request).Read();
        return calibration with
        {
            Reading = calibration.Reading! with { Parameter = choice.Chosen, HasOtherParameters = choice.HasOthers, UsedParameter = choice.IsUsed || request.Filters.Count > 0 },
        };
    }

    /// <summary>Whether no variable has another value than the user asked for.</summary>
    public static bool Passes(IReadOnlyList<Setting> settings, List<Setting> filters) =>
        filters.TrueForAll(filter => settings.All(setting => !filter.IsOf(setting.Name) || filter.Accepts(setting.Value)));

    private Calibration Read()
    {
        (Table table, ColumnPlan plan) = (_tables[0], _plans[0]);
        if (_request.Columns is null)
        {
            Doubts.CheckRuns(table, plan, [.. _tables.Zip(_plans, (own, columns) => columns.Traces.GroupBy(trace => trace.Ordinal, (_, same) => same.First().Lead)
                .Select(lead => (lead.Heading, (IReadOnlyList<Setting>)[.. own.Block.Settings, .. lead.Settings]))).SelectMany(runs => runs)]);
        }

        if (_request.ForGains && plan.State is not null && plan.Element is null)
        {
            throw plan.State.Heading.Error(
                FileErrorKind.Columns,
                $"Column {plan.State.Heading.Shown} numbers states, but gains belong to elements. If it is the element, set {table.Suggest(plan.Traces[0].Columns, (plan.State, "element"))}.");
        }

        for (int i = 0; i < _tables.Count; i++)
        {
            Add(_tables[i], _plans[i]);
        }

        CalibratedAlphabet[] alphabets = _grid!.Assemble();
        return new(alphabets, _grid.IsPerElement, new FileReading(TableWording.LayoutOf(_tables, plan, _grid.IsPerElement, isOneWeight: alphabets is [{ Weights.Length: 1 }]))
        {
            Columns = TableWording.Of(plan, _firstOwners!, _request),
            Hertz = _grid.Hertz,
            GainsWarning = _firstOwners!.GainsWarning ?? (!_grid.IsPerElement && AreNamedLikeElements(plan) ? FileSeries.GainsWarning(plan.Width, "columns") : null),
            RadiansWarning = _hasOnlySmallDegrees && _request.Columns is null && alphabets.Any(alphabet => LooksLikeRadians(alphabet.Weights))
                ? $"The phases under {plan.Traces[0].Lead.Heading.Shown} are read as degrees, but look like radians. If they are, set {SuggestRadians(table, plan)}. If not, the same with phase_deg ends this warning."
                : null,
        });
    }

    private static bool LooksLikeRadians(Complex[] weights) =>
        Radians.AreLikely([.. weights.Select(weight => Math.Round(weight.Phase * (180 / Math.PI), 9))]) && !Radians.IsAttenuator(weights);

    private static string SuggestRadians(Table table, ColumnPlan plan) =>
        table.Suggest(plan.Traces.Select(trace => trace.Second), [.. plan.Traces.Select(trace => (trace.Lead, "phase_rad"))]);

    private bool AreNamedLikeElements(ColumnPlan plan) =>
        plan.Width > 1 && plan.Width == _request.Elements && plan.Traces.TrueForAll(trace => trace.Lead.Label.Split(' ') is [not "cell" and var word, _] && Roles.NamesElement(word));

    private void Add(Table table, ColumnPlan plan)
    {
        var rows = new TableRows(table, plan);
        var owners = new RowOwners(table, plan, rows);
        bool isPerElement = owners.Elements is not null || plan.TracesAreElements;
        if (_grid is null)
        {
            (_grid, _firstOwners) = (new StateGrid(table.Start.Path, _request, isPerElement, plan.State is not null), owners);
        }
        else
        {
            CheckFollows(table, plan, isPerElement);
        }

        if (_request.Columns is null)
        {
            WeightDoubts.Check(table, plan, rows);
        }

        if (plan.State is not null)
        {
            Doubts.CheckRepeats(table, rows, owners.Elements);
        }

        _hasOnlySmallDegrees &= rows.HasOnlySmallDegrees;
        int[]? states = plan.State is null ? new RowStates(table, plan, rows, owners).Assign() : null;
        (int Line, string? Heading)[] origins = [.. plan.Traces.Select(trace => OriginOf(table, plan, trace, isOneSweep: !isPerElement && states?.Max() == 0))];

        // A run's states follow those of the runs above it.
        var offsets = new Dictionary<int, int>();
        int OffsetOf(int element) => !table.Block.IsRun || _tables.Count == 1 ? 0 : offsets[element] = offsets.TryGetValue(element, out int known) ? known : _grid.CountOf(element);
        for (int row = 0; row < rows.Rows.Count; row++)
        {
            TableRow own = rows.Rows[row];
            for (int i = 0; i < plan.Traces.Count; i++)
            {
                (int element, int width, int ordinal) = plan.TracesAreElements ? (plan.Traces[i].Ordinal, 1, 0) : (owners.Elements?[row] ?? 0, plan.Width, plan.Traces[i].Ordinal);
                int state = states is null ? own.State : OffsetOf(element) + (states[row] * width) + ordinal;
                (double hertz, Complex weight) = rows[row, i];
                if (!double.IsNaN(weight.Real))
                {
                    _grid.Add(element, state, plan.HasFrequency ? hertz : null, weight, own, origins[i]);
                }
            }
        }
    }

    /// <summary>A further block is a further run, or goes on with a table whose columns say where each row belongs.</summary>
    private void CheckFollows(Table table, ColumnPlan plan, bool isPerElement)
    {
        ColumnPlan first = _plans[0];
        if (isPerElement != _grid!.IsPerElement || (plan.State is not null) != _grid.HasStateColumn || plan.HasFrequency != first.HasFrequency || plan.Traces[0].HasMagnitude != first.Traces[0].HasMagnitude)
        {
            throw table.Start.Error(
                FileErrorKind.Columns,
                $"This block and the one on line {_tables[0].Start.Line} do not both give the element, the state, the frequency and the magnitude. Give each for every block or for none.");
        }

        if (!table.Block.IsRun && !isPerElement && plan.State is null)
        {
            throw table.Start.Error(
                FileErrorKind.Format,
                $"A second header begins here, and nothing says whether its rows are further states, another element or the same again. Make one table with an element or a state column, or a file of each block.");
        }
    }

    /// <summary>A state is known by its run's parameters, by its column's heading or by its row.</summary>
    private (int Line, string? Heading) OriginOf(Table table, ColumnPlan plan, Trace trace, bool isOneSweep)
    {
        bool hasOwnColumn = plan.Width > 1 || (isOneSweep && trace.Frequency is not null && (!trace.Lead.IsPlain || _tables.Count > 1));
        string[] parts = [.. table.Block.Settings.Select(setting => setting.ToString()), .. hasOwnColumn && (plan.Width > 1 || table.Block.Settings.Count == 0) ? [trace.Lead.Heading.Text] : Array.Empty<string>()];
        return (parts.Length > 0 && isOneSweep && trace.Frequency is not null ? trace.Lead.Heading.Line : 0, parts.Length > 0 ? string.Join("; ", parts) : null);
    }
}
