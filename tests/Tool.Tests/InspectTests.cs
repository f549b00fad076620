using System.Reflection;
using System.Text.Json;
using DiscreteBeamforming.InMemoryBuild;

namespace DiscreteBeamforming.Tests;

public sealed class InspectTests : ScratchFolder
{
    [Fact]
    public void The_report_gives_the_columns_the_states_the_hull_and_the_line()
    {
        string cell = Save("cell.csv", "Bias (V),Phase (deg),Gain (dB)\n0,0,0\n1,-120,-1\n2,10,-20\n3,120,-2");
        Run run = Run.Tool("inspect", cell).Succeeded();

        Assert.Contains("Phase (deg)", run.Output, StringComparison.Ordinal);
        Assert.Matches(@"\n +1 +0\.891251 +-1\.00 +-120\.00 +1  yes .*cell\.csv:3\n +2 +0\.1 +-20\.00 +10\.00 +2  no ", run.Output);
        Assert.Contains("3 of the 4 states are corners", run.Output, StringComparison.Ordinal);
        Assert.EndsWith($"\n[BeamformerSpec(N = 64, AlphabetFile = \"{cell.Replace('\\', '/')}\")]\npublic partial class Panel;\n", run.Output, StringComparison.Ordinal);
        Assert.Contains("only an example", run.Error, StringComparison.Ordinal);
        Assert.Equal(["yes", "yes", "no", "yes"], Run.Tool("inspect --format csv", cell).Column("hull"));
    }

    [Theory]
    [InlineData("alphabets/no-header.csv --columns -,phase_deg --allow-off --codes 1,2,4,8 --bit-order lsb --wire-order 1,2,0")]
    [InlineData("alphabets/hfss-named-ports.csv --frequency 5.8GHz --parameter S(Port2,Port1) --allow-off -n 2")]
    [InlineData("alphabets/cst-stacked-runs.txt --frequency 12e9")]
    [InlineData("alphabets/from-one.csv")]
    [InlineData("alphabets/289-states.csv --hull-only --code-bits 12 -n 5")]
    [InlineData("alphabets/with-reference/{n}.s1p --frequency 3500MHz --gains gains/gains.csv")]
    [InlineData("alphabets/reflection-coefficient.csv --gains gains/feed*.s2p --frequency 3.5GHz")]
    [InlineData("--phases 0,-92.5 --magnitudes-db -1.9,-3.2 --gains gains/feed*.s2p --frequency 3.5GHz --parameter S21")]
    [InlineData("alphabets/v2.s2p --frequency 5.8GHz --parameter S21 --allow-off --gains gains/gains.csv")]
    [InlineData("alphabets/with-reference/{n}.s1p --frequency 3.5GHz --parameter S11 --gains gains/feed*.s2p --gains-parameter S21")]
    public async Task The_line_compiles_to_the_same_weights_and_words(string arguments)
    {
        string cases = Path.GetFullPath(LabCases.PathOf("")).Replace('\\', '/').TrimEnd('/') + "/";
        string[] options = [.. arguments.Split(' ').Select(word => word.Contains('/') ? cases + word : word)];
        JsonElement report = JsonDocument.Parse(Run.Tool("inspect --format json", options).Succeeded().Output).RootElement;
        IBeamformer solver = await CompileAsync(Run.Tool("inspect --format csharp", options).Output, cases);

        Complex[] gains = [.. report.GetProperty("gains").EnumerateArray().Select(ToComplex)];
        for (int n = 0; n < solver.N; n++)
        {
            IEnumerable<Complex> weights = report.GetProperty("states").EnumerateArray()
                .Where(state => state.GetProperty("element") is var element && (element.ValueKind == JsonValueKind.Null || element.GetInt32() == n))
                .Select(state => ToComplex(state.GetProperty("weight")) * (gains.Length > 0 ? gains[n] : 1));
            Assert.Equal(weights, Enumerable.Range(0, solver.StateCount(n)).Select(state => solver.Weight(n, state)), (a, b) => (a - b).Magnitude < 1e-15);
        }

        Run probes = Run.Tool($"probes --packed {(arguments.Contains("-n ", StringComparison.Ordinal) ? "" : $"-n {solver.N}")}", arguments[0] == '-' ? options : ["--alphabet", .. options]).Succeeded();
        byte[] words = new byte[solver.PackedBytes];
        solver.Pack(Run.States(probes.Rows[0][1]), words);
        Assert.Equal("0x" + Convert.ToHexString(words), probes.Rows[0][2]);
    }

    [SkippableFact]
    public async Task An_odd_file_name_stays_a_string()
    {
        Skip.If(OperatingSystem.IsWindows(), "Windows allows no quote in a file name.");
        string cell = Save("a\")] class X {} // Süd\u2028.csv", "phase_deg\n0\n-92");
        Assert.Equal(2, (await CompileAsync(Run.Tool("inspect --format csharp", cell).Succeeded().Output, Folder + "/", relative: false)).StateCount(0));
    }

    [Theory]
    [InlineData("no-header.csv", "--alphabet-columns")]
    [InlineData("289-states.csv", "--hull-only")]
    [InlineData("cst-stacked-runs.txt", "--frequency")]
    [InlineData("hfss-named-ports.csv --frequency 5.8GHz", "--parameter")]
    public void A_refusal_names_the_option_that_resolves_it(string arguments, string option) =>
        Run.Tool("inspect", [LabCases.PathOf("alphabets/" + arguments.Split(' ')[0]), .. arguments.Split(' ')[1..]]).WasRefused(option);

    [Fact]
    public void A_file_of_one_state_is_shown_with_a_warning()
    {
        Run run = Run.Tool("inspect --frequency 5.8e9 --format csv --plot", Path.Combine(Folder, "one.svg"), LabCases.PathOf("alphabets/hfss-db20.csv")).Succeeded();
        Assert.Equal(0.5, Assert.Single(run.Numbers("magnitude")), 1e-4);
        Assert.Equal(30, Assert.Single(run.Numbers("phase_deg")), 1e-3);
        Assert.Contains("will not compile yet", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void The_parameter_of_the_cell_is_not_taken_for_that_of_the_feed() => Run.Tool(
        "inspect --frequency 3.5GHz --parameter S11", LabCases.PathOf("alphabets/with-reference/{n}.s1p"), "--gains", LabCases.PathOf("gains/feed*.s2p")).WasRefused("--gains-parameter S21");

    [Theory]
    [InlineData("inspect")]
    [InlineData("probes -n 2 --alphabet")]
    public void The_readers_warnings_are_passed_on(string command) =>
        Assert.Matches("Warning: .*radians", Run.Tool(command, LabCases.PathOf("alphabets/radians.csv")).Succeeded().Error);

    [Theory]
    [InlineData("gains.csv", "")]
    [InlineData("feed*.s2p", "--frequency 3.5e9")]
    public void Gains_give_their_known_optimum(string file, string options) => Assert.Equal(
        1.9621205244,
        Run.Tool($"solve --bits 2 {options} --gains", LabCases.PathOf($"gains/{file}"), Save("h.csv", "h0,h1,h2,h3\n1,1j,-1,-1j")).Succeeded().Numbers("magnitude")[0],
        1e-5);

    private static Complex ToComplex(JsonElement pair) => new(pair[0].GetDouble(), pair[1].GetDouble());

    /// <summary>Builds a source in a project at a folder, from which the source's paths may be made relative.</summary>
    private static async Task<IBeamformer> CompileAsync(string source, string folder, bool relative = true)
    {
        var project = new Project(source.Replace("using DiscreteBeamforming;", "").Replace(folder, relative ? "./" : folder))
        {
            Directory = folder,
            Files = [.. Directory.GetFiles(folder, "*", SearchOption.AllDirectories).Select(file => new ProjectFile(file, File.ReadAllBytes(file)))],
        };
        Assert.Empty(await project.DiagnoseAsync(Microsoft.CodeAnalysis.DiagnosticSeverity.Error));
        return (IBeamformer)Assembly.Load(project.Emit()).GetType("Panel")!.GetMethod("AsBeamformer")!.Invoke(null, null)!;
    }
}
