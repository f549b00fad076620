namespace DiscreteBeamforming.Shared;

/// <summary>Decides which state each row of an element belongs to, where no column numbers the states.</summary>
internal sealed class RowStates(Table table, ColumnPlan plan, TableRows rows, RowOwners owners)
{
    private readonly List<ColumnValues> _settings = rows.Others.FindAll(values => values.Varies && !owners.Columns.Contains(values));

    /// <summary>The state of each row. Where states also stand side by side, it counts the sets of them.</summary>
    public int[] Assign()
    {
        int[] states = new int[rows.Rows.Count];
        List<int>? longest = null;
        foreach (IGrouping<int, int> element in Enumerable.Range(0, states.Length).GroupBy(row => owners.Elements?[row] ?? 0))
        {
            List<int> own = [.. element];
            int[] found = Of(own);
            var firsts = new List<int>();
            for (int i = 0; i < found.Length; i++)
            {
                states[own[i]] = found[i];
                if (found[i] == firsts.Count)
                {
                    firsts.Add(own[i]);
                }
            }

            longest = firsts.Count > (longest?.Count ?? 0) ? firsts : longest;
        }

        if (table.Request.Columns is null && longest!.Count > 1)
        {
            Doubts.CheckStates(table, plan, _settings, longest);
        }

        return states;
    }

    private int[] Of(List<int> own)
    {
        List<ColumnValues> variables = _settings.FindAll(values => values.Column.IsVariable);
        bool isWide = plan.Width > 1 && !plan.TracesAreElements;
        if (plan.Traces[0].Frequency is null)
        {
            return !isWide || own.Count == 1 || variables.Count > 0 ? [.. Enumerable.Range(0, own.Count)] : throw Doubts.WhatAreTheRows(table, plan, owners.Elements is not null, rows.Rows[own[1]]);
        }

        int[] byVariables = ColumnValues.Combine(variables, own, out _);
        return isWide || (variables.Count > 0 && HaveOneRowAtEachFrequency(own, byVariables)) ? byVariables : OfSweeps(own);
    }

    /// <summary>Each state has a sweep of its own. A setting tells them apart if there is one, and else the order of the rows at each frequency.</summary>
    private int[] OfSweeps(List<int> own)
    {
        var seen = new Dictionary<double, int>();
        int[] byOrder = [.. own.Select(row => seen[rows[row, 0].Hertz] = seen.TryGetValue(rows[row, 0].Hertz, out int before) ? before + 1 : 0)];
        List<int> steps = [.. own.Zip(own.Skip(1), (row, next) => Math.Sign(rows[next, 0].Hertz - rows[row, 0].Hertz))];
        int restarts = Math.Min(steps.Count(step => step < 0), steps.Count(step => step > 0));
        int most = seen.Values.Max() + 1;
        bool isFull = seen.Values.All(last => last + 1 == most);

        // A point's index or a drifting temperature is no setting: it has more values than there are sweeps, or repeats a frequency.
        List<ColumnValues> keys = _settings.FindAll(values => !(isFull && values.Column.Role == Role.Condition)
            && own.Select(row => values.Ids[row]).Distinct().Count() is int count && count > 1 && count <= Math.Max(most, restarts + 1));
        foreach (List<ColumnValues> tried in keys.Select(key => new List<ColumnValues> { key }).Prepend(keys.FindAll(key => key.Column.Role != Role.Condition)).Prepend(keys))
        {
            int[] byKeys = ColumnValues.Combine(tried, own, out int count);
            if (count > 1 && (count == restarts + 1 || (count == most && isFull) || (count >= most && tried.TrueForAll(key => key.Column.Role is Role.Control or Role.Step)))
                && 2 * count <= own.Count && HaveOneRowAtEachFrequency(own, byKeys))
            {
                return byKeys;
            }
        }

        // Segments of one sweep share their ends.
        if (!isFull && restarts == 0 && 2 * seen.Values.Count(last => last > 0) < seen.Count)
        {
            return new int[own.Count];
        }

        int falls = byOrder.Zip(byOrder.Skip(1), (state, next) => next < state).ToList().IndexOf(true);
        return isFull || falls < 0 ? byOrder : throw rows.Rows[own[falls + 1]].FrequencySpot.In(table.Start.Path).Error(
            FileErrorKind.Numbering,
            $"The states do not all have the same frequencies, so nothing tells which state this row belongs to. Add a state column, or name the one that numbers them in {table.Request.ColumnsName}.");
    }

    private bool HaveOneRowAtEachFrequency(List<int> own, int[] states)
    {
        var seen = new HashSet<(int, double)>();
        return Enumerable.Range(0, own.Count).All(i => seen.Add((states[i], rows[own[i], 0].Hertz)));
    }
}
