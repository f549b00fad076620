namespace DiscreteBeamforming.Benchmarks;

/// <summary>The cases that the release can run too. This folder is compiled against both, so it uses only what the release has.</summary>
internal static class Catalogue
{
    /// <summary>
    /// Makes a case's data, and returns what makes so many more calls, or null if this build has no such case. The calls return
    /// a sum of their results, on which any two right implementations agree.
    /// </summary>
    public static Func<int, double>? Start(Case item) => item.Work switch
    {
        Work.FarField or Work.NearField or Work.Reflection or Work.Pattern => SteeringRuns.Start(item),
        Work.Solve => Solver(item) is { } solver ? SolverRuns.Solve(item, solver) : null,
        Work.Pack => Solver(item) is { } solver ? SolverRuns.Pack(item, solver) : null,
        Work.WholeJob => Solver(item) is { } solver ? SolverRuns.WholeJob(item, solver) : null,
        Work.SolveIq => GeneratedSolvers.EverySolver ? SolverRuns.SolveIq(item) : null,
        Work.Loop or Work.Batch or Work.ParallelBatch => GeneratedSolvers.EverySolver ? BatchRuns.Start(item) : null,
        _ => null,
    };

    private static SolverCalls? Solver(Case item) =>
        !item.AtRunTime ? GeneratedSolvers.Find(item.Subject, item.N) : RunTimeSolvers.Find(item.Subject, item.N) is { } solver ? SolverCalls.Of(solver) : null;
}
