using System.Numerics;
using DiscreteBeamforming.Checks;

namespace DiscreteBeamforming.Benchmarks;

/// <summary>Solvers behind <see cref="IBeamformer"/>, with and without a gain for each element. The release has neither.</summary>
internal static class InterfaceRuns
{
    public static Func<int, double>? Start(Case item) => Find(item) is not { } solver ? null
        : item.InDouble ? SolverRuns.Solve(item, new Solve<Complex, Complex>((h, s, d) => solver.Solve(h, s, d).Power))
        : SolverRuns.Solve(item, new Solve<ComplexF, ComplexF>((h, s, d) => solver.Solve(h, s, d).Power));

    /// <summary>Of any phase, and up to 20% below 1, as those of a feed network are.</summary>
    public static Beamformer WithGains(Beamformer solver)
    {
        var random = new Random(solver.N);
        return solver.WithGains([.. Enumerable.Range(0, solver.N).Select(_ => (1 - (0.2 * random.NextDouble())) * HardInputs.Unit(HardInputs.Phase(random)))]);
    }

    private static IBeamformer? Find(Case item) => item switch
    {
        { Work: Work.SolveWithGains, AtRunTime: true } => RunTimeSolvers.Find(item.Subject, item.N) is { } plain ? WithGains(plain) : null,
        { Work: Work.SolveByInterface, AtRunTime: true } => RunTimeSolvers.Find(item.Subject, item.N),
        { Work: Work.SolveByInterface, Subject: Subject.Bits2 } =>
            AtSize(item.N, Bits2N16.AsBeamformer(), Bits2N64.AsBeamformer(), Bits2N256.AsBeamformer(), Bits2N1024.AsBeamformer(), Bits2N4096.AsBeamformer()),
        { Work: Work.SolveWithGains, Subject: Subject.Bits2 } =>
            AtSize(item.N, FedN16.AsBeamformer(), FedN64.AsBeamformer(), FedN256.AsBeamformer(), FedN1024.AsBeamformer(), FedN4096.AsBeamformer()),
        _ => null,
    };

    private static IBeamformer? AtSize(int n, params IBeamformer[] solvers) => Array.Find(solvers, solver => solver.N == n);
}
