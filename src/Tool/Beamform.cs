using System.CommandLine;
using DiscreteBeamforming.Tool.Commands;
using DiscreteBeamforming.Tool.Options;

namespace DiscreteBeamforming.Tool;

/// <summary>The <c>beamform</c> command line.</summary>
public static class Beamform
{
    /// <summary>Runs the command that the first argument names.</summary>
    /// <param name="args">The arguments of the program.</param>
    /// <returns>The exit code: 0 for success, 1 if some rows were bad, and 2 if the options or a file were unusable.</returns>
    public static int Run(string[] args) => Run(args, Terminal.Open());

    /// <summary>Runs <c>solve</c> as a program of its own.</summary>
    /// <inheritdoc cref="Run(string[])"/>
    public static int RunSolve(string[] args) => RunSolve(args, Terminal.Open());

    internal static int Run(string[] args, Terminal terminal)
    {
        var root = new RootCommand("Finds the exact best states of a phased array or a reconfigurable surface. Each command has its own --help.");
        HelpWithRemarks.Attach(root, """
            Example:
              beamform codebook --rows 4 --columns 8 --spacing 0.5 --bits 3 --azimuth -45:45:7.5

            The exit code is 0 for success, 1 if some rows were bad, and 2 if the options or a file were unusable.
            """);
        foreach (ToolCommand command in (ToolCommand[])[new SolveCommand(), new CodebookCommand(), new InspectCommand(), new ProbesCommand(), new FitCommand()])
        {
            root.Add(command.Define(new Command(command.Name), terminal));
        }

        return Invoke(root, args, terminal);
    }

    internal static int RunSolve(string[] args, Terminal terminal) => Invoke(new SolveCommand().Define(new RootCommand(), terminal), args, terminal);

    private static int Invoke(Command root, string[] args, Terminal terminal)
    {
        try
        {
            ParseResult parsed = Parsing.Parse(root, args);
            using var help = new StreamWriter(terminal.Output, leaveOpen: true);
            return parsed.Invoke(new InvocationConfiguration { Output = help, Error = terminal.Error, EnableDefaultExceptionHandler = false });
        }
        catch (Exception exception)
        {
            terminal.Tell($"{Messages.Reason(exception)}");
            return (int)ExitCode.Failed;
        }
    }
}
