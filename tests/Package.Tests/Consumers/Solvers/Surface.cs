using DiscreteBeamforming;

namespace Radio;

[BeamformerSpec(N = 256, PhasesDegrees = [0, -92], MagnitudesDb = [-1.9, -3.2])]
internal static partial class Surface;
