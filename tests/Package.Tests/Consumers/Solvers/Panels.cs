using DiscreteBeamforming;

namespace Radio;

/// <summary>As the README declares it.</summary>
[BeamformerSpec(N = 64, Bits = 2)]
public partial class Panel;

[BeamformerSpec(N = 3, AlphabetFile = "cal/panel.csv")]
internal partial class Calibrated;

/// <summary>A struct.</summary>
[BeamformerSpec(N = 4, Levels = 3)]
public readonly partial struct Compact;

/// <summary>A generic type.</summary>
/// <typeparam name="T">Any type.</typeparam>
[BeamformerSpec(N = 100_000, PhasesDegrees = [0, 40, 80], AllowOff = true)]
public sealed partial class Large<T>;
