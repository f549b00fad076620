using static System.FormattableString;

namespace DiscreteBeamforming.Shared;

/// <summary>Says in words how a table was understood.</summary>
internal static class TableWording
{
    public static string LayoutOf(List<Table> tables, ColumnPlan plan, bool isPerElement, bool isOneWeight)
    {
        string weight = tables[0].Request.ForGains ? "element" : "state";
        bool isSideBySide = plan.Width > 1 && (!plan.TracesAreElements || tables[0].Request.ForGains);
        string?[] rows =
        [
            isPerElement && !plan.TracesAreElements && weight == "state" ? "element" : null,
            isSideBySide || (plan.Traces[0].Frequency is not null && (isOneWeight || (tables.Count > 1 && tables[0].Block.IsRun))) ? null : weight,
            plan.Traces[0].Frequency is null ? null : "frequency",
        ];
        string?[] parts =
        [
            tables.Count == 1 ? null : tables[0].Block.IsRun ? Invariant($"{tables.Count} stacked runs") : Invariant($"{tables.Count} blocks"),
            rows.Any(row => row is not null) ? $"a row for each {string.Join(" and ", rows.OfType<string>()).Replace(" and state and ", ", state and ")}" : null,
            plan.Traces.Count == 1 ? null : $"a column for each {(plan.Width == 1 ? "frequency" : plan.TracesAreElements ? "element" : weight)}",
        ];
        return $"{tables[0].Block.Header.Writer ?? "a table"} with {string.Join(", and ", parts.OfType<string>())}";
    }

    public static List<ColumnMeaning> Of(ColumnPlan plan, RowOwners owners, CalibrationRequest request)
    {
        Dictionary<int, Trace> traces = plan.Traces.SelectMany(trace => trace.Columns.Select(column => (column.Index, trace))).ToDictionary(item => item.Index, item => item.trace);
        string Owner(Column column) => plan.Width > 1 && traces.TryGetValue(column.Index, out Trace? trace)
            ? Invariant($" of {(plan.TracesAreElements || request.ForGains ? "element" : "state")} {trace.Ordinal}")
            : "";
        return plan.Columns.ConvertAll(column => new ColumnMeaning(column.Index + 1, column.Heading.Text, column.Quantity switch
        {
            Quantity.Other when owners.Columns.Exists(values => values.Column.Index == column.Index) =>
                owners.Columns.Count == 1 ? "the element" : column.Role == Role.GridRow ? "the element's row" : "the element's column",
            Quantity.Other => Of(column.Role),
            Quantity.Frequency => $"the frequency in {column.Unit.Symbol()}",
            Quantity.Real => $"the real part{Owner(column)}",
            Quantity.Imaginary => $"the imaginary part{Owner(column)}",
            Quantity.Phase => $"the phase{(column.Scaling == Scaling.Lag ? " lag" : "")}{Owner(column)} in {column.Unit.Symbol()}",
            Quantity.Magnitude when column.Scaling == Scaling.Power => $"the square of the magnitude{Owner(column)}",
            Quantity.Magnitude when column.Unit == Unit.Linear => $"the linear magnitude{Owner(column)}",
            Quantity.Magnitude => $"the magnitude{Owner(column)} in dB{(column.Scaling == Scaling.TenLog ? " (10·log10)" : "")}",
            Quantity.Loss => $"the loss{Owner(column)} in dB",
            _ => $"the {column.StandardName}",
        }));
    }

    private static string Of(Role role) => role switch
    {
        Role.Ignored => "ignored",
        Role.Unselected => "another parameter, not read",
        Role.Foreign => "no S-parameter, not read",
        Role.Derived => "worked out from other columns, not read",
        Role.Control or Role.Step or Role.Direction or Role.Condition or Role.Position => "a setting",
        _ => "a note",
    };
}
