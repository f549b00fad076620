using System.Numerics;
using System.Runtime.CompilerServices;
using DiscreteBeamforming.CompilerServices;
using DiscreteBeamforming.Kernels;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming;

/// <summary>A <see cref="Beamformer"/>'s plan as the kernels read it. It decides in each call what the generator decides once.</summary>
internal readonly struct RuntimeSpec(SolverTables tables) : ISolverSpec
{
    public int N => tables.N;

    public int Levels => tables.Levels;

    public int Edges => tables.Edges;

    public int SingleBucketBits => tables.SingleBucketBits;

    public int DoubleBucketBits => tables.DoubleBucketBits;

    public int MaxStackBytes => Limits.DefaultMaxStackBytes;

    public int WorkspaceBytes => tables.WorkspaceBytes;

    public double Peak => tables.Peak;

    public ReadOnlySpan<int> Runs => tables.Runs;

    public ReadOnlySpan<int> Alphabets => tables.Alphabets;

    public ReadOnlySpan<double> Weights => tables.Weights;

    public ReadOnlySpan<uint> HullEdges => tables.HullEdges;

    public ReadOnlySpan<double> Centres => tables.Centres;

    public ReadOnlySpan<double> Radii => tables.Radii;

    public ReadOnlySpan<int> RenumberedRuns => tables.RenumberedRuns;

    public ReadOnlySpan<double> Turns => tables.Turns;

    public ReadOnlySpan<float> SingleTurns => tables.SingleTurns;

    public Complex Chord => tables.Chord;

    public Complex InverseChord => tables.InverseChord;

    [MethodImpl(Compile.Inline)]
    public bool TryWalk<TSpec, T>(ref Walk<TSpec, T> walk, out Complex sum)
        where TSpec : struct, ISolverSpec
        where T : unmanaged => Levels == 0 ? TryWalkHulls(this, ref walk, out sum) : TryWalkSector(this, ref walk, out sum);

    [MethodImpl(Compile.Kernel)]
    private static bool TryWalkSector<TSpec, T>(RuntimeSpec spec, ref Walk<TSpec, T> walk, out Complex sum)
        where TSpec : struct, ISolverSpec
        where T : unmanaged
    {
        walk.ReduceHulls();
        walk.TurnToDirectPath();
        if (Precision<T>.BucketBits(spec) == 0)
        {
            walk.FoldIntoSector();
            if (MethodChoice.SumsAllPairs(spec.N, spec.Levels, typeof(T) == typeof(double)))
            {
                walk.SumAllPairs();
            }
            else
            {
                walk.RankSector();
                walk.SweepSectorRanks();
            }

            return walk.TryDecodeSector(out sum);
        }

        walk.FoldIntoBuckets();
        walk.SweepSectorBuckets();
        if (typeof(T) == typeof(double))
        {
            walk.RefineSectorBuckets();
        }

        return walk.TryDecodeSector(out sum);
    }

    [MethodImpl(Compile.Kernel)]
    private static bool TryWalkHulls<TSpec, T>(RuntimeSpec spec, ref Walk<TSpec, T> walk, out Complex sum)
        where TSpec : struct, ISolverSpec
        where T : unmanaged
    {
        walk.FindAngles();
        if (Precision<T>.BucketBits(spec) == 0)
        {
            walk.RankEdges();
            walk.SweepRanks();
            return walk.TryDecodeHulls(out sum);
        }

        walk.FillBuckets();
        walk.SweepBuckets();
        if (Precision<T>.IsCoarse(spec))
        {
            walk.RefineBuckets();
        }

        return walk.TryDecodeHulls(out sum);
    }
}
