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
    public bool TryWalk<T>(Problem<T> problem, out Complex sum)
        where T : unmanaged => Levels == 0 ? TryWalkHulls(this, problem, out sum) : TryWalkSector(this, problem, out sum);

    [MethodImpl(Compile.Kernel)]
    private static bool TryWalkSector<T>(RuntimeSpec spec, in Problem<T> problem, out Complex sum)
        where T : unmanaged
    {
        var walk = new SectorWalk<RuntimeSpec, T>(spec, problem);
        walk.ReduceHulls();
        walk.TurnToDirectPath();
        if (Problem<T>.BucketBits(spec) == 0)
        {
            walk.FoldIntoSector();
            walk.RankEdges();
            walk.SweepRanks();
            return walk.TryWriteStates(out sum);
        }

        walk.FoldIntoBuckets();
        walk.SweepBuckets();
        if (Problem<T>.IsCoarse(spec))
        {
            walk.RefineBuckets();
        }

        return walk.TryWriteStates(out sum);
    }

    [MethodImpl(Compile.Kernel)]
    private static bool TryWalkHulls<T>(RuntimeSpec spec, in Problem<T> problem, out Complex sum)
        where T : unmanaged
    {
        var walk = new HullWalk<RuntimeSpec, T>(spec, problem);
        walk.FindAngles();
        if (Problem<T>.BucketBits(spec) == 0)
        {
            walk.RankEdges();
            walk.SweepRanks();
            return walk.TryWriteStates(out sum);
        }

        walk.FillBuckets();
        walk.SweepBuckets();
        if (Problem<T>.IsCoarse(spec))
        {
            walk.RefineBuckets();
        }

        return walk.TryWriteStates(out sum);
    }
}
