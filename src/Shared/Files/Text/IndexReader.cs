namespace DiscreteBeamforming.Shared;

/// <summary>Reads a column that counts: 3, or E3 among its like. The first cell settles the form.</summary>
/// <param name="what">What it counts, for messages: "the element".</param>
internal sealed class IndexReader(string what)
{
    /// <summary>Far past any count, so that a number which is too large is reported as that.</summary>
    private const int Most = 1 << 30;

    private string? _prefix;
    private Dictionary<string, int>? _names;

    /// <summary>Whether words such as <c>off</c> and <c>on</c> count too, in the order in which they appear.</summary>
    public bool TakesNames { get; init; }

    public int Read(Cell cell)
    {
        bool isName = TakesNames && !cell.IsEmpty && cell.Text.All(c => char.IsLetter(c) || c is '_' or ' ') && !cell.Text.Equals("NaN", StringComparison.OrdinalIgnoreCase);
        if (_prefix is null)
        {
            _prefix = new([.. cell.Text.TakeWhile(c => char.IsLetter(c) || c is '_' or ' ')]);
            _names = isName ? new(StringComparer.OrdinalIgnoreCase) : null;
        }

        if (_names is not null)
        {
            return isName
                ? _names[cell.Text] = _names.TryGetValue(cell.Text, out int known) ? known : _names.Count
                : throw cell.Error(FileErrorKind.Value, $"The first row gives {what} a name, but this one has {cell.Shown}. Use names or whole numbers throughout.");
        }

        return cell.Text.StartsWith(_prefix, StringComparison.OrdinalIgnoreCase) && NumberReader.TryParse(cell.Text.Remove(0, _prefix.Length), out double value)
            && value is >= 0 and <= Most && value == Math.Floor(value)
            ? (int)value
            : throw cell.Error(FileErrorKind.Value, cell.IsEmpty ? (FormattableString)$"The cell for {what} is empty." : $"Expected a whole number, not below 0, for {what}, but found {cell.Shown}.");
    }
}
