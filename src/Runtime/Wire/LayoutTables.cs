using DiscreteBeamforming.CompilerServices;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.Wire;

/// <summary>Hands the kernels a format that is known only at run time.</summary>
internal readonly struct LayoutTables(WireLayout layout) : IWireTables
{
    public int N => layout.N;

    public int CodeBits => layout.CodeBits;

    public bool LeastSignificantFirst => layout.LeastSignificantFirst;

    public ReadOnlySpan<int> RunEnds => layout.RunEnds;

    public ReadOnlySpan<int> RunStateCounts => layout.RunStateCounts;

    public ReadOnlySpan<int> RunCodeStarts => layout.RunCodeStarts;

    public ReadOnlySpan<ushort> Codes => layout.Codes;

    public ReadOnlySpan<int> WireOrder => layout.WireOrder;
}
