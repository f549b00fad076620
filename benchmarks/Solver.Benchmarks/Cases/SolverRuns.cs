using System.Numerics;
using System.Runtime.CompilerServices;

namespace DiscreteBeamforming.Benchmarks;

/// <summary>Loops in which each call takes the next of many inputs. They skip tiering, where the JIT would inline the callee that it had met most.</summary>
internal static class SolverRuns
{
    public static Func<int, double> Solve(Case item, SolverCalls solver) => item.InDouble ? Solve(item, solver.InDouble) : Solve(item, solver.InSingle);

    public static Func<int, double> Solve<TItem>(Case item, Solve<TItem, Complex> solve)
        where TItem : struct => Solve(item, solve, Inputs.Directs(item.Direct, item.N));

    public static Func<int, double> Solve<TItem>(Case item, Solve<TItem, ComplexF> solve)
        where TItem : struct => Solve(item, solve, Array.ConvertAll(Inputs.Directs(item.Direct, item.N), direct => (ComplexF)direct));

    public static Func<int, double>? SolveIq(Case item) => item.N switch
    {
        16 => Solve(item, new Solve<short, ComplexF>((h, s, d) => Bits2N16.Solve(h, s, d).Power)),
        64 => Solve(item, new Solve<short, ComplexF>((h, s, d) => Bits2N64.Solve(h, s, d).Power)),
        256 => Solve(item, new Solve<short, ComplexF>((h, s, d) => Bits2N256.Solve(h, s, d).Power)),
        1024 => Solve(item, new Solve<short, ComplexF>((h, s, d) => Bits2N1024.Solve(h, s, d).Power)),
        4096 => Solve(item, new Solve<short, ComplexF>((h, s, d) => Bits2N4096.Solve(h, s, d).Power)),
        _ => null,
    };

    public static Func<int, double> Pack(Case item, SolverCalls solver)
    {
        (int n, Action<ReadOnlySpan<byte>, Span<byte>> pack, ArraySegment<ComplexF> channels) = (item.N, solver.Pack, Inputs.Channels<ComplexF>(item.N, item.Input));
        (ArraySegment<byte> states, ArraySegment<byte> packed) = (Inputs.Buffer<byte>(channels.Count), Inputs.Buffer<byte>(n));
        for (int first = 0; first < states.Count; first += n)
        {
            solver.InSingle(channels.AsSpan(first, n), states.AsSpan(first, n), default);
        }

        return [MethodImpl(MethodImplOptions.AggressiveOptimization)] (calls) =>
        {
            Span<byte> all = states, bytes = packed;
            for (int call = 0, first = 0; call < calls; call++, first = first + n < all.Length ? first + n : 0)
            {
                pack(all.Slice(first, n), bytes);
            }

            // Two right solvers may choose different states, so the bytes are no result to agree on.
            return calls;
        };
    }

    public static Func<int, double> WholeJob(Case item, SolverCalls solver)
    {
        ArrayGeometry array = SteeringRuns.Layout(Subject.Square, item.N);
        (ArraySegment<ComplexF> channel, ArraySegment<byte> states, ArraySegment<byte> packed) = (Inputs.Buffer<ComplexF>(item.N), Inputs.Buffer<byte>(item.N), Inputs.Buffer<byte>(item.N));
        (Solve<ComplexF, ComplexF> solve, Action<ReadOnlySpan<byte>, Span<byte>> pack, Vector3D[] directions) = (solver.InSingle, solver.Pack, Inputs.Directions);
        int next = 0;
        return [MethodImpl(MethodImplOptions.AggressiveOptimization)] (calls) =>
        {
            Span<ComplexF> h = channel;
            Span<byte> s = states, bytes = packed;
            double powers = 0;
            for (; calls > 0; calls--)
            {
                array.FarField(directions[next++ & (Inputs.Variety - 1)], Inputs.Wavelength, h);
                powers += solve(h, s, default);
                pack(s, bytes);
            }

            return powers;
        };
    }

    private static Func<int, double> Solve<TItem, TDirect>(Case item, Solve<TItem, TDirect> solve, TDirect[] directs)
        where TItem : struct
    {
        (ArraySegment<TItem> channels, ArraySegment<byte> states) = (Inputs.Channels<TItem>(item.N, item.Input), Inputs.Buffer<byte>(item.N));
        int next = 0, length = typeof(TItem) == typeof(short) ? 2 * item.N : item.N;
        return [MethodImpl(MethodImplOptions.AggressiveOptimization)] (calls) =>
        {
            ReadOnlySpan<TItem> all = channels;
            Span<byte> written = states;
            double powers = 0;
            int first = next;
            for (; calls > 0; calls--)
            {
                powers += solve(all.Slice(first, length), written, directs[calls & (Inputs.Variety - 1)]);
                first = first + length < all.Length ? first + length : 0;
            }

            next = first;
            return powers;
        };
    }
}
