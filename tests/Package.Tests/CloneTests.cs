using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace DiscreteBeamforming.Tests;

/// <summary>What a user does in a clone. These tests reuse the Release build that was packed, and so run one at a time.</summary>
public sealed class CloneTests
{
    [Fact]
    public async Task The_READMEs_project_references_find_the_optimum_and_follow_the_files()
    {
        string readme = await File.ReadAllTextAsync(Checkout.PathOf("README.md"));
        string snippet = Regex.Matches(readme, "```xml(.*?)```", RegexOptions.Singleline).Select(block => block.Groups[1].Value).Single(xml => xml.Contains("Runtime.csproj"));
        Consumer app = new Consumer(await PackedClone.Shared, "From#Source") { Reference = "", Items = Answers.Items + Recalibration.Items, Sections = snippet }.Create("Solvers");

        Answers.Check(await app.BuildAndRunAsync(Answers.Arguments));

        File.Copy(Checkout.PathOf("tests/Package.Tests/Consumers/Fresh/Program.cs"), Path.Combine(app.Folder, "Program.cs"), overwrite: true);
        var files = new Recalibration(app.Folder, () => app.BuildAndRunAsync());
        await files.StartAsync();
        await files.DeleteAsync();
    }

    [SkippableFact]
    public async Task The_install_steps_pick_up_a_later_commit()
    {
        Prerequisite.NeedGit();
        PackedClone clone = await PackedClone.Shared;
        Consumer app = new Consumer(clone, "Updating") { IsLibrary = true, Reference = "" }.Create();
        string feed = Directory.CreateDirectory(Outside.PathOf("later")).FullName;
        await File.WriteAllTextAsync(Path.Combine(app.Folder, "nuget.config"), "<configuration><packageSources><clear /></packageSources></configuration>");
        (await app.DotnetAsync("nuget", "add", "source", feed, "--name", "DiscreteBeamforming", "--configfile", "nuget.config")).Succeeded();

        async Task<Version> InstallAsync()
        {
            (await app.DotnetAsync("add", "Updating.csproj", "package", "DiscreteBeamforming")).Succeeded();
            return Version.Parse(XElement.Load(Path.Combine(app.Folder, "Updating.csproj")).Descendants("PackageReference").Single().Attribute("Version")!.Value);
        }

        Version first = await InstallAsync();
        await Git.CommitAsync(clone.Root);
        try
        {
            (await Command.RunAsync(clone.Root, "dotnet", "pack", "src/Runtime", "-c", "Release", "--no-build", "-o", feed)).Succeeded();
        }
        finally
        {
            await Git.RunAsync(clone.Root, "reset", "--soft", clone.Commit!);
        }

        Assert.Equal(Version.Parse(clone.Version), first);
        Assert.True(await InstallAsync() > first);
    }

    [SkippableFact]
    public async Task C_and_Python_reach_the_optimum_through_the_shared_library()
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "The script is for Linux.");
        Prerequisite.NeedNativeAot();
        Prerequisite.NeedPython();

        Command run = (await Command.RunAsync((await PackedClone.Shared).Root, "env", $"CC={Prerequisite.NeedCCompiler()}", "sh", "samples/Native/run.sh")).Succeeded();

        Assert.Matches(@"C: +(\d+\.\d{3} [0-9a-f]{32})\nPython: \1\n", run.Output);
    }
}
