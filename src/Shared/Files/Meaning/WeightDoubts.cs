namespace DiscreteBeamforming.Shared;

/// <summary>Refuses a table in which a column that is not read could change a weight's magnitude or phase.</summary>
internal static class WeightDoubts
{
    /// <summary>The most loss that a column of decibels is suspected of.</summary>
    private const double LeastDecibels = -80;

    /// <summary>Refuses a column whose values could be the magnitudes that the weights lack, or the errors of phases that are only nominal.</summary>
    public static void Check(Table table, ColumnPlan plan, TableRows rows)
    {
        List<ColumnValues> suspects = plan.Traces[0].HasMagnitude ? [] : rows.Others.FindAll(CouldBeMagnitude);
        if (suspects.Count > 0)
        {
            List<Column> columns = [.. suspects.Take(plan.Traces.Count).Select(values => values.Column)];
            throw MayBeMagnitude(table, columns, plan.Traces.Select(trace => trace.Lead), inDecibels: columns[0].Unit == Unit.Decibels || !AreLinear(suspects[0].Numbers));
        }

        if (!plan.Traces[0].HasMagnitude && plan.Columns.Find(column => RemarkCouldBeMagnitude(table, column)) is Column remark)
        {
            throw MayBeMagnitude(table, [remark], plan.Traces.Select(trace => trace.Lead), inDecibels: true);
        }

        if (plan.Traces is [{ Lead: { Quantity: Quantity.Phase, Role: Role.Control or Role.Step } lead }]
            && plan.Columns.Find(column => IsErrorOf(column, Quantity.Phase) && table.Numbers(column).Distinct().Skip(1).Any()) is Column errors)
        {
            throw errors.Heading.Error(
                FileErrorKind.Columns,
                $"Column {errors.Heading.Shown} may say how far each phase is from {lead.Heading.Shown}. If so, give their sum in a column named phase_deg or phase_rad. If not, set {table.Suggest(plan.Traces[0].Columns)}.");
        }
    }

    /// <summary>The error for columns that may be the magnitudes of some phases.</summary>
    public static FileErrorException MayBeMagnitude(Table table, List<Column> columns, IEnumerable<Column> leads, bool inDecibels)
    {
        Column column = columns[0];
        bool isNeverNegative = table.Numbers(column).All(value => value >= 0);
        bool isPercent = column.Heading.Text.Contains('%');
        bool isPower = isNeverNegative && Roles.NamesPower(column.Heading.Text) && !Units.Words(column.Heading.Text).Exists(word => word.StartsWith("db", StringComparison.Ordinal));
        bool isLoss = column.Quantity == Quantity.Loss || (column.Role == Role.ReturnLoss && isNeverNegative);
        string name = isPower ? "power" : isLoss ? "loss_db" : inDecibels && !isPercent ? "magnitude_db" : "magnitude";
        string named = table.Suggest(leads, [.. columns.Select(each => (each, name))]);
        string cure = isPower ? "the square of the weight's magnitude, name it power" : $"the weight's magnitude, name it magnitude{(isLoss ? ", magnitude_db or loss_db" : " or magnitude_db")}";
        return column.Heading.Error(
            FileErrorKind.Columns,
            $"If column {column.Heading.Shown} is {cure}, as in {named}{(isPercent ? ", and divide its numbers by 100" : "")}. If not, set {table.Suggest(leads)}.");
    }

    private static bool AreLinear(List<double> numbers) => numbers.TrueForAll(value => value is >= 0 and <= TraceFinder.MostPassive) && numbers.Exists(value => value is not (0 or 1));

    private static bool CouldBeMagnitude(ColumnValues values)
    {
        List<double> numbers = values.Column.Unit.InHertz() > 0 ? [] : values.Numbers;
        bool areDecibels = numbers.TrueForAll(value => value is >= LeastDecibels and <= 0.5) && numbers.Exists(value => value < 0);
        return values.Column.Role switch
        {
            Role.Unknown => (AreLinear(numbers) || areDecibels) && !IsSweptUp(numbers) && !IsNamedConstant(values),
            Role.Level => numbers.Count > 1 || AreLinear(numbers),
            Role.Coefficient => numbers.Count > 0,
            _ => false,
        };
    }

    /// <summary>A shifter is matched in most of its states, and a reflecting cell is not. An error that is only an uncertainty has no sign.</summary>
    private static bool RemarkCouldBeMagnitude(Table table, Column column)
    {
        List<double> numbers = column.Role == Role.ReturnLoss || IsErrorOf(column, Quantity.Magnitude) ? [.. table.Numbers(column)] : [];
        return numbers.Exists(value => value != numbers[0]) && (column.Role == Role.ReturnLoss
            ? 2 * numbers.Count(value => Phasor.MagnitudeFromDb(-Math.Abs(value)) > TraceFinder.MostMismatch) >= numbers.Count
            : numbers.Exists(value => value < 0));
    }

    private static bool IsErrorOf(Column column, Quantity quantity) =>
        column.Role == Role.Note && Units.Words(column.Heading.Text).FindAll(word => Units.OfWord(word) == Unit.None) is [var name, "error" or "err"] && Vocabulary.Lookup(name).Quantity == quantity;

    /// <summary>A word above one value throughout is a constant of the set-up. A letter, or a script that is not known, may still be a flat magnitude.</summary>
    private static bool IsNamedConstant(ColumnValues values) =>
        !values.Varies && values.Ids.Count > 1 && Units.Words(values.Column.Heading.Text).Exists(word => word.Length > 1 && !Vocabulary.IsFiller(word));

    /// <summary>Settings rise in even steps, and measurements do not.</summary>
    private static bool IsSweptUp(List<double> numbers) => numbers.Count > 2 && numbers[1] > numbers[0]
        && numbers.Zip(numbers.Skip(1), (value, next) => next - value).All(step => Math.Abs(step - (numbers[1] - numbers[0])) < 1e-3 * step);
}
