using System.Numerics;

namespace DiscreteBeamforming.Shared;

/// <summary>One row of a table. Its cells keep only their places. Without an element or state column, that cell is the row's first.</summary>
internal sealed record TableRow(int Element, int State, Complex Weight, int? Code, TableFrequency? Frequency, Cell ElementCell, Cell StateCell);

/// <summary>The frequency of a row.</summary>
internal sealed record TableFrequency(double Hertz, Cell Cell);

/// <summary>Puts rows that come in any order into alphabets, and checks that elements and states count from 0 without a gap.</summary>
internal static class TableAssembler
{
    public static CalibratedAlphabet[] Assemble(List<TableRow> table, bool perElement, CalibrationRequest request)
    {
        List<TableRow>[] elements = Group(table, row => row.Element);
        if (perElement)
        {
            CheckElements(elements, request.Elements);
        }

        return Array.ConvertAll(elements, rows => AssembleAlphabet(rows, perElement, request.FrequencyHz));
    }

    /// <summary>
    /// Elements may differ in their number of states, so a lost last row leaves no gap. It shows as the only element that is one state
    /// short of all the others. One with a single state is stuck, not short.
    /// </summary>
    public static void CheckLastStates(List<TableRow> table, CalibratedAlphabet[] alphabets)
    {
        int full = alphabets.Max(alphabet => alphabet.Weights.Length);
        int[] fewer = [.. Enumerable.Range(0, alphabets.Length).Where(element => alphabets[element].Weights.Length < full)];
        if (alphabets.Length > 2 && full > 2 && fewer.Length == 1 && alphabets[fewer[0]].Weights.Length == full - 1)
        {
            throw table.First(row => row.Element == fewer[0] && row.State == full - 2).StateCell.Error(
                FileErrorKind.Numbering,
                $"State {full - 1} of element {fewer[0]} is missing, though every other element has it. If that is meant, list each element's states in order and remove the state column.");
        }
    }

    public static FileErrorException TooManyStates(Cell cell) =>
        cell.Error(FileErrorKind.TooLarge, $"An element has at most {Limits.MaxStates} states, 0 to {Limits.MaxStates - 1}. A table of several elements needs an element column.");

    /// <summary>The rows of each number that occurs, in order of number: a counting sort.</summary>
    private static List<TableRow>[] Group(List<TableRow> rows, Func<TableRow, int> number)
    {
        var groups = new List<TableRow>?[rows.Max(number) + 1];
        foreach (TableRow row in rows)
        {
            (groups[number(row)] ??= []).Add(row);
        }

        return [.. groups.OfType<List<TableRow>>()];
    }

    private static void CheckElements(List<TableRow>[] elements, int? expected)
    {
        TableRow first = elements[0][0];
        TableRow last = elements[elements.Length - 1][0];
        if (first.Element == 1 && last.Element == elements.Length && (expected ?? elements.Length) == elements.Length)
        {
            throw first.ElementCell.Error(FileErrorKind.Numbering, $"The elements are numbered 1 to {last.Element}, but must be numbered 0 to {last.Element - 1}.");
        }

        int limit = expected ?? Limits.MaxElements;
        for (int n = 0; n < elements.Length; n++)
        {
            TableRow row = elements[n][0];
            if (n >= limit)
            {
                throw row.ElementCell.Error(FileErrorKind.Numbering, $"Element {row.Element} is past the end of an array of {limit} elements, 0 to {limit - 1}.");
            }

            if (row.Element != n)
            {
                throw row.ElementCell.Error(FileErrorKind.Numbering, $"Element {n} is missing: the next that has rows is {row.Element}. Elements count from 0.");
            }
        }

        if (elements.Length < expected)
        {
            throw last.ElementCell.Error(FileErrorKind.Numbering, $"Element {elements.Length} is missing: the table ends at element {last.Element}, but the array has {expected} elements.");
        }
    }

    private static CalibratedAlphabet AssembleAlphabet(List<TableRow> rows, bool perElement, double? hertz)
    {
        List<TableRow>[] states = Group(rows, row => row.State);
        var alphabet = new CalibratedAlphabet(new Complex[states.Length], new StateOrigin[states.Length], rows[0].Code is null ? null : new int[states.Length]);
        for (int state = 0; state < states.Length; state++)
        {
            TableRow row = states[state][0];
            CheckState(states, state, perElement);
            (alphabet.Weights[state], int line) = row.Frequency is null ? (row.Weight, row.StateCell.Line) : Sample(states[state], hertz);
            alphabet.Origins[state] = new StateOrigin(row.StateCell.Path, line);
            if (row.Code is int code)
            {
                int twin = Array.IndexOf(alphabet.Codes!, code, 0, state);
                alphabet.Codes![state] = twin < 0
                    ? code
                    : throw row.StateCell.Error(FileErrorKind.Value, $"State {state} has the code {code}, as does state {twin} on line {alphabet.Origins[twin].Line}. Each state needs its own.");
            }
        }

        return alphabet;
    }

    private static void CheckState(List<TableRow>[] states, int state, bool perElement)
    {
        List<TableRow> rows = states[state];
        TableRow row = rows[0];
        string Owner() => perElement ? FormattableString.Invariant($" of element {row.Element}") : "";
        if (row.State != state)
        {
            throw row.StateCell.Error(FileErrorKind.Numbering, $"State {state}{Owner()} is missing: the next that has a row is {row.State}. States count from 0.");
        }

        if (state == Limits.MaxStates)
        {
            throw TooManyStates(row.StateCell);
        }

        if (rows.Count > 1 && rows.GroupBy(other => other.Frequency?.Hertz).FirstOrDefault(same => same.Count() > 1) is { } twins)
        {
            string hint = perElement ? "" : " A table of several elements needs a column named element.";
            throw twins.ElementAt(1).StateCell.Error(FileErrorKind.Numbering, $"State {state}{Owner()} is repeated: it is also on line {twins.First().StateCell.Line}.{hint}");
        }

        if (rows.Count > 1 && rows.Find(other => other.Code != row.Code) is TableRow recoded)
        {
            throw recoded.StateCell.Error(FileErrorKind.Value, $"State {state}{Owner()} has another code on line {row.StateCell.Line}.");
        }
    }

    private static (Complex Weight, int Line) Sample(List<TableRow> rows, double? hertz)
    {
        var sampler = new FrequencySampler(hertz);
        rows.ForEach(row => sampler.Add(row.Frequency!.Hertz, row.Weight, row.Frequency.Cell));
        return (sampler.Weight(), sampler.Line);
    }
}
