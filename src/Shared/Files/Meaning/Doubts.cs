namespace DiscreteBeamforming.Shared;

/// <summary>Refuses a table in which a column that is not read could change a weight, or the element that owns it.</summary>
internal static class Doubts
{
    /// <summary>The most loss that a column of decibels is suspected of.</summary>
    private const double LeastDecibels = -80;

    /// <summary>No table has more nested loops than its rows have bits.</summary>
    private const int MostLoops = 32;

    /// <summary>Where the weights have no magnitude, refuses a column whose heading settles nothing and whose values could be one.</summary>
    public static void CheckMagnitudes(Table table, ColumnPlan plan, TableRows rows)
    {
        List<ColumnValues> suspects = plan.Traces[0].HasMagnitude ? [] : rows.Others.FindAll(CouldBeMagnitude);
        if (suspects.Count > 0)
        {
            List<Column> columns = [.. suspects.Take(plan.Traces.Count).Select(values => values.Column)];
            throw MayBeMagnitude(table, columns, plan.Traces.Select(trace => trace.Lead), inDecibels: !AreLinear(suspects[0].Numbers));
        }
    }

    /// <summary>The error for columns that may be the magnitudes of some phases.</summary>
    public static FileErrorException MayBeMagnitude(Table table, List<Column> columns, IEnumerable<Column> leads, bool inDecibels)
    {
        Column column = columns[0];
        bool isLoss = column.Quantity == Quantity.Loss || (column.Role == Role.ReturnLoss && table.Numbers(column).All(value => value >= 0));
        string name = isLoss ? "loss_db" : inDecibels ? "magnitude_db" : "magnitude";
        string named = table.Suggest(leads, [.. columns.Select(each => (each, name))]);
        return column.Heading.Error(
            FileErrorKind.Columns,
            $"If column {column.Heading.Shown} is the weight's magnitude, name it magnitude or magnitude_db, as in {named}. If not, set {table.Suggest(leads)}.");
    }

    public static FileErrorException MayBeElement(Table table, ColumnPlan plan, List<Column> owners)
    {
        List<Column> weights = [.. plan.Traces.SelectMany(trace => trace.Columns)];
        Column first = owners[0];
        if (owners.Count > 1)
        {
            return first.Heading.Error(
                FileErrorKind.Columns,
                $"Columns {first.Heading.Shown} and {owners[1].Heading.Shown} may together give the element, but not its number. Add a column named element, or set {table.Suggest(weights, (first, "row"), (owners[1], "col"))} to count the elements along each row.");
        }

        string cure = plan.Element is null ? $"A table of several elements needs a column named element: if this is it, set {table.Suggest(weights, (first, "element"))}."
            : $"If it is a part of the element's number, set {table.Suggest(weights, (first, "row"), (plan.Element, "col"))}.";
        string rows = table.Request.ForGains ? "the rows are in the elements' order" : "all the rows are states of one alphabet";
        return first.Heading.Error(FileErrorKind.Columns, $"Column {first.Heading.Shown} may say which element a row belongs to. {cure} If {rows}, set {table.Suggest(weights)}.");
    }

    public static FileErrorException WhatAreTheRows(Table table, ColumnPlan plan, bool hasElements, TableRow second)
    {
        List<Column> weights = [.. plan.Traces.SelectMany(trace => trace.Columns)];
        if (hasElements)
        {
            return second.ElementSpot.In(table.Start.Path).Error(FileErrorKind.Numbering, $"The table has a column for each state, so each element has one row, but this one has a second.");
        }

        string asElements = plan.Columns.Find(column => column.Quantity == Quantity.Other) is Column other
            ? $"If column {other.Heading.Shown} is the element, set {table.Suggest(weights, (other, "element"))}, and likewise for a frequency."
            : "Add a column named element if they are elements.";
        return plan.Traces[1].Lead.Heading.Error(
            FileErrorKind.Columns,
            $"Columns {plan.Traces[0].Lead.Heading.Shown} and {plan.Traces[1].Lead.Heading.Shown} each give weights, and nothing says what the rows are. {asElements} If the rows are the states, choose one with {table.Suggest(plan.Traces[0].Columns)}.");
    }

    /// <summary>Refuses rows that are taken for states, but differ in something that nobody sets: the element, the angle of incidence or the temperature.</summary>
    /// <param name="table">The table.</param>
    /// <param name="plan">Its columns.</param>
    /// <param name="settings">The columns that are not read.</param>
    /// <param name="states">A row of each state of one element.</param>
    public static void CheckStates(Table table, ColumnPlan plan, List<ColumnValues> settings, List<int> states)
    {
        List<(ColumnValues Values, List<int> Counts)> varying =
            [.. settings.Select(values => (values, counts: states.GroupBy(row => values.Ids[row], (_, same) => same.Count()).ToList())).Where(item => item.counts.Count > 1)];

        // A factor takes each of its values equally often, as the counter of a loop does.
        List<ColumnValues> factors = [.. varying.Where(item => item.Counts.TrueForAll(count => count == item.Counts[0] && count > 1)).Select(item => item.Values)];
        foreach ((ColumnValues values, List<int> counts) in varying)
        {
            Column column = values.Column;
            bool isFactor = factors.Contains(values);
            List<ColumnValues> others = isFactor ? [.. factors.Where(other => other != values && (column.Role, other.Column.Role) is not (Role.Position, Role.Position)).Take(MostLoops)] : [];
            ColumnValues.Combine(others, states, out int combinations);
            bool isLoop = others.Count > 0 && combinations < states.Count;
            bool isAlone = isFactor && factors.Count == 1 && varying.TrueForAll(item => item.Values == values || item.Values.Column.Role is Role.Unknown or Role.Condition);
            if (column.Role == Role.Direction || (column.Role == Role.Condition && isLoop))
            {
                throw NotAState(column.Heading, new(Setting.Bare(column.Heading.Text), values.Distinct[0].Text), values.Distinct[1].Text, table, plan);
            }

            bool mayOwn = column.Role switch
            {
                _ when table.Request.ForGains => false,
                Role.Channel or Role.Part or Role.GridRow or Role.GridColumn => counts.Count < states.Count && plan.Element is not null,
                Role.Position => isLoop,
                Role.Unknown => (values.AsIndices() is null ? isLoop && values.Numbers.Count == 0 : isLoop || isAlone) && !AreBits(factors),
                _ => false,
            };
            if (mayOwn)
            {
                throw MayBeElement(table, plan, [column]);
            }

            if (column.Role == Role.Step && isAlone && values.Ids[states[0]] != values.Ids[states[1]])
            {
                throw column.Heading.Error(
                    FileErrorKind.Columns,
                    $"Column {column.Heading.Shown} starts again, so the rows may be of several elements. Add a column named element, or set {table.Suggest(plan.Traces[0].Columns)} if all the rows are states of one alphabet.");
            }
        }
    }

    /// <summary>Refuses runs or columns that are taken for states, but differ in such a variable. A temperature or a mode may be the control if nothing else changes.</summary>
    public static void CheckRuns(Table table, ColumnPlan plan, List<(Cell Heading, IReadOnlyList<Setting> Settings)> runs)
    {
        List<List<(Cell Heading, Setting Setting)>> varying = [.. runs.SelectMany(run => run.Settings.Select(setting => (run.Heading, Setting: setting)))
            .GroupBy(item => item.Setting.Name, (_, same) => same.GroupBy(item => item.Setting.Value, (_, equal) => equal.First()).ToList()).Where(values => values.Count > 1)];
        foreach (List<(Cell Heading, Setting Setting)> values in varying)
        {
            List<string> words = Units.Words(values[0].Setting.Name);
            Role role = Roles.OfVariable(values[0].Setting.Name);
            bool isOwner = !table.Request.ForGains && words is [var word] && word is not ("cell" or "ch") && Roles.NamesElement(word);
            if (role == Role.Direction || isOwner || words is ["freq" or "frequency"] || (role == Role.Condition && values.Count < runs.Count))
            {
                throw NotAState(values[1].Heading, values[0].Setting, values[1].Setting.Value, table, plan);
            }
        }
    }

    private static FileErrorException NotAState(Cell place, Setting first, string second, Table table, ColumnPlan plan)
    {
        string Shown(string text) => (place with { Text = text }).Shown;
        return place.Error(
            FileErrorKind.Columns,
            $"The file sweeps {Shown(first.Name)} over {Shown(first.Value)}, {Shown(second)} and perhaps more, which are not states that an element can be set to. Keep one value with {table.Request.ShowFilter(first)}. If they are states, set {table.Suggest(plan.Traces.SelectMany(trace => trace.Columns))}.");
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

    /// <summary>A word above one value throughout is a constant of the set-up. A letter, or a script that is not known, may still be a flat magnitude.</summary>
    private static bool IsNamedConstant(ColumnValues values) =>
        !values.Varies && values.Ids.Count > 1 && Units.Words(values.Column.Heading.Text).Exists(word => word.Length > 1 && !Vocabulary.IsFiller(word));

    /// <summary>Settings rise in even steps, and measurements do not.</summary>
    private static bool IsSweptUp(List<double> numbers) => numbers.Count > 2 && numbers[1] > numbers[0]
        && numbers.Zip(numbers.Skip(1), (value, next) => next - value).All(step => Math.Abs(step - (numbers[1] - numbers[0])) < 1e-3 * step);

    /// <summary>The lines of a control word are named alike, such as d0 and d1, or a and b.</summary>
    private static bool AreBits(List<ColumnValues> factors)
    {
        static List<string> Words(ColumnValues values) => Units.Words(values.Column.Heading.Text);
        return factors.Count > 1 && (factors.TrueForAll(values => Words(values) is [var stem, _] && Words(factors[0]) is [var first, _] && stem == first)
            || factors.TrueForAll(values => values.Distinct.Count == 2 && Words(values) is ["a" or "b" or "c" or "d"]));
    }
}
