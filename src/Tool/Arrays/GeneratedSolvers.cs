namespace DiscreteBeamforming.Tool.Arrays;

/// <summary>Solvers that are compiled in for a common array. Every other array gets the run-time solver.</summary>
internal static class GeneratedSolvers
{
    public static IBeamformer? For(int n, int? levels) => (n, levels) switch
    {
        (OneBit.N, 2) => OneBit.AsBeamformer(),
        (TwoBits.N, 4) => TwoBits.AsBeamformer(),
        (ThreeBits.N, 8) => ThreeBits.AsBeamformer(),
        _ => null,
    };
}

[BeamformerSpec(N = 32, Bits = 1)]
internal sealed partial class OneBit;

[BeamformerSpec(N = 32, Bits = 2)]
internal sealed partial class TwoBits;

[BeamformerSpec(N = 32, Bits = 3)]
internal sealed partial class ThreeBits;
