using System.CommandLine;
using Codebook.Channels;
using Codebook.Solving;
using DiscreteBeamforming.Shared;

namespace Codebook;

/// <summary>The command line: reads a channel a row, and writes each one's best states.</summary>
internal sealed class CodebookCommand
{
    private readonly Argument<string> _file = new("FILE") { Description = "Channels, one a row: labels, then re0,im0,re1,im1,... or complex cells. '-' is standard input." };
    private readonly Option<bool> _single = new("--single") { Description = "Solve in single precision (ComplexF), as firmware would." };
    private readonly Option<int?> _labels = new("--labels") { HelpName = "COUNT", Description = "The number of label columns that come first, where no header says so." };
    private readonly Option<string> _encoding = new("--encoding") { HelpName = "NAME", Description = "The code page of FILE's labels, such as shift_jis, if neither Unicode nor Windows-1252." };
    private readonly AlphabetOptions _alphabet = new();

    public static int Run(string[] args, Terminal terminal)
    {
        var command = new CodebookCommand();
        var root = new RootCommand("Finds the exact best states for each channel in a file. CSV goes to standard output, and a summary to standard error.")
        {
            command._file,
        };
        command._alphabet.AddTo(root);
        root.Add(command._single);
        root.Add(command._labels);
        root.Add(command._encoding);
        root.SetAction(parsed => (int)command.Execute(parsed, terminal));

        ParseResult result = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (result.Errors.Count > 0)
        {
            terminal.Error.WriteLine($"{string.Join(Environment.NewLine, result.Errors.Select(error => error.Message))} See --help.");
            return (int)ExitCode.Failed;
        }

        try
        {
            int code = result.Invoke(new InvocationConfiguration { Output = terminal.Output, Error = terminal.Error, EnableDefaultExceptionHandler = false });
            terminal.Output.Flush();
            return code;
        }
        catch (Exception exception) when (exception is FileErrorException or ArgumentException or IOException or UnauthorizedAccessException)
        {
            terminal.Error.WriteLine(Terminal.Reason(exception));
            return (int)ExitCode.Failed;
        }
    }

    private ExitCode Execute(ParseResult parsed, Terminal terminal)
    {
        AlphabetChoice choice = _alphabet.Choose(parsed);
        using var file = new ChannelFile(parsed.GetRequiredValue(_file), parsed.GetValue(_encoding), terminal.Input);
        var channels = new ChannelReader(file.Name, file.Text, parsed.GetValue(_labels));
        return new Job(file, channels, new RowSolver(choice, channels.Layout.N, parsed.GetValue(_single)), terminal).Run();
    }
}
