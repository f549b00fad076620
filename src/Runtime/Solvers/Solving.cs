using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using DiscreteBeamforming.Kernels;

namespace DiscreteBeamforming.CompilerServices;

/// <summary>
/// The solving members of generated solvers and of <see cref="Beamformer"/>: they check the arguments and find the scratch for a spec's steps.
/// A channel's items are <see cref="Complex"/>, <see cref="ComplexF"/> or, two for each element, <see cref="short"/>. Not for direct use.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class Solving
{
    /// <summary>The optimum, with scratch on the stack or from the pool.</summary>
    [MethodImpl(Inlining.Always)]
    public static Beam Solve<TSpec, TItem>(TSpec spec, ReadOnlySpan<TItem> channel, Span<byte> states, Complex direct)
        where TSpec : struct, ISolverSpec
        where TItem : unmanaged =>
        TrySolve(spec, channel, states, out Beam beam, direct) ? beam : throw InputFaults.Of(spec.N, channel, states.Length, direct);

    /// <summary>The optimum, on the caller's scratch.</summary>
    [MethodImpl(Inlining.Always)]
    public static Beam Solve<TSpec, TItem>(TSpec spec, ReadOnlySpan<TItem> channel, Span<byte> states, Span<byte> workspace, Complex direct)
        where TSpec : struct, ISolverSpec
        where TItem : unmanaged
    {
        InputFaults.ThrowIfUnfit(workspace, Math.Max(spec.WorkspaceBytes, SingleSolve.ScratchBytes<TSpec, TItem>(spec)), channel, states[..Math.Min(states.Length, spec.N)]);
        return Fits(spec, channel, states.Length) && SingleSolve.TrySolveOn(spec, channel, states, direct, workspace, out Complex sum)
            ? new Beam(sum)
            : throw InputFaults.Of(spec.N, channel, states.Length, direct);
    }

    /// <summary>The optimum, or false for bad input.</summary>
    [MethodImpl(Inlining.Always)]
    public static bool TrySolve<TSpec, TItem>(TSpec spec, ReadOnlySpan<TItem> channel, Span<byte> states, out Beam beam, Complex direct)
        where TSpec : struct, ISolverSpec
        where TItem : unmanaged
    {
        beam = default;
        return Fits(spec, channel, states.Length) && (SingleSolve.ScratchBytes<TSpec, TItem>(spec) <= spec.MaxStackBytes
            ? SingleSolve.TrySolveOnStack(spec, channel, states, direct, out Unsafe.As<Beam, Complex>(ref beam))
            : SingleSolve.TrySolveOnRented(spec, channel, states, direct, out Unsafe.As<Beam, Complex>(ref beam)));
    }

    /// <summary>The beam of any states.</summary>
    public static unsafe Beam Evaluate<TSpec, TItem>(TSpec spec, ReadOnlySpan<TItem> channel, ReadOnlySpan<byte> states, Complex direct)
        where TSpec : struct, ISolverSpec
        where TItem : unmanaged
    {
        if (!Fits(spec, channel, states.Length))
        {
            throw InputFaults.Of(spec.N, channel, states.Length, direct);
        }

        var runs = new RunTable(spec.Runs, spec.Alphabets);
        for (int r = 0; r < runs.Count; r++)
        {
            Run run = runs[r];
            if (states[run.First..run.End].IndexOfAnyExceptInRange((byte)0, (byte)(run.StateCount - 1)) is >= 0 and int illegal)
            {
                StateChecks.Legal(states, run.First + illegal, run.StateCount);
            }
        }

        fixed (TItem* h = channel)
        fixed (byte* k = states)
        {
            ComplexRegister.Store(
                ComplexRegister.Of(direct) + (typeof(TItem) == typeof(Complex) ? WeightedSum.Of(spec, (double*)h, k)
                    : typeof(TItem) == typeof(ComplexF) ? WeightedSum.Of(spec, (float*)h, k)
                    : WeightedSum.Of(spec, (short*)h, k)),
                out Complex sum);
            return Complex.IsFinite(sum) || (Complex.IsFinite(direct) && InputFaults.FirstNotFinite(channel) < 0)
                ? new Beam(sum)
                : throw InputFaults.Of(spec.N, channel, states.Length, direct);
        }
    }

    /// <summary>The number of states of an element.</summary>
    public static int StateCount<TSpec>(TSpec spec, int element)
        where TSpec : struct, ISolverSpec => RunOf(spec, element).StateCount;

    /// <summary>The weight that a state applies, with its element's gain.</summary>
    public static Complex Weight<TSpec>(TSpec spec, int element, int state)
        where TSpec : struct, ISolverSpec
    {
        Run run = RunOf(spec, element);
        StateChecks.State(state, run.StateCount);
        Complex weight = MemoryMarshal.Cast<double, Complex>(spec.Weights)[run.FirstWeight + state];
        return ElementGains.AreIn(spec) ? MemoryMarshal.Cast<double, Complex>(spec.Gains)[element] * weight : weight;
    }

    private static Run RunOf<TSpec>(TSpec spec, int element)
        where TSpec : struct, ISolverSpec
    {
        StateChecks.Element(element, spec.N);
        return new RunTable(spec.Runs, spec.Alphabets).Of(element);
    }

    [MethodImpl(Inlining.Always)]
    private static bool Fits<TSpec, TItem>(TSpec spec, ReadOnlySpan<TItem> channel, int states)
        where TSpec : struct, ISolverSpec => channel.Length == ChannelItems.Count<TItem>(spec.N) && states >= spec.N;
}
