using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using DiscreteBeamforming.CompilerServices;
using DiscreteBeamforming.Kernels;

namespace DiscreteBeamforming;

/// <summary>Solves checked channels on one scratch: a vector of them at a time where <see cref="ChannelPerLane"/> serves, else one by one.</summary>
internal static unsafe class BatchSolve
{
    /// <summary>Solves as many channels as there are beams.</summary>
    [MethodImpl(Inlining.Never)]
    public static void Solve<TSpec, TItem, TDirect>(TSpec spec, ReadOnlySpan<TItem> channels, Span<byte> states, Span<Beam> beams, ReadOnlySpan<TDirect> directs)
        where TSpec : struct, ISolverSpec
        where TItem : unmanaged
        where TDirect : unmanaged
    {
        bool isAcross = directs.IsEmpty && ChannelPerLane.Serves(spec);
        int bytes = Math.Max(SingleSolve.ScratchBytes<TSpec, TItem>(spec), ChannelPerLane.Serves(spec) ? ChannelPerLane.ScratchBytes(spec) : 0);
        byte[]? rented = bytes > spec.MaxStackBytes ? ArrayPool<byte>.Shared.Rent(bytes) : null;
        Span<byte> scratch = rented ?? stackalloc byte[bytes];
        int items = ChannelItems.Count<TItem>(spec.N);
        fixed (TItem* h = channels)
        fixed (byte* k = states, start = scratch)
        fixed (Beam* sums = beams)
        {
            byte* aligned = Scratch.Aligned(start);
            int lanes = typeof(TItem) == typeof(Complex) ? Vector<double>.Count : Vector<float>.Count;
            for (int first = 0; first < beams.Length; first += lanes)
            {
                int count = Math.Min(lanes, beams.Length - first);
                uint left = isAcross && count == lanes ? SolveAcross(spec, h + (first * items), k + (first * spec.N), sums + first, aligned) : (1u << count) - 1;
                for (; left != 0; left &= left - 1)
                {
                    int c = first + BitOperations.TrailingZeroCount(left);
                    Complex direct = directs.IsEmpty ? default : ChannelItems.ToComplex(directs[c]);
                    SingleSolve.TrySolve(spec, h + (c * items), k + (c * spec.N), direct, aligned, out ((Complex*)sums)[c]);
                }
            }
        }

        if (rented is not null)
        {
            ArrayPool<byte>.Shared.Return(rented);
        }
    }

    [MethodImpl(Inlining.Always)]
    private static uint SolveAcross<TSpec, TItem>(TSpec spec, TItem* channels, byte* states, Beam* beams, byte* scratch)
        where TSpec : struct, ISolverSpec
        where TItem : unmanaged =>
        ElementGains.AreIn(spec) ? (typeof(TItem) == typeof(Complex) ? SolveWithGains<TSpec, double, TItem>(spec, channels, states, beams, scratch) : SolveWithGains<TSpec, float, TItem>(spec, channels, states, beams, scratch))
        : typeof(TItem) == typeof(Complex) ? ChannelPerLane.Solve(spec, (double*)channels, states, (Vector128<double>*)beams, (Vector<double>*)scratch)
        : typeof(TItem) == typeof(ComplexF) ? ChannelPerLane.Solve(spec, (float*)channels, states, (Vector128<double>*)beams, (Vector<float>*)scratch)
        : ChannelPerLane.Solve(spec, (short*)channels, states, (Vector128<double>*)beams, (Vector<float>*)scratch);

    [MethodImpl(Inlining.Never)]
    private static uint SolveWithGains<TSpec, T, TItem>(TSpec spec, TItem* channels, byte* states, Beam* beams, byte* scratch)
        where TSpec : struct, ISolverSpec
        where T : unmanaged
        where TItem : unmanaged
    {
        T* products = (T*)(scratch + ChannelPerLane.WalkBytes), parts = typeof(TItem) == typeof(short) ? products : (T*)channels;
        if (typeof(TItem) == typeof(short))
        {
            WalkedChannel.Widen((short*)channels, 2 * spec.N * Vector<T>.Count, (float*)products);
        }

        for (nint first = 0; first < 2 * spec.N * Vector<T>.Count; first += 2 * spec.N)
        {
            ElementGains.Multiply(spec, parts + first, products + first);
        }

        // A product that overflowed to NaN can slip past the walk's check of sizes, but not past its sum.
        uint outOfRange = ChannelPerLane.Solve(spec, products, states, (Vector128<double>*)beams, (Vector<T>*)scratch);
        for (int lane = 0; lane < Vector<T>.Count; lane++)
        {
            outOfRange |= Complex.IsFinite(beams[lane].Sum) ? 0 : 1u << lane;
        }

        return outOfRange;
    }
}
