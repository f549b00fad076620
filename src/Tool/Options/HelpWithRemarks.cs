using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace DiscreteBeamforming.Tool.Options;

/// <summary>The usual help, and then text that keeps its own line breaks.</summary>
internal sealed class HelpWithRemarks(HelpAction usual, string remarks) : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public static void Attach(Command command, string remarks)
    {
        HelpOption? help = command.Options.OfType<HelpOption>().FirstOrDefault();
        if (help is null)
        {
            command.Add(help = new HelpOption());
        }

        help.Action = new HelpWithRemarks((HelpAction)help.Action!, remarks);
        help.Recursive = false;
    }

    public override int Invoke(ParseResult parseResult)
    {
        int code = usual.Invoke(parseResult);
        parseResult.InvocationConfiguration.Output.WriteLine(remarks);
        return code;
    }
}
