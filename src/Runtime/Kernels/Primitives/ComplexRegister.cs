using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace DiscreteBeamforming.Kernels;

/// <summary>One complex number in one register. The operators of <see cref="Complex"/> would stay calls in a method as large as a walk.</summary>
internal static unsafe class ComplexRegister
{
    [MethodImpl(Inlining.Always)]
    public static Vector128<double> Of(Complex z) => Vector128.Create(z.Real, z.Imaginary);

    [MethodImpl(Inlining.Always)]
    public static Vector128<double> Load<T>(T* pair)
        where T : unmanaged =>
        typeof(T) == typeof(float) ? Vector128.WidenLower(Vector128.CreateScalarUnsafe(*(double*)pair).AsSingle())
        : typeof(T) == typeof(short) ? Vector128.Create((double)((short*)pair)[0], ((short*)pair)[1])
        : Vector128.Load((double*)pair);

    [MethodImpl(Inlining.Always)]
    public static Vector128<double> Load<T>(T* real, T* imaginary)
        where T : unmanaged => typeof(T) == typeof(float)
        ? Vector128.WidenLower(Vector128.CreateScalarUnsafe(*(float*)real).WithElement(1, *(float*)imaginary))
        : Vector128.Create(*(double*)real, *(double*)imaginary);

    /// <summary>Writes the number in the precision of <typeparamref name="T"/>.</summary>
    [MethodImpl(Inlining.Always)]
    public static void Store<T>(Vector128<double> z, T* to)
        where T : unmanaged
    {
        if (typeof(T) == typeof(float))
        {
            *(double*)to = Lanes.ToFloats(z).AsDouble().ToScalar();
        }
        else
        {
            z.Store((double*)to);
        }
    }

    [MethodImpl(Inlining.Always)]
    public static void Store(Vector128<double> z, out Complex to)
    {
        Unsafe.SkipInit(out to);
        z.StoreUnsafe(ref Unsafe.As<Complex, double>(ref to));
    }

    /// <summary>Copies one complex number in one move.</summary>
    [MethodImpl(Inlining.Always)]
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

    [MethodImpl(Inlining.Always)]
    public static Vector128<double> TimesI(this Vector128<double> z) => Vector128.Shuffle(z, Vector128.Create(1L, 0)) ^ Vector128.Create(-0.0, 0.0);

    [MethodImpl(Inlining.Always)]
    public static Vector128<double> Times(this Vector128<double> z, Vector128<double> w) =>
        Vector128.MultiplyAddEstimate(Vector128.Shuffle(z, Vector128.Create(0L, 0)), w, Vector128.Shuffle(z, Vector128.Create(1L, 1)) * w.TimesI());

    /// <summary>z·w, given i·z as well.</summary>
    [MethodImpl(Inlining.Always)]
    public static Vector128<double> Times(this Vector128<double> z, Vector128<double> iz, double* w) =>
        Vector128.MultiplyAddEstimate(z, Vector128.Create(w[0]), iz * Vector128.Create(w[1]));

    [MethodImpl(Inlining.Always)]
    public static Vector128<double> Conjugate(this Vector128<double> z) => z ^ Vector128.Create(0.0, -0.0);

    /// <summary>|z|².</summary>
    [MethodImpl(Inlining.Always)]
    public static double Norm(this Vector128<double> z) => Vector128.Sum(z * z);

    /// <summary>max(|re|, |im|), which cannot overflow.</summary>
    [MethodImpl(Inlining.Always)]
    public static double Size(this Vector128<double> z) => double.MaxNative(Vector128.Abs(z)[0], Vector128.Abs(z)[1]);

    /// <summary>In both lanes, the power of two at or below <see cref="Size"/>, or zero if that is subnormal.</summary>
    [MethodImpl(Inlining.Always)]
    public static Vector128<double> PowerOfTwo(this Vector128<double> z)
    {
        Vector128<double> powers = z & Vector128.Create(double.PositiveInfinity);
        return Vector128.MaxNative(powers, Vector128.Shuffle(powers, Vector128.Create(1L, 0)));
    }

    [MethodImpl(Inlining.Always)]
    public static bool IsFinite(this Vector128<double> z) => Vector128.LessThanAll(Vector128.Abs(z), Vector128.Create(double.PositiveInfinity));
}
