using System.Diagnostics;
using System.Globalization;
using System.IO.Compression;
using System.Numerics;

namespace DiscreteBeamforming.Tests;

/// <summary>The <c>beamform</c> command, installed from its package and run outside the checkout.</summary>
public sealed class InstalledToolTests
{
    private readonly string _folder = Directory.CreateDirectory(Path.Combine(Outside.Folder, $"tool-{Guid.NewGuid():N}")).FullName;

    [Fact]
    public async Task It_has_the_version_of_the_library_and_no_native_code()
    {
        PackedClone clone = await PackedClone.Shared;
        string package = Path.Combine(clone.Feed, $"DiscreteBeamforming.Tool.{clone.Version}.nupkg");
        using ZipArchive archive = await ZipFile.OpenReadAsync(package);

        Assert.StartsWith(clone.Version, (await RunAsync("--version")).Output, StringComparison.Ordinal);
        Assert.DoesNotContain(archive.Entries, entry => entry.FullName.Contains("runtimes/", StringComparison.Ordinal));
        Assert.Contains(archive.Entries, entry => entry.Name == "DejaVuSans-LICENSE.txt");
        Assert.InRange(new FileInfo(package).Length, 0, 4 << 20);
    }

    [SkippableTheory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public async Task It_solves_every_measured_channel_to_its_optimum(int bits)
    {
        string[][] expected = Rows(File.ReadAllText(TestData.PathOf("array-60ghz/expected.csv")));
        string[][] solved = Rows((await RunAsync("solve", TestData.PathOf("array-60ghz/channels.csv"), "--bits", $"{bits}")).Output);
        Assert.Equal(2520, solved.Length);
        Assert.All(solved, (row, i) => Assert.Equal(Number(expected[i][1 + bits]), Number(row[2]), 32e-12));
    }

    [SkippableFact]
    public async Task A_C_program_reads_the_words_that_Pack_writes()
    {
        string cc = Prerequisite.NeedCCompiler();
        string[] codebook = "codebook --rows 4 --columns 8 --spacing 0.5 --bits 3 --azimuth -45:45:7.5".Split(' ');
        await File.WriteAllTextAsync(Path.Combine(_folder, "beams.h"), (await RunAsync([.. codebook, "--format", "c", "--name", "beams"])).Output);
        await File.WriteAllTextAsync(Path.Combine(_folder, "main.c"), """
            #include "beams.h"
            #include <stdio.h>
            int main(void) {
                for (unsigned b = 0; b < sizeof beams / sizeof beams[0]; b++) {
                    for (unsigned i = 0; i < sizeof beams[0]; i++) printf("%02X", beams[b][i]);
                    putchar(' ');
                }
                return 0;
            }
            """);
        (await Command.RunAsync(_folder, cc, "-Wall", "-Werror", "main.c", "-o", "main")).Succeeded();

        var solver = new Beamformer(32, Alphabet.Uniform(8));
        string[] read = (await Command.RunAsync(_folder, Path.Combine(_folder, "main"))).Output.TrimEnd().Split(' ');
        Assert.Equal(13, read.Length);
        Assert.Equal(read, Rows((await RunAsync(codebook)).Output).Select(row =>
        {
            byte[] words = new byte[solver.PackedBytes];
            solver.Pack(States(row[^1]), words);
            return Convert.ToHexString(words);
        }));
    }

    [Fact]
    public async Task Probes_a_meter_fit_and_solve_come_near_the_optimum()
    {
        var random = new Random(16);
        var solver = new Beamformer(32, Alphabet.Uniform(4));
        Complex[] channel = [.. Enumerable.Range(0, 32).Select(_ => new Complex(random.NextDouble() - 0.5, random.NextDouble() - 0.5))];
        Complex direct = new(1, -2);
        double Meter(string states) => Math.Round(solver.Evaluate(channel, States(states), direct).PowerDb - 60 + random.NextDouble() - 0.5);

        string[] probes = (await RunAsync("probes", "--elements", "32", "--bits", "2", "--count", "192")).Output.TrimEnd().Split('\n');
        await File.WriteAllLinesAsync(Path.Combine(_folder, "readings.csv"), probes.Select((line, row) => row == 0 ? line + ",power_dbm" : FormattableString.Invariant($"{line},{Meter(line.Split(',')[1])}")));
        await RunAsync("fit", "readings.csv", "--output", "channel.csv");
        string[] solved = Assert.Single(Rows((await RunAsync("solve", "channel.csv", "--bits", "2")).Output));

        Assert.InRange(Number(solved[0]), 0.2, 1.5);
        Assert.InRange(solver.Solve(channel, new byte[32], direct).PowerDb - solver.Evaluate(channel, States(solved[^1]), direct).PowerDb, 0, 0.2);
    }

    [SkippableTheory]
    [InlineData("INT")]
    [InlineData("TERM")]
    public async Task A_signal_leaves_the_old_file_and_no_other(string signal)
    {
        Skip.If(OperatingSystem.IsWindows(), "Windows has no kill command.");
        string output = Path.Combine(_folder, "beams.csv");
        await File.WriteAllTextAsync(output, "old");
        using Process process = Process.Start(new ProcessStartInfo(await InstalledTool.Program, ["solve", "-", "--bits", "1", "--output", output]) { RedirectStandardInput = true, RedirectStandardError = true })!;
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        using CancellationTokenRegistration stop = patience.Token.Register(process.Kill);

        // The bad row's message shows that the good one before it has been written.
        await process.StandardInput.WriteLineAsync("re0,im0\n1,0\nx,0");
        Assert.StartsWith("stdin(3,1)", await process.StandardError.ReadLineAsync(patience.Token), StringComparison.Ordinal);
        Assert.Equal(2, Directory.GetFiles(_folder).Length);

        // A shell's background job passes on its deafness to Ctrl+C, and then only the second signal ends the run.
        (await Command.RunAsync(_folder, "sh", "-c", $"kill -{signal} {process.Id}; sleep 0.5; kill -TERM {process.Id} || true")).Succeeded();
        await process.WaitForExitAsync(patience.Token);
        Assert.Equal(["old"], Directory.GetFiles(_folder).Select(File.ReadAllText));
        Assert.NotEqual(0, process.ExitCode);
    }

    private static string[][] Rows(string csv) => [.. csv.TrimEnd().Split('\n').Skip(1).Select(line => line.TrimEnd().Split(','))];

    private static double Number(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);

    private static byte[] States(string cell) => Array.ConvertAll(cell.Split(' '), state => byte.Parse(state, CultureInfo.InvariantCulture));

    private async Task<Command> RunAsync(params string[] arguments) => (await Command.RunAsync(_folder, await InstalledTool.Program, arguments)).Succeeded();
}
