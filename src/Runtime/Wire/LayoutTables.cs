using System.Runtime.CompilerServices;
using DiscreteBeamforming.CompilerServices;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.Wire;

/// <summary>What the compiler may assume of a run-time format.</summary>
internal interface IFormatKind
{
    /// <summary>The width of a format that has no wire order and one table of codes, or 0 to assume nothing.</summary>
    static abstract int PlainBits { get; }
}

internal readonly struct AnyFormat : IFormatKind
{
    public static int PlainBits => 0;
}

internal readonly struct PlainOneBit : IFormatKind
{
    public static int PlainBits => 1;
}

internal readonly struct PlainTwoBits : IFormatKind
{
    public static int PlainBits => 2;
}

/// <summary>Hands the kernels a format that is known only at run time. The commonest kinds get kernels of their own.</summary>
internal readonly struct LayoutTables<TKind>(WireLayout layout) : IWireTables
    where TKind : struct, IFormatKind
{
    public int N => layout.N;

    public int CodeBits
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => TKind.PlainBits == 0 ? layout.CodeBits : TKind.PlainBits;
    }

    public bool LeastSignificantFirst => layout.LeastSignificantFirst;

    public ReadOnlySpan<int> RunEnds => layout.RunEnds;

    public ReadOnlySpan<int> RunStateCounts => layout.RunStateCounts;

    public ReadOnlySpan<int> RunCodeStarts
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => TKind.PlainBits == 0 ? layout.RunCodeStarts : default(ReadOnlySpan<int>);
    }

    public ReadOnlySpan<ushort> Codes => layout.Codes;

    public ReadOnlySpan<int> WireOrder
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => TKind.PlainBits == 0 ? layout.WireOrder : default(ReadOnlySpan<int>);
    }
}
