using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Toolchains.NativeAot;
using Perfolizer.Horology;

namespace DiscreteBeamforming.Benchmarks;

/// <summary>The two builds that are measured.</summary>
internal static class Jobs
{
    public const string Jit = "JIT";
    public const string NativeAot = "NativeAOT";

    /// <summary>Many short iterations, so that some escape the other work of a shared host.</summary>
    private static readonly Job Short = Job.Default
        .WithIterationTime(TimeInterval.FromMilliseconds(10)).WithWarmupCount(2).WithIterationCount(40).WithUnrollFactor(1).WithEvaluateOverhead(false).WithGcForce(false);

    public static Job[] All { get; } =
    [
        Short.WithId(Jit),

        // The stock job asks for the host's instruction set and for speed over size. Empty settings give the build that a user gets.
        // The builder insists on a feed of its own; a folder without packages leaves the restore to the user's sources.
        Short.WithId(NativeAot).WithToolchain(
            NativeAotToolchain.CreateBuilder().UseNuGet("", AppContext.BaseDirectory).IlcInstructionSet("").IlcOptimizationPreference("").TargetFrameworkMoniker("net10.0").ToToolchain()),
    ];
}
