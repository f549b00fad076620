using System.Text.RegularExpressions;
using DiscreteBeamforming.Tool;

namespace DiscreteBeamforming.Tests;

public sealed class OutputTests : ScratchFolder
{
    private const string Beams = "codebook --columns 4 --spacing 0.5 --bits 2 --azimuth 0,10";

    [Fact]
    public void A_file_gets_what_standard_output_would_and_nothing_is_left_beside_it()
    {
        string path = Save("out.csv", "old");
        Assert.Equal("", Run.Tool($"{Beams} --output", path).Succeeded().Output);
        Assert.Equal(Run.Tool(Beams).Output, File.ReadAllText(path));
        Assert.Equal([path], Directory.GetFiles(Folder));
    }

    [Fact]
    public void An_error_after_many_rows_leaves_the_old_files()
    {
        (string output, string plot) = (Save("out.csv", "old"), Save("plot.svg", "old"));
        using var input = new BreakingStream([.. "re0,im0\n"u8, .. Enumerable.Repeat("1,0\n"u8.ToArray(), 20_000).SelectMany(row => row)]);
        Run.Capture(terminal => Beamform.Run(["solve", "-", "--bits", "1", "--output", output, "--plot", plot], terminal), input, new StoppedClock()).WasRefused("The disk is gone");
        Assert.Equal(["old", "old"], Directory.GetFiles(Folder).Select(File.ReadAllText));
    }

    [Theory]
    [InlineData("out.h", "1,0\nx,0\n0,1", false)]
    [InlineData("out.cs", "1,0\nx,0\n0,1", false)]
    [InlineData("out.csv", "x,0", false)]
    [InlineData("out.csv", "1,0\nx,0\n0,1", true)]
    public void Bad_rows_never_shift_the_indices_of_a_table_in_code(string name, string rows, bool written)
    {
        string output = Save(name, "old");
        Run run = Run.Tool("solve --bits 1 --output", output, Save("h.txt", "re0,im0\n" + rows));
        Assert.Equal((1, written, !written), (run.ExitCode, File.ReadAllText(output) != "old", run.Error.Contains("No file was written", StringComparison.Ordinal)));
    }

    [SkippableFact]
    public void A_link_stays_a_link_and_its_file_keeps_its_mode()
    {
        Skip.If(OperatingSystem.IsWindows(), "Windows has no file modes, and links need a privilege.");
        if (!OperatingSystem.IsWindows())
        {
            string target = Save("target.csv", "old");
            File.SetUnixFileMode(target, UnixFileMode.UserRead | UnixFileMode.UserWrite);
            string link = File.CreateSymbolicLink(Path.Combine(Folder, "link.csv"), target).FullName;
            Run.Tool($"{Beams} --output", link).Succeeded();

            Assert.Equal((target, Run.Tool(Beams).Output), (new FileInfo(link).LinkTarget, File.ReadAllText(target)));
            Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite, File.GetUnixFileMode(target));
        }
    }

    [Fact]
    public void A_wrong_path_is_refused_before_the_work()
    {
        string channels = Save("h.csv", "re0,im0\n1,0");
        Run.Tool("solve --bits 1", channels, "--output", channels).WasRefused("also uses for something else");
        Run.Tool($"{Beams} --output", Folder).WasRefused("is a folder");
        Run.Tool($"{Beams} --output", Path.Combine(Folder, "a.csv"), "--plot", Path.Combine(Folder, "none", "p.png")).WasRefused("folder does not exist");
        Run.Tool($"{Beams} --plot", Path.Combine(Folder, "p.gif")).WasRefused(".png or .svg");
        Assert.Equal(["re0,im0\n1,0"], Directory.GetFiles(Folder).Select(File.ReadAllText));
    }

    [Theory]
    [InlineData("", "Give a command")]
    [InlineData("slove h.csv", "'slove' is not a command")]
    [InlineData("solve --bits 2", "Give the file")]
    [InlineData("solve --bitz 2 h.csv", "no option '--bitz'. Did you mean --bits?")]
    [InlineData("solve h.csv --bits", "--bits")]
    [InlineData("solve h.csv --bits 2 --bits 3", "--bits")]
    [InlineData("solve h.csv --bits 2 --format xml", "csv, c, csharp or json")]
    [InlineData("solve none.csv --bits 2", "none.csv")]
    [InlineData("solve . --bits 2", "is a folder")]
    [InlineData("inspect V0.s2p V1.s2p", "in quotes")]
    [InlineData("inspect", "calibration file")]
    [InlineData("fit", "Give the file")]
    public void A_wrong_command_line_gets_one_line(string words, string expected) => Run.Tool(words).WasRefused(expected);

    [Theory]
    [InlineData("solve")]
    [InlineData("codebook")]
    [InlineData("inspect")]
    [InlineData("probes")]
    [InlineData("fit")]
    public void Each_command_has_the_shared_options_and_examples_that_parse(string command)
    {
        string help = Run.Tool($"{command} --help").Succeeded().Output;
        Assert.All(["--bits", "--alphabet", "--gains", "--groups", "--codes", "--format", "--output", "--plot"], option => Assert.Contains($" {option} <", help, StringComparison.Ordinal));

        MatchCollection examples = Regex.Matches(help, $@"(?m)^  beamform ({command} [^<\[\r\n]+)\r?$");
        Assert.NotEmpty(examples);
        Assert.All(examples, example =>
        {
            // With every file in a folder that is not there, an example gets as far as its first file.
            Run run = Run.Tool(Regex.Replace(example.Groups[1].Value, @"\S+\.(csv|png|s2p)'?", file => $"nowhere/{file.Value.Trim('\'')}"));
            Assert.True(run.ExitCode == 0 || run.Error.Contains("nowhere", StringComparison.Ordinal), run.Error);
        });
    }

    private sealed class BreakingStream(byte[] bytes) : MemoryStream(bytes)
    {
        public override int Read(byte[] buffer, int offset, int count) => base.Read(buffer, offset, count) is > 0 and int read ? read : throw new IOException("The disk is gone.");
    }

    private sealed class StoppedClock : TimeProvider
    {
        public override long GetTimestamp() => 0;
    }
}
