using System.Runtime.CompilerServices;
using DiscreteBeamforming.CompilerServices;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.Kernels;

/// <summary>A spec's method for float or for double.</summary>
internal static class PlanFor<T>
{
    [MethodImpl(Inlining.Always)]
    public static int BucketBits<TSpec>(TSpec spec)
        where TSpec : struct, ISolverSpec => typeof(T) == typeof(float) ? spec.SingleBucketBits : spec.DoubleBucketBits;

    [MethodImpl(Inlining.Always)]
    public static bool IsCoarse<TSpec>(TSpec spec)
        where TSpec : struct, ISolverSpec => MethodChoice.IsCoarse(spec.Levels, BucketBits(spec), typeof(T) == typeof(double));

    [MethodImpl(Inlining.Always)]
    public static ScratchLayout Layout<TSpec>(TSpec spec)
        where TSpec : struct, ISolverSpec => new(spec.N, spec.Edges, spec.Levels, BucketBits(spec), typeof(T) == typeof(double));
}
