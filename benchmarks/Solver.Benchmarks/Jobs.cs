using BenchmarkDotNet.Engines;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Toolchains.NativeAot;
using Perfolizer.Mathematics.OutlierDetection;

namespace DiscreteBeamforming.Benchmarks;

/// <summary>The two builds that are measured.</summary>
internal static class Jobs
{
    public const string Jit = "JIT";
    public const string NativeAot = "NativeAOT";

    /// <summary>The turns of each case.</summary>
    private const int Passes = 100;

    /// <summary>A run of few cases takes more turns, so that it too outlasts a slow spell of the host.</summary>
    private const int LeastTurns = 20_000;

    public static Job[] For(string pattern)
    {
        int cases = Catalogue.Matching(pattern).Length;
        Job turns = Job.Default
            .WithStrategy(RunStrategy.Monitoring).WithWarmupCount(0).WithIterationCount(cases * Math.Max(Passes, LeastTurns / cases))
            .WithInvocationCount(1).WithUnrollFactor(1).WithOutlierMode(OutlierMode.DontRemove).WithGcForce(false).WithEnvironmentVariable(SolverBenchmarks.CasesVariable, pattern);

        // The stock toolchain asks for the host's instruction set and for speed over size. Empty settings give the build that a user gets.
        // The builder insists on a feed of its own; a folder without packages leaves the restore to the user's sources.
        var native = NativeAotToolchain.CreateBuilder().UseNuGet("", AppContext.BaseDirectory).IlcInstructionSet("").IlcOptimizationPreference("").TargetFrameworkMoniker("net10.0");
        return [turns.WithId(Jit), turns.WithToolchain(native.ToToolchain()).WithId(NativeAot)];
    }
}
