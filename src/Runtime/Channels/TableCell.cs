using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.Channels;

/// <summary>A cell of a table, and its place in the file.</summary>
public readonly struct TableCell
{
    internal TableCell(Cell cell) => Source = cell;

    /// <summary>The content, without quotes or the spaces around it.</summary>
    public string Text => TupleJoiner.Restore(Source.Text);

    /// <summary>The text in quotes for a message: short, and with nothing that a terminal would obey.</summary>
    public string Quoted => TupleJoiner.Restore(Source.Shown);

    /// <summary>The runs of ASCII letters and of digits, in lower case, by which to recognise a heading. A degree sign is the word <c>deg</c>.</summary>
    public IReadOnlyList<string> Words => Units.Words(Source.Text);

    internal Cell Source { get; }

    /// <summary>Parses a finite number as cells spell it: with a decimal point or comma, any minus sign, and an exponent or none.</summary>
    /// <param name="text">The text.</param>
    /// <param name="value">Receives the number.</param>
    /// <returns>Whether the text is such a number.</returns>
    public static bool TryParseNumber(string text, out double value) => NumberReader.TryParse(text, out value);

    /// <summary>An exception to throw for a fault in this cell.</summary>
    /// <param name="reason">Whole sentences that give the cause and the cure.</param>
    /// <returns>The exception, which counts as a bad row.</returns>
    public TableFileException Error(string reason) => new(Source.Error(FileErrorKind.Value, $"{reason}").Error, isBadRow: true);
}
