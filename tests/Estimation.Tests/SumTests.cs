namespace DiscreteBeamforming.Tests;

/// <summary>Complex readings give the channel itself, phases and all.</summary>
public class SumTests
{
    [Theory]
    [InlineData(2, 33, 1, 1)]
    [InlineData(1, 33, 1, 1)]
    [InlineData(2, 40, 1, 1e-200)]
    [InlineData(3, 64, 1e4, 1e200)]
    public void Exact_sums_give_the_exact_channel(int bits, int readings, double direct, double scale)
    {
        for (int trial = 0; trial < 4; trial++)
        {
            var link = new Link(Scenario.Uniform(32, bits, direct), trial, readings);
            ChannelEstimate fit = Fit(link, trial, readings, (sum, _) => sum * scale);
            Assert.InRange(Distance(link, fit, scale), 0, 1e-9);
        }
    }

    [Fact]
    public void Noise_is_averaged_and_wild_sums_are_ignored()
    {
        var link = new Link(Scenario.Uniform(32, bits: 2, direct: 1), 0, 128);
        ChannelEstimate fit = Fit(link, 0, 128, (sum, reading) => reading % 40 == 7 ? 30 : sum + (0.02 * new Complex(link.Normal(), link.Normal())));

        // Least squares on the 124 sound readings would be off by 0.02·√(2·33/124) = 0.015.
        Assert.InRange(Distance(link, fit, 1), 0, 0.022);
        Assert.True(fit.IsReliable);
    }

    [Fact]
    public void Sums_without_a_common_phase_are_flagged()
    {
        var link = new Link(Scenario.Uniform(32, bits: 2, direct: 1), 0, 128);
        Assert.InRange(Fit(link, 0, 128, (sum, _) => sum * Complex.FromPolarCoordinates(1, 10 * link.Normal())).ErrorDb, 3, 25);
    }

    private static ChannelEstimate Fit(Link link, int seed, int readings, Func<Complex, int, Complex> analyser)
    {
        var estimator = new ChannelEstimator(link.Solver, seed);
        byte[] states = new byte[link.Solver.N];
        for (int reading = 0; reading < readings; reading++)
        {
            estimator.NextProbe(states);
            estimator.AddSum(states, analyser(link.Sum(states), reading));
        }

        return estimator.Fit();
    }

    private static double Distance(Link link, ChannelEstimate fit, double scale)
    {
        Complex[] truth = [.. link.Channel, link.Direct], found = [.. fit.Channel, fit.Direct];
        return Math.Sqrt(truth.Zip(found, (a, b) => Math.Pow((a - (b / scale)).Magnitude, 2)).Sum());
    }
}
