using System.Numerics;
using System.Runtime.CompilerServices;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.Kernels;

/// <summary>Scratch arrives as it is: neither aligned nor zeroed.</summary>
internal static unsafe class Scratch
{
    [MethodImpl(Inlining.Always)]
    public static byte* Aligned(byte* scratch) => (byte*)(((nint)scratch + ScratchLayout.Alignment - 1) & -ScratchLayout.Alignment);

    /// <summary>Zeroes an even number of vectors, without a call.</summary>
    [MethodImpl(Inlining.Always)]
    public static void ClearVectors(byte* start, int bytes)
    {
        for (byte* at = start; at < start + bytes; at += 2 * Vector<byte>.Count)
        {
            Vector<byte>.Zero.Store(at);
            Vector<byte>.Zero.Store(at + Vector<byte>.Count);
        }
    }

    /// <summary>Zeroes the edges after the last, up to a whole vector of <typeparamref name="T"/>.</summary>
    [MethodImpl(Inlining.Always)]
    public static void PadEdges<T>(T* edges, int count)
        where T : unmanaged
    {
        if (count % Vector<T>.Count != 0)
        {
            ClearVectors((byte*)(edges + (2 * count)), 2 * Vector<byte>.Count);
        }
    }
}
