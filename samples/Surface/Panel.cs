using DiscreteBeamforming;

namespace Surface;

/// <summary>
/// The OpenSourceRIS panel by Heinrichs, Sezgin and Kronberger (github.com/mheinri/OpenSourceRIS). At 5.875 GHz, the top of its band,
/// a cell that is on (state 1) lags one that is off by 92°, and loses more. A lag is a negative phase: with +92° the solver would choose wrong states.
/// </summary>
[BeamformerSpec(N = Side * Side, PhasesDegrees = [0, -92], MagnitudesDb = [-1.9, -3.2])]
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
