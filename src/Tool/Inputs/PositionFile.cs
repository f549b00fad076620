using DiscreteBeamforming.Channels;
using DiscreteBeamforming.Tool.Steering;

namespace DiscreteBeamforming.Tool.Inputs;

/// <summary>Reads the position of each element from the columns <c>x</c>, <c>y</c> and <c>z</c>, of which any that is missing is 0.</summary>
internal static class PositionFile
{
    private const string Expectation = "Expected a header such as x,y,z or x_mm,y_mm, or rows of two or three numbers.";

    /// <summary>The positions in wavelengths.</summary>
    public static Vector3D[] Read(string path, Lengths lengths)
    {
        using InputFile file = InputFile.Open(path);
        var table = new TextTable(file.Stream, file.Name, heading => AxisOf(heading) is not null, Expectation);
        if (table.Headings.Count == 0)
        {
            return ReadBare(table, lengths.Scale(null, path));
        }

        int?[] columns = [.. "xyz".Select(axis => ElementRows.Single(table, heading => AxisOf(heading) == axis, axis.ToString()))];
        string?[] units = Array.ConvertAll(columns, column => column is int index ? UnitOf(table.Headings[index]) : null);
        int bare = Enumerable.Range(0, 3).FirstOrDefault(axis => columns[axis] is not null && units[axis] is null, -1);
        if (bare >= 0 && units.Any(unit => unit is not null) && table.Headings[columns[bare]!.Value] is TableCell unitless)
        {
            throw unitless.Error($"Column {unitless.Quoted} gives no unit, though another does. Give each its unit.");
        }

        double[] scales = [.. columns.Zip(units, (column, unit) => column is null ? 0 : lengths.Scale(unit, path))];
        double Coordinate(int axis) => columns[axis] is int column ? scales[axis] * table.Number(column, "xyz"[axis].ToString(), units[axis]) : 0;
        return ElementRows.Read(table, [.. columns.OfType<int>()], heading => heading.Words is ["group" or "tile" or "subarray"], () => new Vector3D(Coordinate(0), Coordinate(1), Coordinate(2)));
    }

    private static char? AxisOf(TableCell heading) => Words(heading) is [("x" or "y" or "z") and string axis, ..] and { Length: <= 3 } ? axis[0] : null;

    /// <summary>Whatever follows the axis must be a unit: x_err is no position, and x_ft must not pass for wavelengths.</summary>
    private static string? UnitOf(TableCell heading) => Words(heading)[1..] switch
    {
        [] => null,
        [string unit] when Lengths.IsUnit(unit) => unit,
        ["in", string unit] when Lengths.IsUnit(unit) => unit,
        _ => throw heading.Error($"The unit of column {heading.Quoted} is not understood. It may be {Lengths.UnitNames}."),
    };

    /// <summary>The words of a heading are ASCII, which would make µm metres and drop λ.</summary>
    private static string[] Words(TableCell heading) =>
    [
        .. ElementRows.Meaning(heading).Select(word => word == "m" && heading.Text.AsSpan().ContainsAny('\u00B5', '\u03BC') ? "um" : word),
        .. heading.Text.Contains('λ', StringComparison.Ordinal) ? ["wl"] : Array.Empty<string>(),
    ];

    private static Vector3D[] ReadBare(TextTable table, double scale)
    {
        var rows = new List<double[]>();
        TableCell? start = null;
        while (table.Read())
        {
            start ??= table[0];
            rows.Add(table.Width <= 3
                ? [.. Enumerable.Range(0, table.Width).Select(column => table.Number(column, "a position"))]
                : throw start.Value.Error($"The rows have more than three numbers. {Expectation}"));
        }

        bool counts = table.Width > 1 && rows.Count > 1 && rows[0][0] is 0 or 1 && rows.Index().All(row => row.Item[0] == rows[0][0] + row.Index);
        return counts
            ? throw start!.Value.Error("The first column may be x, or count the elements. Add a header such as x,y,z or element,x,y.")
            : [.. rows.Select(row => scale * new Vector3D(row[0], row.ElementAtOrDefault(1), row.ElementAtOrDefault(2)))];
    }
}
