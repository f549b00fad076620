using DiscreteBeamforming;

namespace Radio;

[BeamformerSpec(N = 256, PhasesDegrees = [0, 92], MagnitudesDb = [-5.2, -4.8])]
internal static partial class Surface;
