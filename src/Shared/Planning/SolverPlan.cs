namespace DiscreteBeamforming.Shared;

/// <summary>How an array is solved: the method, its tables and its scratch.</summary>
internal sealed class SolverPlan(ArrayLayout layout, int maxStackBytes)
{
    public ArrayLayout Layout { get; } = layout;

    /// <summary>Whether one edge per element is enough.</summary>
    public bool IsSymmetric => Layout.Alphabets.All(shape => shape.IsRegular);

    /// <summary>The edges that a solve walks, to compare with <see cref="Limits.MaxEdges"/>.</summary>
    public long Edges => IsSymmetric ? Layout.N : Layout.Runs.Sum(run => (long)run.Count * Layout.Alphabets[run.Alphabet].Hull.Length);

    public int WorkspaceBytes => (int)(24 * Edges);

    /// <summary>False where the scratch is above the budget, so that Solve rents it.</summary>
    public bool UsesStack => WorkspaceBytes <= maxStackBytes;

    public int StackBytes => 1024 + (UsesStack ? WorkspaceBytes : 0);
}
