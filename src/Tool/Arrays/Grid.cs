using System.Globalization;

namespace DiscreteBeamforming.Tool.Arrays;

/// <summary>A rectangle of elements, numbered row by row.</summary>
internal sealed record Grid(int Rows, int Columns)
{
    public int N => Rows * Columns;

    /// <summary>The group of each element for <c>rows</c>, <c>columns</c> or tiles such as <c>2x4</c>, or null for any other text.</summary>
    /// <exception cref="ArgumentException">There is no grid, or the tiles do not fill it.</exception>
    public static int[]? Groups(string text, Grid? grid)
    {
        static int? Side(string digits) => int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int side) && side > 0 ? side : null;
        (int? height, int? width) = text.ToUpperInvariant() switch
        {
            "ROWS" => (1, grid?.Columns ?? 1),
            "COLUMNS" => (grid?.Rows ?? 1, 1),
            string tile => tile.Split('X') is [string rows, string columns] ? (Side(rows), Side(columns)) : (null, null),
        };
        if (height is not int down || width is not int across)
        {
            return null;
        }

        return grid is null ? throw new ArgumentException($"--groups {text} needs --rows and --columns.")
            : grid.Rows % down != 0 || grid.Columns % across != 0 ? throw new ArgumentException(FormattableString.Invariant($"Tiles of {text} do not fill {grid.Rows} rows of {grid.Columns}."))
            : [.. Enumerable.Range(0, grid.N).Select(n => (n / grid.Columns / down * (grid.Columns / across)) + (n % grid.Columns / across))];
    }
}
