using System.IO.Compression;

namespace DiscreteBeamforming.Tests;

/// <summary>Version 0.1.0 as it was released, taken from the history and packed.</summary>
/// <param name="Root">Its sources.</param>
internal sealed record Release(string Root)
{
    /// <summary>Not plain 0.1.0, which NuGet's cache may hold from any commit up to the release.</summary>
    public const string Version = "0.1.0-c28905e";

    private const string Commit = "c28905e85b3a80b8527a6cced62acac28a00153d";

    private static readonly Lazy<Task<Release>> Packed = new(PackAsync);

    /// <summary>Skips the calling test without git or without that commit.</summary>
    public static Task<Release> Shared => Packed.Value;

    public string Feed => Path.Combine(Root, "artifacts");

    private static async Task<Release> PackAsync()
    {
        Prerequisite.NeedGit();
        Command search = await Command.RunAsync(Checkout.Root, "git", "cat-file", "-e", Commit);
        Skip.If(search.ExitCode != 0, $"The git history does not reach the release, commit {Commit[..7]}. This test needs a full clone.");

        var release = new Release(Outside.PathOf("Release"));
        await Git.RunAsync(Checkout.Root, "archive", "--output", release.Root + ".zip", Commit);
        await ZipFile.ExtractToDirectoryAsync(release.Root + ".zip", release.Root);
        (await Command.RunAsync(release.Root, "dotnet", "pack", "src/Runtime", "-c", "Release", $"-p:PackageVersion={Version}", "-p:RunAnalyzers=false", "-p:NuGetAudit=false")).Succeeded();
        return release;
    }
}
