using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using DiscreteBeamforming.CompilerServices;
using DiscreteBeamforming.Kernels;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming;

/// <summary>
/// Runs a spec's steps on arguments of the right lengths. The stack scratch is taken here and not in generated code,
/// because only an assembly that allows unsafe code can skip zeroing it.
/// </summary>
internal static unsafe class SingleSolve
{
    [MethodImpl(Inlining.Always)]
    public static int ScratchBytes<TSpec, TItem>(TSpec spec)
        where TSpec : struct, ISolverSpec =>
        (typeof(TItem) == typeof(Complex) ? PlanFor<double>.Layout(spec) : PlanFor<float>.Layout(spec)).Bytes(typeof(TItem) == typeof(short) || ElementGains.AreIn(spec) || spec.Radii.Length > 2);

    [MethodImpl(Inlining.Never)]
    public static bool TrySolveOnStack<TSpec, TItem>(TSpec spec, ReadOnlySpan<TItem> channel, Span<byte> states, Complex direct, out Complex sum)
        where TSpec : struct, ISolverSpec
        where TItem : unmanaged => TrySolveOn(spec, channel, states, direct, stackalloc byte[ScratchBytes<TSpec, TItem>(spec)], out sum);

    [MethodImpl(Inlining.Never)]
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
    [MethodImpl(Inlining.Always)]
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

    [MethodImpl(Inlining.Always)]
    public static bool TrySolve<TSpec, TItem>(TSpec spec, TItem* channel, byte* states, Complex direct, byte* scratch, out Complex sum)
        where TSpec : struct, ISolverSpec
        where TItem : unmanaged => typeof(TItem) == typeof(Complex)
        ? TrySolve<TSpec, double, TItem>(spec, channel, states, direct, scratch, out sum)
        : TrySolve<TSpec, float, TItem>(spec, channel, states, direct, scratch, out sum);

    [MethodImpl(Inlining.Always)]
    private static bool TrySolve<TSpec, T, TItem>(TSpec spec, TItem* channel, byte* states, Complex direct, byte* scratch, out Complex sum)
        where TSpec : struct, ISolverSpec
        where T : unmanaged
        where TItem : unmanaged
    {
        T* prepared = WalkedChannel.Prepare<TSpec, T, TItem>(spec, channel, scratch);
        if (ElementGains.AreIn(spec))
        {
            var products = (T*)(scratch + PlanFor<T>.Layout(spec).Channel);
            ElementGains.Multiply(spec, prepared, products);
            prepared = products;
        }

        return Walk<TSpec, T>.Try(spec, prepared, states, scratch, direct.Real, direct.Imaginary, 1, isRescaled: false, out sum)
            || TryOutOfRange<TSpec, T, TItem>(spec, channel, states, direct, scratch, out sum);
    }

    [MethodImpl(Inlining.Never)]
    private static bool TryOutOfRange<TSpec, T, TItem>(TSpec spec, TItem* channel, byte* states, Complex direct, byte* scratch, out Complex sum)
        where TSpec : struct, ISolverSpec
        where T : unmanaged
        where TItem : unmanaged
    {
        T* prepared = WalkedChannel.Prepare<TSpec, T, TItem>(spec, channel, scratch);
        sum = default;
        if (!Complex.IsFinite(direct))
        {
            return false;
        }

        if (!ElementGains.AreIn(spec))
        {
            return TryRescaled(spec, prepared, states, direct, scratch, ref sum);
        }

        var products = (T*)(scratch + PlanFor<T>.Layout(spec).Channel);
        double scale = ElementGains.MultiplyInRange(spec, prepared, products), size = ComplexRegister.Of(direct).Size();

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

    [MethodImpl(Inlining.Always)]
    private static bool TryRescaled<TSpec, T>(TSpec spec, T* prepared, byte* states, Complex direct, byte* scratch, ref Complex sum)
        where TSpec : struct, ISolverSpec
        where T : unmanaged
    {
        double scale = ChannelRange.Find(spec, prepared);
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
}
