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
        where TSpec : struct, ISolverSpec => typeof(T) == typeof(double)
        ? new(spec.N, spec.Edges, spec.Levels, spec.DoubleBucketBits, isDouble: true, SingleMethod.Common, rows: 0)
        : new(spec.N, spec.Edges, spec.Levels, spec.SingleBucketBits, isDouble: false, TSpec.Revision > 1 ? (SingleMethod)spec.SingleMethod : SingleMethod.Common, TSpec.Revision > 1 ? spec.Rows : 0);
}
