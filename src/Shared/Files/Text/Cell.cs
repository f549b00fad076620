namespace DiscreteBeamforming.Shared;

/// <summary>A piece of a file and its place, which <see cref="FileError"/> describes.</summary>
/// <param name="Text">The content, without quotes or the spaces around it.</param>
/// <param name="Path">The file.</param>
/// <param name="Line">The line, from 1.</param>
/// <param name="Column">The first character, from 1.</param>
/// <param name="Length">The number of characters that it takes in that line.</param>
internal readonly record struct Cell(string Text, string Path, int Line, int Column, int Length)
{
    private const int MaxShownLength = 80;

    public bool IsEmpty => Text.Length == 0;

    /// <summary>The text in quotes for a message: short, and with nothing that a terminal would obey.</summary>
    public string Shown => $"'{Characters.Printable(Text, MaxShownLength)}'";

    /// <summary>The place of a fault of the whole file.</summary>
    public static Cell StartOf(string path) => new("", path, 1, 1, 0);

    /// <summary>An error at this cell. Numbers in the message do not depend on the culture.</summary>
    public FileErrorException Error(FileErrorKind kind, FormattableString message) =>
        new(new FileError(kind, Path, Line, Column, Length, FormattableString.Invariant(message)));
}
