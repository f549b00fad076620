using System.Numerics;
using System.Runtime.CompilerServices;
using DiscreteBeamforming.Kernels;

namespace DiscreteBeamforming.Steering;

/// <summary>What an <see cref="IPath"/> says of one element, for a vector of them, where no step can overflow or underflow.</summary>
internal unsafe interface IWave
{
    /// <summary>Whether the amplitude is other than 1.</summary>
    static abstract bool Fades { get; }

    /// <summary>The phases, in turns, of some points of a <see cref="PointTable"/>.</summary>
    /// <param name="x">The x of the first of them.</param>
    /// <param name="padded">The table's <see cref="PointTable.Padded"/>.</param>
    /// <param name="loss">One over their amplitudes.</param>
    Vector<double> Turns(double* x, nint padded, out Vector<double> loss);
}

/// <inheritdoc cref="PlanePath"/>
internal readonly unsafe struct PlaneWave : IWave
{
    private readonly double _x;
    private readonly double _y;
    private readonly double _z;

    [MethodImpl(Inlining.Always)]
    public PlaneWave(Vector3D direction, double wavelength)
    {
        // Most directions are of unit length but for rounding. One step of Newton's then serves for the root, which all else waits for.
        double square = direction.Dot(direction);
        double scale = Math.Abs(square - 1) < 1e-9 ? (1 / wavelength) + ((1 - square) * (0.5 / wavelength)) : 1 / (Math.Sqrt(square) * wavelength);
        (_x, _y, _z) = (scale * direction.X, scale * direction.Y, scale * direction.Z);
    }

    public static bool Fades => false;

    [MethodImpl(Inlining.Always)]
    public Vector<double> Turns(double* x, nint padded, out Vector<double> loss)
    {
        loss = Vector<double>.One;
        Vector<double> turns = Vector.MultiplyAddEstimate(Vector.Load(x + padded), Vector.Create(_y), Vector.Load(x) * _x);
        return Vector.MultiplyAddEstimate(Vector.Load(x + (2 * padded)), Vector.Create(_z), turns);
    }
}

/// <inheritdoc cref="SphericalPath"/>
internal readonly unsafe struct SphericalWave(Vector3D point, double wavelength) : IWave
{
    // A longer path lags. Multiplying by a reciprocal would be quicker than dividing by this, but would round the phase once more.
    private readonly double _lengthOfTurn = -wavelength;

    public static bool Fades => true;

    [MethodImpl(Inlining.Always)]
    public static Vector<double> SquaredDistances(double* x, nint padded, in Vector3D to)
    {
        Vector<double> dx = Vector.Load(x) - Vector.Create(to.X), dy = Vector.Load(x + padded) - Vector.Create(to.Y), dz = Vector.Load(x + (2 * padded)) - Vector.Create(to.Z);
        return Vector.MultiplyAddEstimate(dz, dz, Vector.MultiplyAddEstimate(dy, dy, dx * dx));
    }

    [MethodImpl(Inlining.Always)]
    public Vector<double> Turns(double* x, nint padded, out Vector<double> loss)
    {
        Vector<double> turns = Vector.SquareRoot(SquaredDistances(x, padded, point)) / Vector.Create(_lengthOfTurn);
        loss = turns * (-4 * Math.PI);
        return turns;
    }
}

/// <inheritdoc cref="ReflectedPath"/>
internal readonly unsafe struct ReflectedWave(Vector3D transmitter, Vector3D receiver, double wavelength) : IWave
{
    private readonly double _lengthOfTurn = -wavelength;
    private readonly double _lossPerArea = 16 * Math.PI * Math.PI / (wavelength * wavelength);

    public static bool Fades => true;

    [MethodImpl(Inlining.Always)]
    public Vector<double> Turns(double* x, nint padded, out Vector<double> loss)
    {
        Vector<double> incoming = Vector.SquareRoot(SphericalWave.SquaredDistances(x, padded, transmitter));
        Vector<double> outgoing = Vector.SquareRoot(SphericalWave.SquaredDistances(x, padded, receiver));
        loss = incoming * outgoing * _lossPerArea;
        return (incoming + outgoing) / Vector.Create(_lengthOfTurn);
    }
}
