namespace DiscreteBeamforming.Shared;

/// <summary>Gives each phase its magnitude, and each real part its imaginary part.</summary>
internal sealed class TraceFinder(Table table, bool hasFrequency)
{
    /// <summary>A passive cell's magnitude, with room for the noise of a measurement.</summary>
    public const double MostPassive = 1.05;

    /// <summary>The reflection of a poor match, about −8 dB.</summary>
    public const double MostMismatch = 0.4;

    public List<Trace> Complete(List<Column> leads)
    {
        bool isCartesian = leads[0].Quantity == Quantity.Real;
        ParameterName? parameter = leads[0].Parameter;
        List<Column> seconds = [.. table.Columns.Where(column =>
            (isCartesian ? column.Quantity == Quantity.Imaginary : column.IsSize) && (parameter is null || (column.Parameter ?? parameter) == parameter))];
        List<Trace> traces = leads.Count == 1 ? [new(leads[0], Partner(leads[0], seconds))] : Pair(leads, seconds);
        foreach (Column column in traces.SelectMany(trace => trace.Columns).Where(column => column is { Unit: Unit.None, Quantity: not (Quantity.Real or Quantity.Imaginary) }))
        {
            if (column.Heading.Text.Contains('%') || Units.Words(column.Heading.Text).Exists(word => word is "pi" or "turns" or "cycles" or "waves") || column.Heading.Text.Contains('\u03C0'))
            {
                throw column.Heading.Error(
                    FileErrorKind.Columns,
                    $"The unit of column {column.Heading.Shown} is ambiguous, or not one that can be read. Convert its numbers, and name it {(column.IsSize ? "magnitude, for a ratio of amplitudes" : "phase_deg or phase_rad")}.");
            }

            string names = column.Quantity == Quantity.Loss ? "loss_db" : column.IsSize ? "magnitude if it is a linear amplitude, or magnitude_db" : "phase_deg or phase_rad";
            throw column.Heading.Error(
                FileErrorKind.Columns,
                $"The unit of column {column.Heading.Shown} is ambiguous. Name it {names}, in the header or as in {table.Suggest(traces.SelectMany(trace => trace.Columns))}.");
        }

        return traces;
    }

    /// <summary>Whether a heading in decibels is plainly of something else, such as an isolation or the difference of two magnitudes.</summary>
    private static bool IsRemark(Column column) => !column.IsPlain && column.Role is Role.Note or Role.Derived or Role.Condition or Role.ReturnLoss;

    /// <summary>The first of the plainest columns. A tie is an error.</summary>
    private Column? Plainest(IEnumerable<Column> columns, Column lead)
    {
        List<Column> found = [.. columns.OrderBy(column => column.Rank)];
        if (found.Count < 2 || found[0].Rank < found[1].Rank)
        {
            return found.FirstOrDefault();
        }

        throw ParameterChoice.Named(found.Take(2)) is { Count: 2 } named ? ParameterChoice.Several(found[1].Heading, named, table.Request) : table.Tie(found[0], found[1], [lead]);
    }

    private Column? Partner(Column lead, List<Column> seconds)
    {
        if (seconds.FindAll(column => lead.Trace is not null && column.Trace == lead.Trace) is { Count: > 0 } ofTrace)
        {
            seconds = ofTrace;
        }
        else if (seconds.Find(column => column.Trace is not null && lead.Trace is not null && column.Parameter is null) is Column stranger)
        {
            throw Unclear(stranger, lead);
        }

        if (seconds.FindAll(column => (column.StateKey, column.Hertz) == (lead.StateKey, lead.Hertz)) is { Count: > 0 } twins && (!lead.IsPlain || lead.Settings.Count > 0))
        {
            return Plainest(twins, lead);
        }

        List<Column> plain = seconds.FindAll(column => column.IsPlain);
        if (lead.Quantity == Quantity.Real)
        {
            return Plainest(plain, lead) ?? throw Header.NoWeights(lead.Heading, table.Suggest([lead, seconds.FirstOrDefault()]));
        }

        // The match of a shifter is not its weight.
        bool? reflects = ParameterChoice.IsReflection(lead);
        if (reflects != true && plain.Exists(column => ParameterChoice.IsReflection(column) == false && column.Parameter is null))
        {
            plain.RemoveAll(column => ParameterChoice.IsReflection(column) == true);
        }

        return Plainest(plain.Where(column => column.Quantity == Quantity.Magnitude), lead) ?? Plainest(plain, lead) ?? Unfamiliar(lead, seconds, reflects);
    }

    /// <summary>The magnitude where no heading is plainly one. To ignore a column that may be it would make a lossy cell lossless.</summary>
    private Column? Unfamiliar(Column lead, List<Column> sizes, bool? reflects)
    {
        List<Column> candidates = [.. sizes.Where(column => !IsRemark(column)), .. Coefficients()];
        List<Column> familiar = candidates.FindAll(column =>
            ((hasFrequency && !lead.IsPlain && column.IsNamed) || column.Label.Split(' ').All(word => word.Length == 0 || Roles.DescribesWeight(word)))
            && (reflects is null || (ParameterChoice.IsReflection(column) ?? reflects) == reflects));
        if (familiar.Count > 0)
        {
            return Plainest(familiar, lead);
        }

        // Beside a transmission phase, a small reflection is the match. A large one shows that a heading is wrong.
        candidates.RemoveAll(column => reflects == false && ParameterChoice.IsReflection(column) == true
            && table.Numbers(column).All(value => (column.Unit == Unit.Decibels ? Phasor.MagnitudeFromDb(value) : value) <= MostMismatch));
        Column? returnLoss = reflects == true ? table.Columns.FirstOrDefault(column => column.Role == Role.ReturnLoss) : null;
        return (candidates.FirstOrDefault() ?? returnLoss) is Column unclear ? throw Unclear(unclear, lead) : null;
    }

    /// <summary>A reflection coefficient that has no unit and lies between 0 and 1 is linear.</summary>
    private IEnumerable<Column> Coefficients() => table.Columns
        .Where(column => column is { Quantity: Quantity.Other, Role: Role.Coefficient, Unit: Unit.None } && table.Numbers(column).DefaultIfEmpty(-1).All(value => value is >= 0 and <= MostPassive))
        .Select(column => column with { Quantity = Quantity.Magnitude, Unit = Unit.Linear, Rank = 2 * Column.Qualified });

    private List<Trace> Pair(List<Column> leads, List<Column> seconds)
    {
        seconds.RemoveAll(column => IsRemark(column) && column.Role != leads[0].Role && !leads.Exists(lead => lead.StateKey == column.StateKey));
        if (ParameterChoice.Named(seconds) is { Count: > 1 } parameters)
        {
            throw ParameterChoice.Several(table.Start, parameters, table.Request);
        }

        if (seconds.Count == 0 && leads[0].Quantity == Quantity.Phase)
        {
            return leads.ConvertAll(lead => new Trace(lead, null));
        }

        // The columns of a state are found by what their headings share, and else by their order.
        Dictionary<(string, double?), Queue<Column>> byState = seconds.GroupBy(column => (column.StateKey, column.Hertz))
            .ToDictionary(same => same.Key, same => new Queue<Column>(table.Request.Columns is null ? same.GroupBy(column => column.Rank).OrderBy(rank => rank.Key).First() : same));
        List<Trace> named = leads.ConvertAll(lead => new Trace(lead, byState.TryGetValue((lead.StateKey, lead.Hertz), out Queue<Column>? same) && same.Count > 0 ? same.Dequeue() : null));
        if (named.TrueForAll(trace => trace.Second is not null) && leads.TrueForAll(lead => byState[(lead.StateKey, lead.Hertz)].Count == 0))
        {
            return named;
        }

        if (seconds.Count == leads.Count && named.Select((trace, i) => trace.Second is null || trace.Second == seconds[i]).All(fits => fits) && (leads[0].Settings.Count == 0 || seconds[0].Settings.Count == 0))
        {
            return [.. leads.Zip(seconds, (lead, second) => new Trace(lead, second))];
        }

        (string first, string second) = leads[0].Quantity == Quantity.Real ? ("real", "imaginary parts") : ("phase", "magnitudes");
        throw (seconds.FirstOrDefault() ?? leads[0]).Heading.Error(
            FileErrorKind.Columns,
            $"The file has {leads.Count} {first} columns and {seconds.Count} of {second}, which do not pair up. Give a magnitude for every state or for none, or name the columns to read, as in {table.Suggest(leads)}.");
    }

    private FileErrorException Unclear(Column column, Column lead) => WeightDoubts.MayBeMagnitude(table, [column], [lead], column.Unit == Unit.Decibels);
}
