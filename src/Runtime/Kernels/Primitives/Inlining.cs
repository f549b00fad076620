using System.Runtime.CompilerServices;

[module: SkipLocalsInit]

namespace DiscreteBeamforming.Kernels;

/// <summary>Whether a method is compiled into its caller.</summary>
internal static class Inlining
{
    /// <summary>Part of its caller, where a spec's constants fold.</summary>
    public const MethodImplOptions Always = MethodImplOptions.AggressiveInlining;

    /// <summary>A method of its own that skips the JIT's unoptimised tier, whose large frames would break StackBytes.</summary>
    public const MethodImplOptions Never = MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization;
}
