using System.Globalization;
using System.Numerics;
using System.Reflection;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace DiscreteBeamforming.Tests;

public sealed class SampleTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("sample");

    public void Dispose() => _folder.Delete(recursive: true);

    [Fact]
    public async Task Quickstart_prints_the_optimal_grid_and_its_gain()
    {
        string[] lines = (await RunAsync("Quickstart")).Succeeded().Output.ReplaceLineEndings("\n").Split('\n');
        int[] states = [.. lines[1..9].SelectMany(row => row.Trim().Split(' ')).Select(int.Parse)];
        (double right, double up) = (Math.Sin(25 * Math.PI / 180) * Math.Cos(20 * Math.PI / 180), Math.Sin(20 * Math.PI / 180));
        Complex[] channel = [.. Enumerable.Range(0, 64).Select(n => Complex.FromPolarCoordinates(1, Math.PI * ((n % 8 * right) - (n / 8 * up))))];

        double decibels = AssertOptimal(channel, [1, Complex.ImaginaryOne, -1, -Complex.ImaginaryOne], states);

        Assert.Equal(decibels, Decibels(lines[9])[0], 0.005);
        Assert.InRange(Decibels(lines[10])[0], decibels - 1, decibels - 0.01);
    }

    [Theory]
    [InlineData(-0.3, 0.1, 0.8, -1.2, -0.5, 2.5, false)]
    [InlineData(-1, 2, 3, 0.5, 0.25, 1, true)]
    public async Task Surface_prints_the_serial_command_of_the_optimum(double tx, double ty, double tz, double rx, double ry, double rz, bool given)
    {
        string[] arguments = ["--transmitter", FormattableString.Invariant($"{tx},{ty},{tz}"), "--receiver", FormattableString.Invariant($"{rx},{ry},{rz}")];
        Command run = (await RunAsync("Surface", given ? arguments : [])).Succeeded();
        Assert.Matches(@"\A!0x[0-9A-F]{64}\n\z", run.Output);
        int[] states = [.. Convert.FromHexString(run.Output[3..^1]).SelectMany(octet => Enumerable.Range(0, 8).Select(bit => (octet >> (7 - bit)) & 1))];

        Complex Hop(int n, double x, double y, double z)
        {
            double cycles = double.Hypot(double.Hypot(x - (0.020 * ((n % 16) - 7.5)), y - (0.013 * (7.5 - (n / 16)))), z) * 5.875e9 / 299_792_458;
            return Complex.FromPolarCoordinates(1 / (4 * Math.PI * cycles), -2 * Math.PI * cycles);
        }

        Complex[] channel = [.. Enumerable.Range(0, 256).Select(n => Hop(n, tx, ty, tz) * Hop(n, rx, ry, rz))];
        double decibels = AssertOptimal(channel, [Math.Pow(10, -1.9 / 20), Complex.FromPolarCoordinates(Math.Pow(10, -3.2 / 20), -92 * Math.PI / 180)], states);
        Assert.Equal(decibels, Decibels(run.Error)[0], 0.005);
    }

    [Theory]
    [InlineData("Surface", "--plot", "Reachable sums")]
    [InlineData("Figures", "minkowski", "(3,0)")]
    public async Task Pictures_are_drawn_as_PNG_and_SVG(string sample, string option, string label)
    {
        Command png = (await RunAsync(sample, option, "picture.png")).Succeeded();
        Command svg = (await RunAsync(sample, option, "picture.svg")).Succeeded();

        // Skia only complains, on standard error, of what it leaves out of an SVG.
        Assert.Equal(png, svg);
        byte[] bytes = await File.ReadAllBytesAsync(Path.Combine(_folder.FullName, "picture.png"));
        Assert.Equal("PNG"u8.ToArray(), bytes[1..4]);
        Assert.InRange(bytes.Length, 10_000, 200_000);
        Assert.Contains(label, XElement.Load(Path.Combine(_folder.FullName, "picture.svg")).Value);
    }

    [Theory]
    [InlineData("--plot", "picture.gif", ".png or .svg, not 'picture.gif'")]
    [InlineData("--plot", "missing/picture.png", "missing")]
    [InlineData("--receiver", "1,2", "--receiver needs three numbers")]
    [InlineData("--transmitter", "1,2,-3", "in front of the panel")]
    [InlineData("--transmitter", "NaN,2,3", "not 'NaN,2,3'")]
    public async Task Surface_refuses_bad_arguments_and_sends_no_command(string option, string value, string message)
    {
        Command run = await RunAsync("Surface", option, value);

        Assert.Equal(1, run.ExitCode);
        Assert.Contains(message, run.Error);
        Assert.Empty(run.Output);
        Assert.Empty(_folder.GetFileSystemInfos());
    }

    [Fact]
    public async Task The_gain_page_ends_with_what_its_command_prints()
    {
        string page = await File.ReadAllTextAsync(Checkout.PathOf("docs/gain.md"));

        Assert.Equal((await RunAsync("Figures", "gain")).Succeeded().Output.ReplaceLineEndings("\n"), page[page.IndexOf("## ", StringComparison.Ordinal)..]);
    }

    /// <summary>Sets states against the best of rounding toward 10,000 directions, and returns their power in decibels.</summary>
    private static double AssertOptimal(Complex[] channel, Complex[] weights, int[] states)
    {
        Assert.Equal(channel.Length, states.Length);
        double reached = channel.Select((h, n) => h * weights[states[n]]).Aggregate(Complex.Add).Magnitude;
        double swept = Enumerable.Range(0, 10_000)
            .Select(step => Complex.FromPolarCoordinates(1, Math.Tau * step / 10_000))
            .Max(turn => channel.Sum(h => weights.Max(w => (w * h * turn).Real)));
        Assert.Equal(swept, reached, 1e-7 * swept);
        return 20 * Math.Log10(reached);
    }

    private static double[] Decibels(string text) =>
        [.. Regex.Matches(text, @"(\S+) dB").Select(match => double.Parse(match.Groups[1].Value.Replace(',', '.'), CultureInfo.InvariantCulture))];

    private Task<Command> RunAsync(string sample, params string[] arguments)
    {
        string configuration = typeof(SampleTests).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>()!.Configuration;
        return Command.RunAsync(_folder.FullName, "dotnet", [Checkout.PathOf($"samples/{sample}/bin/{configuration}/net10.0/{sample}.dll"), .. arguments]);
    }
}
