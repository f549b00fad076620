using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using BenchmarkDotNet.Attributes;

namespace DiscreteBeamforming.Benchmarks;

/// <summary>Times one round of each case of the <see cref="Catalogue"/>, each in a process of its own.</summary>
public class SolverBenchmarks
{
    internal const string WidthLine = "// Vector bits: ";

    /// <summary>Long enough for the JIT to take the baselines through all of its tiers.</summary>
    private static readonly TimeSpan TieringTime = TimeSpan.FromMilliseconds(600);

    private Func<double> _round = () => 0;

    public static IEnumerable<string> Names => Catalogue.All.Select(item => item.Name);

    [ParamsSource(nameof(Names))]
    public string Name { get; set; } = "";

    [GlobalSetup]
    public void Setup()
    {
        Console.WriteLine($"{WidthLine}{8 * Vector<byte>.Count}");
        _round = Catalogue.Named(Name).Start();
        long start = Stopwatch.GetTimestamp();
        while (RuntimeFeature.IsDynamicCodeCompiled && Stopwatch.GetElapsedTime(start) < TieringTime)
        {
            _round();
        }
    }

    [Benchmark]
    public double Round() => _round();
}
