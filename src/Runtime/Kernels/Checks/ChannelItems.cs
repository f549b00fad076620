using System.Numerics;
using System.Runtime.CompilerServices;

namespace DiscreteBeamforming.Kernels;

/// <summary>A channel comes as <see cref="Complex"/>, as <see cref="ComplexF"/> or, two for each element, as <see cref="short"/>.</summary>
internal static class ChannelItems
{
    /// <summary>The items of a channel of <paramref name="n"/> elements.</summary>
    [MethodImpl(Inlining.Always)]
    public static int Count<TItem>(int n) =>
        typeof(TItem) == typeof(short) ? 2 * n
        : typeof(TItem) == typeof(Complex) || typeof(TItem) == typeof(ComplexF) ? n
        : throw new NotSupportedException("A channel's items are Complex, ComplexF or short.");

    [MethodImpl(Inlining.Always)]
    public static Complex ToComplex<TItem>(TItem item)
        where TItem : unmanaged => typeof(TItem) == typeof(Complex) ? Unsafe.BitCast<TItem, Complex>(item) : Unsafe.BitCast<TItem, ComplexF>(item);
}
