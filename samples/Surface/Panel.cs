using DiscreteBeamforming;

namespace Surface;

/// <summary>
/// The OpenSourceRIS panel by Heinrichs, Sezgin and Kronberger (github.com/mheinri/OpenSourceRIS). At 5.875 GHz, the top of its band,
/// its two states are only 92° apart. The losses are the worst that its authors measured in the band.
/// </summary>
[BeamformerSpec(N = Side * Side, PhasesDegrees = [0, 92], MagnitudesDb = [-5.2, -4.8])]
internal static partial class Panel
{
    public const int Side = 16;

    /// <summary>In metres, as are all lengths here.</summary>
    public const double Wavelength = ArrayGeometry.SpeedOfLight / 5.875e9;

    public static ArrayGeometry Geometry { get; } = ArrayGeometry.Rectangular(Side, Side, rowSpacing: 0.013, columnSpacing: 0.020);

    /// <summary>The serial command that sets these states. The panel reads its elements in the default wire format.</summary>
    public static string Command(ReadOnlySpan<byte> states)
    {
        Span<byte> packed = stackalloc byte[PackedBytes];
        Pack(states, packed);
        return $"!0x{Convert.ToHexString(packed)}\n";
    }
}
