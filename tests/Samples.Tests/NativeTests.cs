namespace DiscreteBeamforming.Tests;

public class NativeTests
{
    [SkippableFact]
    public async Task C_and_Python_reach_the_optimum_through_the_shared_library()
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "The script is for Linux.");
        foreach (string tool in new[] { "cc", "python3" })
        {
            Skip.If((await Command.RunAsync(Checkout.Root, "sh", "-c", $"command -v {tool}")).ExitCode != 0, $"{tool} is not installed.");
        }

        Command run = (await Command.RunAsync(Checkout.Root, "sh", "samples/Native/run.sh")).Succeeded();

        Assert.Matches(@"C: +(\d+\.\d{3} [0-9a-f]{32})\nPython: \1\n", run.Output);
    }
}
