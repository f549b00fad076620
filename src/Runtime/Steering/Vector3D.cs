using System.Globalization;

namespace DiscreteBeamforming;

/// <summary>
/// A point or a direction, in double precision because a phase is the last digits of a distance. The axes are right-handed.
/// Seen from the front of an array that has not been rotated, x points right, y up, and z at the viewer.
/// </summary>
/// <param name="X">To the right.</param>
/// <param name="Y">Up.</param>
/// <param name="Z">Along the boresight.</param>
public readonly record struct Vector3D(double X, double Y, double Z)
{
    /// <summary>The distance from the origin.</summary>
    public double Length => Math.Sqrt(Dot(this));

    internal bool IsFinite => double.IsFinite(X) && double.IsFinite(Y) && double.IsFinite(Z);

    /// <summary>|x| + |y| + |z|, which is at least the length and cannot underflow.</summary>
    internal double Taxicab => Math.Abs(X) + Math.Abs(Y) + Math.Abs(Z);

    /// <summary>The sum.</summary>
    /// <param name="left">One vector.</param>
    /// <param name="right">The other.</param>
    public static Vector3D operator +(Vector3D left, Vector3D right) => new(left.X + right.X, left.Y + right.Y, left.Z + right.Z);

    /// <summary>The difference.</summary>
    /// <param name="left">The end.</param>
    /// <param name="right">The start.</param>
    public static Vector3D operator -(Vector3D left, Vector3D right) => new(left.X - right.X, left.Y - right.Y, left.Z - right.Z);

    /// <summary>A multiple of a vector.</summary>
    /// <param name="factor">The multiplier.</param>
    /// <param name="vector">The vector.</param>
    public static Vector3D operator *(double factor, Vector3D vector) => new(factor * vector.X, factor * vector.Y, factor * vector.Z);

    /// <summary>The unit vector (cos el·sin az, sin el, cos el·cos az). Both angles are 0 on the boresight, +z.</summary>
    /// <param name="azimuthDegrees">The angle toward +x.</param>
    /// <param name="elevationDegrees">The angle above the x–z plane, toward +y.</param>
    /// <returns>The direction.</returns>
    public static Vector3D FromAngles(double azimuthDegrees, double elevationDegrees = 0)
    {
        (double sinAzimuth, double cosAzimuth) = double.SinCosPi(azimuthDegrees / 180);
        (double sinElevation, double cosElevation) = double.SinCosPi(elevationDegrees / 180);
        return new(cosElevation * sinAzimuth, sinElevation, cosElevation * cosAzimuth);
    }

    /// <summary>The unit vector (sin θ·cos φ, sin θ·sin φ, cos θ), as antenna patterns count their angles.</summary>
    /// <param name="thetaDegrees">θ, the angle from the boresight, +z. A negative θ lies across the boresight, as in a pattern cut.</param>
    /// <param name="phiDegrees">φ, the angle about the boresight from +x toward +y.</param>
    /// <returns>The direction.</returns>
    public static Vector3D FromSpherical(double thetaDegrees, double phiDegrees)
    {
        (double sinTheta, double cosTheta) = double.SinCosPi(thetaDegrees / 180);
        (double sinPhi, double cosPhi) = double.SinCosPi(phiDegrees / 180);
        return new(sinTheta * cosPhi, sinTheta * sinPhi, cosTheta);
    }

    /// <summary>This vector turned about an axis through the origin by the right-hand rule: 90° about +y takes +z to +x.</summary>
    /// <param name="axis">The axis, of any length but zero.</param>
    /// <param name="degrees">The angle.</param>
    /// <returns>The turned vector.</returns>
    /// <exception cref="ArgumentException">The axis is zero, or the axis or the angle is not finite.</exception>
    public Vector3D Rotated(Vector3D axis, double degrees)
    {
        Vector3D unit = axis.Normalized(nameof(axis));
        if (!double.IsFinite(degrees))
        {
            throw new ArgumentException("degrees is NaN or infinite.", nameof(degrees));
        }

        // Rodrigues' formula.
        (double sin, double cos) = double.SinCosPi(degrees / 180);
        var cross = new Vector3D((unit.Y * Z) - (unit.Z * Y), (unit.Z * X) - (unit.X * Z), (unit.X * Y) - (unit.Y * X));
        return (cos * this) + (sin * cross) + ((1 - cos) * Dot(unit) * unit);
    }

    /// <inheritdoc/>
    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"({X}, {Y}, {Z})");

    internal double Dot(Vector3D other) => (X * other.X) + (Y * other.Y) + (Z * other.Z);

    internal Vector3D Finite(string argument) => IsFinite ? this : throw new ArgumentException($"{argument} is {this}, but must be finite.", argument);

    internal Vector3D Normalized(string argument)
    {
        // Dividing by the largest coordinate first keeps the squares in range.
        double largest = Math.Max(Math.Abs(Finite(argument).X), Math.Max(Math.Abs(Y), Math.Abs(Z)));
        if (largest == 0)
        {
            throw new ArgumentException($"{argument} is zero, so it points nowhere.", argument);
        }

        var scaled = new Vector3D(X / largest, Y / largest, Z / largest);
        return 1 / scaled.Length * scaled;
    }
}
