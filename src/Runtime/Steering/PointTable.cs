using System.Numerics;
using System.Runtime.CompilerServices;
using DiscreteBeamforming.Kernels;

namespace DiscreteBeamforming.Steering;

/// <summary>Points stored by coordinate, so that a vector loads several at once. Copies of the last point fill the last vector.</summary>
internal readonly struct PointTable
{
    private readonly double[] _coordinates;

    public PointTable(ReadOnlySpan<Vector3D> points)
    {
        Count = points.Length;
        Padded = (Count + Vector<float>.Count - 1) & -Vector<float>.Count;
        _coordinates = GC.AllocateUninitializedArray<double>(3 * Padded);
        for (int n = 0; n < Padded; n++)
        {
            (_coordinates[n], _coordinates[Padded + n], _coordinates[(2 * Padded) + n]) = points[Math.Min(n, Count - 1)];
        }
    }

    public int Count { get; }

    /// <summary>The count with the copies, which is the distance from a point's x to its y, and from that to its z.</summary>
    public int Padded { get; }

    /// <summary>The x of the first point.</summary>
    public ref double First
    {
        [MethodImpl(Inlining.Always)]
        get => ref _coordinates[0];
    }
}
