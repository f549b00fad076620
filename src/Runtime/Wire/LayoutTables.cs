using System.Runtime.CompilerServices;
using DiscreteBeamforming.CompilerServices;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.Wire;

/// <summary>A code width that is a constant to the compiler, or 0 for any.</summary>
internal interface ICodeWidth
{
    static abstract int Bits { get; }
}

internal readonly struct AnyWidth : ICodeWidth
{
    public static int Bits => 0;
}

internal readonly struct OneBit : ICodeWidth
{
    public static int Bits => 1;
}

internal readonly struct TwoBits : ICodeWidth
{
    public static int Bits => 2;
}

/// <summary>Hands the kernels a format that is known only at run time. The commonest widths get kernels of their own.</summary>
internal readonly struct LayoutTables<TWidth>(WireLayout layout) : IWireTables
    where TWidth : struct, ICodeWidth
{
    public int N => layout.N;

    public int CodeBits
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => TWidth.Bits == 0 ? layout.CodeBits : TWidth.Bits;
    }

    public bool LeastSignificantFirst => layout.LeastSignificantFirst;

    public ReadOnlySpan<int> RunEnds => layout.RunEnds;

    public ReadOnlySpan<int> RunStateCounts => layout.RunStateCounts;

    public ReadOnlySpan<int> RunCodeStarts => layout.RunCodeStarts;

    public ReadOnlySpan<ushort> Codes => layout.Codes;

    public ReadOnlySpan<int> WireOrder => layout.WireOrder;
}
