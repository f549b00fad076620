using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.Channels;

/// <summary>A fault in a channel file or another table, with its place.</summary>
public sealed class TableFileException : ArgumentException
{
    private readonly FileError _error;

    internal TableFileException(FileError error, bool isBadRow)
        : base(TupleJoiner.Restore(error.ToString()))
    {
        _error = error;
        IsBadRow = isBadRow && error.Kind != FileErrorKind.TooLarge;
    }

    /// <summary>The name of the file.</summary>
    public string Path => _error.Path;

    /// <summary>The line, from 1.</summary>
    public int Line => _error.Line;

    /// <summary>The character in that line, from 1.</summary>
    public int Column => _error.Column;

    /// <summary>What is wrong, without the place that <see cref="Exception.Message"/> puts first.</summary>
    public string Reason => TupleJoiner.Restore(_error.Message);

    /// <summary>Whether the fault spoils only one row, so that reading may go on behind it.</summary>
    public bool IsBadRow { get; }
}
