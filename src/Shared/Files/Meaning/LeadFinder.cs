namespace DiscreteBeamforming.Shared;

/// <summary>Decides which phases or real parts of a table are weights: one for all rows, or one for each state that has a column.</summary>
internal sealed class LeadFinder(Table table, bool hasFrequency, bool hasIndex)
{
    private bool IsNamedByUser => table.Request.Columns is not null;

    /// <summary>The columns in the file's order, or none.</summary>
    public List<Column> Find()
    {
        List<Column> reals = All(Quantity.Real);
        bool isCartesian = reals.Exists(column => column.IsPlain) && All(Quantity.Imaginary).Exists(column => column.IsPlain);
        List<Column> leads = isCartesian ? reals : WithoutDirections(All(Quantity.Phase));
        if (leads.Count == 0 && All(Quantity.Imaginary).Count > 0)
        {
            leads = reals;
        }

        // Where the rows are the states, the plainest heading is the weight, and the others are remarks on it.
        List<Column> plain = [.. leads.Where(column => column.IsPlain).OrderBy(column => column.Rank)];
        if ((isCartesian || hasIndex || !hasFrequency) && plain.Count > 0 && (plain.Count == 1 || plain[0].Rank < plain[1].Rank) && !AreStatesOfOneSweep(plain))
        {
            CheckRivalParameter(plain[0], leads);
            return [plain[0]];
        }

        leads = WithoutRestatements(WithoutDifferences(leads));
        leads = IsNamedByUser || leads.Count < 2 ? leads : Alike(leads);
        return leads is [{ IsPlain: false } lone] && (hasIndex || !hasFrequency) && !IsSurelyThePhase(lone) ? [] : WithoutCopies(leads);
    }

    /// <summary>The only angle of a table may be a rotation, and a lag or a difference may have either sign.</summary>
    private static bool IsSurelyThePhase(Column lone) =>
        (lone.IsNamed || lone.Parameter is not null || IsPhi(lone)) && lone.Role != Role.Derived && !lone.Label.Split(' ').Any(Roles.NamesLag);

    private static bool IsPhi(Column column) => column.Label == "phi";

    /// <summary>Columns at other frequencies or settings may differ in rank, and are still not remarks on the plainest.</summary>
    private static bool AreStatesOfOneSweep(List<Column> plain) => plain.Exists(column => Setting.Show(column.Settings) != Setting.Show(plain[0].Settings));

    private List<Column> All(Quantity quantity) => [.. table.Columns.Where(column => column.Quantity == quantity)];

    /// <summary>Solvers export the angles of incidence beside the results. In a numbered table with no other angle, phi is the phase.</summary>
    private List<Column> WithoutDirections(List<Column> phases) =>
        phases is [var lone] && IsPhi(lone) && hasIndex ? phases : phases.FindAll(column => column.Role != Role.Direction || column.Parameter is not null || (column.IsNamed && column.Form.Contains("phase")));

    /// <summary>A difference says so, or is headed with the names of two states and a minus sign: "On - Off".</summary>
    private static List<Column> WithoutDifferences(List<Column> leads)
    {
        HashSet<string> labels = [.. leads.Select(column => column.Label)];
        bool JoinsTwoStates(Column column) => column.Heading.Text.Any(Characters.IsMinus) && column.Settings.Count == 0
            && column.Label.Select((c, i) => c == ' ' && labels.Contains(column.Label.Remove(i)) && labels.Contains(column.Label.Remove(0, i + 1))).Any(joins => joins);
        return leads.FindAll(column => column.Role != Role.Derived && !JoinsTwoStates(column)) is { Count: > 0 } own ? own : leads;
    }

    /// <summary>A phase in both units, or wrapped and unwrapped, is one state. Headings that are just the same are one state each.</summary>
    private List<Column> WithoutRestatements(List<Column> leads)
    {
        var kept = new List<Column>();
        foreach (IGrouping<(string, double?, ParameterName?), Column> same in leads.GroupBy(column => (column.StateKey, column.Hertz, column.Parameter)))
        {
            int rank = same.Min(column => column.Rank);
            List<Column> best = [.. same.Where(column => column.Rank == rank || IsNamedByUser)];
            if (!IsNamedByUser && best.Find(column => column.Form != best[0].Form || !(hasFrequency || column.Label.Length > 0)) is not null && best.Count > 1)
            {
                throw Tie(best[0], best[1]);
            }

            kept.AddRange(best);
        }

        return [.. kept.OrderBy(column => column.Index)];
    }

    /// <summary>The columns of states are headed alike. One that is not may be any other angle.</summary>
    private List<Column> Alike(List<Column> leads)
    {
        if (ParameterChoice.Named(leads) is { Count: > 1 } parameters)
        {
            throw ParameterChoice.Several(table.Start, parameters, table.Request);
        }

        static string Variant(Column column) => string.Join(" ", column.Label.Split(' ').SkipWhile(word => !Roles.NamesVariant(word)).Take(1));
        if (leads.Find(column => Variant(column) != Variant(leads[0])) is Column variant)
        {
            throw Odd(variant, leads.FindAll(column => Variant(column) == Variant(leads[0])), $"is another measurement than {leads[0].Heading.Shown}");
        }

        // "Phase shift" beside "Off" and "On" is no state if the numbers bear that out.
        if (leads.Count == 3 && leads.FindAll(column => column.StateKey.Length == 0) is [var shift] && IsDifference(shift, leads, evenIfRound: true))
        {
            return leads.FindAll(column => column != shift);
        }

        List<Column> named = leads.FindAll(column => column.Parameter is not null) is { Count: > 0 } measured ? measured : leads.FindAll(column => column.IsNamed);
        List<Column> others = [.. leads.Except(named)];
        if (named.Count > 0 && others.Count > 0)
        {
            throw named.Count < others.Count && named[0].Parameter is null ? Odd(named[0], others, "is not headed like the other phases") : Odd(others[0], named, "is not headed like the other phases");
        }

        List<Column> worded = leads.Count < 3 ? [] : leads.FindAll(column => !column.IsNamed && column.Parameter is null && !column.Label.Any(Characters.IsDigit));
        if (worded.Count == 3 && leads.Count == 3 && IsDifference(leads[2], leads, evenIfRound: false))
        {
            throw Odd(leads[2], leads, "is the difference of the two phases before it");
        }

        // A state's phase moves with the frequency, unless it is the reference of the others and so is 0.
        if (hasFrequency && worded.Count > 0 && Constant(leads) is [var still] && worded.Contains(still)
            && (table.Numbers(still).FirstOrDefault() != 0 || table.Columns.Skip(still.Index).Any(column => column.Quantity == Quantity.Frequency)))
        {
            throw Odd(still, leads, "is the only angle that never changes");
        }

        return leads;
    }

    private List<Column> Constant(List<Column> columns)
    {
        List<Column> constant = [.. columns];
        Cell[]? first = null;
        foreach (Cell[] row in table.Rows().TakeWhile(_ => constant.Count > 0))
        {
            first ??= [.. row];
            constant.RemoveAll(column => row[column.Index].Text != first[column.Index].Text);
        }

        return constant;
    }

    /// <summary>Whether one of three phases is the difference of the others in every row. The round phases of an ideal shifter are so by chance.</summary>
    private bool IsDifference(Column third, List<Column> phases, bool evenIfRound)
    {
        List<Column> pair = phases.FindAll(column => column != third);
        return phases.TrueForAll(column => column.Unit == Unit.Degrees) && table.Rows().All(row =>
            NumberReader.TryParse(row[pair[0].Index].Text, out double a) && NumberReader.TryParse(row[pair[1].Index].Text, out double b) && NumberReader.TryParse(row[third.Index].Text, out double c)
            && (evenIfRound || a % 30 != 0) && Math.Abs(Math.Abs(Math.IEEERemainder(b - a, 360)) - Math.Abs(Math.IEEERemainder(c, 360))) < 0.11);
    }

    private FileErrorException Odd(Column odd, List<Column> leads, string why)
    {
        List<Column> kept = leads.FindAll(column => column != odd);
        return odd.Heading.Error(
            FileErrorKind.Columns,
            $"Column {odd.Heading.Shown} {why}, so it may be no state. To ignore it, set {table.Suggest(kept.Concat(kept.SelectMany(SizesOf)))}, or name it there as a phase too.");
    }

    /// <summary>An analyser may show one parameter in two traces, and then exports it twice.</summary>
    private List<Column> WithoutCopies(List<Column> leads)
    {
        if (leads.Count < 2 || leads.Exists(column => column.Trace is null))
        {
            return leads;
        }

        return table.Rows().All(row => leads.TrueForAll(column => row[column.Index].Text == row[leads[0].Index].Text)) ? [leads[0]] : throw Tie(leads[0], leads[1]);
    }

    /// <summary>Beside a measured S21, a bare "Phase" may well be the phase that was asked for.</summary>
    private void CheckRivalParameter(Column lead, List<Column> leads)
    {
        bool hasOwnSize = table.Columns.Any(column => column is { IsSize: true, IsPlain: true, Parameter: null });
        if (lead.Parameter is null && leads.Find(column => column is { IsPlain: true, Parameter: { } name } && (!name.IsReflection || !hasOwnSize)) is Column rival)
        {
            throw rival.Heading.Error(
                FileErrorKind.Columns,
                $"Either {lead.Heading.Shown} or {rival.Heading.Shown} may be the weight. Set {table.Request.ShowParameter(rival.Parameter!.ToString())} for the second, or {table.Suggest([lead, .. SizesOf(lead)])} for the first.");
        }

        if (lead.Parameter is not null && ParameterChoice.Named(leads) is { Count: > 1 } parameters)
        {
            throw ParameterChoice.Several(table.Start, parameters, table.Request);
        }
    }

    /// <summary>The column that most likely completes a weight, for a suggestion.</summary>
    private IEnumerable<Column> SizesOf(Column lead) => table.Columns
        .Where(column => (lead.Quantity == Quantity.Real ? column.Quantity == Quantity.Imaginary : column.IsSize) && (column.StateKey, column.Parameter, column.Trace) == (lead.StateKey, lead.Parameter, lead.Trace))
        .OrderBy(column => column.Rank)
        .Take(1);

    private FileErrorException Tie(Column first, Column second) => table.Tie(first, second, SizesOf(first));
}
