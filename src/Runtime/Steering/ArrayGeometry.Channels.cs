using System.Numerics;
using System.Runtime.CompilerServices;
using DiscreteBeamforming.Steering;
using static System.FormattableString;

namespace DiscreteBeamforming;

public sealed partial class ArrayGeometry
{
    /// <summary>The channel between two isotropic antennas, λ/(4πd)·exp(−j2πd/λ): the direct path beside <see cref="Reflection(Vector3D, Vector3D, double, Span{Complex})"/>.</summary>
    /// <param name="transmitter">Where the wave starts.</param>
    /// <param name="receiver">Where it ends.</param>
    /// <param name="wavelength">λ.</param>
    /// <returns>The channel.</returns>
    /// <exception cref="ArgumentException">The points are the same or not finite, or the wavelength is not positive.</exception>
    public static Complex DirectPath(Vector3D transmitter, Vector3D receiver, double wavelength)
    {
        Ray ray = Sphere(transmitter, wavelength, nameof(transmitter)).Through(receiver.Finite(nameof(receiver)));
        return ray.IsFinite ? ray.Channel : throw new ArgumentException("receiver is at the transmitter, or out of range.", nameof(receiver));
    }

    /// <summary>The channel to or from a distant antenna, exp(+j2π·p·u/λ) for an element at p: the elements nearer to it lead.</summary>
    /// <param name="direction">u, from the array toward that antenna, of any length but zero. See <see cref="Vector3D.FromAngles"/>.</param>
    /// <param name="wavelength">λ.</param>
    /// <param name="channel">Receives exactly N items, ready for <c>Solve</c>: do not conjugate them.</param>
    /// <exception cref="ArgumentException">An argument is out of range, or the channel's length is not N. Nothing is written.</exception>
    public void FarField(Vector3D direction, double wavelength, Span<Complex> channel) => Fill(Plane(direction, wavelength), channel);

    /// <inheritdoc cref="FarField(Vector3D, double, Span{Complex})"/>
    public void FarField(Vector3D direction, double wavelength, Span<ComplexF> channel) => Fill(Plane(direction, wavelength), channel);

    /// <summary>The channel to or from a point, λ/(4πd)·exp(−j2πd/λ) for an isotropic element at the distance d from it.</summary>
    /// <param name="focus">The point.</param>
    /// <param name="wavelength">λ.</param>
    /// <param name="channel">Receives exactly N items.</param>
    /// <exception cref="ArgumentException">An argument is out of range, the point is on an element, or the channel's length is not N. Nothing is written.</exception>
    public void NearField(Vector3D focus, double wavelength, Span<Complex> channel) => Fill(Sphere(focus, wavelength, nameof(focus)), channel);

    /// <inheritdoc cref="NearField(Vector3D, double, Span{Complex})"/>
    public void NearField(Vector3D focus, double wavelength, Span<ComplexF> channel) => Fill(Sphere(focus, wavelength, nameof(focus)), channel);

    /// <summary>The channel from a transmitter to a receiver by way of each element of a surface: the product of the near-field channels of the two.</summary>
    /// <param name="transmitter">Where the wave starts.</param>
    /// <param name="receiver">Where it ends.</param>
    /// <param name="wavelength">λ.</param>
    /// <param name="channel">Receives exactly N items.</param>
    /// <exception cref="ArgumentException">An argument is out of range, a point is on an element, or the channel's length is not N. Nothing is written.</exception>
    public void Reflection(Vector3D transmitter, Vector3D receiver, double wavelength, Span<Complex> channel) =>
        Fill(Bounce(transmitter, receiver, wavelength), channel);

    /// <inheritdoc cref="Reflection(Vector3D, Vector3D, double, Span{Complex})"/>
    public void Reflection(Vector3D transmitter, Vector3D receiver, double wavelength, Span<ComplexF> channel) =>
        Fill(Bounce(transmitter, receiver, wavelength), channel);

    /// <summary>The far-field pattern in one direction, Σ w·exp(+j2π·p·u/λ), for isotropic elements.</summary>
    /// <param name="weights">
    /// Exactly N weights, as a solver's <c>Weights</c> gives them for any states. On a surface, multiply each by its element's channel from the transmitter.
    /// </param>
    /// <param name="direction">u, of any length but zero.</param>
    /// <param name="wavelength">λ.</param>
    /// <returns>The beam in that direction. N weights of magnitude 1 reach N at most.</returns>
    /// <exception cref="ArgumentException">An argument is out of range, a weight is not finite, or there are not N of them.</exception>
    public Beam Pattern(ReadOnlySpan<Complex> weights, Vector3D direction, double wavelength) => Sum(Plane(direction, wavelength), weights);

    /// <inheritdoc cref="Pattern(ReadOnlySpan{Complex}, Vector3D, double)"/>
    public Beam Pattern(ReadOnlySpan<ComplexF> weights, Vector3D direction, double wavelength) => Sum(Plane(direction, wavelength), weights);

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
