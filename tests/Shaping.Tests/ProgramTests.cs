using System.Globalization;
using System.Numerics;
using System.Reflection;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace DiscreteBeamforming.Tests;

/// <summary>The Nulls sample, and the command behind the figures of the manual.</summary>
public sealed class ProgramTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("nulls");

    public void Dispose() => _folder.Delete(recursive: true);

    [Fact]
    public async Task The_sample_prints_states_that_hold_both_nulls_and_draws_them()
    {
        string output = (await RunAsync("samples/Nulls", "--plot", "nulls.svg")).Succeeded().Output;
        int[] states = [.. output.Split('\n')[1..17].SelectMany(row => row.Trim().Split(' ')).Select(int.Parse)];
        double[] printed = [.. Regex.Matches(output, @"(\S+) dB").Select(match => double.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture))];
        double PowerDb(double azimuth)
        {
            (double right, double up) = (Math.Sin(azimuth * Math.PI / 180) * Math.Cos(Math.PI / 18), Math.Sin(Math.PI / 18));
            Complex sum = states.Select((state, n) => Complex.FromPolarCoordinates(1, Math.PI * ((state / 2.0) + (n % 16 * right) - (n / 16 * up)))).Aggregate(Complex.Add);
            return (20 * Math.Log10(sum.Magnitude)) - printed[0];
        }

        Assert.InRange(PowerDb(20), -0.6, 0);
        Assert.All([PowerDb(-15), PowerDb(32)], power => Assert.True(power < -54.99));
        Assert.Equal([PowerDb(20), PowerDb(-15), PowerDb(32)], [printed[1], printed[3], printed[5]], (expected, actual) => Math.Abs(expected - actual) < 0.011);
        Assert.InRange(Math.Max(printed[4], printed[6]), -45, -20);
        Assert.Contains("Projecting and rounding", XElement.Load(Path.Combine(_folder.FullName, "nulls.svg")).Value);
    }

    [Fact]
    public async Task The_sample_fails_when_its_nulls_are_too_shallow()
    {
        Command run = await RunAsync("samples/Nulls", "--null", "-40", "--null", "3", "--null", "55", "--depth", "150");

        Assert.Equal(2, run.ExitCode);
        Assert.Contains("miss by", run.Error);
    }

    [Theory]
    [InlineData("--plot", "nulls.gif", ".png or .svg, not 'nulls.gif'")]
    [InlineData("--null", "NaN", "--null needs an azimuth")]
    [InlineData("--depth", "-40", "--depth needs from 0")]
    public async Task The_sample_refuses_bad_arguments(string option, string value, string message)
    {
        Command run = await RunAsync("samples/Nulls", option, value);

        Assert.Equal((1, ""), (run.ExitCode, run.Output));
        Assert.Contains(message, run.Error);
    }

    /// <summary>Errors of σ radians on N elements add N·σ² of power in every direction, against a beam of about 0.82·N² at 2 bits.</summary>
    [Fact]
    public async Task The_benchmark_fills_a_null_in_as_theory_says()
    {
        string output = (await RunAsync("benchmarks/Shaping.Benchmarks", "calibration", "--cases", "3")).Succeeded().Output;
        double[] depths = [.. Regex.Matches(output, @"(\S+) dB").Select(match => double.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture))];

        Assert.True(depths[0] >= 40);
        Assert.Equal(-10 * Math.Log10(Math.Pow(10, -depths[0] / 10) + (Math.Pow(double.DegreesToRadians(10), 2) / (0.82 * 64))), depths[4], 0.6);
    }

    private Task<Command> RunAsync(string project, params string[] arguments)
    {
        string configuration = typeof(ProgramTests).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>()!.Configuration;
        return Command.RunAsync(_folder.FullName, "dotnet", [Checkout.PathOf($"{project}/bin/{configuration}/net10.0/{Path.GetFileName(project)}.dll"), .. arguments]);
    }
}
