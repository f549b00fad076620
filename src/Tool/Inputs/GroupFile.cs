using DiscreteBeamforming.Channels;
using DiscreteBeamforming.Tool.Arrays;
using static System.FormattableString;

namespace DiscreteBeamforming.Tool.Inputs;

/// <summary>Reads the group of each element: from a <c>group</c> column, or from bare numbers laid out as the array is.</summary>
internal static class GroupFile
{
    private const string Expectation = "Expected a header such as element,group, or only the group numbers, laid out as the elements are.";

    /// <summary>The groups, numbered from 0 with no gap.</summary>
    public static int[] Read(string path, Grid? grid)
    {
        using InputFile file = Path.Exists(path)
            ? InputFile.Open(path)
            : throw new ArgumentException($"--groups takes rows, columns, tiles such as 2x4, a list such as 0,0,1,1 or a file, and there is no file '{path}'.");
        var table = new TextTable(file.Stream, file.Name, IsGroup, Expectation);
        if (table.Headings.Count == 0)
        {
            return Renumber(ReadMap(table, grid));
        }

        int column = ElementRows.Single(table, IsGroup, "the group") ?? throw table.Start.Error(Expectation);
        (double Number, string Name) ReadGroup() => table[column].Text.Length == 0 ? throw table[column].Error("The cell for the group is empty.")
            : TableCell.TryParseNumber(table[column].Text, out double number) ? (number, "")
            : (double.PositiveInfinity, table[column].Text);
        return Renumber(ElementRows.Read(table, [column], heading => heading.Words is ["x" or "y" or "z", ..], ReadGroup));
    }

    /// <summary>Numbers the groups in their own order, from 0 with no gap.</summary>
    public static int[] Renumber<T>(T[] groups)
        where T : notnull
    {
        Dictionary<T, int> numbers = groups.Distinct().Order().Index().ToDictionary(group => group.Item, group => group.Index);
        return Array.ConvertAll(groups, group => numbers[group]);
    }

    private static bool IsGroup(TableCell heading) => ElementRows.Meaning(heading) is ["group" or "groups" or "tile" or "subarray"];

    private static double[] ReadMap(TextTable table, Grid? grid)
    {
        var groups = new List<double>();
        TableCell? start = null;
        while (table.Read())
        {
            start ??= table[0];
            groups.AddRange(Enumerable.Range(0, table.Width).Select(column => table.Number(column, "the group") is double group && double.IsInteger(group)
                ? group
                : throw table[column].Error($"Expected a whole number for the group, but found {table[column].Quoted}.")));
        }

        int rows = groups.Count / table.Width;
        bool fitsGrid = grid == new Grid(rows, table.Width);
        if (table.Width == 2 && rows > 1 && !fitsGrid && groups.Where((_, index) => index % 2 == 0).Distinct().Count() == rows)
        {
            throw start!.Value.Error("The first column may count the elements, or be groups like the second. Add the header element,group, or give --rows and --columns.");
        }

        return grid is null || fitsGrid || rows == 1 || table.Width == 1
            ? [.. groups]
            : throw start!.Value.Error(Invariant($"The file has {rows} rows of {table.Width}, but the array has {grid.Rows} rows of {grid.Columns}."));
    }
}
