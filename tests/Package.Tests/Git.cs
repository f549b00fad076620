using System.Diagnostics;

namespace DiscreteBeamforming.Tests;

/// <summary>Runs git on the repositories that the tests make.</summary>
internal static class Git
{
    /// <summary>Gives what the command prints, which must succeed.</summary>
    public static async Task<string> RunAsync(string folder, params string[] arguments) => (await Command.RunAsync(folder, "git", arguments)).Succeeded().Output.Trim();

    /// <summary>Commits every file, now or at another time, whatever the user's own settings.</summary>
    public static async Task CommitAsync(string folder, DateTimeOffset? time = null)
    {
        await RunAsync(folder, "add", ".");
        string[] arguments = ["-c", "user.name=Tests", "-c", "user.email=tests@example.invalid", "-c", "commit.gpgsign=false", "commit", "--allow-empty", "--no-verify", "--message=Sources"];
        var start = new ProcessStartInfo("git", arguments) { WorkingDirectory = folder };
        start.Environment["GIT_COMMITTER_DATE"] = $"@{(time ?? DateTimeOffset.UtcNow).ToUnixTimeSeconds()} +0000";
        (await Command.RunAsync(start)).Succeeded();
    }
}
