using System.Runtime.CompilerServices;
using DiscreteBeamforming.Kernels;

namespace DiscreteBeamforming.Steering;

/// <summary>The box around an array, which shows in a few operations that no element's channel is out of range.</summary>
internal readonly struct Box
{
    private readonly Vector3D _least;
    private readonly Vector3D _most;

    public Box(ReadOnlySpan<Vector3D> points)
    {
        (_least, _most) = (points[0], points[0]);
        foreach (Vector3D point in points)
        {
            _least = new(Math.Min(_least.X, point.X), Math.Min(_least.Y, point.Y), Math.Min(_least.Z, point.Z));
            _most = new(Math.Max(_most.X, point.X), Math.Max(_most.Y, point.Y), Math.Max(_most.Z, point.Z));
        }

        Reach = Farthest.Taxicab;
    }

    /// <summary>The largest |x|, |y| and |z|.</summary>
    public Vector3D Farthest => new(Math.Max(-_least.X, _most.X), Math.Max(-_least.Y, _most.Y), Math.Max(-_least.Z, _most.Z));

    /// <summary>No point's |x| + |y| + |z| is larger.</summary>
    public double Reach { get; }

    /// <summary>Whether a point is outside, by more than a margin in some coordinate.</summary>
    [MethodImpl(Inlining.Always)]
    public bool Excludes(Vector3D point, double margin) =>
        point.Z - _most.Z > margin || _least.Z - point.Z > margin || point.X - _most.X > margin || _least.X - point.X > margin || point.Y - _most.Y > margin || _least.Y - point.Y > margin;
}
