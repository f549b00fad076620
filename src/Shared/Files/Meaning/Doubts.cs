namespace DiscreteBeamforming.Shared;

/// <summary>Refuses a table in which a column that is not read could change the element that owns a weight, or show that a row is no state.</summary>
internal static class Doubts
{
    /// <summary>No table has more nested loops than its rows have bits.</summary>
    private const int MostLoops = 32;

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

    /// <summary>Where a state has a second row at another angle of incidence or another temperature, refuses the table for that cause.</summary>
    public static void CheckRepeats(Table table, TableRows rows, int[]? elements)
    {
        List<ColumnValues> conditions = rows.Others.FindAll(values => values.Column.Role is Role.Direction or Role.Condition && values.Varies);
        var firsts = new Dictionary<(int, int, double), int>();
        for (int row = 0; row < rows.Rows.Count && conditions.Count > 0; row++)
        {
            (int, int, double) key = (elements?[row] ?? 0, rows.Rows[row].State, rows[row, 0].Hertz);
            int first = firsts[key] = firsts.TryGetValue(key, out int known) ? known : row;
            List<ColumnValues> differing = rows.Others.FindAll(values => values.Ids[first] != values.Ids[row]);
            if (differing.Find(conditions.Contains) is ColumnValues values && !differing.Exists(other => other.Column.Role is Role.Unknown or Role.Position))
            {
                Cell heading = values.Column.Heading;
                Setting kept = new(Setting.Bare(heading.Text), values.Distinct[values.Ids[first]].Text);
                throw heading.Error(FileErrorKind.Columns, $"The states are repeated at several values of {heading.Shown}. Keep one value with {table.Request.ShowFilter(kept)}.");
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

    /// <summary>The lines of a control word are named alike, such as d0 and d1, or a and b.</summary>
    private static bool AreBits(List<ColumnValues> factors)
    {
        static List<string> Words(ColumnValues values) => Units.Words(values.Column.Heading.Text);
        return factors.Count > 1 && (factors.TrueForAll(values => Words(values) is [var stem, _] && Words(factors[0]) is [var first, _] && stem == first)
            || factors.TrueForAll(values => values.Distinct.Count == 2 && Words(values) is ["a" or "b" or "c" or "d"]));
    }
}
