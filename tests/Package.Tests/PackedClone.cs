using System.Text.RegularExpressions;

namespace DiscreteBeamforming.Tests;

/// <summary>A copy of the checkout's files, committed where there is git, and the packages that <c>dotnet pack</c> makes at its root.</summary>
public sealed class PackedClone
{
    /// <summary>The origin that Source Link and the help links are made from. Nothing is fetched from it.</summary>
    public const string Origin = "https://github.com/example/DiscreteBeamforming";

    private static readonly Lazy<Task<PackedClone>> Packed = new(PackAsync);

    private PackedClone()
    {
    }

    /// <summary>All tests share one. Only <see cref="CloneTests"/> may build in it.</summary>
    public static Task<PackedClone> Shared => Packed.Value;

    /// <summary>Holds the clone and, beside it, the projects that use it.</summary>
    public string Folder { get; } = Outside.Folder;

    public string Root => Path.Combine(Folder, "DiscreteBeamforming");

    public string Feed => Path.Combine(Root, "artifacts");

    /// <summary>New for each run, so that neither NuGet's cache nor a feed can supply another package in its place.</summary>
    public string Version { get; private set; } = "";

    /// <summary>Null without git.</summary>
    public string? Commit { get; private set; }

    /// <summary>Every package that was made, by its path from the root.</summary>
    public IReadOnlyList<string> Packages { get; private set; } = [];

    private static async Task<PackedClone> PackAsync()
    {
        var clone = new PackedClone();
        Outside.CopySources(Checkout.Root, clone.Root);
        string[] inPlaceOfGit = [$"-p:Version=0.0.0-test{Guid.NewGuid():N}"[..32], $"-p:RepositoryUrl={Origin}"];
        if (Prerequisite.HasGit)
        {
            await Git.RunAsync(clone.Root, "init");
            await Git.RunAsync(clone.Root, "remote", "add", "origin", Origin + ".git");
            await Git.CommitAsync(clone.Root);
            clone.Commit = await Git.RunAsync(clone.Root, "rev-parse", "HEAD");
            inPlaceOfGit = [];
        }

        // The build of the checkout has run the analyzers on these sources, and has audited their packages.
        (await Command.RunAsync(clone.Root, "dotnet", ["pack", "-c", "Release", "-warnaserror", "-p:RunAnalyzers=false", "-p:NuGetAudit=false", .. inPlaceOfGit])).Succeeded();
        clone.Packages = [.. Directory.EnumerateFiles(clone.Root, "*nupkg", SearchOption.AllDirectories).Select(file => Path.GetRelativePath(clone.Root, file).Replace('\\', '/'))];
        clone.Version = clone.Packages.Select(file => Regex.Match(file, @"/DiscreteBeamforming\.(\d.*)\.nupkg$")).Single(match => match.Success).Groups[1].Value;
        return clone;
    }
}
