using DiscreteBeamforming;

namespace Radio;

[BeamformerSpec(N = 64, Bits = 9)]
partial class TooManyBits;

[BeamformerSpec(N = 4, AlphabetFile = "unlisted.csv")]
partial class Unlisted;

[BeamformerSpec(N = 4, AlphabetFile = "cal/typo.csv")]
partial class Typo;

[BeamformerSpec(N = 4, Bits = 1, Codes = [1, 1])]
partial class SameCodes;

[BeamformerSpec(N = 3, Bits = 1, WireOrder = [0, 1, 3])]
partial class Miswired;

[BeamformerSpec(N = 4, Bits = 2)]
class NotPartial;

[BeamformerSpec(N = 4, Bits = 2)]
static class StaticNotPartial;

#pragma warning disable BEAM102
[BeamformerSpec(N = 4, PhasesDegrees = [0, 3.14])]
partial class Suppressed;
#pragma warning restore BEAM102

// The .editorconfig makes this a warning.
[BeamformerSpec(N = 4, Bits = 2, AllowOff = true)]
partial class Raised;

[BeamformerSpec(N = 4, Bits = 2)]
partial class Sound;

static class User
{
    static Beam Wrong() => Sound.Solve(new ComplexF[Sound.N], stackalloc byte[2]);

    // A use of a wrong spec is no second mistake.
    static double Right(ComplexF[] channel) =>
        TooManyBits.Solve(channel, stackalloc byte[TooManyBits.N]).Power
        + Typo.Weight(0, 1).Real
        + NotPartial.Solve(channel, stackalloc byte[NotPartial.N]).Power
        + StaticNotPartial.Solve(channel, stackalloc byte[StaticNotPartial.N]).Power;
}
