using System.Globalization;
using System.Reflection;
using System.Text.RegularExpressions;

namespace DiscreteBeamforming.Tests;

/// <summary>The sample, and the commands of docs/measuring.md at their smallest.</summary>
public sealed class ProgramTests : IDisposable
{
    private const string Benchmarks = "benchmarks/Estimation.Benchmarks";

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("measuring");

    public void Dispose() => _folder.Delete(recursive: true);

    [Fact]
    public async Task The_sample_comes_close_to_the_optimum()
    {
        string output = await RunAsync("samples/PowerMeter");
        double[] levels = [.. Regex.Matches(output, @"(-[\d.]+) dBm").Select(match => double.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture))];

        Assert.Matches("Best words: [0-9A-F]{32}", output);
        Assert.Equal(levels[2], levels[0], 1.0);
        Assert.InRange(levels[3] - levels[2], 0, 0.2);
    }

    [Fact]
    public async Task The_tables_have_the_rows_of_the_page()
    {
        string page = await File.ReadAllTextAsync(Checkout.PathOf("docs/measuring.md"));
        string[] rows = [.. Regex.Matches(await RunAsync(Benchmarks, "loss", "1"), @"\| [^|]+ \| \d+N \|").Select(match => match.Value)];

        Assert.InRange(rows.Length, 18, 20);
        Assert.All(rows, row => Assert.Contains(row, page));
    }

    [Fact]
    public async Task The_plot_shows_the_three_methods()
    {
        await RunAsync(Benchmarks, "plot", "loss.svg", "1");
        string picture = await File.ReadAllTextAsync(Path.Combine(_folder.FullName, "loss.svg"));
        Assert.All(["greedy flipping", "voting", "ChannelEstimator"], (string label) => Assert.Contains(label, picture));
    }

    [Fact]
    public async Task The_timing_prints_a_row_for_each_case() => Assert.Equal(5, Regex.Count(await RunAsync(Benchmarks, "time", "8"), @"\| 8 \| [\d,]+ \| [\d,]+ \| [\d,]+ \|"));

    private async Task<string> RunAsync(string project, params string[] arguments)
    {
        string configuration = typeof(ProgramTests).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>()!.Configuration;
        string program = Checkout.PathOf($"{project}/bin/{configuration}/net10.0/{Path.GetFileName(project)}.dll");
        return (await Command.RunAsync(_folder.FullName, "dotnet", [program, .. arguments])).Succeeded().Output;
    }
}
