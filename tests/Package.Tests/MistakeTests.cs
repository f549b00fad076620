namespace DiscreteBeamforming.Tests;

/// <summary>The analyzers and the code fixes reach a user through the package.</summary>
public sealed class MistakeTests
{
    [Fact]
    public async Task The_build_fails_with_one_located_error_for_each_mistake()
    {
        Consumer app = new Consumer(await PackedClone.Shared, "Mistakes") { IsLibrary = true, Items = """<AdditionalFiles Include="cal/*.csv" />""" }.Create("Mistakes");

        Command build = await app.DotnetAsync("build");

        string[] expected =
        [
            "Specs.cs(14,46): error BEAM035",
            "Specs.cs(17,53): error BEAM038",
            "Specs.cs(21,7): error BEAM020",
            "Specs.cs(24,14): error BEAM020",
            "Specs.cs(32,34): warning BEAM202",
            "Specs.cs(40,63): error BEAM024",
            "Specs.cs(5,25): error BEAM004",
            "Specs.cs(8,24): error BEAM026",
            "Unreachable.cs(17,24): error BEAM020",
            "Unreachable.cs(6,20): error BEAM021",
            "Unreachable.cs(9,7): error BEAM020",
            "cal/typo.csv(3,3): error BEAM029",
        ];
        Assert.NotEqual(0, build.ExitCode);
        Assert.Equal(expected, app.Diagnostics(build));
        Assert.Contains("""<AdditionalFiles Include="unlisted.csv" />""", build.Output);
        Assert.Contains($"{PackedClone.Origin}/blob/HEAD/docs/diagnostics.md#beam004", build.Output);
    }

    [Fact]
    public async Task Design_rules_still_apply_to_types_that_do_not_merely_hold_a_solver()
    {
        Consumer app = new Consumer(await PackedClone.Shared, "Designed") { IsLibrary = true, Properties = "<AnalysisLevel>latest-all</AnalysisLevel>" }.Create();
        await File.WriteAllTextAsync(Path.Combine(app.Folder, "Types.cs"), """
            namespace Radio;
            public class Holder { public static int Size => 1; }
            [DiscreteBeamforming.BeamformerSpec(N = 4, Bits = 1)] public partial struct Valued { public int Id { get; set; } }
            """);

        Assert.Equal(["Types.cs(2,14): warning CA1052", "Types.cs(3,77): warning CA1815"], app.Diagnostics(await app.DotnetAsync("build")));
    }

    [Fact]
    public async Task Suppressed_errors_yield_no_solver()
    {
        Consumer app = new Consumer(await PackedClone.Shared, "Suppressed") { Properties = "<NoWarn>BEAM020;BEAM021;BEAM029</NoWarn>", Items = """<AdditionalFiles Include="cal/*.csv" />""" }.Create("Suppressed");

        string[] lines = await app.BuildAndRunAsync();

        Assert.Collection(lines, line => Assert.Contains("BEAM020", line), line => Assert.Contains("BEAM021", line), line => Assert.Contains("BEAM029", line));
    }

    [Fact]
    public async Task The_code_fixes_mend_a_project()
    {
        Consumer app = new Consumer(await PackedClone.Shared, "Fixable") { IsLibrary = true }.Create();
        string source = Path.Combine(app.Folder, "Panel.cs");
        await File.WriteAllTextAsync(source, "[DiscreteBeamforming.BeamformerSpec(N = 4, PhasesDegrees = [0, 3.14])] class Panel;");

        (await app.DotnetAsync("format", "analyzers", "--diagnostics", "BEAM020", "BEAM102")).Succeeded();

        Assert.EndsWith("PhasesDegrees = [0, 180])] partial class Panel;", await File.ReadAllTextAsync(source));
    }
}
