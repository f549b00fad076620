using System.Globalization;
using System.Numerics;

namespace DiscreteBeamforming.Checks;

/// <summary>Reads the tables that the generated solvers were built from a second time, without the product's readers. Their last two columns are re and im.</summary>
internal static class Tables
{
    public static Complex[] Weights(string name) => [.. Rows(name).Select(Weight)];

    /// <summary>For a table whose first column is the element.</summary>
    public static Complex[][] PerElement(string name) => [.. Rows(name).GroupBy(row => row[0]).Select(rows => rows.Select(Weight).ToArray())];

    private static Complex Weight(double[] row) => new(row[^2], row[^1]);

    private static IEnumerable<double[]> Rows(string name)
    {
        using var reader = new StreamReader(typeof(Tables).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .Where(line => line[0] != '#')
            .Skip(1)
            .Select(line => Array.ConvertAll(line.Split(','), cell => double.Parse(cell, CultureInfo.InvariantCulture)));
    }
}
