using System.Diagnostics;
using static System.FormattableString;

namespace DiscreteBeamforming.Tests;

public sealed class SolvingTests : ScratchFolder
{
    [SkippableTheory]
    [InlineData(1, "", 1e-12)]
    [InlineData(2, "", 1e-12)]
    [InlineData(3, "", 1e-12)]
    [InlineData(1, "--single", 2e-6)]
    [InlineData(2, "--single", 2e-6)]
    [InlineData(3, "--single", 2e-6)]
    public void Every_measured_channel_reaches_its_known_optimum(int bits, string precision, double tolerance)
    {
        string[][] expected = [.. File.ReadLines(TestData.PathOf("array-60ghz/expected.csv")).Skip(1).Select(line => line.Split(','))];
        Run run = Run.Of(TestData.PathOf("array-60ghz/channels.csv"), $"--bits {bits} {precision}");

        Assert.Equal(0, run.ExitCode);
        Assert.StartsWith("azimuth_deg,elevation_deg,magnitude,gain_db,rounding_gain_db,states\n", run.Output, StringComparison.Ordinal);
        Assert.Contains("Solved 2520 of 2520 channels (N = 32, generated solver", run.Error, StringComparison.Ordinal);
        Assert.Equal(2520, run.Rows.Length);
        Assert.All(run.Rows, (row, i) =>
        {
            Assert.Equal(expected[i][..2], row[..2]);
            Assert.Equal(Run.Number(expected[i][1 + bits]), Run.Number(row[2]), 32 * tolerance);
        });
    }

    [SkippableFact]
    public void At_two_bits_the_measured_array_gains_what_its_data_says() => Assert.Contains(
        "Mean gain over rounding: 0.135 dB. Largest: 0.794 dB. Better in 86.7%",
        Run.Of(TestData.PathOf("array-60ghz/channels.csv"), "--bits 2").Error,
        StringComparison.Ordinal);

    [Theory]
    [InlineData("--bits 2", new double[] { 0, 90, 180, 270 }, new double[] { 1, 1, 1, 1 })]
    [InlineData("--levels 3", new double[] { 0, 120, 240 }, new double[] { 1, 1, 1 })]
    [InlineData("--bits 1 --allow-off", new double[] { 0, 180, 0 }, new double[] { 1, 1, 0 })]
    [InlineData("--phases 0,92 --magnitudes-db -20,0", new double[] { 0, 92 }, new[] { 0.1, 1 })]
    [InlineData("--phases -40,0,40 --magnitudes 1,0.5,1 --allow-off", new double[] { -40, 0, 40, 0 }, new[] { 1, 0.5, 1, 0 })]
    public void Every_alphabet_matches_exhaustive_search_and_plain_rounding(string options, double[] degrees, double[] magnitudes)
    {
        const int N = 5;
        Complex[] weights = [.. degrees.Zip(magnitudes, (phase, magnitude) => Complex.FromPolarCoordinates(magnitude, double.DegreesToRadians(phase)))];
        var random = new Random(5);
        Complex[][] rows = [.. Enumerable.Range(0, 20).Select(_ => Enumerable.Range(0, N + 1).Select(_ => new Complex(random.NextDouble() - 0.5, random.NextDouble() - 0.5)).ToArray())];
        string header = string.Concat(Enumerable.Range(0, N).Select(n => $"re{n},im{n},")) + "direct_re,direct_im\n";
        Run run = Run.Of(Save("h.csv", header + string.Join('\n', rows.Select(row => string.Join(',', row.Select(h => Invariant($"{h.Real},{h.Imaginary}")))))), options);

        Assert.Equal(rows.Length, run.Rows.Length);
        foreach ((Complex[] row, string[] printed) in rows.Zip(run.Rows))
        {
            (Complex[] channel, Complex direct) = (row[..N], row[N]);
            double best = channel.Aggregate(new[] { direct }, (sums, h) => [.. sums.SelectMany(sum => weights.Select(w => sum + (w * h)))]).Max(sum => sum.Magnitude);
            Complex reached = printed[3].Split(' ').Select((state, n) => weights[(int)Run.Number(state)] * channel[n]).Aggregate(direct, Complex.Add);
            Complex rounded = channel.Select(h => h * weights.Where(w => w != 0).MinBy(w => Math.Abs((w * h / direct).Phase))).Aggregate(direct, Complex.Add);
            Assert.Equal(best, Run.Number(printed[0]), 1e-11);
            Assert.Equal(best, reached.Magnitude, 1e-11);
            Assert.Equal(20 * Math.Log10(best), Run.Number(printed[1]), 1e-6);
            Assert.Equal(20 * Math.Log10(rounded.Magnitude), Run.Number(printed[2]), 1e-6);
        }
    }

    [Fact]
    public void Alphabets_come_from_calibration_files()
    {
        string channels = Save("h.csv", "re0,im0,re1,im1\n1,0,0,1");
        Save("V0.s2p", "# GHz\n1 0.5 0 1 0 0 0 0 0\n2 0.5 0 1 0 0 0 0 0");
        Save("V1.s2p", "# GHz\n1 0.5 -80 1 0 0 0 0 0\n2 0.5 -100 1 0 0 0 0 0");
        string table = Save("table.csv", "element,re,im\n0,2,0\n1,1,0\n1,0,-3");

        Assert.Equal(["1", "0.000000", "0.000000", "0 1"], Run.Of([channels, "--alphabet", $"{Folder}/V*.s2p", "--frequency", "1.5e9", "--parameter", "S11"]).Rows[0]);
        Assert.Equal(["5", "13.979400", "13.979400", "0 1"], Run.Of([channels, "--alphabet", table]).Rows[0]);
        Assert.StartsWith($"{table}(3,1): Element 1 is past the end", Run.Of([Save("one.csv", "re0,im0\n1,0"), "--alphabet", table]).Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("", 1e-12)]
    [InlineData("--single", 2e-6)]
    public void A_rounded_attenuator_gives_the_optimum_in_every_direction(string precision, double tolerance)
    {
        const int N = 32;
        string file = LabCases.PathOf("hulls/attenuator.csv");
        Complex[] weights = [.. File.ReadLines(file).Skip(1).Select(line => line.Split(',')).Select(cells => new Complex(Run.Number(cells[0]), Run.Number(cells[1])))];
        Complex[][] channels = [.. Enumerable.Range(0, 31).Select(step => double.SinPi(((4 * step) - 60) / 180.0))
            .Select(sine => Enumerable.Range(0, N).Select(n => Complex.FromPolarCoordinates(1, Math.PI * n * sine)).ToArray())];
        string rows = string.Join('\n', channels.Select(channel => string.Join(',', channel.Select(h => Invariant($"{h.Real},{h.Imaginary}")))));
        Run run = Run.Of([Save("h.csv", rows), "--alphabet", file, .. precision.Split(' ', StringSplitOptions.RemoveEmptyEntries)]).Succeeded();

        Assert.Equal(31, run.Rows.Length);
        foreach ((Complex[] channel, string[] row) in channels.Zip(run.Rows))
        {
            // Along any direction, each element takes its farthest term. These states lie on a line, so that choice changes only at right angles to a term.
            Complex Farthest(Complex along) => channel.Aggregate(Complex.Zero, (sum, h) => sum + (h * weights.MaxBy(w => (w * h * Complex.Conjugate(along)).Real)));
            double best = Enumerable.Range(0, 2 * N).Max(start => Farthest(Farthest(channel[start / 2] * weights[0] * Complex.FromPolarCoordinates(1, (start % 2 * Math.PI) + (Math.PI / 2) + 1e-4))).Magnitude);
            Complex reached = Run.States(row[3]).Select((state, n) => weights[state] * channel[n]).Aggregate(Complex.Add);
            Assert.Equal(best, reached.Magnitude, N * tolerance);
            Assert.Equal(best, Run.Number(row[0]), N * tolerance);
        }
    }

    [Fact]
    public void A_channel_of_zeros_is_solved_but_not_compared()
    {
        Run run = Run.Of(Save("h.csv", "re0,im0\n0,0\n1,0"), "--bits 1");
        Assert.Equal((0, "-Infinity"), (run.ExitCode, run.Rows[0][1]));
        Assert.Contains("Mean gain over rounding: 0.000 dB", run.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("", "exactly one of")]
    [InlineData("--bits 2 --levels 4", "exactly one of")]
    [InlineData("--bits 9", "from 1 to 8")]
    [InlineData("--bits two", "--bits")]
    [InlineData("--levels 1", "from 2 to 256")]
    [InlineData("--phases 0,x", "'x'")]
    [InlineData("--phases 0,90 --magnitudes 1", "one of each")]
    [InlineData("--phases 0,90 --magnitudes 1,1 --magnitudes-db 0,0", "not both")]
    [InlineData("--bits 2 --magnitudes-db 0", "goes with --phases")]
    [InlineData("--bits 2 --frequency 5e9", "goes with --alphabet")]
    [InlineData("--alphabet none.csv", "none.csv")]
    [InlineData("--bits 2 --encoding klingon", "'klingon'")]
    [InlineData("--bits 2 --labels 1", "Leave the option out")]
    public void Bad_options_are_explained_before_anything_is_written(string options, string words)
    {
        Run run = Run.Of(Save("h.csv", "re0,im0\n1,0"), options);
        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Contains(words, run.Error, StringComparison.Ordinal);
        Assert.DoesNotContain("(Parameter", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public async Task The_program_answers_each_row_of_a_pipe_before_the_next_is_sent()
    {
        string[] example = File.ReadAllLines(Path.Combine(AppContext.BaseDirectory, "example.csv"));
        string[] arguments = [Path.Combine(AppContext.BaseDirectory, "Codebook.dll"), "-", "--bits", "2"];
        using Process process = Process.Start(new ProcessStartInfo(Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet", arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));

        await process.StandardInput.WriteLineAsync(string.Join('\n', example[..3]));
        Assert.StartsWith("azimuth_deg,magnitude", await process.StandardOutput.ReadLineAsync(patience.Token), StringComparison.Ordinal);
        Assert.StartsWith("-60,", await process.StandardOutput.ReadLineAsync(patience.Token), StringComparison.Ordinal);
        await process.StandardInput.WriteLineAsync(string.Join('\n', example[3..]));
        process.StandardInput.Close();

        Assert.StartsWith("Solved 9 of 9", await process.StandardError.ReadToEndAsync(patience.Token), StringComparison.Ordinal);
        await process.WaitForExitAsync(patience.Token);
        Assert.Equal(0, process.ExitCode);
    }
}
