using System.Numerics;

namespace DiscreteBeamforming.Benchmarks;

/// <summary>Returns the best power, where the callee knows it.</summary>
internal delegate double Solve<TItem, TDirect>(ReadOnlySpan<TItem> channel, Span<byte> states, TDirect direct);

/// <summary>A solver's timed members, each one indirect call away, whether it is generated or made at run time.</summary>
internal sealed record SolverCalls(Solve<ComplexF, ComplexF> InSingle, Solve<Complex, Complex> InDouble, Action<ReadOnlySpan<byte>, Span<byte>> Pack)
{
    public static SolverCalls Of<T>()
        where T : struct, IPanel => new((h, s, d) => T.Solve(h, s, d).Power, (h, s, d) => T.Solve(h, s, d).Power, (s, p) => T.Pack(s, p));

    public static SolverCalls Of(Beamformer solver) => new((h, s, d) => solver.Solve(h, s, d).Power, (h, s, d) => solver.Solve(h, s, d).Power, (s, p) => solver.Pack(s, p));
}
