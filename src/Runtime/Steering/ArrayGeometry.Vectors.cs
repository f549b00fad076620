using System.Numerics;
using System.Runtime.CompilerServices;
using DiscreteBeamforming.Kernels;
using DiscreteBeamforming.Steering;

namespace DiscreteBeamforming;

// Chooses the kernel of a call. A kernel writes as it goes, so it gets only calls in which no element can fail. NaN fails every test here.
public sealed unsafe partial class ArrayGeometry
{
    /// <summary>Lengths from this to its reciprocal can be squared and multiplied freely.</summary>
    private const double Tiny = 1e-70;

    /// <summary>In wavelengths. From here to <see cref="Phasors.MaxTurns"/>, the loss of two hops is a normal float.</summary>
    private const double NearestAntenna = 1e-15;

    [MethodImpl(Inlining.Always)]
    private void FarField<TComplex, T>(Vector3D direction, double wavelength, Span<TComplex> channel)
        where TComplex : unmanaged
        where T : unmanaged, INumberBase<T>
    {
        if (channel.Length != N || !IsPlainDirection(direction, wavelength))
        {
            Fill(Plane(direction, wavelength), channel);
            return;
        }

        var wave = new PlaneWave(direction, wavelength);
        fixed (TComplex* to = channel)
        {
            if (_grid is not null && (_grid.IsExact || (typeof(T) == typeof(float) && _grid.ServesSingle(wavelength))))
            {
                RowsTimesColumns.Fill(_grid, wave, (T*)to);
            }
            else
            {
                AnyPositions.Fill(_points, wave, (T*)to);
            }
        }
    }

    [MethodImpl(Inlining.Always)]
    private void NearField<TComplex, T>(Vector3D focus, double wavelength, Span<TComplex> channel)
        where TComplex : unmanaged
        where T : unmanaged
    {
        if (channel.Length != N || !IsPlainPoint(focus, wavelength))
        {
            Fill(Sphere(focus, wavelength, nameof(focus)), channel);
            return;
        }

        fixed (TComplex* to = channel)
        {
            AnyPositions.Fill(_points, new SphericalWave(focus, wavelength), (T*)to);
        }
    }

    [MethodImpl(Inlining.Always)]
    private void Reflection<TComplex, T>(Vector3D transmitter, Vector3D receiver, double wavelength, Span<TComplex> channel)
        where TComplex : unmanaged
        where T : unmanaged
    {
        if (channel.Length != N || !IsPlainPoint(transmitter, wavelength) || !IsPlainPoint(receiver, wavelength))
        {
            Fill(Bounce(transmitter, receiver, wavelength), channel);
            return;
        }

        fixed (TComplex* to = channel)
        {
            AnyPositions.Fill(_points, new ReflectedWave(transmitter, receiver, wavelength), (T*)to);
        }
    }

    [MethodImpl(Inlining.Always)]
    private Beam Pattern<TComplex, T>(ReadOnlySpan<TComplex> weights, Vector3D direction, double wavelength)
        where TComplex : unmanaged
        where T : unmanaged
    {
        if (weights.Length == N && IsPlainDirection(direction, wavelength))
        {
            var wave = new PlaneWave(direction, wavelength);
            fixed (TComplex* from = weights)
            {
                // A weight that is not finite shows in the sum.
                Complex sum = _grid is { IsWithinRounding: true } ? RowsTimesColumns.Sum(_grid, wave, (T*)from) : AnyPositions.Sum(_points, wave, (T*)from);
                if (double.IsFinite(sum.Real) && double.IsFinite(sum.Imaginary))
                {
                    return new(sum);
                }
            }
        }

        return Sum(Plane(direction, wavelength), weights);
    }

    [MethodImpl(Inlining.Always)]
    private bool IsPlainDirection(Vector3D direction, double wavelength) =>
        direction.Taxicab is > Tiny and < 1 / Tiny && wavelength is > Tiny and < 1 / Tiny && _box.Reach < Phasors.MaxTurns * wavelength;

    [MethodImpl(Inlining.Always)]
    private bool IsPlainPoint(Vector3D point, double wavelength) =>
        wavelength is > Tiny and < 1 / Tiny && _box.Reach + point.Taxicab < Phasors.MaxTurns * wavelength
        && (_box.Excludes(point, NearestAntenna * wavelength) || AnyPositions.AreClearOf(_points, point, NearestAntenna * wavelength));
}
