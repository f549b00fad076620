using DiscreteBeamforming.Shared;
using DiscreteBeamforming.Steering;
using static System.FormattableString;

namespace DiscreteBeamforming;

/// <summary>
/// Where the elements of an array are, and the free-space channels that follow from it. Lengths are in any one unit, that of the
/// wavelength. It is immutable, and filling a channel allocates nothing.
/// </summary>
public sealed partial class ArrayGeometry
{
    /// <summary>In metres a second. Divide it by a frequency in hertz for the wavelength in metres.</summary>
    public const double SpeedOfLight = 299_792_458;

    private readonly Vector3D[] _positions;
    private readonly PointTable _points;
    private readonly Box _box;
    private readonly Grid? _grid;

    private ArrayGeometry(Vector3D[] positions, string argument)
    {
        int bad = Array.FindIndex(positions, position => !position.IsFinite);
        _positions = bad < 0 ? positions : throw new ArgumentException(Invariant($"Element {bad} is at {positions[bad]}, which is not finite."), argument);
        (_points, _box) = (new(positions), new(positions));
        _grid = Grid.Find(positions, _box);
    }

    /// <summary>The number of elements.</summary>
    public int N => _positions.Length;

    /// <summary>The position of each element.</summary>
    public ReadOnlySpan<Vector3D> Positions => _positions;

    /// <summary>A row along the x axis, centred on the origin, whose elements count toward +x.</summary>
    /// <param name="n">The number of elements.</param>
    /// <param name="spacing">The distance between neighbours.</param>
    /// <returns>The array.</returns>
    /// <exception cref="ArgumentException">The number is not from 1 to 4,194,304, or the spacing is not positive and finite.</exception>
    public static ArrayGeometry Linear(int n, double spacing)
    {
        RequireCount(n, nameof(n));
        RequirePositive(spacing, nameof(spacing));
        return Rectangular(1, n, spacing, spacing);
    }

    /// <summary>
    /// A grid in the x–y plane, centred on the origin and facing +z. Seen from the front it is numbered as a page is read:
    /// element 0 is at the top left, and element row·columns + column follows.
    /// </summary>
    /// <param name="rows">The number of rows, which count toward −y.</param>
    /// <param name="columns">The number of columns, which count toward +x.</param>
    /// <param name="rowSpacing">The vertical distance between rows.</param>
    /// <param name="columnSpacing">The horizontal distance between columns.</param>
    /// <returns>The array.</returns>
    /// <exception cref="ArgumentException">There are not 1 to 4,194,304 elements, or a spacing is not positive and finite.</exception>
    public static ArrayGeometry Rectangular(int rows, int columns, double rowSpacing, double columnSpacing)
    {
        RequireCount(rows, nameof(rows));
        RequireCount(columns, nameof(columns));
        RequireCount((long)rows * columns, nameof(columns));
        RequirePositive(rowSpacing, nameof(rowSpacing));
        RequirePositive(columnSpacing, nameof(columnSpacing));
        var positions = new Vector3D[rows * columns];
        for (int n = 0; n < positions.Length; n++)
        {
            (int row, int column) = Math.DivRem(n, columns);
            positions[n] = new(columnSpacing * (column - ((columns - 1) / 2.0)), rowSpacing * (((rows - 1) / 2.0) - row), 0);
        }

        return new(positions, nameof(columnSpacing));
    }

    /// <summary>Elements at any positions.</summary>
    /// <param name="positions">The position of each element.</param>
    /// <returns>The array.</returns>
    /// <exception cref="ArgumentException">There are not 1 to 4,194,304 positions, or one is not finite.</exception>
    public static ArrayGeometry FromPositions(ReadOnlySpan<Vector3D> positions)
    {
        RequireCount(positions.Length, nameof(positions));
        return new(positions.ToArray(), nameof(positions));
    }

    /// <summary>This array turned about an axis through the origin, as <see cref="Vector3D.Rotated"/> turns a point.</summary>
    /// <param name="axis">The axis, of any length but zero.</param>
    /// <param name="degrees">The angle, by the right-hand rule.</param>
    /// <returns>The turned array, numbered as before.</returns>
    /// <exception cref="ArgumentException">The axis is zero, or the axis or the angle is not finite.</exception>
    public ArrayGeometry Rotated(Vector3D axis, double degrees) => new(Array.ConvertAll(_positions, position => position.Rotated(axis, degrees)), nameof(axis));

    /// <summary>This array moved.</summary>
    /// <param name="offset">What is added to every position.</param>
    /// <returns>The moved array.</returns>
    /// <exception cref="ArgumentException">The offset is not finite.</exception>
    public ArrayGeometry Translated(Vector3D offset) => new(Array.ConvertAll(_positions, position => position + offset), nameof(offset));

    private static void RequireCount(long count, string argument)
    {
        if (count is < 1 or > Limits.MaxElements)
        {
            throw new ArgumentException(Invariant($"An array has 1 to {Limits.MaxElements:N0} elements, not {count:N0}."), argument);
        }
    }

    private static void RequirePositive(double length, string argument)
    {
        if (!(length > 0 && double.IsFinite(length)))
        {
            throw new ArgumentException(Invariant($"{argument} is {length}, but must be positive and finite."), argument);
        }
    }
}
