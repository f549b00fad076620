using DiscreteBeamforming.Channels;
using static System.FormattableString;

namespace DiscreteBeamforming.Tool.Inputs;

/// <summary>Reads a table with a row for each element, and accounts for the columns that its reader does not use.</summary>
internal static class ElementRows
{
    /// <summary>The rows in the order of their elements: that of an element column, counted from 0 or 1, or else that of the file.</summary>
    /// <param name="table">A table with a header.</param>
    /// <param name="used">The columns that <paramref name="read"/> takes.</param>
    /// <param name="isNote">Whether a heading names numbers that cannot change the result. Any other column may hold only text.</param>
    /// <param name="read">Reads the current row.</param>
    public static T[] Read<T>(TextTable table, int[] used, Func<TableCell, bool> isNote, Func<T> read)
    {
        int? element = Single(table, IsElement, "the element") ?? Single(table, IsIndex, "the element");
        int[] unknown = [.. Enumerable.Range(0, table.Width).Where(column => !used.Contains(column) && column != element && !IsRemark(table.Headings[column]) && !isNote(table.Headings[column]))];
        var rows = new List<(double? Element, TableCell Place, T Value)>();
        while (table.Read())
        {
            if (unknown.FirstOrDefault(column => TableCell.TryParseNumber(table[column].Text, out _), -1) is >= 0 and int odd)
            {
                throw table.Headings[odd].Error($"Column {table.Headings[odd].Quoted} holds numbers, but its heading does not say what they are. Remove it, or name it element or note.");
            }

            // An id such as D09 is a name, and leaves the order to the file.
            bool numbered = element is int index && (IsElement(table.Headings[index]) || TableCell.TryParseNumber(table[index].Text, out _));
            rows.Add((numbered ? table.Number(element!.Value, "the element") : null, table[element ?? 0], read()));
        }

        if (rows.Count == 0)
        {
            throw table.Start.Error("The file has a header but no rows.");
        }

        if (rows.TrueForAll(row => row.Element is null))
        {
            return [.. rows.Select(row => row.Value)];
        }

        rows = [.. rows.OrderBy(row => row.Element)];
        int first = rows[0].Element == 1 ? 1 : 0;
        int wrong = Enumerable.Range(0, rows.Count).FirstOrDefault(n => rows[n].Element != first + n, -1);
        return wrong < 0
            ? [.. rows.Select(row => row.Value)]
            : throw rows[wrong].Place.Error(Invariant($"Expected element {first + wrong}, but found {rows[wrong].Place.Quoted}. Every element needs one row, counted from 0 or from 1."));
    }

    /// <summary>The one column whose heading fits, or null.</summary>
    public static int? Single(TextTable table, Func<TableCell, bool> fits, string what) => Enumerable.Range(0, table.Headings.Count).Where(column => fits(table.Headings[column])).ToArray() switch
    {
        [] => null,
        [int only] => only,
        [int one, int other, ..] => throw table.Headings[other].Error($"Columns {table.Headings[one].Quoted} and {table.Headings[other].Quoted} both seem to give {what}. Remove one, or name it note."),
    };

    /// <summary>The words of a heading, without those that add nothing: "Element no.", "x position".</summary>
    public static string[] Meaning(TableCell heading) =>
        [.. heading.Words.Where(word => word is not ("index" or "idx" or "id" or "no" or "nr" or "number" or "position" or "pos" or "coordinate" or "coord"))];

    private static bool IsElement(TableCell heading) => Meaning(heading) is ["element" or "elem" or "antenna" or "ant" or "cell" or "port" or "n"];

    /// <summary>pandas leaves the heading of its index empty.</summary>
    private static bool IsIndex(TableCell heading) => heading.Text is "" or "#" || heading.Words is ["index" or "idx" or "id" or "no" or "nr" or "number" or "i"];

    private static bool IsRemark(TableCell heading) =>
        IsIndex(heading) || heading.Words.Any(word => word is "note" or "notes" or "name" or "label" or "comment" or "remark" or "date" or "serial" or "row" or "col" or "column");
}
