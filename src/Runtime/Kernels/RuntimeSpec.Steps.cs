using System.Numerics;
using System.Runtime.CompilerServices;
using DiscreteBeamforming.CompilerServices;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.Kernels;

// The steps of a run-time solver, which decides in each call what the generator decides once.
internal readonly partial struct RuntimeSpec
{
    // Each method is compiled apart: the JIT stops inlining in one that holds them all.
    [MethodImpl(Inlining.Always)]
    public bool TryWalk<TSpec, T>(ref Walk<TSpec, T> walk, out Complex sum)
        where TSpec : struct, ISolverSpec
        where T : unmanaged
    {
        bool hasBuckets = PlanFor<T>.BucketBits(this) != 0;
        if (Levels == 0)
        {
            if (typeof(T) == typeof(float) && tables.SingleMethod != Shared.SingleMethod.Common)
            {
                return tables.SingleMethod == Shared.SingleMethod.CornersSorted ? Methods<TSpec, T>.CornersBySorting(ref walk, out sum)
                    : tables.SingleMethod == Shared.SingleMethod.CornersInIntegerBuckets ? Methods<TSpec, T>.CornersByIntegerBuckets(ref walk, out sum)
                    : tables.SingleMethod == Shared.SingleMethod.CornersInBuckets ? Methods<TSpec, T>.CornersByBuckets(ref walk, out sum)
                    : Methods<TSpec, T>.ByConvolution(ref walk, out sum);
            }

            return hasBuckets ? Methods<TSpec, T>.HullsByBuckets(ref walk, PlanFor<T>.IsCoarse(this), out sum) : Methods<TSpec, T>.HullsBySorting(ref walk, out sum);
        }

        walk.ReduceHulls();
        walk.TurnToDirectPath();
        return typeof(T) == typeof(float) && tables.SingleMethod != Shared.SingleMethod.Common ? Methods<TSpec, T>.SectorByIntegerBuckets(ref walk, out sum)
            : hasBuckets ? Methods<TSpec, T>.SectorByBuckets(ref walk, out sum)
            : MethodChoice.SumsAllPairs(N, Levels, typeof(T) == typeof(double)) ? Methods<TSpec, T>.SectorByPairs(ref walk, out sum)
            : Methods<TSpec, T>.SectorBySorting(ref walk, out sum);
    }

    private static class Methods<TSpec, T>
        where TSpec : struct, ISolverSpec
        where T : unmanaged
    {
        [MethodImpl(Inlining.Never)]
        public static bool SectorByPairs(ref Walk<TSpec, T> walk, out Complex sum)
        {
            walk.FoldIntoSector();
            walk.SumAllPairs();
            return walk.TryDecodeSector(out sum);
        }

        [MethodImpl(Inlining.Never)]
        public static bool SectorBySorting(ref Walk<TSpec, T> walk, out Complex sum)
        {
            walk.FoldIntoSector();
            walk.SortSector();
            walk.SweepSector();
            return walk.TryDecodeSector(out sum);
        }

        [MethodImpl(Inlining.Never)]
        public static bool SectorByBuckets(ref Walk<TSpec, T> walk, out Complex sum)
        {
            walk.FoldIntoBuckets();
            walk.SweepSectorBuckets();
            if (typeof(T) == typeof(double))
            {
                walk.RefineSectorBuckets();
            }

            return walk.TryDecodeSector(out sum);
        }

        [MethodImpl(Inlining.Never)]
        public static bool SectorByIntegerBuckets(ref Walk<TSpec, T> walk, out Complex sum)
        {
            walk.FoldIntoIntegerBuckets();
            walk.SweepSectorIntegerBuckets();
            return walk.TryDecodeSector(out sum);
        }

        [MethodImpl(Inlining.Never)]
        public static bool CornersBySorting(ref Walk<TSpec, T> walk, out Complex sum)
        {
            walk.SplitChannel();
            walk.SortCornerEdges();
            walk.SweepHalfTurns();
            return walk.TryDecodeCorners(out sum);
        }

        [MethodImpl(Inlining.Never)]
        public static bool CornersByIntegerBuckets(ref Walk<TSpec, T> walk, out Complex sum)
        {
            walk.SplitChannel();
            walk.FillCornerIntegerBuckets();
            walk.SweepCornerIntegerBuckets();
            return walk.TryDecodeCorners(out sum);
        }

        [MethodImpl(Inlining.Never)]
        public static bool CornersByBuckets(ref Walk<TSpec, T> walk, out Complex sum)
        {
            walk.SplitChannel();
            walk.FillCornerBuckets();
            walk.SweepCornerBuckets();
            return walk.TryDecodeCorners(out sum);
        }

        [MethodImpl(Inlining.Never)]
        public static bool ByConvolution(ref Walk<TSpec, T> walk, out Complex sum)
        {
            walk.FillChannelBuckets();
            walk.Convolve();
            return walk.TryDecodeConvolution(out sum);
        }

        [MethodImpl(Inlining.Never)]
        public static bool HullsBySorting(ref Walk<TSpec, T> walk, out Complex sum)
        {
            walk.FindAngles();
            walk.SortEdges();
            walk.SweepEdges();
            return walk.TryDecodeHulls(out sum);
        }

        [MethodImpl(Inlining.Never)]
        public static bool HullsByBuckets(ref Walk<TSpec, T> walk, bool isCoarse, out Complex sum)
        {
            walk.FindAngles();
            walk.FillBuckets();
            walk.SweepBuckets();
            if (isCoarse)
            {
                walk.RefineBuckets();
            }

            return walk.TryDecodeHulls(out sum);
        }
    }
}
