using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using DiscreteBeamforming.CompilerServices;

namespace DiscreteBeamforming.Kernels;

/// <summary>Solves checked channels on one scratch: a vector of them at a time where <see cref="AcrossChannels"/> serves, else one by one.</summary>
internal static unsafe class Batch
{
    /// <summary>Solves as many channels as there are beams.</summary>
    [MethodImpl(Compile.Kernel)]
    public static void Solve<TSpec, TItem, TDirect>(TSpec spec, ReadOnlySpan<TItem> channels, Span<byte> states, Span<Beam> beams, ReadOnlySpan<TDirect> directs)
        where TSpec : struct, ISolverSpec
        where TItem : unmanaged
        where TDirect : unmanaged
    {
        bool isAcross = directs.IsEmpty && AcrossChannels.Serves(spec);
        int bytes = Math.Max(Driver.ScratchBytes<TSpec, TItem>(spec), AcrossChannels.Serves(spec) ? AcrossChannels.ScratchBytes : 0);
        byte[]? rented = bytes > spec.MaxStackBytes ? ArrayPool<byte>.Shared.Rent(bytes) : null;
        Span<byte> scratch = rented ?? stackalloc byte[bytes];
        int items = Driver.Items<TItem>(spec.N);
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
                    Complex direct = directs.IsEmpty ? default : Faults.ToComplex(directs[c]);
                    Driver.TrySolve(spec, h + (c * items), k + (c * spec.N), direct, aligned, out ((Complex*)sums)[c]);
                }
            }
        }

        if (rented is not null)
        {
            ArrayPool<byte>.Shared.Return(rented);
        }
    }

    [MethodImpl(Compile.Inline)]
    private static uint SolveAcross<TSpec, TItem>(TSpec spec, TItem* channels, byte* states, Beam* beams, byte* scratch)
        where TSpec : struct, ISolverSpec
        where TItem : unmanaged =>
        typeof(TItem) == typeof(Complex) ? AcrossChannels.Solve(spec, (double*)channels, states, (Vector128<double>*)beams, (Vector<double>*)scratch)
        : typeof(TItem) == typeof(ComplexF) ? AcrossChannels.Solve(spec, (float*)channels, states, (Vector128<double>*)beams, (Vector<float>*)scratch)
        : AcrossChannels.Solve(spec, (short*)channels, states, (Vector128<double>*)beams, (Vector<float>*)scratch);
}
