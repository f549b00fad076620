using System.Globalization;
using DiscreteBeamforming.Shared;
using static DiscreteBeamforming.Channels.PartHeading;

namespace DiscreteBeamforming.Channels;

/// <summary>Reads a header that names the channel's columns, in any order: <c>re0,im0</c>, <c>Real 00</c>, <c>h0_re</c>, <c>h0</c>, <c>direct_re</c>.</summary>
internal static class ChannelHeader
{
    /// <summary>The element number that stands for the direct path.</summary>
    private const int Direct = -1;

    /// <summary>The number of cells that name a column of an element.</summary>
    public static int Score(List<Cell> cells) => cells.Count(cell => Parse(cell) is { Element: not Direct });

    public static ChannelLayout Layout(char separator, List<Cell> cells, PhaseUnit? phaseUnit)
    {
        Dictionary<(int Element, Part Part), int> columns = Columns(cells);

        // Beside re0 and im0, a column such as h1 is a label.
        bool pairs = columns.Keys.Any(key => key.Element != Direct && key.Part != Part.Whole);
        int[] elements = [.. columns.Keys.Where(key => key.Element != Direct && (key.Part != Part.Whole) == pairs).Select(key => key.Element).Distinct().Order()];
        ValueColumns[] values = Array.ConvertAll(elements, element => Find(element, pairs, columns, cells));
        for (int n = 0; n < elements.Length; n++)
        {
            if (elements[n] != n)
            {
                throw elements[0] == 1 && elements[^1] == elements.Length
                    ? cells[values[0].First].Error(FileErrorKind.Numbering, $"The elements are numbered 1 to {elements.Length}, but must be numbered 0 to {elements.Length - 1}.")
                    : cells[values[n].First].Error(FileErrorKind.Numbering, $"Element {n} has no columns: the next that has is {elements[n]}.");
            }
        }

        var layout = new ChannelLayout(separator, [.. cells.Select(cell => cell.Text)], cells.Count, values, DirectOf(columns, cells) ?? NamedParts.DirectOf(cells, phaseUnit));
        NamedParts.RefuseFurtherElements(cells, layout);

        // A misspelt direct path or last element leaves no gap in the numbers.
        string doubtful = string.Join(", ", layout.Labels.Select(column => cells[column]).Where(NamesPart).Take(4).Select(cell => cell.Shown));
        return doubtful.Length == 0 ? layout : layout with { Assumption = $"These columns are taken for labels: {doubtful}. A channel's are re0,im0,... and direct_re,direct_im." };
    }

    /// <summary>The direct path's columns in a header that does not name the elements.</summary>
    public static ValueColumns? DirectOf(List<Cell> cells) => DirectOf(Columns(cells), cells);

    private static ValueColumns? DirectOf(Dictionary<(int, Part), int> columns, List<Cell> cells)
    {
        bool pair = columns.ContainsKey((Direct, Part.Real)) || columns.ContainsKey((Direct, Part.Imaginary));
        return pair || columns.ContainsKey((Direct, Part.Whole)) ? Find(Direct, pair, columns, cells) : null;
    }

    private static Dictionary<(int Element, Part Part), int> Columns(List<Cell> cells)
    {
        var columns = new Dictionary<(int, Part), int>();
        for (int column = 0; column < cells.Count; column++)
        {
            if (Parse(cells[column]) is { } name && !columns.TryAdd(name, column))
            {
                throw cells[column].Error(FileErrorKind.Columns, $"Columns {cells[columns[name]].Shown} and {cells[column].Shown} name the same thing.");
            }
        }

        return columns;
    }

    private static ValueColumns Find(int element, bool pair, Dictionary<(int, Part), int> columns, List<Cell> cells)
    {
        if (!pair)
        {
            return new ValueColumns(columns[(element, Part.Whole)]);
        }

        bool hasReal = columns.TryGetValue((element, Part.Real), out int real);
        bool hasImaginary = columns.TryGetValue((element, Part.Imaginary), out int imaginary);
        Cell present = cells[hasReal ? real : imaginary];
        return hasReal && hasImaginary
            ? new ValueColumns(real, imaginary)
            : throw present.Error(FileErrorKind.Columns, $"Column {present.Shown} has no {(hasReal ? "imaginary" : "real")} part to go with it.");
    }

    private static bool NamesPart(Cell cell) => Units.Words(cell.Text).Exists(word => IsReal(word) || IsImaginary(word));

    private static (int Element, Part Part)? Parse(Cell cell)
    {
        List<string> words = cell.Text.Length <= 32 && cell.Text.Any(char.IsLetter) ? Units.Words(cell.Text) : [];
        int count = words.Count;
        Part part = words.RemoveAll(IsReal) > 0 ? Part.Real : words.RemoveAll(IsImaginary) > 0 ? Part.Imaginary : Part.Whole;

        // With re or im, ant0 is an element. Alone it may be a label.
        words.RemoveAll(word => word == "h" || (part != Part.Whole && word is "ant" or "antenna" or "el" or "elem" or "element" or "ch" or "channel"));
        return words switch
        {
            ["direct"] or ["direct", "path"] => (Direct, part),
            [string digits] when count > 1 && int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int element) => (element, part),
            _ => null,
        };
    }
}
