using System.IO.Compression;

namespace DiscreteBeamforming.Tests;

/// <summary>The version and the README of each kind of copy. An empty project with the checkout's settings stands in for the library.</summary>
public sealed class VersionTests
{
    private static readonly DateTimeOffset Noon = new(2027, 3, 1, 12, 0, 0, TimeSpan.Zero);

    [SkippableFact]
    public async Task A_later_commit_has_a_higher_version_even_in_the_same_second_or_on_a_slow_clock()
    {
        string root = await CreateRepositoryAsync("Clocks");
        Version earlier = await VersionOfAsync(root);

        foreach (DateTimeOffset time in new[] { Noon, Noon.AddYears(-5) })
        {
            await Git.CommitAsync(root, time);
            Version later = await VersionOfAsync(root);
            Assert.True(later > earlier, $"{later} follows {earlier}.");
            earlier = later;
        }
    }

    [SkippableFact]
    public async Task Worktrees_shallow_clones_and_archives_of_a_later_commit_have_higher_versions_too()
    {
        string root = await CreateRepositoryAsync("Copies");
        await Git.CommitAsync(root, Noon);
        Version earlier = await VersionOfAsync(root);
        await Git.CommitAsync(root, Noon.AddMinutes(1));

        await Git.RunAsync(root, "worktree", "add", "--detach", root + "Worktree");
        await Git.RunAsync(root, "clone", "--depth=1", "--no-local", ".", root + "Shallow");
        await Git.RunAsync(root, "archive", "--output", root + ".zip", "HEAD");
        await ZipFile.ExtractToDirectoryAsync(root + ".zip", root + "Archive");

        foreach (string copy in new[] { "Worktree", "Shallow", "Archive" })
        {
            Version later = await VersionOfAsync(root + copy);
            Assert.True(later > earlier, $"{copy}: {later} follows {earlier}.");
        }
    }

    [Fact]
    public async Task A_copy_without_history_packs_with_a_README_that_has_no_dead_links()
    {
        string root = Create("Bare");
        await File.WriteAllTextAsync(Path.Combine(root, "README.md"), "See [a page](docs/a.md#b), [the web](https://example.com/a) and [below](#end).\n\n![A plot](docs/a.png)\n\n`a[0]; \\ 100%`\n");

        // As a worktree has, once it is copied away from its repository.
        await File.WriteAllTextAsync(Path.Combine(root, ".git"), "gitdir: gone\n");
        Command pack = (await Command.RunAsync(root, "dotnet", "pack", "-c", "Release", "-p:RunAnalyzers=false")).Succeeded();

        Assert.Contains("no git history", pack.Output);
        await using ZipArchive package = await ZipFile.OpenReadAsync(Assert.Single(Directory.GetFiles(Path.Combine(root, "artifacts"), "Empty.*.0.nupkg")));
        using var readme = new StreamReader(await package.GetEntry("README.md")!.OpenAsync());
        Assert.Equal("See a page (`docs/a.md#b`), [the web](https://example.com/a) and [below](#end).\n\n`a[0]; \\ 100%`\n", await readme.ReadToEndAsync());
    }

    private static string Create(string name)
    {
        string root = Outside.PathOf(name);
        Outside.CopySources(Checkout.PathOf("src/Packaging"), Path.Combine(root, "src", "Packaging"));
        foreach (string file in new[] { "Directory.Build.props", "Directory.Build.targets", ".gitattributes", ".gitignore" })
        {
            File.Copy(Checkout.PathOf(file), Path.Combine(root, file));
        }

        File.WriteAllText(Path.Combine(root, "Empty.csproj"), """
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <TargetFramework>net10.0</TargetFramework>
                <IsPackable>true</IsPackable>
              </PropertyGroup>
            </Project>
            """);
        return root;
    }

    private static async Task<string> CreateRepositoryAsync(string name)
    {
        Prerequisite.NeedGit();
        string root = Create(name);
        await Git.RunAsync(root, "init");
        await Git.CommitAsync(root, Noon);
        return root;
    }

    private static async Task<Version> VersionOfAsync(string root) =>
        Version.Parse((await Command.RunAsync(root, "dotnet", "msbuild", "-t:SetVersionFromHistory", "-getProperty:PackageVersion")).Succeeded().Output);
}
