namespace Codebook;

/// <summary>The standard streams and the clock of one run.</summary>
internal sealed record Terminal(Stream Input, TextWriter Output, TextWriter Error, TimeProvider Clock);

internal enum ExitCode
{
    Solved = 0,

    /// <summary>Some rows were bad, and the others were solved.</summary>
    BadRows = 1,

    /// <summary>The options or a file were unusable.</summary>
    Failed = 2,
}
