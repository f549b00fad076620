using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace DiscreteBeamforming.Benchmarks;

/// <summary>
/// The nearest of four phases by vector signs and compares, at the solver's width: the quickest rounding that we know. It is not
/// optimal, checks no input and computes no sum. N is a multiple of 16.
/// </summary>
internal static class SignRounding
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Solve(ReadOnlySpan<ComplexF> channel, Span<byte> states)
    {
        ref float parts = ref MemoryMarshal.GetReference(MemoryMarshal.Cast<ComplexF, float>(channel));
        ref byte to = ref MemoryMarshal.GetReference(states[..channel.Length]);
        for (nuint n = 0; n + 16 <= (nuint)channel.Length; n += 16)
        {
            ref float block = ref Unsafe.Add(ref parts, 2 * n);
            (Vector<byte>.Count > 16 && Avx2.IsSupported ? Wide(ref block) : Narrow(ref block)).StoreUnsafe(ref to, n);
        }

        return states[0];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> Narrow(ref float parts)
    {
        (Vector128<int> a, Vector128<int> b, Vector128<int> c, Vector128<int> d) = (Four(ref parts, 0), Four(ref parts, 8), Four(ref parts, 16), Four(ref parts, 24));
        return (Sse2.IsSupported ? Sse2.PackSignedSaturate(Sse2.PackSignedSaturate(a, b), Sse2.PackSignedSaturate(c, d)) : Vector128.Narrow(Vector128.Narrow(a, b), Vector128.Narrow(c, d))).AsByte()
            & Vector128.Create((byte)3);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> Wide(ref float parts)
    {
        // The shuffles work within halves, which leaves pairs of elements in the order 0, 2, 4, 6, 1, 3, 5, 7.
        Vector256<short> shorts = Avx2.PackSignedSaturate(Eight(ref parts, 0), Eight(ref parts, 16));
        Vector128<sbyte> bytes = Sse2.PackSignedSaturate(shorts.GetLower(), shorts.GetUpper());
        return Vector128.Shuffle(bytes.AsInt16(), Vector128.Create((short)0, 4, 1, 5, 2, 6, 3, 7)).AsByte() & Vector128.Create((byte)3);
    }

    /// <summary>The diagonals part the states. In the low two bits, re &lt; im gives 3, and re + im &lt; 0 flips the lowest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<int> Four(ref float parts, nuint at)
    {
        (Vector128<float> a, Vector128<float> b) = (Vector128.LoadUnsafe(ref parts, at), Vector128.LoadUnsafe(ref parts, at + 4));
        Vector128<float> re = Sse.IsSupported ? Sse.Shuffle(a, b, 0b10_00_10_00) : AdvSimd.Arm64.UnzipEven(a, b);
        Vector128<float> im = Sse.IsSupported ? Sse.Shuffle(a, b, 0b11_01_11_01) : AdvSimd.Arm64.UnzipOdd(a, b);
        return Vector128.LessThan(re, im).AsInt32() ^ ((re + im).AsInt32() >>> 31);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<int> Eight(ref float parts, nuint at)
    {
        (Vector256<float> a, Vector256<float> b) = (Vector256.LoadUnsafe(ref parts, at), Vector256.LoadUnsafe(ref parts, at + 8));
        (Vector256<float> re, Vector256<float> im) = (Avx.Shuffle(a, b, 0b10_00_10_00), Avx.Shuffle(a, b, 0b11_01_11_01));
        return Vector256.LessThan(re, im).AsInt32() ^ ((re + im).AsInt32() >>> 31);
    }
}
