using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;
using static DiscreteBeamforming.Tests.Expect;

namespace DiscreteBeamforming.Tests;

public sealed class CalibratedSampleTests
{
    [Fact]
    public void The_sample_prints_the_optimum_of_its_table_and_the_gain_over_ideal_phases()
    {
        string[] arguments = [Path.Combine(AppContext.BaseDirectory, "Calibrated.dll")];
        using Process process = Process.Start(new ProcessStartInfo(Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet", arguments) { RedirectStandardOutput = true })!;
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();

        double[][] rows = [.. Regex.Matches(output, @"(\S+) +(\S+) dB +(\S+) dB +(\S+) dB").Select(row => row.Groups.Values.Skip(1).Select(Number).ToArray())];
        Assert.Equal((0, 9), (process.ExitCode, rows.Length));
        Assert.All(rows, row =>
        {
            Assert.Equal(BestDb(row[0]), row[2], 0.006);
            Assert.Equal(row[2] - row[1], row[3], 0.016);
            Assert.True(row[3] > 0);
        });
        Assert.Equal(rows.Average(row => row[3]), Number(Regex.Match(output, @"calibration: (\S+) dB").Groups[1]), 0.011);
        Assert.Matches(@"from panel\.csv:[4-7]\b", output);
    }

    /// <summary>The best beam is the furthest that the sum reaches in any direction, and each element can be taken alone for that.</summary>
    private static double BestDb(double degrees)
    {
        ILookup<double, Complex> terms = File.ReadLines(Path.Combine(AppContext.BaseDirectory, "panel.csv"))
            .Where(line => char.IsDigit(line[0]))
            .Select(line => Array.ConvertAll(line.Split(','), cell => double.Parse(cell, CultureInfo.InvariantCulture)))
            .ToLookup(row => row[0], row => Polar(Math.Pow(10, row[3] / 20), row[2] + (180 * row[0] * Math.Sin(double.DegreesToRadians(degrees)))));
        return 20 * Math.Log10(Enumerable.Range(0, 720).Max(step => terms.Sum(element => element.Max(term => (term * Polar(1, step / 2.0)).Real))));
    }

    private static double Number(Group group) => double.Parse(group.Value, CultureInfo.InvariantCulture);
}
