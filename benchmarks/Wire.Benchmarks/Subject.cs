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
        new("3 bits", 16, (h, s) => ThreeBits16.Solve(h, s), (s, p) => ThreeBits16.Pack(s, p)),
        new("6 bits", 100, (h, s) => SixBits100.Solve(h, s), (s, p) => SixBits100.Pack(s, p)),
        new("Codes", 16, (h, s) => Gray16.Solve(h, s), (s, p) => Gray16.Pack(s, p)),
        new("Codes", 64, (h, s) => Gray64.Solve(h, s), (s, p) => Gray64.Pack(s, p)),
        new("One stuck", 64, (h, s) => Stuck64.Solve(h, s), (s, p) => Stuck64.Pack(s, p)),
        AtRunTime(bits: 1, 16),
        AtRunTime(bits: 2, 16),
        AtRunTime(bits: 2, 64),
        AtRunTime(bits: 2, 4096),
        AtRunTime(bits: 3, 16),
        AtRunTime(bits: 3, 64),
        WithOwnCodes(64),
    ];

    public override string ToString() => $"{Name}, N {N,4}";

    private static Subject AtRunTime(int bits, int n) => Of($"Run {bits}-bit", new Beamformer(n, Alphabet.Uniform(1 << bits)));

    /// <summary>A calibrated array, in which each element has four uneven phases and its own 8-bit codes for them.</summary>
    private static Subject WithOwnCodes(int n)
    {
        var random = new Random(n);
        IEnumerable<string> rows =
            from element in Enumerable.Range(0, n)
            from state in Enumerable.Range(0, 4)
            select $"{element},{state},{(90 * state) + random.Next(30)},{(64 * state) + random.Next(64)}";
        string table = Path.Combine(Path.GetTempPath(), $"{Guid.NewGuid()}.csv");
        File.WriteAllLines(table, ["element,state,phase_deg,code", .. rows]);
        var solver = new Beamformer(Alphabet.PerElementFromFile(table, n));
        File.Delete(table);
        return Of("Own codes", solver);
    }

    private static Subject Of(string name, Beamformer solver) => new(name, solver.N, (h, s) => solver.Solve(h, s), (s, p) => solver.Pack(s, p));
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

[BeamformerSpec(N = 16, Bits = 3)]
internal static partial class ThreeBits16;

[BeamformerSpec(N = 100, Bits = 6)]
internal static partial class SixBits100;

[BeamformerSpec(N = 64, Bits = 2)]
[ElementAlphabet(First = 7, PhasesDegrees = [90])]
internal static partial class Stuck64;
