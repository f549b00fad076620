using System.Text.RegularExpressions;

namespace DiscreteBeamforming.Tests;

/// <summary>The <c>beamform</c> command, installed once from the packed clone.</summary>
internal static class InstalledTool
{
    private static readonly Lazy<Task<string>> Installed = new(InstallAsync);

    public static Task<string> Program => Installed.Value;

    /// <summary>The README's own line, with a folder in place of the user's tools.</summary>
    private static async Task<string> InstallAsync()
    {
        PackedClone clone = await PackedClone.Shared;
        string tools = Path.Combine(clone.Folder, "tools");
        string[] words = Regex.Match(await File.ReadAllTextAsync(Checkout.PathOf("README.md")), @"(?m)^dotnet (tool install [^\r\n]*)").Groups[1].Value.Split(' ');
        string[] arguments = [.. words.SelectMany(word => word switch { "--global" => ["--tool-path", tools], "artifacts" => [clone.Feed], _ => new[] { word } })];
        (await Command.RunAsync(clone.Folder, "dotnet", clone.Commit is null ? [.. arguments, "--version", clone.Version] : arguments)).Succeeded();
        return Path.Combine(tools, OperatingSystem.IsWindows() ? "beamform.exe" : "beamform");
    }
}
