using System.Numerics;

namespace DiscreteBeamforming.Channels;

/// <summary>One row of a channel file.</summary>
public sealed class ChannelRow
{
    private readonly Complex[] _channel;

    internal ChannelRow(string[] labels, Complex[] channel, Complex direct, TableCell start) => (Labels, _channel, Direct, Start) = (labels, channel, direct, start);

    /// <summary>The text under each of <see cref="ChannelReader.LabelNames"/>. A number has a decimal point, however the file spells it.</summary>
    public IReadOnlyList<string> Labels { get; }

    /// <summary>The channel of each element, ready for <c>Solve</c>.</summary>
    public ReadOnlySpan<Complex> Channel => _channel;

    /// <summary>The direct path, or 0 if the file has none.</summary>
    public Complex Direct { get; }

    /// <summary>The row's first cell, at which to report a fault of the whole row.</summary>
    public TableCell Start { get; }
}
