using System.Numerics;
using DiscreteBeamforming.CompilerServices;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.Kernels;

/// <summary>A run-time solver's plan as the kernels read it.</summary>
internal readonly partial struct RuntimeSpec(SolverTables tables) : ISolverSpec
{
    public static int Revision => 2;

    public SolverTables Tables => tables;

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

    public ReadOnlySpan<double> Gains => tables.Gains;

    public ReadOnlySpan<float> SingleGains => tables.SingleGains;

    public ReadOnlySpan<uint> HullEdges => tables.HullEdges;

    public int SingleMethod => (int)tables.SingleMethod;

    public int MostCorners => tables.MostCorners;

    public ReadOnlySpan<float> CornerWeights => tables.CornerWeights;

    public ReadOnlySpan<uint> CornerEdges => tables.CornerEdges;

    public ReadOnlySpan<float> ElementPeaks => tables.ElementPeaks;

    public int Rows => tables.Rows;

    public ReadOnlySpan<int> Shifts => tables.Shifts;

    public ReadOnlySpan<double> Sides => tables.Sides;

    public ReadOnlySpan<double> Centres => tables.Centres;

    public ReadOnlySpan<double> Radii => tables.Radii;

    public ReadOnlySpan<float> SingleHulls => tables.SingleHulls;

    public ReadOnlySpan<int> RenumberedRuns => tables.RenumberedRuns;

    public ReadOnlySpan<double> Turns => tables.Turns;

    public ReadOnlySpan<float> SingleTurns => tables.SingleTurns;

    public Complex Chord => tables.Chord;

    public Complex InverseChord => tables.InverseChord;
}
