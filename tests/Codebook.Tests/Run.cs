using System.Globalization;
using Codebook;

namespace DiscreteBeamforming.Tests;

/// <summary>What one run of the sample printed.</summary>
internal sealed record Run(int ExitCode, string Output, string Error)
{
    /// <summary>The rows below the header, for output whose labels need no quotes.</summary>
    public string[][] Rows => [.. Output.Split('\n', StringSplitOptions.RemoveEmptyEntries).Skip(1).Select(line => line.Split(','))];

    public static Run Of(string file, string options, Stream? input = null, TimeProvider? clock = null) =>
        Of([file, .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)], input, clock);

    public static Run Of(string[] args, Stream? input = null, TimeProvider? clock = null)
    {
        using var output = new StringWriter();
        using var error = new StringWriter();
        int code = CodebookCommand.Run(args, new Terminal(input ?? Stream.Null, output, error, clock ?? TimeProvider.System));
        return new Run(code, output.ToString(), error.ToString());
    }

    public static double Number(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);
}
