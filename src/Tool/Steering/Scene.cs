using System.Numerics;

namespace DiscreteBeamforming.Tool.Steering;

/// <summary>An array in free space, with what lights it. All lengths are in wavelengths.</summary>
/// <param name="geometry">The elements.</param>
/// <param name="incident">The wave that reaches each element of a surface, or null for an array that is fed evenly.</param>
/// <param name="distance">How far from the origin the beams are focused, or null for the far field.</param>
internal sealed class Scene(ArrayGeometry geometry, Complex[]? incident, double? distance)
{
    private readonly ComplexF[]? _incidentSingle = incident is null ? null : Array.ConvertAll(incident, h => (ComplexF)h);

    public int N => geometry.N;

    /// <summary>The size of the box around the elements.</summary>
    public Vector3D Extent { get; } = ExtentOf(geometry.Positions.ToArray());

    /// <summary>The channel of each element toward a unit direction.</summary>
    public void Steer(Vector3D direction, Span<Complex> channel)
    {
        if (distance is double range)
        {
            geometry.NearField(range * direction, 1, channel);
        }
        else
        {
            geometry.FarField(direction, 1, channel);
        }

        for (int n = 0; n < incident?.Length; n++)
        {
            channel[n] *= incident[n];
        }
    }

    /// <inheritdoc cref="Steer(Vector3D, Span{Complex})"/>
    public void Steer(Vector3D direction, Span<ComplexF> channel)
    {
        if (distance is double range)
        {
            geometry.NearField(range * direction, 1, channel);
        }
        else
        {
            geometry.FarField(direction, 1, channel);
        }

        for (int n = 0; n < _incidentSingle?.Length; n++)
        {
            channel[n] *= _incidentSingle[n];
        }
    }

    private static Vector3D ExtentOf(Vector3D[] positions)
    {
        double Along(Func<Vector3D, double> axis) => positions.Max(axis) - positions.Min(axis);
        return new(Along(position => position.X), Along(position => position.Y), Along(position => position.Z));
    }
}
