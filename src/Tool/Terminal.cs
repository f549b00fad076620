using System.Globalization;

namespace DiscreteBeamforming.Tool;

/// <summary>The standard streams and the clock of one run.</summary>
internal sealed record Terminal(Stream Input, Stream Output, TextWriter Error, TimeProvider Clock)
{
    /// <summary>Console.Out would flush every write, and use the console's code page.</summary>
    public static Terminal Open() => new(Console.OpenStandardInput(), Console.OpenStandardOutput(), Console.Error, TimeProvider.System);

    /// <summary>A text as one line, with nothing that a terminal would obey.</summary>
    public static string OneLine(string text) => string.Concat(text.ReplaceLineEndings(" ").Select(c => char.IsControl(c) ? '?' : c));

    /// <summary>Writes one line to standard error.</summary>
    public void Tell(FormattableString message) => Error.WriteLine(OneLine(message.ToString(CultureInfo.InvariantCulture)));
}

internal enum ExitCode
{
    Solved = 0,

    /// <summary>Some rows were bad, and the others were used. For a codebook, some beams miss their nulls.</summary>
    BadRows = 1,

    /// <summary>The options or a file were unusable.</summary>
    Failed = 2,
}
