using System.CommandLine;
using System.Text;
using Codebook.Channels;
using Codebook.Output;
using Codebook.Solving;
using DiscreteBeamforming.Files;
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
            terminal.Error.WriteLine(Reason(exception));
            return (int)ExitCode.Failed;
        }
    }

    /// <summary>The message without the name of the library's parameter, which means nothing on a command line.</summary>
    private static string Reason(Exception exception) => exception is ArgumentException { ParamName: string name }
        ? exception.Message.Replace($" (Parameter '{name}')", "", StringComparison.Ordinal)
        : exception.Message;

    private static Encoding EncodingNamed(string name) =>
        CodePagesEncodingProvider.Instance.GetEncoding(name)
        ?? Array.Find(Encoding.GetEncodings(), known => known.Name.Equals(name, StringComparison.OrdinalIgnoreCase))?.GetEncoding()
        ?? throw new ArgumentException($"--encoding takes a name such as windows-1251, gbk or shift_jis, but got '{name}'.");

    private ExitCode Execute(ParseResult parsed, Terminal terminal)
    {
        AlphabetChoice choice = _alphabet.Choose(parsed);
        string path = parsed.GetRequiredValue(_file);
        string name = path == "-" ? "stdin" : path;
        using Stream stream = path == "-" ? terminal.Input : TextFile.Open(path);
        using TextReader text = parsed.GetValue(_encoding) is string encoding ? new StreamReader(stream, EncodingNamed(encoding)) : TextFile.Decode(stream);
        var channels = new ChannelReader(name, text, parsed.GetValue(_labels));
        if (channels.Layout.Assumption is string assumption)
        {
            terminal.Error.WriteLine(assumption);
        }

        var solver = new RowSolver(choice, channels.Layout.N, parsed.GetValue(_single));
        var writer = new CodebookWriter(terminal.Output, channels.Layout.LabelNames);
        var progress = new Progress(stream, terminal);
        var summary = new Summary();
        try
        {
            while (SolveNext(channels, solver, writer, summary, terminal.Error))
            {
                progress.Report(summary.Rows);
            }
        }
        finally
        {
            terminal.Output.Flush();
        }

        if (summary.Rows == 0)
        {
            throw Cell.StartOf(name).Error(FileErrorKind.Format, $"The file has a header but no channels.");
        }

        summary.Write(terminal.Error, solver.Description);
        return summary.BadRows == 0 ? ExitCode.Solved : ExitCode.BadRows;
    }

    private static bool SolveNext(ChannelReader channels, RowSolver solver, CodebookWriter writer, Summary summary, TextWriter errors)
    {
        try
        {
            if (channels.Read() is not ChannelRow row)
            {
                return false;
            }

            Solution solution;
            try
            {
                solution = solver.Solve(row.Channel, row.Direct);
            }
            catch (ArgumentException exception)
            {
                throw row.Start.Error(FileErrorKind.Value, $"{Reason(exception)}");
            }

            writer.Write(row.Labels, solution);
            summary.Add(solution);
        }
        catch (FileErrorException bad) when (bad.Error.Kind != FileErrorKind.TooLarge)
        {
            errors.WriteLine(bad.Message);
            summary.AddBadRow();
        }

        return true;
    }
}
