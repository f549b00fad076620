using System.Globalization;
using System.Numerics;

namespace DiscreteBeamforming.Tests;

/// <summary>Each way to take the product builds without a warning and finds the optimum.</summary>
public sealed class ConsumerTests
{
    [SkippableFact]
    public async Task The_package_publishes_with_default_NativeAOT()
    {
        Prerequisite.NeedNativeAot();

        // Without the second property, warnings about a package are folded into one.
        Consumer app = new Consumer(await PackedClone.Shared, "Native") { Properties = "<PublishAot>true</PublishAot><TrimmerSingleWarn>false</TrimmerSingleWarn>", Items = Answers.Items }.Create("Solvers");

        Command publish = (await app.DotnetAsync("publish", "-o", "out")).Succeeded();

        Assert.Empty(app.Diagnostics(publish));
        Assert.Empty(Directory.EnumerateFiles(Path.Combine(app.Folder, "out"), "*.dll"));
        Answers.Check(Consumer.Lines(await Command.RunAsync(app.Folder, Path.Combine(app.Folder, "out", "Native"), Answers.Arguments)));
    }

    [Fact]
    public async Task The_oldest_supported_compiler_runs_the_generator()
    {
        Consumer app = new Consumer(await PackedClone.Shared, "Floor")
        {
            // Without the compiler type, the SDK silently puts its own compiler back in place of the package's.
            Properties = "<LangVersion>12</LangVersion><RoslynCompilerType>Custom</RoslynCompilerType>",
            Items = Answers.Items + """<PackageReference Include="Microsoft.Net.Compilers.Toolset" Version="4.14.0" />""",
        }.Create("Solvers");

        Answers.Check(await app.BuildAndRunAsync(Answers.Arguments));

        // This directive makes the compiler name its version.
        await File.WriteAllTextAsync(Path.Combine(app.Folder, "Version.cs"), "#error version");
        Assert.Contains("'4.14.0", (await app.DotnetAsync("build", "-c", "Release", "--no-restore")).Output);
    }

    [Fact]
    public async Task Two_strict_projects_share_their_internals()
    {
        new Consumer(await PackedClone.Shared, "Library") { IsLibrary = true, Properties = Consumer.Strict, Items = Answers.Items + """<InternalsVisibleTo Include="Friend" />""" }.Create("Solvers");
        Consumer friend = new Consumer(await PackedClone.Shared, "Friend") { Properties = Consumer.Strict, Items = """<ProjectReference Include="../Library/Library.csproj" />""" }.Create();
        foreach (string file in new[] { "Program.cs", "Surface.cs" })
        {
            File.Move(Outside.PathOf($"Library/{file}"), Path.Combine(friend.Folder, file));
        }

        Answers.Check(await friend.BuildAndRunAsync(Answers.Arguments));
    }

    [SkippableFact]
    public async Task Measured_files_compile_as_they_are()
    {
        string varactor = TestData.PathOf("varactor-shifter");
        Consumer app = new Consumer(await PackedClone.Shared, "Measured") { Items = """<AdditionalFiles Include="cal/V*.s2p;cal/AngS11.txt" />""" }.Create("Measured");
        Outside.CopySources(varactor, Path.Combine(app.Folder, "cal"));
        File.Copy(TestData.PathOf("ris-cell/AngS11.txt"), Path.Combine(app.Folder, "cal", "AngS11.txt"));

        string[] lines = await app.BuildAndRunAsync();

        Complex[] weights = [new(0.382902368, 0.135118352), new(0.377090176, 0.148769248), new(0.091731216, -0.372271456), Answers.Polar(1, -132.349), Answers.Polar(1, 89.6799)];
        double[] optima = [1.641926419032, 1.5154990755506, 1.4909492851769, 2.4628896285479, 2.1438018285008, 2.1861505759472];
        double[] expected = [.. weights.SelectMany(weight => new[] { weight.Real, weight.Imaginary }), .. optima];
        Assert.Equal("44 states: cal/V0.s2p cal/V0.5.s2p cal/V22.s2p", lines[0]);
        Assert.Equal(expected, lines[1..].Select(line => double.Parse(line, CultureInfo.InvariantCulture)), (a, b) => Math.Abs(a - b) <= 1e-12);
    }
}
