using System.CommandLine;
using System.CommandLine.Parsing;
using DiscreteBeamforming.Tool.Output;

namespace DiscreteBeamforming.Tool.Options;

/// <summary>The options that say where the results go, and in what form.</summary>
internal sealed class OutputOptions
{
    private readonly Option<string?> _output = Values.Text("--output", "FILE", "Write the whole result to FILE, or leave the old file. Otherwise it goes to standard output.");
    private readonly Option<string?> _name = Values.Text("--name", "NAME", "The name of the array in C, or of the class in C#.");
    private readonly Option<bool> _packed = new("--packed") { Description = "Add the hardware's words to the CSV, as any wire option does." };
    private readonly Option<string?> _plot;
    private readonly Option<Format?> _format;
    private readonly bool _isReport;

    /// <param name="plot">What the command draws.</param>
    /// <param name="isReport">Whether the result is a report on an alphabet, rather than a table of beams.</param>
    public OutputOptions(string plot, bool isReport = false)
    {
        _isReport = isReport;
        _output.Aliases.Add("-o");
        _plot = Values.Text("--plot", "FILE", $"Draw {plot} into a .png or .svg file.");
        (string, Format)[] formats = [isReport ? ("text", Format.Text) : ("csv", Format.Csv), isReport ? ("csv", Format.Csv) : ("c", Format.C), ("csharp", Format.CSharp), ("json", Format.Json)];
        _format = Values.Choice("--format", $"The form of the result. Unless given, it follows the ending of --output, or else is {formats[0].Item1}.", formats);
    }

    public Option[] All => _isReport ? [_format, _name, _output, _plot] : [_format, _name, _packed, _output, _plot];

    /// <summary>Checks the options, and opens the files under temporary names, so that a wrong path is found before the work.</summary>
    /// <param name="parsed">The command line.</param>
    /// <param name="terminal">Where results go without --output.</param>
    public Results Open(ParseResult parsed, Terminal terminal)
    {
        string? output = parsed.GetValue(_output) is "-" ? null : parsed.GetValue(_output);
        string? plot = parsed.GetValue(_plot);
        Format format = parsed.GetValue(_format) ?? Path.GetExtension(output)?.ToUpperInvariant() switch
        {
            ".H" when !_isReport => Format.C,
            ".CS" => Format.CSharp,
            ".JSON" => Format.Json,
            ".CSV" => Format.Csv,
            _ => _isReport ? Format.Text : Format.Csv,
        };
        string name = parsed.GetValue(_name) ?? (_isReport ? "Panel" : format == Format.CSharp ? "Beams" : "beams");
        Identifiers.Check(name, _isReport ? Format.CSharp : format);
        if (plot is not null && Path.GetExtension(plot).ToUpperInvariant() is not (".PNG" or ".SVG"))
        {
            throw new ArgumentException($"--plot takes a file that ends in .png or .svg, but got '{plot}'.");
        }

        RefuseOverwriting(parsed, _output, output);
        RefuseOverwriting(parsed, _plot, plot);
        return new Results(terminal, output, plot) { Format = format, Name = name, ShowsWords = !_isReport && parsed.GetValue(_packed) };
    }

    /// <summary>A slip of the hand must not replace a day's readings with their fit.</summary>
    private static void RefuseOverwriting(ParseResult parsed, Option option, string? path)
    {
        IEnumerable<SymbolResult> files = parsed.CommandResult.Children.Where(result => result is ArgumentResult || (result is OptionResult { Option.HelpName: "FILE" or "GROUPS" } other && other.Option != option));
        if (path is not null && files.SelectMany(result => result.Tokens).Any(token => token.Value.Length > 0 && PendingFile.IsSameFile(path, token.Value)))
        {
            throw new ArgumentException($"{option.Name} names '{path}', which this command also uses for something else. Choose another file.");
        }
    }
}
