using System.Globalization;
using System.Text;
using DiscreteBeamforming.Tool;

namespace DiscreteBeamforming.Tests;

/// <summary>What one run of the sample or of the tool printed.</summary>
internal sealed record Run(int ExitCode, string Output, string Error)
{
    /// <summary>The rows below the header, for output whose labels need no quotes.</summary>
    public string[][] Rows => [.. Output.Split('\n', StringSplitOptions.RemoveEmptyEntries).Skip(1).Select(line => line.Split(','))];

    public static Run Of(string file, string options, Stream? input = null, TimeProvider? clock = null) =>
        Of([file, .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)], input, clock);

    /// <summary>Runs what the sample calls.</summary>
    public static Run Of(string[] args, Stream? input = null, TimeProvider? clock = null) => Capture(terminal => Beamform.RunSolve(args, terminal), input, clock);

    /// <summary>Runs the tool, with the words of a command line and then any arguments that may hold spaces.</summary>
    public static Run Tool(string words, params string[] more) => Capture(terminal => Beamform.Run([.. words.Split(' ', StringSplitOptions.RemoveEmptyEntries), .. more], terminal));

    public static Run Capture(Func<Terminal, int> run, Stream? input = null, TimeProvider? clock = null)
    {
        using var output = new MemoryStream();
        using var error = new StringWriter();
        int code = run(new Terminal(input ?? Stream.Null, output, error, clock ?? TimeProvider.System));
        return new Run(code, Encoding.UTF8.GetString(output.ToArray()), error.ToString());
    }

    public static double Number(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);

    public static byte[] States(string cell) => Array.ConvertAll(cell.Split(' '), state => byte.Parse(state, CultureInfo.InvariantCulture));

    /// <summary>The cells below a heading.</summary>
    public string[] Column(string heading) => Output[..Output.IndexOf('\n', StringComparison.Ordinal)].Split(',').AsSpan().IndexOf(heading) is >= 0 and int column
        ? Array.ConvertAll(Rows, row => row[column])
        : throw new InvalidOperationException($"There is no column {heading} in {this}.");

    public double[] Numbers(string heading) => Array.ConvertAll(Column(heading), Number);

    public Run Succeeded()
    {
        Assert.True(ExitCode == 0, Error);
        return this;
    }

    /// <summary>Checks that the run wrote no result, and one line with these words.</summary>
    public void WasRefused(string words)
    {
        Assert.Equal((2, ""), (ExitCode, Output));
        Assert.Contains(words, Assert.Single(Error.TrimEnd().Split('\n')), StringComparison.Ordinal);
        Assert.DoesNotMatch(@"\(Parameter|Exception", Error);
    }
}
