using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using DiscreteBeamforming.CompilerServices;

namespace DiscreteBeamforming.Kernels;

/// <summary>Solves checked channels on one scratch: one by one.</summary>
internal static unsafe class Batch
{
    /// <summary>Solves as many channels as there are beams.</summary>
    [MethodImpl(Compile.Kernel)]
    public static void Solve<TSpec, TItem, TDirect>(TSpec spec, ReadOnlySpan<TItem> channels, Span<byte> states, Span<Beam> beams, ReadOnlySpan<TDirect> directs)
        where TSpec : struct, ISolverSpec
        where TItem : unmanaged
        where TDirect : unmanaged
    {
        int bytes = Driver.ScratchBytes<TSpec, TItem>(spec);
        byte[]? rented = bytes > spec.MaxStackBytes ? ArrayPool<byte>.Shared.Rent(bytes) : null;
        Span<byte> scratch = rented ?? stackalloc byte[bytes];
        int items = Driver.Items<TItem>(spec.N);
        fixed (TItem* h = channels)
        fixed (byte* k = states, start = scratch)
        fixed (Beam* sums = beams)
        {
            for (nint c = 0; c < beams.Length; c++)
            {
                Complex direct = directs.IsEmpty ? default(Complex) : Faults.ToComplex(directs[(int)c]);
                Driver.TrySolve(spec, h + (c * items), k + (c * spec.N), direct, Scratch.Aligned(start), out ((Complex*)sums)[c]);
            }
        }

        if (rented is not null)
        {
            ArrayPool<byte>.Shared.Return(rented);
        }
    }
}
