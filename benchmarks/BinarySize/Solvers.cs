using DiscreteBeamforming;

namespace BinarySize;

/// <summary>Stands in for a solver in the program that the others are set beside.</summary>
internal static class None
{
    public const int N = 64;
    public const int PackedBytes = 16;

    public static Beam Solve(ReadOnlySpan<ComplexF> channel, Span<byte> states) => new(channel[states[0]].Real);

    public static void Pack(ReadOnlySpan<byte> states, Span<byte> packed) => packed[0] = states[0];
}

[BeamformerSpec(N = 64, Bits = 2)]
internal static partial class TwoBits;

[BeamformerSpec(N = 4096, Bits = 2)]
internal static partial class TwoBitsLarge;

[BeamformerSpec(N = 64, PhasesDegrees = [0, 75, 190, 260], Magnitudes = [1, 0.8, 0.6, 0.9])]
internal static partial class Uneven;
