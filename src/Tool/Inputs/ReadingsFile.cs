using System.Globalization;
using DiscreteBeamforming.Channels;
using static System.FormattableString;

namespace DiscreteBeamforming.Tool.Inputs;

/// <summary>One row of a meter's log.</summary>
/// <param name="States">The state of each element, or null if the log has only the words.</param>
/// <param name="Words">The packed words, if the log has no states.</param>
/// <param name="Value">The numbers of the reading.</param>
/// <param name="StatesCell">Where the states or the words are.</param>
/// <param name="ValueCell">Where the reading is.</param>
internal sealed record Reading(byte[]? States, byte[]? Words, (double First, double Second) Value, TableCell StatesCell, TableCell ValueCell);

/// <summary>A meter's log: the rows that <c>probes</c> wrote, or any others with states, and a reading for each.</summary>
internal sealed class ReadingsFile
{
    private const string Expectation = "Expected a header with the columns states and power_dbm, as in the output of probes with the readings added.";

    /// <summary>Past the most that any fit takes, a file is refused before it fills the memory.</summary>
    private const long MaxStates = 1 << 27;
    private const int MaxRows = 1 << 20;

    private readonly TextTable _table;
    private readonly int[] _stateColumns;
    private readonly bool _isPacked;

    /// <summary>Reads the whole log.</summary>
    /// <param name="file">The log.</param>
    /// <param name="named">The heading of the readings, if the user gave it.</param>
    /// <param name="unit">Their unit, if the user gave it.</param>
    /// <param name="badRows">Receives the fault of each row that is left out.</param>
    public ReadingsFile(InputFile file, string? named, ReadingUnit? unit, List<TableFileException> badRows)
    {
        _table = new TextTable(file.Stream, file.Name, heading => IsStates(heading) || IsPacked(heading) || ElementOf(heading) is not null, Expectation);
        int? packed = ElementRows.Single(_table, IsPacked, "the words");
        int? command = ElementRows.Single(_table, heading => heading.Words is ["command"], "the command");
        _stateColumns = ElementRows.Single(_table, IsStates, "the states") is int states ? [states] : NumberedStates();
        _isPacked = _stateColumns.Length == 0;
        _stateColumns = _isPacked ? [packed ?? throw _table.Start.Error($"The file has no header. {Expectation}")] : _stateColumns;
        Column = ReadingColumn.Find(_table, [.. Enumerable.Range(0, _table.Width).Except([.. _stateColumns, packed ?? -1, command ?? -1])], named, unit);
        ReadRows(command, badRows);
        if (Rows.Count == 0)
        {
            throw badRows.FirstOrDefault() ?? _table.Start.Error("The file has a header but no readings.");
        }

        if (Column.Unit is null && (Column.Second is null || Column.HalfTurn is not null))
        {
            // No linear power is negative, so a column that mostly is can only be decibels, or a detector's volts.
            TableCell heading = _table.Headings[Column.Column];
            bool volts = heading.Words.Any(word => word is "v" or "mv" or "volt" or "volts" or "voltage");
            Column = !volts && 2 * Rows.Count(row => row.Value.First < 0 || ReadingColumn.UnitIn(row.ValueCell) is not null) > Rows.Count
                ? Column with { Unit = ReadingUnit.Decibels }
                : throw heading.Error($"Column {heading.Quoted} does not say whether it is in decibels. Name it as in power_dbm, power_mw or amplitude, or give --reading-unit.");
        }
    }

    public ReadingColumn Column { get; }

    public List<Reading> Rows { get; } = [];

    /// <summary>The cell in which <c>probes</c> recorded its command line, if the log still has it.</summary>
    public TableCell? Command { get; private set; }

    /// <summary>The number of states in most rows, or null for a log of packed words.</summary>
    public int? N => _isPacked ? null : Rows.CountBy(row => row.States!.Length).MaxBy(count => count.Value).Key;

    public string Description => Column.Describe(_table.Headings);

    private static bool IsStates(TableCell heading) => heading.Words is ["states" or "state"];

    private static bool IsPacked(TableCell heading) => heading.Words is ["packed"];

    /// <summary>The element of a heading such as <c>state3</c>. A bare s21 is more likely the reading.</summary>
    private static int? ElementOf(TableCell heading) =>
        heading.Words is ["state" or "element" or "elem" or "ant" or "cell", string digits] && int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int element) ? element : null;

    private static byte[] ParseStates(TableCell cell) => cell.Text.Length == 0 ? throw cell.Error("The cell for the states is empty.") : Array.ConvertAll(
        cell.Text.Trim('[', ']').Split([' ', ',', '\t', '\n', '\u00A0'], StringSplitOptions.RemoveEmptyEntries),
        item => byte.TryParse(item, NumberStyles.None, CultureInfo.InvariantCulture, out byte state)
            ? state
            : throw cell.Error($"Expected states from 0 to 255 with spaces between them, but found {cell.Quoted}."));

    private static byte[] ParseWords(TableCell cell) => cell.Text is ['0', 'x' or 'X', .. string digits] && digits.Length % 2 == 0 && digits.All(char.IsAsciiHexDigit)
        ? Convert.FromHexString(digits)
        : throw cell.Error($"Expected 0x and two hexadecimal digits for each byte, but found {cell.Quoted}.");

    private int[] NumberedStates()
    {
        int[] columns = [.. Enumerable.Range(0, _table.Headings.Count).Where(column => ElementOf(_table.Headings[column]) is not null).OrderBy(column => ElementOf(_table.Headings[column]))];
        int first = columns.Length > 0 && ElementOf(_table.Headings[columns[0]]) == 1 ? 1 : 0;
        int wrong = Enumerable.Range(0, columns.Length).FirstOrDefault(n => ElementOf(_table.Headings[columns[n]]) != first + n, -1);
        return wrong < 0 ? columns : throw _table.Headings[columns[wrong]].Error(Invariant($"Expected the state of element {first + wrong}, but found {_table.Headings[columns[wrong]].Quoted}."));
    }

    private void ReadRows(int? command, List<TableFileException> badRows)
    {
        TableCell? otherCommand = null;
        for (long states = 0; states <= MaxStates && Rows.Count + badRows.Count <= MaxRows && otherCommand is null;)
        {
            try
            {
                if (!_table.Read())
                {
                    return;
                }

                Rows.Add(ReadRow());
                states += (Rows[^1].States ?? Rows[^1].Words)!.Length;
                if (command is int column && _table[column].Text.Length > 0)
                {
                    Command ??= _table[column];
                    otherCommand = _table[column].Text == Command.Value.Text ? null : _table[column];
                }
            }
            catch (TableFileException bad) when (bad.IsBadRow)
            {
                badRows.Add(bad);
            }
        }

        throw otherCommand?.Error("This row was made for another array than the first. Fit each array's rows alone, or remove the command column and give the options.")
            ?? _table.Start.Error(Invariant($"The file has more readings than a fit takes: at most {MaxRows:N0}, with {MaxStates:N0} states in all."));
    }

    private Reading ReadRow()
    {
        TableCell cell = _table[_stateColumns[0]];
        byte[]? states = _isPacked ? null : _stateColumns.Length == 1 ? ParseStates(cell) : Array.ConvertAll(_stateColumns, column =>
            _table.Number(column, "a state") is >= 0 and <= byte.MaxValue and double state && double.IsInteger(state)
                ? (byte)state
                : throw _table[column].Error($"Expected a state from 0 to 255, but found {_table[column].Quoted}."));
        return new Reading(states, _isPacked ? ParseWords(cell) : null, Column.Read(_table), cell, _table[Column.Column]);
    }
}
