using BenchmarkDotNet.Attributes;
using Microsoft.CodeAnalysis;
using Project = DiscreteBeamforming.InMemoryBuild.Project;

namespace DiscreteBeamforming.Benchmarks;

/// <summary>Generating 100 different solvers, beside compiling what was generated.</summary>
[InvocationCount(1)]
public class ManySpecsBenchmarks
{
    private static readonly string[] Alphabets =
    [
        "Bits = 1",
        "Bits = 2",
        "Levels = 12",
        "PhasesDegrees = [0, 92], MagnitudesDb = [-5.2, -4.8]",
        "PhasesDegrees = [0, 40, 80], AllowOff = true",
    ];

    private readonly Project _specs = Steps.Valid(new(
        [.. Enumerable.Range(0, 100).Select(i => $"[BeamformerSpec(N = {8 + (10 * i)}, {Alphabets[i % Alphabets.Length]})] public partial class Panel{i};")]));

    private readonly Project _output;

    public ManySpecsBenchmarks() => _output = Steps.WithOutput(_specs);

    [Benchmark(Baseline = true)]
    public long CompileOutput() => Steps.Compile(_output.CreateCompilation());

    [Benchmark]
    public GeneratorDriver Generate() => Steps.Generate(_specs);
}
