using System.Runtime.CompilerServices;

[module: SkipLocalsInit]

namespace DiscreteBeamforming.Kernels;

/// <summary>How kernels are compiled.</summary>
internal static class Compile
{
    /// <summary>Part of its caller, where a spec's constants fold.</summary>
    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    /// <summary>A method of its own that skips the JIT's unoptimised tier, whose large frames would break StackBytes.</summary>
    public const MethodImplOptions Kernel = MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization;
}
