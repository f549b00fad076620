using System.Numerics;

namespace DiscreteBeamforming.Benchmarks;

/// <summary>A generated solver, and its static <c>Solve</c>: the fastest solve there is to divide times by.</summary>
internal sealed record Subject(IBeamformer Solver, Action<Complex[], byte[]> Solve)
{
    public static Subject Row64 { get; } = new(TwoBits64.AsBeamformer(), (channel, states) => TwoBits64.Solve(channel, states));

    public static Subject Row256 { get; } = new(OneBit256.AsBeamformer(), (channel, states) => OneBit256.Solve(channel, states));

    public static Subject Panel { get; } = new(TwoBits256.AsBeamformer(), (channel, states) => TwoBits256.Solve(channel, states));
}

[BeamformerSpec(N = 64, Bits = 2)]
internal sealed partial class TwoBits64;

[BeamformerSpec(N = 256, Bits = 1)]
internal sealed partial class OneBit256;

[BeamformerSpec(N = 256, Bits = 2)]
internal sealed partial class TwoBits256;
