using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace DiscreteBeamforming.Kernels;

/// <summary>The few operations that <see cref="Vector{T}"/> lacks. This is the only kernel file that knows instruction sets.</summary>
internal static class Lanes
{
    /// <summary>Swaps neighbouring blocks of 4, 8, 16 or 32 bytes.</summary>
    [MethodImpl(Inlining.Always)]
    public static Vector<T> Exchange<T>(Vector<T> vector, int bytes)
    {
        Vector<float> v = vector.As<T, float>();
        v = bytes == 4 ? WithinBlocks(v, v, Pick.SwapFloats) : bytes == 8 ? WithinBlocks(v, v, Pick.SwapDoubles) : ExchangeBlocks(v, bytes);
        return v.As<float, T>();
    }

    /// <summary>The real parts of two vectors of complex numbers. Each 128-bit block takes those of the same block of a, then of b.</summary>
    [MethodImpl(Inlining.Always)]
    public static Vector<T> Evens<T>(Vector<T> a, Vector<T> b) =>
        WithinBlocks(a.As<T, float>(), b.As<T, float>(), typeof(T) == typeof(float) ? Pick.EvenFloats : Pick.EvenDoubles).As<float, T>();

    /// <summary>The imaginary parts, in the order of <see cref="Evens"/>.</summary>
    [MethodImpl(Inlining.Always)]
    public static Vector<T> Odds<T>(Vector<T> a, Vector<T> b) =>
        WithinBlocks(a.As<T, float>(), b.As<T, float>(), typeof(T) == typeof(float) ? Pick.OddFloats : Pick.OddDoubles).As<float, T>();

    /// <summary>Writes the two vectors whose <see cref="Evens"/> and <see cref="Odds"/> these are.</summary>
    [MethodImpl(Inlining.Always)]
    public static unsafe void Interleave(Vector<float> evens, Vector<float> odds, Vector<float>* to)
    {
        if (Vector<byte>.Count == 64)
        {
            to[0] = Avx512F.UnpackLow(evens.AsVector512(), odds.AsVector512()).AsVector();
            to[1] = Avx512F.UnpackHigh(evens.AsVector512(), odds.AsVector512()).AsVector();
        }
        else if (Vector<byte>.Count == 32)
        {
            to[0] = Avx.UnpackLow(evens.AsVector256(), odds.AsVector256()).AsVector();
            to[1] = Avx.UnpackHigh(evens.AsVector256(), odds.AsVector256()).AsVector();
        }
        else
        {
            Vector128<float> low = evens.AsVector128(), high = odds.AsVector128();
            Zip<float, float>(ref low, ref high);
            to[0] = low.AsVector();
            to[1] = high.AsVector();
        }
    }

    /// <summary>Each complex number's real part, twice.</summary>
    [MethodImpl(Inlining.Always)]
    public static Vector<T> Reals<T>(Vector<T> v) =>
        WithinBlocks(v.As<T, float>(), v.As<T, float>(), typeof(T) == typeof(float) ? Pick.EvenFloatsTwice : Pick.EvenDoubles).As<float, T>();

    /// <summary>Each complex number's imaginary part, twice.</summary>
    [MethodImpl(Inlining.Always)]
    public static Vector<T> Imaginaries<T>(Vector<T> v) =>
        WithinBlocks(v.As<T, float>(), v.As<T, float>(), typeof(T) == typeof(float) ? Pick.OddFloatsTwice : Pick.OddDoubles).As<float, T>();

    /// <summary>From the order of <see cref="Evens"/> to that of the elements.</summary>
    [MethodImpl(Inlining.Always)]
    public static Vector<T> InOrder<T>(Vector<T> vector) =>
        Vector<byte>.Count == 64 ? Vector512.Shuffle(vector.AsVector512().AsInt64(), Vector512.Create(0, 2, 4, 6, 1, 3, 5, 7)).As<long, T>().AsVector()
        : Vector<byte>.Count == 32 ? Vector256.Shuffle(vector.AsVector256().AsInt64(), Vector256.Create(0, 2, 1, 3)).As<long, T>().AsVector()
        : vector;

    /// <summary>From the order of the elements to that of <see cref="Evens"/>.</summary>
    [MethodImpl(Inlining.Always)]
    public static Vector<T> AsEvens<T>(Vector<T> vector) =>
        Vector<byte>.Count == 64 ? Vector512.Shuffle(vector.AsVector512().AsInt64(), Vector512.Create(0, 4, 1, 5, 2, 6, 3, 7)).As<long, T>().AsVector() : InOrder(vector);

    /// <summary>Which of the complex numbers a lane of <see cref="Evens"/> comes from.</summary>
    [MethodImpl(Inlining.Always)]
    public static int PairOfLane<T>(int lane) => typeof(T) == typeof(float)
        ? ((lane & 2) * (Vector<T>.Count / 4)) + ((lane >> 2) << 1) + (lane & 1)
        : ((lane & 1) * (Vector<T>.Count / 2)) + (lane >> 1);

    /// <summary>A bit for each lane of a comparison's result.</summary>
    [MethodImpl(Inlining.Always)]
    public static uint Bits<T>(Vector<T> mask) =>
        Vector<byte>.Count == 64 ? (uint)mask.AsVector512().ExtractMostSignificantBits()
        : Vector<byte>.Count == 32 ? mask.AsVector256().ExtractMostSignificantBits()
        : mask.AsVector128().ExtractMostSignificantBits();

    /// <summary>All ones in the lanes whose sign bit is set.</summary>
    [MethodImpl(Inlining.Always)]
    public static Vector<T> SignMask<T>(Vector<T> v)
    {
        Vector<float> halves = (v.As<T, int>() >> 31).As<int, float>();
        return (typeof(T) == typeof(float) ? halves : Imaginaries(halves)).As<float, T>();
    }

    /// <summary>The largest lane, in every lane.</summary>
    [MethodImpl(Inlining.Always)]
    public static Vector<T> Largest<T>(Vector<T> v)
    {
        v = typeof(T) == typeof(float) ? Vector.MaxNative(v, Exchange(v, 4)) : v;
        v = Vector.MaxNative(v, Exchange(v, 8));
        v = Vector<byte>.Count > 16 ? Vector.MaxNative(v, Exchange(v, 16)) : v;
        return Vector<byte>.Count > 32 ? Vector.MaxNative(v, Exchange(v, 32)) : v;
    }

    /// <summary>The sum of all lanes of a and that of b, which may overflow on the way.</summary>
    [MethodImpl(Inlining.Always)]
    public static Vector128<double> Sums(Vector<int> a, Vector<int> b)
    {
        Vector<int> sums = Evens(a.As<int, float>(), b.As<int, float>()).As<float, int>() + Odds(a.As<int, float>(), b.As<int, float>()).As<float, int>();
        sums = Vector<byte>.Count > 32 ? sums + Exchange(sums, 32) : sums;
        sums = Vector<byte>.Count > 16 ? sums + Exchange(sums, 16) : sums;
        Vector<float> halves = sums.As<int, float>();
        return ToDoubles((Evens(halves, halves).As<float, int>() + Odds(halves, halves).As<float, int>()).AsVector128());
    }

    /// <summary>The first two integers as doubles.</summary>
    [MethodImpl(Inlining.Always)]
    public static Vector128<double> ToDoubles(Vector128<int> v) => Sse2.IsSupported ? Sse2.ConvertToVector128Double(v) : Vector128.ConvertToDouble(Vector128.WidenLower(v));

    /// <summary>The nearest integers. Truncation would cost twice the error.</summary>
    [MethodImpl(Inlining.Always)]
    public static Vector<int> Nearest(Vector<float> v) =>
        Vector<byte>.Count == 64 ? Avx512F.ConvertToVector512Int32(v.AsVector512()).AsVector()
        : Vector<byte>.Count == 32 ? Avx.ConvertToVector256Int32(v.AsVector256()).AsVector()
        : Sse2.IsSupported ? Sse2.ConvertToVector128Int32(v.AsVector128()).AsVector()
        : AdvSimd.IsSupported ? AdvSimd.ConvertToInt32RoundToEven(v.AsVector128()).AsVector()
        : Vector.ConvertToInt32Native(Vector.Round(v));

    /// <summary>a·b + c, fused where the processor can.</summary>
    [MethodImpl(Inlining.Always)]
    public static Vector<T> MultiplyAdd<T>(Vector<T> a, Vector<T> b, Vector<T> c) => typeof(T) == typeof(float)
        ? Vector.MultiplyAddEstimate(a.As<T, float>(), b.As<T, float>(), c.As<T, float>()).As<float, T>()
        : Vector.MultiplyAddEstimate(a.As<T, double>(), b.As<T, double>(), c.As<T, double>()).As<double, T>();

    /// <summary>Interleaves the shorts, floats or longs of two vectors: the first halves go to a, the second to b.</summary>
    [MethodImpl(Inlining.Always)]
    public static void Zip<T, TCell>(ref Vector128<T> a, ref Vector128<T> b)
    {
        // Assigning a conditional to b would copy its address, and after many such copies the JIT keeps the vectors in memory.
        Vector128<T> low, high;
        if (Sse2.IsSupported)
        {
            low = typeof(TCell) == typeof(short) ? Sse2.UnpackLow(a.AsInt16(), b.AsInt16()).As<short, T>()
                : typeof(TCell) == typeof(float) ? Sse.UnpackLow(a.AsSingle(), b.AsSingle()).As<float, T>()
                : Sse2.UnpackLow(a.AsDouble(), b.AsDouble()).As<double, T>();
            high = typeof(TCell) == typeof(short) ? Sse2.UnpackHigh(a.AsInt16(), b.AsInt16()).As<short, T>()
                : typeof(TCell) == typeof(float) ? Sse.UnpackHigh(a.AsSingle(), b.AsSingle()).As<float, T>()
                : Sse2.UnpackHigh(a.AsDouble(), b.AsDouble()).As<double, T>();
        }
        else if (AdvSimd.Arm64.IsSupported)
        {
            low = typeof(TCell) == typeof(short) ? AdvSimd.Arm64.ZipLow(a.AsInt16(), b.AsInt16()).As<short, T>()
                : typeof(TCell) == typeof(float) ? AdvSimd.Arm64.ZipLow(a.AsSingle(), b.AsSingle()).As<float, T>()
                : AdvSimd.Arm64.ZipLow(a.AsDouble(), b.AsDouble()).As<double, T>();
            high = typeof(TCell) == typeof(short) ? AdvSimd.Arm64.ZipHigh(a.AsInt16(), b.AsInt16()).As<short, T>()
                : typeof(TCell) == typeof(float) ? AdvSimd.Arm64.ZipHigh(a.AsSingle(), b.AsSingle()).As<float, T>()
                : AdvSimd.Arm64.ZipHigh(a.AsDouble(), b.AsDouble()).As<double, T>();
        }
        else
        {
            low = ZipByLane(a.As<T, TCell>(), b.As<T, TCell>(), 0).As<TCell, T>();
            high = ZipByLane(a.As<T, TCell>(), b.As<T, TCell>(), Vector128<TCell>.Count / 2).As<TCell, T>();
        }

        a = low;
        b = high;
    }

    /// <summary>Two doubles from anywhere. The second is loaded straight into its lane.</summary>
    [MethodImpl(Inlining.Always)]
    public static unsafe Vector128<double> LoadTwo(double* first, double* second) =>
        Sse2.IsSupported ? Sse2.LoadHigh(Sse2.LoadScalarVector128(first), second) : Vector128.Create(*first, *second);

    /// <summary>Two doubles as floats, in the first half.</summary>
    [MethodImpl(Inlining.Always)]
    public static Vector128<float> ToFloats(Vector128<double> v) => Sse2.IsSupported ? Sse2.ConvertToVector128Single(v) : Vector128.Narrow(v, v);

    /// <summary>Eight numbers that fit, as shorts.</summary>
    [MethodImpl(Inlining.Always)]
    public static Vector128<short> ToShorts(Vector128<int> a, Vector128<int> b) => Sse2.IsSupported ? Sse2.PackSignedSaturate(a, b) : Vector128.Narrow(a, b);

    /// <summary>Sixteen numbers from 0 to 255 as bytes.</summary>
    [MethodImpl(Inlining.Always)]
    public static Vector128<byte> ToBytes(Vector128<short> a, Vector128<short> b) => Sse2.IsSupported ? Sse2.PackUnsignedSaturate(a, b) : Vector128.Narrow(a, b).AsByte();

    /// <summary>The same 16 bytes in every block.</summary>
    [MethodImpl(Inlining.Always)]
    public static Vector<double> Repeat(Vector128<double> block) =>
        Vector<byte>.Count == 64 ? Vector512.Create(block).AsVector() : Vector<byte>.Count == 32 ? Vector256.Create(block).AsVector() : block.AsVector();

    private static Vector128<T> ZipByLane<T>(Vector128<T> a, Vector128<T> b, int first)
    {
        Vector128<T> zipped = default;
        for (int lane = 0; lane < Vector128<T>.Count; lane++)
        {
            zipped = zipped.WithElement(lane, (lane % 2 == 0 ? a : b)[first + (lane / 2)]);
        }

        return zipped;
    }

    [MethodImpl(Inlining.Always)]
    private static Vector<float> ExchangeBlocks(Vector<float> v, int bytes) =>
        Vector<byte>.Count == 32 ? Vector256.Shuffle(v.AsVector256().AsDouble(), Vector256.Create(2, 3, 0, 1)).AsSingle().AsVector()
        : bytes == 16 ? Vector512.Shuffle(v.AsVector512().AsDouble(), Vector512.Create(2, 3, 0, 1, 6, 7, 4, 5)).AsSingle().AsVector()
        : Vector512.Shuffle(v.AsVector512().AsDouble(), Vector512.Create(4, 5, 6, 7, 0, 1, 2, 3)).AsSingle().AsVector();

#pragma warning disable CA1857 // The pick is a constant once this is inlined.
    [MethodImpl(Inlining.Always)]
    private static Vector<float> WithinBlocks(Vector<float> a, Vector<float> b, Pick pick) =>
        Vector<byte>.Count == 64 ? Avx512F.Shuffle(a.AsVector512(), b.AsVector512(), (byte)pick).AsVector()
        : Vector<byte>.Count == 32 ? Avx.Shuffle(a.AsVector256(), b.AsVector256(), (byte)pick).AsVector()
        : Sse.IsSupported ? Sse.Shuffle(a.AsVector128(), b.AsVector128(), (byte)pick).AsVector()
        : WithinBlock(a.AsVector128(), b.AsVector128(), pick).AsVector();
#pragma warning restore CA1857

    [MethodImpl(Inlining.Always)]
    private static Vector128<float> WithinBlock(Vector128<float> a, Vector128<float> b, Pick pick) =>
        !AdvSimd.Arm64.IsSupported ? Vector128.Create(a[(int)pick & 3], a[((int)pick >> 2) & 3], b[((int)pick >> 4) & 3], b[(int)pick >> 6])
        : pick == Pick.SwapFloats ? AdvSimd.ReverseElement32(a.AsInt64()).AsSingle()
        : pick == Pick.SwapDoubles ? AdvSimd.ExtractVector128(a, a, 2)
        : pick == Pick.EvenFloats ? AdvSimd.Arm64.UnzipEven(a, b)
        : pick == Pick.OddFloats ? AdvSimd.Arm64.UnzipOdd(a, b)
        : pick == Pick.EvenFloatsTwice ? AdvSimd.Arm64.TransposeEven(a, a)
        : pick == Pick.OddFloatsTwice ? AdvSimd.Arm64.TransposeOdd(a, a)
        : pick == Pick.EvenDoubles ? AdvSimd.Arm64.UnzipEven(a.AsDouble(), b.AsDouble()).AsSingle()
        : AdvSimd.Arm64.UnzipOdd(a.AsDouble(), b.AsDouble()).AsSingle();

    /// <summary>Two floats of a block of a, then two of b, by two bits each from the right.</summary>
    private enum Pick
    {
        SwapFloats = 0b10_11_00_01,
        SwapDoubles = 0b01_00_11_10,
        EvenFloats = 0b10_00_10_00,
        OddFloats = 0b11_01_11_01,
        EvenFloatsTwice = 0b10_10_00_00,
        OddFloatsTwice = 0b11_11_01_01,
        EvenDoubles = 0b01_00_01_00,
        OddDoubles = 0b11_10_11_10,
    }
}
