namespace DiscreteBeamforming.Shared;

/// <summary>What is wrong with a file. Each kind is one diagnostic at compile time.</summary>
internal enum FileErrorKind
{
    /// <summary>The file is empty, is not text, breaks its format or is in one that is not read.</summary>
    Format,

    /// <summary>A column is missing or repeated, or its name gives no unit.</summary>
    Columns,

    /// <summary>A cell is empty, is not a number or is out of range.</summary>
    Value,

    /// <summary>An element or a state is missing or repeated.</summary>
    Numbering,

    /// <summary>The S-parameter or the setting asked for is missing, is not in the file or does not apply to it.</summary>
    Selection,

    /// <summary>The frequency asked for is missing, is not in the file or does not apply to it.</summary>
    Frequency,

    /// <summary>The names that the user gave the columns are not known, or do not fit the file.</summary>
    ColumnNames,

    /// <summary>The files that a pattern matches cannot be put in order, or do not give one state each.</summary>
    Pattern,

    /// <summary>The file, a line or the number of states or elements is past its limit.</summary>
    TooLarge,
}

/// <summary>A fault and its place.</summary>
/// <param name="Kind">The sort of fault.</param>
/// <param name="Path">The file, spelled as the caller gave it.</param>
/// <param name="Line">The line, from 1. Only CR, LF and CRLF end a line. A fault of the whole file is at line 1, column 1.</param>
/// <param name="Column">The character in that line, from 1. It is one past the end for a cell that the line lacks.</param>
/// <param name="Length">The number of characters at fault, all in that line. It may be 0.</param>
/// <param name="Message">Whole sentences that give the cause and the cure, but not the place.</param>
internal sealed record FileError(FileErrorKind Kind, string Path, int Line, int Column, int Length, string Message)
{
    /// <summary>The place and the message in MSBuild's form, which editors turn into a link.</summary>
    public override string ToString() => FormattableString.Invariant($"{Path}({Line},{Column}): {Message}");
}

/// <summary>Carries a <see cref="FileError"/> from deep in a reader to its entry point, and no further.</summary>
internal sealed class FileErrorException(FileError error) : Exception(error.ToString())
{
    public FileError Error { get; } = error;
}
