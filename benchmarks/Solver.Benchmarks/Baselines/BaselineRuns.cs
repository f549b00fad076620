using System.Numerics;
using DiscreteBeamforming.Checks;

namespace DiscreteBeamforming.Benchmarks;

/// <summary>The baselines, in the same loop and on the same channels as the solvers.</summary>
internal static class BaselineRuns
{
    public static Func<int, double>? Start(Case item) => item.Work switch
    {
        Work.Textbook when item.Subject == Subject.Bits2 && new TextbookPsk(item.N, 4) is var psk => SolverRuns.Solve(item, new Solve<Complex, Complex>((h, s, _) => psk.Solve(h, s))),
        Work.Textbook when Hulls(item) is var hulls => SolverRuns.Solve(item, new Solve<Complex, Complex>((h, s, _) => hulls.Solve(h, s))),
        Work.RoundByAngle => SolverRuns.Solve(item, new Solve<ComplexF, ComplexF>((h, s, _) => AngleRounding.Solve(h, s))),
        Work.RoundBySigns => SolverRuns.Solve(item, Checked((h, s, _) => SignRounding.Solve(h, s), item.N)),
        Work.Floor => SolverRuns.Solve(item, new Solve<ComplexF, ComplexF>((h, s, _) => Floor.Solve(h, s))),
        _ => null,
    };

    private static TextbookHulls Hulls(Case item)
    {
        Beamformer solver = RunTimeSolvers.Find(item.Subject, item.N)!;
        return new([.. Enumerable.Range(0, item.N).Select(n => Enumerable.Range(0, solver.StateCount(n)).Select(state => solver.Weight(n, state)).ToArray())]);
    }

    /// <summary>A baseline that is quick and wrong would be no fair match.</summary>
    private static Solve<ComplexF, ComplexF> Checked(Solve<ComplexF, ComplexF> round, int n)
    {
        (ArraySegment<ComplexF> channel, byte[] states, byte[] nearest) = (Inputs.Channels<ComplexF>(n, Input.Rayleigh)[..n], new byte[n], new byte[n]);
        round(channel, states, default);
        AngleRounding.Solve(channel, nearest);
        return states.SequenceEqual(nearest) ? round : throw new InvalidOperationException($"At N = {n}, the two ways of rounding choose different states.");
    }
}
