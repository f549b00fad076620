using System.Diagnostics;

namespace DiscreteBeamforming.Tests;

/// <summary>A program that has run to its end.</summary>
internal sealed record Command(int ExitCode, string Output, string Error)
{
    /// <summary>Runs a program in a folder, and ends it if it hangs.</summary>
    public static async Task<Command> RunAsync(string folder, string program, params string[] arguments)
    {
        using Process process = Process.Start(new ProcessStartInfo(program, arguments) { WorkingDirectory = folder, RedirectStandardOutput = true, RedirectStandardError = true })!;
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
