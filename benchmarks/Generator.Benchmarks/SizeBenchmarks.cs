using BenchmarkDotNet.Attributes;
using Microsoft.CodeAnalysis;
using Project = DiscreteBeamforming.InMemoryBuild.Project;

namespace DiscreteBeamforming.Benchmarks;

/// <summary>Generating the solver of the largest array, beside that of a small one.</summary>
public class SizeBenchmarks
{
    private Project _small = null!;
    private Project _largest = null!;

    [Params("Bits = 2", "PhasesDegrees = [0, 80, 170]")]
    public string Alphabet { get; set; } = "";

    [GlobalSetup]
    public void Setup()
    {
        _small = Steps.Valid(Project.OfSpec($"N = 64, {Alphabet}"));
        _largest = Steps.Valid(Project.OfSpec($"N = 4_194_304, {Alphabet}"));
    }

    [Benchmark(Baseline = true)]
    public GeneratorDriver N64() => Steps.Generate(_small);

    [Benchmark]
    public GeneratorDriver N4194304() => Steps.Generate(_largest);
}
