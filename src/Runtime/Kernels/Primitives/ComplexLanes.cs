using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace DiscreteBeamforming.Kernels;

/// <summary>Arithmetic on vectors of complex numbers, stored as re, im.</summary>
internal static class ComplexLanes
{
    /// <summary>A number in every pair.</summary>
    [MethodImpl(Inlining.Always)]
    public static Vector<T> Repeat<T>(Vector128<double> z) =>
        (typeof(T) == typeof(float) ? new Vector<double>(Lanes.ToFloats(z).AsDouble().ToScalar()) : Lanes.Repeat(z)).As<double, T>();

    /// <summary>The sign bit of every real part.</summary>
    [MethodImpl(Inlining.Always)]
    public static Vector<T> RealSigns<T>() =>
        (typeof(T) == typeof(float) ? new Vector<long>(1L << 31) : ~Vector<long>.Indices << 63).As<long, T>();

    /// <summary>A real number in every lane.</summary>
    [MethodImpl(Inlining.Always)]
    public static Vector<T> Repeat<T>(double value) =>
        typeof(T) == typeof(float) ? new Vector<float>((float)value).As<float, T>() : new Vector<double>(value).As<double, T>();

    /// <summary>Swaps re and im.</summary>
    [MethodImpl(Inlining.Always)]
    public static Vector<T> Swap<T>(Vector<T> v) => Lanes.Exchange(v, Unsafe.SizeOf<T>());

    [MethodImpl(Inlining.Always)]
    public static Vector<T> TimesI<T>(Vector<T> v) => Swap(v) ^ RealSigns<T>();

    [MethodImpl(Inlining.Always)]
    public static Vector<T> Multiply<T>(Vector<T> a, Vector<T> b) =>
        Lanes.MultiplyAdd(a, Lanes.Reals(b), Swap(a) * (Lanes.Imaginaries(b) ^ RealSigns<T>()));

    /// <summary>For each pair, the sum up to and with it; and in every pair, the sum of all.</summary>
    [MethodImpl(Inlining.Always)]
    public static Vector<T> RunningSums<T>(Vector<T> v, out Vector<T> total)
    {
        Vector<T> sums = v;
        total = v;
        if (typeof(T) == typeof(float))
        {
            JoinBlocks(ref sums, ref total, 8);
        }

        if (Vector<byte>.Count > 16)
        {
            JoinBlocks(ref sums, ref total, 16);
        }

        if (Vector<byte>.Count > 32)
        {
            JoinBlocks(ref sums, ref total, 32);
        }

        return sums;
    }

    /// <summary>The sum of all pairs.</summary>
    [MethodImpl(Inlining.Always)]
    public static Vector128<double> Sum<T>(Vector<T> v)
    {
        RunningSums(v, out Vector<T> total);
        return First(total);
    }

    [MethodImpl(Inlining.Always)]
    public static Vector128<double> First<T>(Vector<T> v) =>
        typeof(T) == typeof(float) ? Vector128.WidenLower(v.AsVector128().AsSingle()) : v.AsVector128().AsDouble();

    [MethodImpl(Inlining.Always)]
    private static void JoinBlocks<T>(ref Vector<T> sums, ref Vector<T> total, int bytes)
    {
        Vector<T> other = Lanes.Exchange(total, bytes);
        Vector<int> isFirst = Vector.Equals(Vector<int>.Indices & new Vector<int>(bytes / 4), Vector<int>.Zero);
        sums += Vector.AndNot(other, isFirst.As<int, T>());
        total += other;
    }
}
