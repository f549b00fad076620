using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static System.FormattableString;

namespace DiscreteBeamforming.Checks;

/// <summary>A solve stays inside its spans and inside StackBytes, and takes nothing from the heap.</summary>
internal static unsafe class MemoryChecks
{
    private const byte Paint = 0xA5;
    private const int PaintedBytes = 256 * 1024;

    private interface ICheck
    {
        void Run<TItem, TDirect>(Subject subject, Members<TItem, TDirect> members, TItem[] channel, TDirect direct)
            where TItem : unmanaged;
    }

    public static void NoSpanIsOverrun(Subject subject) => OnEachPath(subject, new Overrun());

    public static void NothingIsAllocated(Subject subject) => OnEachPath(subject, new Allocation());

    public static void StackBytesIsABound(Subject subject) => OnEachPath(subject, new Stack());

    /// <summary>The stack that an action takes: how much of the paint below this frame it overwrites.</summary>
    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private static int StackTakenBy(Action action)
    {
        byte* painted = PaintStack();
        action();
        int untouched = 0;
        while (untouched < PaintedBytes && painted[untouched] == Paint)
        {
            untouched++;
        }

        return PaintedBytes - untouched;
    }

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private static byte* PaintStack()
    {
        byte* stack = stackalloc byte[PaintedBytes];
        new Span<byte>(stack, PaintedBytes).Fill(Paint);
        return stack;
    }

    /// <summary>Channels that take the usual path, the crowded buckets, the longest refinement and the rescaling, in each kind of input.</summary>
    private static void OnEachPath(Subject subject, ICheck check)
    {
        var random = new Random(subject.N);
        foreach ((Input input, double scale, float direct) in new (Input, double, float)[] { (Input.Rayleigh, 1, 1), (Input.Broadside, 1, 0), (Input.EvenInSector, 1, 0), (Input.Rayleigh, 1e25, 0) })
        {
            Complex[] channel = HardInputs.Channel(input, subject.N, subject.Alphabets[0].Length, random);
            check.Run(subject, subject.Double, Array.ConvertAll(channel, h => h * scale), direct);
            check.Run(subject, subject.Single, Array.ConvertAll(channel, h => (ComplexF)(h * scale)), new ComplexF(direct, 0));
            check.Run(subject, subject.Iq, [.. channel.SelectMany(h => new[] { (short)(5000 * h.Real), (short)(5000 * h.Imaginary) })], new ComplexF(direct, 0));
        }
    }

    private sealed class Overrun : ICheck
    {
        public void Run<TItem, TDirect>(Subject subject, Members<TItem, TDirect> members, TItem[] channel, TDirect direct)
            where TItem : unmanaged
        {
            int copies = subject.N <= 64 ? 16 : 1;
            byte[] expected = new byte[subject.N];
            Beam beam = members.Solve(channel, expected, direct);
            foreach (bool atEnd in new[] { false, true })
            {
                using GuardedMemory input = new(copies * channel.Length * sizeof(TItem)), output = new(copies * subject.N), scratch = new(subject.WorkspaceBytes);
                using GuardedMemory sums = new(copies * sizeof(Beam));
                Span<TItem> h = input.Span<TItem>(channel.Length, atEnd);
                Span<byte> states = output.Span<byte>(subject.N, atEnd);
                channel.CopyTo(h);
                Beam again = members.SolveOn(h, states, scratch.Span<byte>(subject.WorkspaceBytes, atEnd), direct);
                Contract.Require(again == beam && states.SequenceEqual(expected), $"{subject.Name}: a workspace changes the answer.");
                Contract.Require(MemoryMarshal.AsBytes(h).SequenceEqual(MemoryMarshal.AsBytes(channel.AsSpan())), $"{subject.Name}: the channel was written to.");
                members.Evaluate(h, states, direct);

                h = input.Span<TItem>(copies * channel.Length, atEnd);
                Enumerable.Repeat(channel, copies).SelectMany(items => items).ToArray().CopyTo(h);
                members.SolveBatch(h, output.Span<byte>(copies * subject.N, atEnd), sums.Span<Beam>(copies, atEnd), []);
            }
        }
    }

    private sealed class Allocation : ICheck
    {
        public void Run<TItem, TDirect>(Subject subject, Members<TItem, TDirect> members, TItem[] channel, TDirect direct)
            where TItem : unmanaged
        {
            byte[] states = new byte[subject.N], workspace = new byte[subject.WorkspaceBytes];
            var beams = new Beam[1];
            long Allocated()
            {
                long before = GC.GetAllocatedBytesForCurrentThread();
                members.Solve(channel, states, direct);
                members.SolveOn(channel, states, workspace, direct);
                members.TrySolve(channel, states, out _, direct);
                members.TrySolve([], states, out _, direct);
                members.Evaluate(channel, states, direct);
                members.SolveBatch(channel, states, beams, []);
                return GC.GetAllocatedBytesForCurrentThread() - before;
            }

            // The first round fills the array pool, where that is used, and a collection may empty it again.
            long bytes = Enumerable.Range(0, 3).Min(_ => Allocated());
            Contract.Require(bytes == 0, Invariant($"{subject.Name}: {bytes} bytes were allocated for {typeof(TItem).Name}."));
        }
    }

    private sealed class Stack : ICheck
    {
        public void Run<TItem, TDirect>(Subject subject, Members<TItem, TDirect> members, TItem[] channel, TDirect direct)
            where TItem : unmanaged
        {
            byte[] states = new byte[subject.N];
            Action solve = () => members.Solve(channel, states, direct);

            // The JIT and the collector work on this stack too, now and then, so the least of a few calls is the solver's own.
            int taken = Enumerable.Range(0, 4).Min(_ => StackTakenBy(solve));
            Contract.Require(taken > 0, "The paint does not lie where the solver's frames do.");
            Contract.Require(taken <= subject.StackBytes, Invariant($"{subject.Name}: {typeof(TItem).Name} took {taken} bytes of stack, above StackBytes = {subject.StackBytes}."));
        }
    }
}
