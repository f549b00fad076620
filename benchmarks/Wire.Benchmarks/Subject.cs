namespace DiscreteBeamforming.Benchmarks;

/// <summary>A solver to measure. Both calls go through a delegate, which weighs more on the shorter Pack.</summary>
public sealed record Subject(string Name, int N, Func<ComplexF[], byte[], Beam> Solve, Action<byte[], byte[]> Pack)
{
    public static IEnumerable<Subject> All =>
    [
        new("1 bit", 16, (h, s) => OneBit16.Solve(h, s), (s, p) => OneBit16.Pack(s, p)),
        new("1 bit", 64, (h, s) => OneBit64.Solve(h, s), (s, p) => OneBit64.Pack(s, p)),
        new("1 bit", 4096, (h, s) => OneBit4096.Solve(h, s), (s, p) => OneBit4096.Pack(s, p)),
        new("2 bits", 16, (h, s) => TwoBits16.Solve(h, s), (s, p) => TwoBits16.Pack(s, p)),
        new("2 bits", 64, (h, s) => TwoBits64.Solve(h, s), (s, p) => TwoBits64.Pack(s, p)),
        new("2 bits", 4096, (h, s) => TwoBits4096.Solve(h, s), (s, p) => TwoBits4096.Pack(s, p)),
        new("Codes", 16, (h, s) => Gray16.Solve(h, s), (s, p) => Gray16.Pack(s, p)),
        new("Codes", 64, (h, s) => Gray64.Solve(h, s), (s, p) => Gray64.Pack(s, p)),
        new("Codes", 4096, (h, s) => Gray4096.Solve(h, s), (s, p) => Gray4096.Pack(s, p)),
        AtRunTime(16),
        AtRunTime(64),
        AtRunTime(4096),
    ];

    public override string ToString() => $"{Name}, N {N,4}";

    private static Subject AtRunTime(int n)
    {
        var solver = new Beamformer(n, Alphabet.Uniform(4));
        return new("Run time", n, (h, s) => solver.Solve(h, s), (s, p) => solver.Pack(s, p));
    }
}

[BeamformerSpec(N = 16, Bits = 1)]
internal static partial class OneBit16;

[BeamformerSpec(N = 16, Bits = 2)]
internal static partial class TwoBits16;

[BeamformerSpec(N = 16, Bits = 2, Codes = [0, 1, 3, 2])]
internal static partial class Gray16;

[BeamformerSpec(N = 64, Bits = 1)]
internal static partial class OneBit64;

[BeamformerSpec(N = 64, Bits = 2)]
internal static partial class TwoBits64;

[BeamformerSpec(N = 64, Bits = 2, Codes = [0, 1, 3, 2])]
internal static partial class Gray64;

[BeamformerSpec(N = 4096, Bits = 1)]
internal static partial class OneBit4096;

[BeamformerSpec(N = 4096, Bits = 2)]
internal static partial class TwoBits4096;

[BeamformerSpec(N = 4096, Bits = 2, Codes = [0, 1, 3, 2])]
internal static partial class Gray4096;
