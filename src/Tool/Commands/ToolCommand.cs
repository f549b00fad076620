using System.CommandLine;
using DiscreteBeamforming.Tool.Options;
using DiscreteBeamforming.Tool.Output;

namespace DiscreteBeamforming.Tool.Commands;

/// <summary>One command of the tool. Each has its own options first, then those of the array, then those of the output.</summary>
/// <param name="name">What the user types.</param>
/// <param name="output">The options of its output.</param>
internal abstract class ToolCommand(string name, OutputOptions output)
{
    public string Name => name;

    /// <summary>One sentence, for the list of commands.</summary>
    protected abstract string Summary { get; }

    /// <summary>What ends the command's help: an example, and the conventions that it follows.</summary>
    protected abstract string Remarks { get; }

    protected abstract Symbol[] OwnSymbols { get; }

    protected ArrayOptions ArrayOptions { get; } = new();

    public Command Define(Command command, Terminal terminal)
    {
        command.Description = Summary;
        foreach (Symbol symbol in (Symbol[])[.. OwnSymbols, .. ArrayOptions.All, .. output.All])
        {
            if (symbol is Argument argument)
            {
                command.Add(argument);
            }
            else
            {
                command.Add((Option)symbol);
            }
        }

        command.SetAction(parsed =>
        {
            using Results results = output.Open(parsed, terminal);
            return (int)Execute(parsed, results, terminal);
        });
        HelpWithRemarks.Attach(command, Remarks);
        return command;
    }

    protected abstract ExitCode Execute(ParseResult parsed, Results results, Terminal terminal);
}
