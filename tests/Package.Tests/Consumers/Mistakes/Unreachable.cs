using DiscreteBeamforming;

namespace Radio;

[BeamformerSpec(N = 4, Bits = 2)]
file partial class Local;

[BeamformerSpec(N = 4, Bits = 2)]
class Generic<T>
{
    static Beam Inside(ComplexF[] channel) => Solve(channel, stackalloc byte[N]);
}

partial class Outer
{
    [BeamformerSpec(N = 4, Bits = 2)]
    private ref struct Hidden;

    static double Uses(ComplexF[] channel) =>
        Local.Solve(channel, stackalloc byte[Local.N]).Power + Generic<int>.Weight(0, 1).Real + Hidden.StateCount(Hidden.N - 1);
}
