using System.ComponentModel;
using System.Numerics;

namespace DiscreteBeamforming.CompilerServices;

/// <summary>The object behind a generated <c>AsBeamformer()</c>. It is generic in the solver, so a program that never asks for it compiles none of it. Not for direct use.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class GeneratedBeamformer
{
    /// <summary>The one object of a solver.</summary>
    /// <typeparam name="TSpec">The solver's steps and tables.</typeparam>
    /// <typeparam name="TTables">Its wire format.</typeparam>
    /// <returns>The same object on every call.</returns>
    public static IBeamformer Of<TSpec, TTables>()
        where TSpec : struct, ISolverSpec
        where TTables : struct, IWireTables => Adapter<TSpec, TTables>.Instance;

    private sealed class Adapter<TSpec, TTables> : IBeamformer
        where TSpec : struct, ISolverSpec
        where TTables : struct, IWireTables
    {
        public static readonly Adapter<TSpec, TTables> Instance = new();

        public int N => default(TSpec).N;

        public int PackedBytes => Packing.PackedBytes(default(TTables));

        public int StateCount(int element) => Solving.StateCount(default(TSpec), element);

        public Complex Weight(int element, int state) => Solving.Weight(default(TSpec), element, state);

        public Beam Solve(ReadOnlySpan<Complex> channel, Span<byte> states, Complex direct = default) => Solving.Solve(default(TSpec), channel, states, direct);

        public Beam Solve(ReadOnlySpan<ComplexF> channel, Span<byte> states, ComplexF direct = default) => Solving.Solve(default(TSpec), channel, states, direct);

        public Beam Evaluate(ReadOnlySpan<Complex> channel, ReadOnlySpan<byte> states, Complex direct = default) => Solving.Evaluate(default(TSpec), channel, states, direct);

        public Beam Evaluate(ReadOnlySpan<ComplexF> channel, ReadOnlySpan<byte> states, ComplexF direct = default) => Solving.Evaluate(default(TSpec), channel, states, direct);

        public void Pack(ReadOnlySpan<byte> states, Span<byte> packed) => Packing.Pack(default(TTables), states, packed);

        public void Unpack(ReadOnlySpan<byte> packed, Span<byte> states) => Packing.Unpack(default(TTables), packed, states);
    }
}
