using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace DiscreteBeamforming.Kernels;

/// <summary>Arithmetic on vectors of complex numbers, stored as re, im.</summary>
internal static unsafe class Pairs
{
    /// <summary>A number in every pair.</summary>
    [MethodImpl(Compile.Inline)]
    public static Vector<T> Repeat<T>(double real, double imaginary)
    {
        var pair = Vector128.Create(real, imaginary);
        return typeof(T) == typeof(float) ? new Vector<double>(Vector128.Narrow(pair, pair).AsDouble().ToScalar()).As<double, T>()
            : Vector.ConditionalSelect(Vector.Equals(Vector<long>.Indices & Vector<long>.One, Vector<long>.Zero), new Vector<double>(real), new Vector<double>(imaginary)).As<double, T>();
    }

    /// <summary>A real number in every lane.</summary>
    [MethodImpl(Compile.Inline)]
    public static Vector<T> Repeat<T>(double value) =>
        typeof(T) == typeof(float) ? new Vector<float>((float)value).As<float, T>() : new Vector<double>(value).As<double, T>();

    /// <summary>Swaps re and im.</summary>
    [MethodImpl(Compile.Inline)]
    public static Vector<T> Swap<T>(Vector<T> v) => Lanes.Exchange(v, Unsafe.SizeOf<T>());

    [MethodImpl(Compile.Inline)]
    public static Vector<T> Multiply<T>(Vector<T> a, Vector<T> b) =>
        Lanes.MultiplyAdd(a, Lanes.Reals(b), Swap(a) * (Lanes.Imaginaries(b) ^ Repeat<T>(-0.0, 0.0)));

    /// <summary>For each pair, the sum of the pairs before it; and in every pair, the sum of all.</summary>
    [MethodImpl(Compile.Inline)]
    public static Vector<T> SumsBefore<T>(Vector<T> v, out Vector<T> total)
    {
        Vector<T> before = Vector<T>.Zero;
        total = v;
        if (typeof(T) == typeof(float))
        {
            JoinBlocks(ref before, ref total, 8);
        }

        if (Vector<byte>.Count > 16)
        {
            JoinBlocks(ref before, ref total, 16);
        }

        if (Vector<byte>.Count > 32)
        {
            JoinBlocks(ref before, ref total, 32);
        }

        return before;
    }

    /// <summary>The sum of all pairs.</summary>
    [MethodImpl(Compile.Inline)]
    public static Vector128<double> Sum<T>(Vector<T> v)
    {
        SumsBefore(v, out Vector<T> total);
        return First(total);
    }

    [MethodImpl(Compile.Inline)]
    public static Vector128<double> First<T>(Vector<T> v) =>
        typeof(T) == typeof(float) ? Vector128.WidenLower(v.AsVector128().AsSingle()) : v.AsVector128().AsDouble();

    /// <summary>One vector of complex numbers from a table of doubles.</summary>
    [MethodImpl(Compile.Inline)]
    public static Vector<T> Load<T>(double* table) => typeof(T) == typeof(float)
        ? Vector.Narrow(Vector.Load(table), Vector.Load(table + Vector<double>.Count)).As<float, T>()
        : Vector.Load(table).As<double, T>();

    /// <summary>Writes one complex number in the precision of <typeparamref name="T"/>.</summary>
    [MethodImpl(Compile.Inline)]
    public static void Store<T>(Vector128<double> z, T* to)
        where T : unmanaged
    {
        if (typeof(T) == typeof(float))
        {
            *(double*)to = Vector128.Narrow(z, z).AsDouble().ToScalar();
        }
        else
        {
            z.Store((double*)to);
        }
    }

    /// <summary>Copies one complex number in one move.</summary>
    [MethodImpl(Compile.Inline)]
    public static void Copy<T>(T* from, T* to)
        where T : unmanaged
    {
        if (typeof(T) == typeof(float))
        {
            *(long*)to = *(long*)from;
        }
        else
        {
            *(Vector128<double>*)to = *(Vector128<double>*)from;
        }
    }

    /// <summary>i·z.</summary>
    [MethodImpl(Compile.Inline)]
    public static Vector128<double> TimesI(Vector128<double> z) => Vector128.Shuffle(z, Vector128.Create(1L, 0)) ^ Vector128.Create(-0.0, 0.0);

    /// <summary>z·w, given i·z as well.</summary>
    [MethodImpl(Compile.Inline)]
    public static Vector128<double> Multiply(Vector128<double> z, Vector128<double> iz, double* w) =>
        Vector128.MultiplyAddEstimate(z, Vector128.Create(w[0]), iz * Vector128.Create(w[1]));

    [MethodImpl(Compile.Inline)]
    public static Complex ToComplex(this Vector128<double> z) => new(z[0], z[1]);

    [MethodImpl(Compile.Inline)]
    private static void JoinBlocks<T>(ref Vector<T> before, ref Vector<T> total, int bytes)
    {
        Vector<T> other = Lanes.Exchange(total, bytes);
        Vector<int> isFirst = Vector.Equals(Vector<int>.Indices & new Vector<int>(bytes / 4), Vector<int>.Zero);
        before += Vector.AndNot(other, isFirst.As<int, T>());
        total += other;
    }
}
