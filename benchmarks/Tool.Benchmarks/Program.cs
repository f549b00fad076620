// Times a codebook of 100,000 beams for 32 × 32 elements at 2 bits, from the tool and from the library alone, by turns.
// The tool runs as a user runs it: in a process of its own, start-up included, and writing a file.
using System.Diagnostics;
using System.Globalization;
using System.Numerics;
using DiscreteBeamforming;

if (args is not ([] or ["--once"]))
{
    Console.Error.WriteLine("Usage: Tool.Benchmarks [--once]");
    return 2;
}

int rounds = args.Length == 0 ? 3 : 1;
CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
DirectoryInfo folder = Directory.CreateTempSubdirectory("beamform-");
ArrayGeometry geometry = ArrayGeometry.Rectangular(32, 32, 0.5, 0.5);
try
{
    Console.WriteLine($"{Environment.ProcessorCount} cores, {8 * Vector<byte>.Count}-bit vectors. The best of {rounds} for each row.\n");
    Console.WriteLine("| Options | Library | Tool | Ratio | File |\n|---|--:|--:|--:|--:|");
    foreach (string options in (string[])["--format csv", "--format c", "--format json", "--format csv --single"])
    {
        (double Library, double Tool)[] runs = [.. Enumerable.Range(0, rounds).Select(_ => (Library(options.EndsWith("--single", StringComparison.Ordinal)), Tool(options, elevations: 100).Seconds))];
        (double library, double tool) = (runs.Min(run => run.Library), runs.Min(run => run.Tool));
        Console.WriteLine($"| `{options}` | {library:F2} s | {tool:F2} s | {tool / library:F1} | {folder.GetFiles().Single().Length / 1e6:F0} MB |");
    }

    Console.WriteLine("\n| Beams | Peak memory |\n|--:|--:|");
    foreach (int elevations in (int[])[10, 100, 400])
    {
        Console.WriteLine($"| {1000 * elevations:N0} | {Tool("--format c", elevations, watchMemory: true).PeakBytes / 1e6:F0} MB |");
    }
}
finally
{
    folder.Delete(recursive: true);
}

return 0;

// A generated solver on one thread, which keeps nothing and writes nothing.
double Library(bool single)
{
    (Complex[] channel, ComplexF[] channelSingle) = (new Complex[Panel.N], new ComplexF[Panel.N]);
    (byte[] states, byte[] words) = (new byte[Panel.N], new byte[Panel.PackedBytes]);
    var clock = Stopwatch.StartNew();
    for (int beam = 0; beam < 100_000; beam++)
    {
        var direction = Vector3D.FromAngles(-49.95 + (0.1 * (beam % 1000)), 0.1 * ((beam / 1000) + 1));
        if (single)
        {
            geometry.FarField(direction, 1, channelSingle);
            Panel.Solve(channelSingle, states);
        }
        else
        {
            geometry.FarField(direction, 1, channel);
            Panel.Solve(channel, states);
        }

        Panel.Pack(states, words);
    }

    return clock.Elapsed.TotalSeconds;
}

(double Seconds, long PeakBytes) Tool(string options, int elevations, bool watchMemory = false)
{
    Array.ForEach(folder.GetFiles(), file => file.Delete());
    string arguments = $"codebook --rows 32 --columns 32 --spacing 0.5 --bits 2 --azimuth -49.95:49.95:0.1 --elevation 0.1:{elevations / 10}:0.1 {options} --output beams";
    var start = new ProcessStartInfo(Path.Combine(AppContext.BaseDirectory, "beamform"), arguments) { WorkingDirectory = folder.FullName, RedirectStandardError = true };
    var clock = Stopwatch.StartNew();
    using Process process = Process.Start(start)!;
    long peak = 0;
    while (!process.WaitForExit(watchMemory ? 2 : Timeout.Infinite))
    {
        peak = Math.Max(peak, PeakOf(process));
    }

    return process.ExitCode == 0 ? (clock.Elapsed.TotalSeconds, peak) : throw new InvalidOperationException(process.StandardError.ReadToEnd());
}

static long PeakOf(Process process)
{
    try
    {
        process.Refresh();
        return process.PeakWorkingSet64;
    }
    catch (Exception exception) when (exception is InvalidOperationException or System.ComponentModel.Win32Exception)
    {
        // It has just ended.
        return 0;
    }
}

[BeamformerSpec(N = 1024, Bits = 2)]
internal sealed partial class Panel;
