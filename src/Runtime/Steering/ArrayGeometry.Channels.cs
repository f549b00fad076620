using System.Numerics;
using DiscreteBeamforming.Steering;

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
    /// <param name="direction">u, from the array toward that antenna, of any length but zero. See <see cref="Vector3D.FromAngles"/> and <see cref="Vector3D.FromSpherical"/>.</param>
    /// <param name="wavelength">λ.</param>
    /// <param name="channel">Receives exactly N items, ready for <c>Solve</c>: do not conjugate them.</param>
    /// <exception cref="ArgumentException">An argument is out of range, or the channel's length is not N. Nothing is written.</exception>
    public void FarField(Vector3D direction, double wavelength, Span<Complex> channel) => FarField<Complex, double>(direction, wavelength, channel);

    /// <inheritdoc cref="FarField(Vector3D, double, Span{Complex})"/>
    public void FarField(Vector3D direction, double wavelength, Span<ComplexF> channel) => FarField<ComplexF, float>(direction, wavelength, channel);

    /// <summary>The channel to or from a point, λ/(4πd)·exp(−j2πd/λ) for an isotropic element at the distance d from it.</summary>
    /// <param name="focus">The point.</param>
    /// <param name="wavelength">λ.</param>
    /// <param name="channel">Receives exactly N items.</param>
    /// <exception cref="ArgumentException">An argument is out of range, the point is on an element, or the channel's length is not N. Nothing is written.</exception>
    public void NearField(Vector3D focus, double wavelength, Span<Complex> channel) => NearField<Complex, double>(focus, wavelength, channel);

    /// <inheritdoc cref="NearField(Vector3D, double, Span{Complex})"/>
    public void NearField(Vector3D focus, double wavelength, Span<ComplexF> channel) => NearField<ComplexF, float>(focus, wavelength, channel);

    /// <summary>The channel from a transmitter to a receiver by way of each element of a surface: the product of the near-field channels of the two.</summary>
    /// <param name="transmitter">Where the wave starts.</param>
    /// <param name="receiver">Where it ends.</param>
    /// <param name="wavelength">λ.</param>
    /// <param name="channel">Receives exactly N items.</param>
    /// <exception cref="ArgumentException">An argument is out of range, a point is on an element, or the channel's length is not N. Nothing is written.</exception>
    public void Reflection(Vector3D transmitter, Vector3D receiver, double wavelength, Span<Complex> channel) =>
        Reflection<Complex, double>(transmitter, receiver, wavelength, channel);

    /// <inheritdoc cref="Reflection(Vector3D, Vector3D, double, Span{Complex})"/>
    public void Reflection(Vector3D transmitter, Vector3D receiver, double wavelength, Span<ComplexF> channel) =>
        Reflection<ComplexF, float>(transmitter, receiver, wavelength, channel);

    /// <summary>The far-field pattern in one direction, Σ w·exp(+j2π·p·u/λ), for isotropic elements.</summary>
    /// <param name="weights">
    /// Exactly N weights, as a solver's <c>Weights</c> gives them for any states. On a surface, multiply each by its element's channel from the transmitter.
    /// </param>
    /// <param name="direction">u, of any length but zero.</param>
    /// <param name="wavelength">λ.</param>
    /// <returns>The beam in that direction. N weights of magnitude 1 reach N at most.</returns>
    /// <exception cref="ArgumentException">An argument is out of range, a weight is not finite, or there are not N of them.</exception>
    public Beam Pattern(ReadOnlySpan<Complex> weights, Vector3D direction, double wavelength) => Pattern<Complex, double>(weights, direction, wavelength);

    /// <inheritdoc cref="Pattern(ReadOnlySpan{Complex}, Vector3D, double)"/>
    public Beam Pattern(ReadOnlySpan<ComplexF> weights, Vector3D direction, double wavelength) => Pattern<ComplexF, float>(weights, direction, wavelength);
}
