using System.Diagnostics;

namespace DiscreteBeamforming.Tests;

/// <summary>A program that has run to its end.</summary>
internal sealed record Command(int ExitCode, string Output, string Error)
{
    /// <summary>Runs a program in a folder, and ends it if it hangs.</summary>
    public static Task<Command> RunAsync(string folder, string program, params string[] arguments) => RunAsync(new ProcessStartInfo(program, arguments) { WorkingDirectory = folder });

    /// <summary>The same, for a program that needs its own environment.</summary>
    public static async Task<Command> RunAsync(ProcessStartInfo start)
    {
        start.RedirectStandardOutput = start.RedirectStandardError = true;

        // An MSBuild node that stays for the next build would hold the pipes open.
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";

        // The SDK's own tools end before most of their profiling and recompiling pays. Programs under test keep the default JIT.
        if (start is { FileName: "dotnet", ArgumentList: ["add" or "build" or "format" or "msbuild" or "new" or "nuget" or "pack" or "publish" or "tool", ..] })
        {
            start.Environment["DOTNET_TieredPGO"] = "0";
            start.Environment["DOTNET_TC_CallCountThreshold"] = "0x1000";
        }

        using Process process = Process.Start(start)!;
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(5));
        using CancellationTokenRegistration stop = patience.Token.Register(() => process.Kill(entireProcessTree: true));
        string[] texts = await Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        return new Command(process.ExitCode, texts[0], texts[1]);
    }

    /// <summary>Fails the test, with all that the program wrote, unless it succeeded.</summary>
    public Command Succeeded()
    {
        Assert.True(ExitCode == 0, ToString());
        return this;
    }
}
