using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using DiscreteBeamforming.CompilerServices;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.Kernels;

/// <summary>
/// Runs a spec's steps on arguments of the right lengths. The stack scratch is taken here and not in generated code,
/// because only an assembly that allows unsafe code can skip zeroing it.
/// </summary>
internal static unsafe class Driver
{
    /// <summary>The items of a channel of <paramref name="n"/> elements.</summary>
    [MethodImpl(Compile.Inline)]
    public static int Items<TItem>(int n) =>
        typeof(TItem) == typeof(short) ? 2 * n
        : typeof(TItem) == typeof(Complex) || typeof(TItem) == typeof(ComplexF) ? n
        : throw new NotSupportedException("A channel's items are Complex, ComplexF or short.");

    [MethodImpl(Compile.Inline)]
    public static int ScratchBytes<TSpec, TItem>(TSpec spec)
        where TSpec : struct, ISolverSpec =>
        (typeof(TItem) == typeof(Complex) ? Precision<double>.Layout(spec) : Precision<float>.Layout(spec)).Bytes(typeof(TItem) == typeof(short) || ElementGains.AreIn(spec) || spec.Radii.Length > 2);

    [MethodImpl(Compile.Kernel)]
    public static bool TrySolveOnStack<TSpec, TItem>(TSpec spec, ReadOnlySpan<TItem> channel, Span<byte> states, Complex direct, out Complex sum)
        where TSpec : struct, ISolverSpec
        where TItem : unmanaged => TrySolveOn(spec, channel, states, direct, stackalloc byte[ScratchBytes<TSpec, TItem>(spec)], out sum);

    [MethodImpl(Compile.Kernel)]
    public static bool TrySolveOnRented<TSpec, TItem>(TSpec spec, ReadOnlySpan<TItem> channel, Span<byte> states, Complex direct, out Complex sum)
        where TSpec : struct, ISolverSpec
        where TItem : unmanaged
    {
        byte[] rented = ArrayPool<byte>.Shared.Rent(ScratchBytes<TSpec, TItem>(spec));
        bool solved = TrySolveOn(spec, channel, states, direct, rented, out sum);
        ArrayPool<byte>.Shared.Return(rented);
        return solved;
    }

    /// <summary>False, with a sum of zero and the states untouched, if the input is not finite.</summary>
    [MethodImpl(Compile.Inline)]
    public static bool TrySolveOn<TSpec, TItem>(TSpec spec, ReadOnlySpan<TItem> channel, Span<byte> states, Complex direct, Span<byte> scratch, out Complex sum)
        where TSpec : struct, ISolverSpec
        where TItem : unmanaged
    {
        fixed (TItem* h = &channel[0])
        fixed (byte* k = &states[0], start = &scratch[0])
        {
            return TrySolve(spec, h, k, direct, Scratch.Aligned(start), out sum);
        }
    }

    [MethodImpl(Compile.Inline)]
    public static bool TrySolve<TSpec, TItem>(TSpec spec, TItem* channel, byte* states, Complex direct, byte* scratch, out Complex sum)
        where TSpec : struct, ISolverSpec
        where TItem : unmanaged => typeof(TItem) == typeof(Complex)
        ? TrySolve<TSpec, double, TItem>(spec, channel, states, direct, scratch, out sum)
        : TrySolve<TSpec, float, TItem>(spec, channel, states, direct, scratch, out sum);

    [MethodImpl(Compile.Inline)]
    private static bool TrySolve<TSpec, T, TItem>(TSpec spec, TItem* channel, byte* states, Complex direct, byte* scratch, out Complex sum)
        where TSpec : struct, ISolverSpec
        where T : unmanaged
        where TItem : unmanaged
    {
        T* prepared = Prepare<TSpec, T, TItem>(spec, channel, scratch);
        if (ElementGains.AreIn(spec))
        {
            var products = (T*)(scratch + Precision<T>.Layout(spec).Channel);
            ElementGains.Multiply(spec, prepared, products);
            prepared = products;
        }

        return Walk<TSpec, T>.Try(spec, prepared, states, scratch, direct.Real, direct.Imaginary, 1, isRescaled: false, out sum)
            || TryOutOfRange<TSpec, T, TItem>(spec, channel, states, direct, scratch, out sum);
    }

    [MethodImpl(Compile.Kernel)]
    private static bool TryOutOfRange<TSpec, T, TItem>(TSpec spec, TItem* channel, byte* states, Complex direct, byte* scratch, out Complex sum)
        where TSpec : struct, ISolverSpec
        where T : unmanaged
        where TItem : unmanaged
    {
        T* prepared = Prepare<TSpec, T, TItem>(spec, channel, scratch);
        sum = default;
        if (!Complex.IsFinite(direct))
        {
            return false;
        }

        if (!ElementGains.AreIn(spec))
        {
            return TryRescaled(spec, prepared, states, direct, scratch, ref sum);
        }

        var products = (T*)(scratch + Precision<T>.Layout(spec).Channel);
        double scale = ElementGains.MultiplyInRange(spec, prepared, products), size = Pair.Of(direct).Size();

        // Beside such a direct path the array changes no digit of the sum, and only the path's direction matters.
        const double Overwhelming = 1e100;
        bool overwhelms = size * scale > Overwhelming;
        if (double.IsNaN(scale) || !TryRescaled(spec, products, states, overwhelms ? direct / size * Overwhelming : direct * scale, scratch, ref sum))
        {
            return false;
        }

        sum = overwhelms ? direct : sum / scale;
        return true;
    }

    [MethodImpl(Compile.Inline)]
    private static bool TryRescaled<TSpec, T>(TSpec spec, T* prepared, byte* states, Complex direct, byte* scratch, ref Complex sum)
        where TSpec : struct, ISolverSpec
        where T : unmanaged
    {
        double scale = Scaling.Find(spec, prepared);
        if (double.IsNaN(scale))
        {
            return false;
        }

        if (scale == 0)
        {
            new Span<byte>(states, spec.N).Clear();
            sum = direct;
            return true;
        }

        return Walk<TSpec, T>.Try(spec, prepared, states, scratch, direct.Real, direct.Imaginary, scale, isRescaled: true, out sum);
    }

    /// <summary>The channel as a walk wants it: the caller's own, unless it is I/Q or shorter than a vector.</summary>
    [MethodImpl(Compile.Inline)]
    private static T* Prepare<TSpec, T, TItem>(TSpec spec, TItem* channel, byte* scratch)
        where TSpec : struct, ISolverSpec
        where T : unmanaged
        where TItem : unmanaged
    {
        bool isShort = spec.N < Vector<float>.Count;
        if (!isShort && typeof(TItem) != typeof(short))
        {
            return (T*)channel;
        }

        var copy = (T*)(scratch + Precision<T>.Layout(spec).Channel);
        if (isShort)
        {
            Scratch.ClearVectors((byte*)copy, 2 * Vector<float>.Count * sizeof(T));
        }

        if (typeof(TItem) == typeof(short))
        {
            Widen((short*)channel, 2 * spec.N, (float*)copy);
        }
        else
        {
            Unsafe.CopyBlockUnaligned(copy, channel, (uint)(spec.N * sizeof(TItem)));
        }

        return copy;
    }

    [MethodImpl(Compile.Inline)]
    private static void Widen(short* samples, nint count, float* parts)
    {
        nint last = count - Vector<short>.Count;
        if (last < 0)
        {
            for (nint i = 0; i < count; i++)
            {
                parts[i] = samples[i];
            }

            return;
        }

        for (nint first = 0; first < count; first += Vector<short>.Count)
        {
            nint i = Math.Min(first, last);
            Vector.Widen(Vector.Load(samples + i), out Vector<int> low, out Vector<int> high);
            Vector.ConvertToSingle(low).Store(parts + i);
            Vector.ConvertToSingle(high).Store(parts + i + Vector<int>.Count);
        }
    }
}
