using System.CommandLine;
using System.Text;
using DiscreteBeamforming.Channels;
using DiscreteBeamforming.Tool.Arrays;
using DiscreteBeamforming.Tool.Inputs;
using DiscreteBeamforming.Tool.Options;
using DiscreteBeamforming.Tool.Output;

namespace DiscreteBeamforming.Tool.Commands;

/// <summary>Reads a channel a row, and writes each one's best states.</summary>
internal sealed class SolveCommand() : ToolCommand("solve", new OutputOptions("each channel's gain, beside that of rounding,"))
{
    private readonly Argument<string> _file = new("FILE") { Description = "Channels, one a row: labels, then re0,im0,re1,im1,... or polar pairs or complex cells. '-' is standard input." };
    private readonly Option<bool> _single = new("--single") { Description = "Solve in single precision (ComplexF), as firmware would." };
    private readonly Option<bool> _emptyIsDead = new("--empty-is-dead") { Description = "Count an element whose cells are empty as dead, with the channel 0. Otherwise its row is bad." };
    private readonly Option<int?> _labels = Values.Whole("--labels", "COUNT", "The number of label columns that come first, where no header says so.", 0);
    private readonly Option<PhaseUnit?> _phaseUnit = Values.Choice("--phase-unit", "The unit of FILE's phase columns, where their headings give none.", ("deg", PhaseUnit.Degrees), ("rad", PhaseUnit.Radians));

    private readonly Option<Encoding?> _encoding = Values.Of<Encoding?>(
        "--encoding", "NAME", "The code page of FILE's labels, such as shift_jis, if neither Unicode nor Windows-1252.", "a name such as windows-1251, gbk or shift_jis", EncodingNamed);

    protected override string Summary => "Finds the exact best states for each channel in a file.";

    protected override string Remarks => """
        Example:
          beamform solve channels.csv --bits 2

        The states make |direct + Σ w·h| largest. Nothing is conjugated: h is what an element delivers at weight 1.
        """;

    protected override Symbol[] OwnSymbols => [_file, _single, _emptyIsDead, _labels, _phaseUnit, _encoding];

    protected override ExitCode Execute(ParseResult parsed, Results results, Terminal terminal)
    {
        ArraySpec array = ArrayOptions.Read(parsed);
        using InputFile file = InputFile.Open(parsed.GetRequiredValue(_file), terminal.Input);
        var channels = new ChannelReader(file.Stream, file.Name, new ChannelFileOptions
        {
            LabelCount = parsed.GetValue(_labels),
            EmptyIsDead = parsed.GetValue(_emptyIsDead),
            PhaseUnit = parsed.GetValue(_phaseUnit),
            Encoding = parsed.GetValue(_encoding),
        });

        // What fit writes for a grouped array is the channel of the groups.
        bool ofGroups = channels.N == array.GroupCount && channels.N != array.Elements;
        Hardware hardware = array.Build(ofGroups ? array.Elements!.Value : channels.N, terminal);
        if (channels.Assumption is string assumption)
        {
            terminal.Tell($"{Messages.WithOptions(assumption)}");
        }

        if (ofGroups)
        {
            terminal.Tell($"The file has {channels.N} values a row, so they are read as the channels of the groups.");
        }

        return new SolveJob(file, channels, hardware, parsed.GetValue(_single), results, terminal).Run();
    }

    private static Encoding EncodingNamed(string name) =>
        CodePagesEncodingProvider.Instance.GetEncoding(name)
        ?? Array.Find(Encoding.GetEncodings(), known => known.Name.Equals(name, StringComparison.OrdinalIgnoreCase))?.GetEncoding()
        ?? throw new FormatException(name);
}
