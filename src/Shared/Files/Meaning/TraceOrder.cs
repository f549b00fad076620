using System.Globalization;

namespace DiscreteBeamforming.Shared;

/// <summary>Decides what the traces that stand side by side are: states, elements, or one state at several frequencies.</summary>
internal sealed class TraceOrder
{
    private readonly Table _table;

    /// <param name="table">The table.</param>
    /// <param name="traces">Its traces, from left to right.</param>
    /// <param name="element">Its element column, if any.</param>
    /// <param name="state">The column that makes its rows the states, if any.</param>
    public TraceOrder(Table table, List<Trace> traces, Column? element, Column? state)
    {
        _table = table;
        Traces = ByHeading(traces);
        int width = Traces.Max(trace => trace.Ordinal) + 1;
        if (width == 1)
        {
            return;
        }

        CalibrationRequest request = table.Request;
        AreElements = element is null && (AllNamed(word => Vocabulary.Lookup(word).Quantity == Quantity.Element)
            || ((state is not null || request.ForGains) && AllNamed(Roles.NamesElement)) || (state is not null && request.Columns is not null));
        if (state is not null && !AreElements)
        {
            throw Tie(Traces.Find(trace => trace.Ordinal == 1)!, "name the same thing, in a table whose rows are the states");
        }

        // Beside an element column, two phases may as well be nominal and actual, or of two polarisations.
        bool isSweep = Traces[0].Frequency is not null && element is null;
        if (!AreElements && !isSweep && request is { Columns: null, ForGains: false } && Traces.Find(trace => !NamesState(trace.Lead)) is Trace unclear)
        {
            Trace second = unclear.Ordinal == 0 ? Traces.Find(trace => trace.Ordinal == 1)! : unclear;
            throw Tie(second, $"may be two states or two measurements. If they are states, set {table.Suggest(Traces.SelectMany(trace => trace.Columns))}");
        }

        // The states of a sweep go from left to right. Elsewhere the numbers in the headings say which state or element a column is.
        List<int?> numbers = Traces.ConvertAll(trace => NumberIn(trace.Lead));
        int first = numbers.Min() ?? 0;
        bool isCounted = first <= 1 && !numbers.Contains(null) && numbers.Distinct().Count() == width;
        if (isCounted && (AreElements || ((!isSweep || request.ForGains) && numbers.Max() - first == width - 1)))
        {
            Traces = [.. Traces.Select((trace, i) => trace with { Ordinal = numbers[i]!.Value - first })];
        }
    }

    /// <summary>The traces, each with its <see cref="Trace.Ordinal"/>.</summary>
    public List<Trace> Traces { get; }

    public bool AreElements { get; }

    /// <summary>The one number in a label such as "state 3", or null.</summary>
    private static int? NumberIn(Column column) =>
        Array.FindAll(column.Label.Split(' '), word => word.Length is > 0 and < 8 && Characters.IsDigit(word[0])) is [var digits] ? int.Parse(digits, CultureInfo.InvariantCulture) : null;

    /// <summary>A state is headed by a number, a switch's position or a variable. 25 C is a temperature.</summary>
    private static bool NamesState(Column column) => column.Settings.Count > 0 || (column.Label.Split(' ') is var words
        && words.Any(word => word is [>= '0' and <= '9', ..] || Roles.NamesPosition(word) || Roles.NamesState(word))
        && column.Role != Role.Condition && words is not [.., [>= '0' and <= '9', ..], "c" or "k"] && !words.Any(word => word != "cell" && Roles.NamesElement(word)));

    private bool AllNamed(Func<string, bool> names) => Traces.TrueForAll(trace => NumberIn(trace.Lead) is not null && trace.Lead.Label.Split(' ').Any(names));

    /// <summary>Headings that differ only in their frequency are one state. Those that are just the same are one each.</summary>
    private List<Trace> ByHeading(List<Trace> traces)
    {
        if (traces[0].Frequency is null && traces.Find(trace => trace.Lead.Hertz.HasValue != traces[0].Lead.Hertz.HasValue) is Trace odd)
        {
            throw _table.Tie(traces[0].Lead, odd.Lead, traces[0].Columns, "are not both headed with a frequency");
        }

        var ordinals = new Dictionary<(string, int), int>();
        var repeats = new Dictionary<(string, double?), int>();
        return traces.ConvertAll(trace =>
        {
            (string, double?) heading = (trace.Lead.StateKey, trace.Frequency is null ? trace.Lead.Hertz : null);
            repeats[heading] = repeats.TryGetValue(heading, out int count) ? count + 1 : 0;
            (string, int) state = (trace.Lead.StateKey, repeats[heading]);
            return trace with { Ordinal = ordinals[state] = ordinals.TryGetValue(state, out int ordinal) ? ordinal : ordinals.Count };
        });
    }

    private FileErrorException Tie(Trace second, string fault) => _table.Tie(Traces[0].Lead, second.Lead, Traces[0].Columns, fault);
}
