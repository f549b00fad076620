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

    /// <summary>A generated spec's constants fold this away. A run-time one has worked it out before.</summary>
    [MethodImpl(Inlining.Always)]
    public static ScratchLayout Layout<TSpec>(TSpec spec)
        where TSpec : struct, ISolverSpec
    {
        if (typeof(TSpec) == typeof(RuntimeSpec))
        {
            SolverTables tables = Unsafe.BitCast<TSpec, RuntimeSpec>(spec).Tables;
            return typeof(T) == typeof(double) ? tables.DoubleScratch : tables.SingleScratch;
        }

        return typeof(T) == typeof(float) && TSpec.Revision > 1
            ? new(spec.N, spec.Edges, spec.Levels, spec.SingleBucketBits, isDouble: false, (SingleMethod)spec.SingleMethod, spec.Rows)
            : new(spec.N, spec.Edges, spec.Levels, BucketBits(spec), typeof(T) == typeof(double), SingleMethod.Common, rows: 0);
    }
}
