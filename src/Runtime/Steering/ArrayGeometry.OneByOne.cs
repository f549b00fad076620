using System.Numerics;
using System.Runtime.CompilerServices;
using DiscreteBeamforming.Steering;
using static System.FormattableString;

namespace DiscreteBeamforming;

// One element at a time, for the calls that the vector kernels leave: it names what is wrong, and serves lengths of any size.
public sealed partial class ArrayGeometry
{
    private static PlanePath Plane(Vector3D direction, double wavelength)
    {
        RequirePositive(wavelength, nameof(wavelength));
        return new(direction.Normalized(nameof(direction)), wavelength);
    }

    private static SphericalPath Sphere(Vector3D point, double wavelength, string argument)
    {
        RequirePositive(wavelength, nameof(wavelength));
        return new(point.Finite(argument), wavelength);
    }

    private static ReflectedPath Bounce(Vector3D transmitter, Vector3D receiver, double wavelength) =>
        new(Sphere(transmitter, wavelength, nameof(transmitter)), Sphere(receiver, wavelength, nameof(receiver)));

    private void Fill<TPath, T>(TPath path, Span<T> channel)
        where TPath : struct, IPath
        where T : struct
    {
        Check(path, channel.Length, nameof(channel));
        for (int n = 0; n < N; n++)
        {
            Complex h = path.Through(_positions[n]).Channel;
            channel[n] = typeof(T) == typeof(Complex) ? Unsafe.BitCast<Complex, T>(h) : Unsafe.BitCast<ComplexF, T>((ComplexF)h);
        }
    }

    private Beam Sum<T>(PlanePath path, ReadOnlySpan<T> weights)
        where T : struct
    {
        Check(path, weights.Length, nameof(weights));
        Complex sum = Complex.Zero;
        for (int n = 0; n < N; n++)
        {
            Complex weight = typeof(T) == typeof(Complex) ? Unsafe.BitCast<T, Complex>(weights[n]) : Unsafe.BitCast<T, ComplexF>(weights[n]);
            sum += Complex.IsFinite(weight)
                ? weight * path.Through(_positions[n]).Channel
                : throw new ArgumentException(Invariant($"weights[{n}] is NaN or infinite."), nameof(weights));
        }

        return new Beam(sum);
    }

    private void Check<TPath>(TPath path, int length, string argument)
        where TPath : struct, IPath
    {
        if (length != N)
        {
            throw new ArgumentException(Invariant($"The length of {argument} is {length}, but must be N = {N}."), argument);
        }

        for (int n = 0; n < N; n++)
        {
            if (!path.Through(_positions[n]).IsFinite)
            {
                throw new ArgumentException(Invariant($"The channel of element {n}, at {_positions[n]}, is not finite: an antenna is on it, or too many wavelengths away."));
            }
        }
    }
}
