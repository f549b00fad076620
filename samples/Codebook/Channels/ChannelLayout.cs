namespace Codebook.Channels;

/// <summary>Where a complex value is in a row: in two cells, or in one if <paramref name="Imaginary"/> is null.</summary>
internal readonly record struct ValueColumns(int Real, int? Imaginary = null);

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
        Elements.Concat(Direct is ValueColumns direct ? [direct] : []).SelectMany(value => (int[])[value.Real, value.Imaginary ?? value.Real]))];

    public IEnumerable<string> LabelNames => Labels.Select((column, index) => Names?[column] ?? $"label{index}");

    /// <summary>What the header, or the want of one, left open, which the user is told.</summary>
    public string? Assumption { get; init; }
}
