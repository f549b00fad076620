using System.Globalization;

namespace DiscreteBeamforming.Tests;

public sealed class MeasuredArrayTests
{
    [SkippableTheory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Every_direction_of_the_60_GHz_array_reaches_its_known_optimum(int bits)
    {
        double[][] rows = Read("channels.csv"), expected = Read("expected.csv");
        Subject subject = GeneratedSolvers.Named($"Bits{bits}N32");
        byte[] states = new byte[32];

        Assert.Equal(2520, rows.Length);
        Assert.All(rows, (row, index) =>
        {
            Complex[] channel = [.. row.Skip(2).Chunk(2).Select(parts => new Complex(parts[0], parts[1]))];
            double optimum = expected[index][1 + bits], total = channel.Sum(h => h.Magnitude);
            double Reached() => Oracle.Sum(subject.Alphabets, states, channel).Magnitude;

            Assert.Equal(optimum, subject.Double.Solve(channel, states, 0).Magnitude, 1e-12 * total);
            Assert.Equal(optimum, Reached(), 1e-12 * total);
            Assert.Equal(optimum, subject.Single.Solve(Array.ConvertAll(channel, h => (ComplexF)h), states, default).Magnitude, 2e-6 * total);
            Assert.Equal(optimum, Reached(), 2e-6 * total);
        });
    }

    private static double[][] Read(string name) =>
        [.. File.ReadLines(TestData.PathOf("array-60ghz/" + name)).Skip(1).Select(line => Array.ConvertAll(line.Split(','), cell => double.Parse(cell, CultureInfo.InvariantCulture)))];
}
