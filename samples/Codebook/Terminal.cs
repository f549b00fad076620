namespace Codebook;

/// <summary>The standard streams and the clock of one run.</summary>
internal sealed record Terminal(Stream Input, TextWriter Output, TextWriter Error, TimeProvider Clock)
{
    /// <summary>A message without the name of the library's parameter, which means nothing on a command line.</summary>
    public static string Reason(Exception exception) => exception is ArgumentException { ParamName: string name }
        ? exception.Message.Replace($" (Parameter '{name}')", "", StringComparison.Ordinal)
        : exception.Message;
}

internal enum ExitCode
{
    Solved = 0,

    /// <summary>Some rows were bad, and the others were solved.</summary>
    BadRows = 1,

    /// <summary>The options or a file were unusable.</summary>
    Failed = 2,
}
