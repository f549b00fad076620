using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace DiscreteBeamforming.Kernels;

/// <summary>
/// Picks bytes from a vector. Default NativeAOT does not assume SSSE3 on x64, and so makes a scalar loop of the portable
/// byte shuffles. Asked by name, it tests for the instruction at run time.
/// </summary>
internal static class ByteShuffle
{
    /// <summary>The byte at each index. All indices must be below 16.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<byte> Pick(Vector128<byte> bytes, Vector128<byte> indices) =>
        Ssse3.IsSupported ? Ssse3.Shuffle(bytes, indices) : Vector128.ShuffleNative(bytes, indices);

    /// <summary>The byte at each index, or zero for an index from 16. SSSE3 gives zero only from 128, so those are raised to it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<byte> PickOrZero(Vector128<byte> bytes, Vector128<byte> indices) =>
        Ssse3.IsSupported ? Ssse3.Shuffle(bytes, Sse2.AddSaturate(indices, Vector128.Create((byte)(128 - 16)))) : Vector128.Shuffle(bytes, indices);
}
