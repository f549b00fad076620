using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.Channels;

/// <summary>Where a complex value is in a row, and in what form.</summary>
/// <param name="First">The real part or the magnitude. Alone, it is a complex cell or a phase.</param>
/// <param name="Second">The imaginary part or the phase, if the value takes two cells.</param>
/// <param name="Angle">The unit of the phase, if the value is polar.</param>
/// <param name="Scale">The unit of the magnitude.</param>
internal readonly record struct ValueColumns(int First, int? Second = null, Unit Angle = Unit.None, Unit Scale = Unit.None);

/// <summary>What each column of a channel file holds.</summary>
/// <param name="Separator">What parts the cells.</param>
/// <param name="Names">The heading of each column, or null without a header.</param>
/// <param name="Width">The number of columns.</param>
/// <param name="Elements">The columns of each element.</param>
/// <param name="Direct">The columns of the direct path, if there is one.</param>
internal sealed record ChannelLayout(char Separator, string[]? Names, int Width, ValueColumns[] Elements, ValueColumns? Direct = null)
{
    public int N => Elements.Length;

    /// <summary>All other columns, which are copied to the output.</summary>
    public int[] Labels { get; } = [.. Enumerable.Range(0, Width).Except(
        Elements.Concat(Direct is ValueColumns direct ? [direct] : []).SelectMany(value => (int[])[value.First, value.Second ?? value.First]))];

    public IEnumerable<string> LabelNames => Labels.Select((column, index) => Names?[column] ?? $"label{index}");

    /// <summary>What the header, or the want of one, left open, which the user is told.</summary>
    public string? Assumption { get; init; }
}
