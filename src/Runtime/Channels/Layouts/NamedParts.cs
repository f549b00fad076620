using System.Globalization;
using DiscreteBeamforming.Shared;
using static System.FormattableString;

namespace DiscreteBeamforming.Channels;

/// <summary>
/// Reads a header whose columns pair up by name: a magnitude with its phase, as in <c>A (dB),A (deg)</c>, or <c>A_re</c> with <c>A_im</c>.
/// Numbered phases alone are a channel too.
/// </summary>
internal static class NamedParts
{
    private const string LabelsCure = "If it is a label, put it first and give the number of label columns with LabelCount.";

    /// <summary>Whether a row names the parts of some value, which a title seldom does.</summary>
    public static bool NamesValues(List<Cell> cells) => !cells.Exists(SampledRow.IsNumber) && Values(cells, 0) is var values
        && (values.Exists(value => value.Count == 2 && (value[0].Owner != "" || values.Count > 1)) || NumberedPhases(values).Count > 1);

    /// <summary>The layout under a header, or null if its headings leave the columns to be read from left to right.</summary>
    /// <param name="header">The header, with any units that stand below it.</param>
    /// <param name="rows">The first rows, all of one width and with no complex cell.</param>
    /// <param name="options">The user's settings.</param>
    public static ChannelLayout? Layout(SampledRow header, List<SampledRow> rows, ChannelFileOptions options)
    {
        List<Cell> cells = header.Cells;
        int start = Math.Clamp(options.LabelCount ?? 0, 0, cells.Count);
        List<List<PartHeading>> all = Values(cells, start);
        List<List<PartHeading>> values = all.FindAll(value => value.Count == 2);
        bool pairs = values.Exists(value => !IsDirect(value));
        values.AddRange(pairs ? [] : NumberedPhases(all));
        HashSet<int> used = [.. values.SelectMany(value => value.Select(part => part.Column))];

        bool HoldsNumbers(int column) => rows.Exists(row => column < row.Cells.Count && SampledRow.IsQuantity(row.Cells[column]));
        int[] others = [.. Enumerable.Range(start, cells.Count - start).Where(column => !used.Contains(column) && HoldsNumbers(column))];
        bool polar = all.Exists(value => value[0].IsPolar && (options.LabelCount is not null || value.Count == 2 || !pairs) && HoldsNumbers(value[0].Column));
        if (!polar && (!pairs || (options.LabelCount is not null && others.Length > 0) || (values is [[{ Owner: "" }, _]] && options.LabelCount is not null)))
        {
            return null;
        }

        (int firstUsed, int lastUsed) = (used.DefaultIfEmpty().Min(), used.DefaultIfEmpty().Max());
        foreach (int column in others.Where(column => !PartHeading.IsLabel(cells[column])))
        {
            if (PartHeading.Of(cells[column], column) is PartHeading part)
            {
                throw cells[column].Error(FileErrorKind.Columns, $"Column {cells[column].Shown} has no {Missing(part.Part)} of the same name to go with it. Name the pairs alike, as in mag0,phase0_deg. {LabelsCure}");
            }

            if (used.Count > 0 && (!pairs || options.LabelCount is not null || (column > firstUsed && column < lastUsed)))
            {
                throw cells[column].Error(FileErrorKind.Columns, $"Column {cells[column].Shown} holds numbers, but its heading does not say what they are. Name it as in mag0 or mag0_db. {LabelsCure}");
            }
        }

        List<List<PartHeading>> elements = InOrder(values.FindAll(value => !IsDirect(value)), cells, options.LabelCount is not null);
        if (elements.Count == 0)
        {
            return null;
        }

        var layout = new ChannelLayout(
            header.Separator, [.. cells.Select(cell => cell.Text)], cells.Count, [.. elements.Select(value => ColumnsOf(value, cells, options.PhaseUnit))], DirectOf(cells, options.PhaseUnit));
        return layout with { Assumption = Describe(layout, cells, rows) };
    }

    /// <summary>The columns of a direct path in polar form, or of its re and im.</summary>
    public static ValueColumns? DirectOf(List<Cell> cells, PhaseUnit? phaseUnit) => Values(cells, 0).Find(IsDirect) switch
    {
        null => null,
        [PartHeading part] => throw cells[part.Column].Error(FileErrorKind.Columns, $"Column {cells[part.Column].Shown} has no {Missing(part.Part)} to go with it."),
        var value => ColumnsOf(value, cells, phaseUnit),
    };

    /// <summary>Beside <c>re0,im0</c>, a polar pair for the next element would be dropped as two labels.</summary>
    public static void RefuseFurtherElements(List<Cell> cells, ChannelLayout layout)
    {
        if (layout.Labels.Length > 1 && Values(cells, 0).Find(value => value is [{ IsPolar: true }, _] && Number(value[0].Owner) == ("", layout.N)) is [PartHeading part, _])
        {
            throw cells[part.Column].Error(FileErrorKind.Columns, $"Column {cells[part.Column].Shown} gives element {layout.N} in polar form, and the others are not. Write all elements in one form.");
        }
    }

    /// <summary>The parts of each value, in the order of the file. A name that comes again starts another value.</summary>
    private static List<List<PartHeading>> Values(List<Cell> cells, int start)
    {
        var values = new List<List<PartHeading>>();
        var waiting = new Dictionary<(string Owner, Part Part), Queue<List<PartHeading>>>();
        for (int column = start; column < cells.Count; column++)
        {
            if (PartHeading.Of(cells[column], column) is not PartHeading part)
            {
                continue;
            }

            if (waiting.TryGetValue((part.Owner, part.Part), out Queue<List<PartHeading>>? queue) && queue.TryDequeue(out List<PartHeading>? value))
            {
                value.Add(part);
                continue;
            }

            values.Add([part]);
            waiting.TryAdd((part.Owner, Partner(part.Part)), []);
            waiting[(part.Owner, Partner(part.Part))].Enqueue(values[^1]);
        }

        return values;
    }

    private static void RefuseOneValue(List<List<PartHeading>> values, List<Cell> cells)
    {
        if (values is [[{ Owner: "" } part, _]])
        {
            string names = part.IsPolar ? "mag0,phase0_deg,mag1,phase1_deg" : "re0,im0,re1,im1";
            throw cells[part.Column].Error(FileErrorKind.Columns, $"The header names only one value, so each row seems to be an element. A channel file has one channel a row: name its columns {names} and so on.");
        }
    }

    private static List<List<PartHeading>> NumberedPhases(List<List<PartHeading>> values) =>
        values.FindAll(value => value is [{ Part: Part.Phase } phase] && Number(phase.Owner) is not null) is { Count: > 1 } phases ? phases : [];

    /// <summary>Elements that are numbered from 0 or 1 go by their numbers, and any others by the order of the file.</summary>
    private static List<List<PartHeading>> InOrder(List<List<PartHeading>> values, List<Cell> cells, bool labelsGiven)
    {
        Cell HeadingOf(List<PartHeading> value) => cells[value[0].Column];
        values.Sort((a, b) => a[0].Column.CompareTo(b[0].Column));
        RefuseOneValue(values, cells);

        List<(string Stem, int Number)?> numbers = values.ConvertAll(value => Number(value[0].Owner));
        string? stem = numbers.Where(number => number is not null).GroupBy(number => number!.Value.Stem).MaxBy(group => group.Count()) is { } most && most.Count() > 1 ? most.Key : null;
        bool numbered = stem is not null && numbers.TrueForAll(number => number?.Stem == stem);
        bool unnamed = values.TrueForAll(value => value[0].Owner == "");
        int odd = values.FindIndex(value => !numbered && value[0].IsPolar && (PartHeading.IsAside(value[0].Owner) || (value[0].Owner == "" && !unnamed)));
        odd = odd >= 0 || numbered || labelsGiven ? odd : values.Index().FirstOrDefault(
            value => PartHeading.IsAside(value.Item[0].Owner) || (stem is not null && numbers[value.Index] is null), (-1, [])).Index;
        if (odd >= 0)
        {
            throw HeadingOf(values[odd]).Error(FileErrorKind.Columns, $"Column {HeadingOf(values[odd]).Shown} is named unlike an element. If it is one, number it like the others, and if it is the direct path, name it direct. {LabelsCure}");
        }

        if (!numbered)
        {
            return values;
        }

        int[] keys = [.. numbers.Select(number => number!.Value.Number)];
        int[] sorted = [.. keys.Order()];
        int gap = Enumerable.Range(0, keys.Length).FirstOrDefault(index => sorted[index] != sorted[0] + index, -1);
        if (gap < 0)
        {
            return [.. values.Zip(keys).OrderBy(pair => pair.Second).Select(pair => pair.First)];
        }

        // S21, S31 and S41 skip numbers, and so does a header that has lost an element.
        Cell after = HeadingOf(values[Array.LastIndexOf(keys, sorted[gap])]);
        return labelsGiven || (sorted[0] > 1 && keys.SequenceEqual(sorted.Distinct()))
            ? values
            : throw after.Error(FileErrorKind.Numbering, $"The elements' numbers skip or repeat at {after.Shown}. Number them in a row, or give LabelCount to read them from left to right.");
    }

    private static ValueColumns ColumnsOf(List<PartHeading> value, List<Cell> cells, PhaseUnit? phaseUnit)
    {
        PartHeading[] parts = [.. value.OrderBy(part => part.Part)];
        if (!parts[0].IsPolar)
        {
            return new ValueColumns(parts[0].Column, parts[1].Column);
        }

        (Cell magnitude, Cell phase) = (cells[parts[0].Column], cells[parts[^1].Column]);
        Unit angle = parts[^1].Unit != Unit.None ? parts[^1].Unit : phaseUnit switch
        {
            PhaseUnit.Degrees => Unit.Degrees,
            PhaseUnit.Radians => Unit.Radians,
            _ => throw phase.Error(FileErrorKind.Columns, $"Column {phase.Shown} gives no unit. Add deg or rad to its heading, or give PhaseUnit."),
        };
        return parts.Length == 1 ? new ValueColumns(parts[0].Column, null, angle)
            : parts[0].Unit != Unit.None ? new ValueColumns(parts[0].Column, parts[1].Column, angle, parts[0].Unit)
            : throw magnitude.Error(FileErrorKind.Columns, $"Column {magnitude.Shown} gives no unit. Add dB or linear to its heading.");
    }

    private static string Describe(ChannelLayout layout, List<Cell> cells, List<SampledRow> rows)
    {
        ValueColumns first = layout.Elements[0];
        string columns = first.Second is int second ? $"{cells[first.First].Shown} with {cells[second].Shown}" : $"{cells[first.First].Shown} at magnitude 1";
        string labels = layout.Labels.Length == 0 ? "" : $" The labels are {string.Join(", ", layout.Labels.Take(8).Select(column => cells[column].Shown))}{(layout.Labels.Length > 8 ? " and more" : "")}.";
        double[] degrees = [.. rows.SelectMany(row => layout.Elements.Where(value => value.Angle == Unit.Degrees).Select(value => value.Second ?? value.First)
            .Select(column => column < row.Cells.Count && NumberReader.TryParse(row.Cells[column].Text, out double phase) ? Math.Abs(phase) : 0))];
        string radians = degrees.DefaultIfEmpty().Max() is > 1 and <= 2 * Math.PI ? " The phases are read as degrees, as their headings say, but the first rows look like radians." : "";
        return Invariant($"{cells[0].Path} is read as N = {layout.N}, and element 0 is {columns}.{labels}{radians}");
    }

    private static bool IsDirect(List<PartHeading> value) => value[0].Owner is "direct" or "direct path";

    /// <summary>The number in a name such as <c>ant 3</c>, and the words around it. It is null without exactly one number.</summary>
    private static (string Stem, int Number)? Number(string owner)
    {
        ILookup<bool, string> words = owner.Split(' ', StringSplitOptions.RemoveEmptyEntries).ToLookup(word => char.IsAsciiDigit(word[0]));
        return words[true].ToArray() is [string digits] && int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
            ? (string.Join(' ', words[false]), number)
            : null;
    }

    private static Part Partner(Part part) => part switch
    {
        Part.Real => Part.Imaginary,
        Part.Imaginary => Part.Real,
        Part.Magnitude => Part.Phase,
        _ => Part.Magnitude,
    };

    private static string Missing(Part part) => Partner(part) switch
    {
        Part.Real => "real part",
        Part.Imaginary => "imaginary part",
        Part.Magnitude => "magnitude",
        _ => "phase",
    };
}
