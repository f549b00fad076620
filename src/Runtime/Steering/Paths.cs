using System.Numerics;

namespace DiscreteBeamforming.Steering;

/// <summary>What a path does to a wave. Time goes as exp(+jωt), so a longer path has a more negative phase.</summary>
/// <param name="Amplitude">The factor on the wave's amplitude.</param>
/// <param name="Wavelengths">The path's length.</param>
internal readonly record struct Ray(double Amplitude, double Wavelengths)
{
    /// <summary>Whether its channel is finite in either precision.</summary>
    public bool IsFinite => Amplitude <= float.MaxValue && double.IsFinite(Wavelengths);

    public Complex Channel
    {
        get
        {
            // Whole turns are dropped exactly, before π can round them.
            (double sin, double cos) = double.SinCosPi(2 * (Math.Round(Wavelengths) - Wavelengths));
            return new(Amplitude * cos, Amplitude * sin);
        }
    }
}

/// <summary>A model of the path that each element takes part in.</summary>
internal interface IPath
{
    Ray Through(Vector3D element);
}

/// <summary>A plane wave. Its length is counted from that of an element at the origin.</summary>
internal readonly struct PlanePath(Vector3D unitDirection, double wavelength) : IPath
{
    public Ray Through(Vector3D element) => new(1, -element.Dot(unitDirection) / wavelength);
}

/// <summary>A spherical wave between isotropic antennas, by Friis: λ/(4πd).</summary>
internal readonly struct SphericalPath(Vector3D point, double wavelength) : IPath
{
    public Ray Through(Vector3D element)
    {
        double wavelengths = (element - point).Length / wavelength;
        return new(1 / (4 * Math.PI * wavelengths), wavelengths);
    }
}

/// <summary>One hop to the element and one away from it.</summary>
internal readonly struct ReflectedPath(SphericalPath incoming, SphericalPath outgoing) : IPath
{
    public Ray Through(Vector3D element)
    {
        Ray first = incoming.Through(element);
        Ray second = outgoing.Through(element);
        return new(first.Amplitude * second.Amplitude, first.Wavelengths + second.Wavelengths);
    }
}
