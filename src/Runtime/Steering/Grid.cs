namespace DiscreteBeamforming.Steering;

/// <summary>
/// An array in which element r·C + c lies at row r's point plus column c's. The last row may be short. It is found from the
/// positions, so it serves a grid however that was made or turned, and a long line too, which folds into rows.
/// </summary>
internal sealed class Grid
{
    public readonly PointTable Rows;
    public readonly PointTable Columns;

    /// <summary>A grid this many wavelengths off the positions moves a phasor by 1.3e-8, which single precision can spare.</summary>
    private const double WavelengthsOffInSingle = 2e-9;

    /// <summary>As a share of the array's reach, the most by which a position may be off for the grid to be kept at all.</summary>
    private const double LargestError = 1e-9;

    private readonly double _error;

    private Grid(Vector3D[] positions, Vector3D[] rows, Vector3D[] columns, Box box)
    {
        (Rows, Columns, N, IsExact) = (new(rows), new(columns), positions.Length, true);
        Vector3D error = default, rounding = 1.0 / (1L << 52) * box.Farthest;
        for (int n = 0; n < N; n++)
        {
            (Vector3D row, Vector3D column) = (rows[n / columns.Length], columns[n % columns.Length]);
            Vector3D off = positions[n] - row - column;
            error = new(Math.Max(error.X, Math.Abs(off.X)), Math.Max(error.Y, Math.Abs(off.Y)), Math.Max(error.Z, Math.Abs(off.Z)));
            IsExact &= off == default && (row.X == 0 || column.X == 0) && (row.Y == 0 || column.Y == 0) && (row.Z == 0 || column.Z == 0);
        }

        (_error, IsWithinRounding) = (error.Taxicab, error.X <= rounding.X && error.Y <= rounding.Y && error.Z <= rounding.Z);
    }

    public int N { get; }

    /// <summary>Whether each coordinate of an element is its row's or its column's, as in an upright grid. Each phase is then as accurate as from its position.</summary>
    public bool IsExact { get; }

    /// <summary>Whether it is off by no more than the rounding of the largest coordinates, which a sum over all elements has anyway.</summary>
    public bool IsWithinRounding { get; }

    /// <summary>The grid of these positions, or null if they have none that saves time.</summary>
    public static Grid? Find(Vector3D[] positions, Box box)
    {
        double tolerance = LargestError * box.Reach;
        int width = Width(positions, tolerance), height = (positions.Length + width - 1) / width;
        if (3 * (width + height) > positions.Length)
        {
            return null;
        }

        // A coordinate that changes along the rows alone, or down the columns alone, is kept whole, so an upright grid is exact.
        Vector3D middle = positions[width / 2], across = positions[0] - middle, down = positions[width] - positions[0];
        Vector3D origin = new(down.X == 0 && across.X != 0 ? 0 : middle.X, down.Y == 0 && across.Y != 0 ? 0 : middle.Y, down.Z == 0 && across.Z != 0 ? 0 : middle.Z);
        Vector3D[] columns = Array.ConvertAll(positions[..width], position => position - origin), rows = new Vector3D[height];
        for (int row = 0; row < height; row++)
        {
            int column = (row * width) + (width / 2) < positions.Length ? width / 2 : 0;
            rows[row] = positions[(row * width) + column] - columns[column];
        }

        var grid = new Grid(positions, rows, columns, box);
        return grid._error <= tolerance ? grid : null;
    }

    /// <summary>Whether it is near enough to the positions for a channel in single precision.</summary>
    public bool ServesSingle(double wavelength) => _error <= WavelengthsOffInSingle * wavelength;

    /// <summary>The elements before the first uneven step, or as many such rows as make the grid about square, which needs the fewest phasors.</summary>
    private static int Width(Vector3D[] positions, double tolerance)
    {
        int width = 2;
        while (width < positions.Length && (positions[width] - positions[width - 1] - (positions[1] - positions[0])).Taxicab <= 4 * tolerance)
        {
            width++;
        }

        width = width < positions.Length ? width : 1;
        while (2L * width * width <= positions.Length)
        {
            width *= 2;
        }

        return width;
    }
}
