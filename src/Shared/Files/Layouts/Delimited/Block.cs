namespace DiscreteBeamforming.Shared;

/// <summary>A header and the rows below it. Most files are one block.</summary>
/// <param name="Header">The columns.</param>
/// <param name="Body">The lines of the rows.</param>
internal sealed record Block(Header Header, Passage Body)
{
    /// <summary>Whether the layout stacks runs, so that each block gives states of its own.</summary>
    public bool IsRun { get; init; }

    /// <summary>The parameters of the run.</summary>
    public IReadOnlyList<Setting> Settings { get; init; } = [];

    public IReadOnlyList<Column> Columns => Header.Columns;

    public Block With(Func<Column, Column> change) => this with { Header = Header with { Columns = [.. Columns.Select(change)] } };

    public RowReader Open() => new(Body.Open(), Header.Separator, Columns.Count);
}
