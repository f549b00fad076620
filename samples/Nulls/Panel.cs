using System.Numerics;
using DiscreteBeamforming;

namespace Nulls;

/// <summary>A 16×16 panel of 2-bit phase shifters, half a wavelength apart.</summary>
[BeamformerSpec(N = Side * Side, Bits = 2)]
internal sealed partial class Panel
{
    public const int Side = 16;

    /// <summary>The elevation of the beam, of the nulls, and of the cut that is plotted, in degrees.</summary>
    public const double Elevation = 10;

    private static readonly ArrayGeometry Geometry = ArrayGeometry.Rectangular(Side, Side, 0.5, 0.5);

    /// <summary>The channel to a distant antenna at an azimuth in degrees.</summary>
    public static Complex[] Toward(double azimuth)
    {
        var channel = new Complex[N];
        Geometry.FarField(Vector3D.FromAngles(azimuth, Elevation), wavelength: 1, channel);
        return channel;
    }
}
