namespace DiscreteBeamforming.Tests;

/// <summary>A fit that cannot be right returns, and says so.</summary>
public class ErrorTests
{
    private static readonly Scenario Small = Scenario.Uniform(24, bits: 2, direct: 1);

    [Theory]
    [InlineData(1, 0)]
    [InlineData(1.5, 0.5)]
    [InlineData(2.2, 0)]
    [InlineData(2.2, 0.5)]
    public void Too_few_readings(double readings, double noiseDb) => AssertFlagged(Small with { Direct = 0, NoiseDb = noiseDb }, readings);

    [Fact]
    public void Readings_that_are_noise() =>
        Assert.All(AssertFlagged(Small with { Direct = 1e4, NoiseDb = 5 }, 8), outcome => Assert.InRange(outcome.Fit.ErrorDb / outcome.FreshErrorDb, 0.8, 1.6));

    [Fact]
    public void Readings_that_are_faint_noise_have_a_small_error_but_are_not_reliable() => Assert.All(Outcome.Of(Small with { Direct = 1e4 }, 8, trials: 4), outcome =>
    {
        Assert.InRange(outcome.Fit.ErrorDb / outcome.FreshErrorDb, 0.8, 1.6);
        Assert.False(outcome.Fit.IsReliable);
    });

    [Fact]
    public void Nearly_all_readings_at_the_floor() => AssertFlagged(Small with { Direct = 0, FloorDb = 4 }, 6);

    [Fact]
    public void A_channel_that_changes_altogether() => AssertFlagged(Small with { DriftDegrees = 360 }, 8);

    [Fact]
    public void Few_probes_read_many_times() => AssertFlagged(Small with { NoiseDb = 0 }, 12, link => Logs.Repeated(link, times: 8));

    [Fact]
    public void Elements_that_always_switched_together() => AssertFlagged(Small with { Direct = 0 }, 8, link => Logs.Constrained(link, (states, n) => states[n & ~1]));

    [Fact]
    public void A_log_of_two_opposite_states_leaves_a_mirror_image_open() => AssertFlagged(Small, 8, link => Logs.Constrained(link, (states, n) => states[n] & 2));

    [Fact]
    public void Finely_steered_beams_of_a_row_leave_many_channels_open() =>
        AssertFlagged(Scenario.Uniform(24, bits: 8, direct: 0), 10, link => Logs.Steered(link, columns: 24, phaseRadians: 0.5));

    [Theory]
    [InlineData(true, false)]
    [InlineData(false, true)]
    [InlineData(false, false)]
    public void States_or_readings_that_never_change(bool statesChange, bool readingsChange)
    {
        var estimator = new ChannelEstimator(Small.Solver);
        byte[] states = new byte[24];
        for (int reading = 0; reading < 100; reading++)
        {
            estimator.NextProbe(statesChange ? states : new byte[24]);
            estimator.AddPower(states, readingsChange ? -71 + (reading % 3) : -70);
        }

        ChannelEstimate fit = estimator.Fit();

        Assert.Equal(25, fit.ErrorDb);
        Assert.Equal(statesChange ? 0 : 24, fit.UnprobedElements.Count);
        Assert.Equal(-70, Small.Solver.Evaluate(fit.Channel, states, fit.Direct).PowerDb, 1e-4);
    }

    [Fact]
    public void Any_finite_readings_give_a_finite_estimate()
    {
        var random = new Random(1);
        double[] odd = [0, 1, -70, -71, 1e-300, 400, -400, 1e30, double.MaxValue, double.MinValue];
        for (int trial = 0; trial < 200; trial++)
        {
            int n = random.Next(1, 6), kinds = random.Next(2, odd.Length + 1);
            var array = new Beamformer(n, Alphabet.FromWeights([.. Exhaustive.Points(random, random.Next(2, 5)).Select(weight => weight * Math.Pow(10, 10 * ((trial % 3) - 1)))]));
            var estimator = new ChannelEstimator(array, trial);
            byte[] states = new byte[n];
            random.Shuffle(odd);
            for (int reading = n + random.Next(20); reading >= 0; reading--)
            {
                estimator.NextProbe(random.Next(4) > 0 ? states : new byte[n]);
                if (trial % 2 == 0)
                {
                    estimator.AddPower(states, odd[random.Next(kinds)]);
                }
                else
                {
                    estimator.AddSum(states, new Complex(odd[random.Next(kinds)], odd[random.Next(kinds)]));
                }
            }

            ChannelEstimate fit = estimator.Fit();

            Assert.All([.. fit.Channel, fit.Direct], (Complex path) => Assert.True(Complex.IsFinite(path), $"Trial {trial} gives {path}."));
            Assert.InRange(fit.ErrorDb, 0, 25);
        }
    }

    private static Outcome[] AssertFlagged(Scenario scenario, double readings, Func<Link, Action<byte[]>>? probes = null)
    {
        Outcome[] outcomes = Outcome.Of(scenario, readings, trials: 4, probes);
        Assert.All(outcomes, outcome =>
        {
            Assert.InRange(outcome.Fit.ErrorDb, 3, 25);
            Assert.False(outcome.Fit.IsReliable);
        });
        return outcomes;
    }
}
