using BenchmarkDotNet.Attributes;

namespace DiscreteBeamforming.Benchmarks;

/// <summary>Pack, checks included, as a share of the Solve that comes before it.</summary>
[MemoryDiagnoser(displayGenColumns: false)]
public class PackBenchmarks
{
    /// <summary>Enough that the branch predictor cannot learn them.</summary>
    private const int Channels = 64;

    private ComplexF[][] _channels = [];
    private byte[] _states = [];
    private byte[] _packed = [];
    private int _next;

    [ParamsSource(typeof(Subject), nameof(Subject.All))]
    public Subject Solver { get; set; } = null!;

    [GlobalSetup]
    public void Setup()
    {
        var random = new Random(1);
        ComplexF Rayleigh(int _) => ComplexF.FromPolarCoordinates(Math.Sqrt(-Math.Log(1 - random.NextDouble())), Math.Tau * random.NextDouble());
        _channels = [.. Enumerable.Range(0, Channels).Select(_ => Enumerable.Range(0, Solver.N).Select(Rayleigh).ToArray())];
        _states = new byte[Solver.N];
        _packed = new byte[Solver.N];
        Solve();
    }

    [Benchmark(Baseline = true)]
    public Beam Solve() => Solver.Solve(_channels[_next++ & (Channels - 1)], _states);

    [Benchmark]
    public void Pack() => Solver.Pack(_states, _packed);
}
