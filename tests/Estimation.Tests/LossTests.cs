namespace DiscreteBeamforming.Tests;

/// <summary>The states of a good fit are close to the optimum, and its ErrorDb is close to its error on fresh readings.</summary>
public class LossTests
{
    private static readonly Scenario Small = Scenario.Uniform(24, bits: 2, direct: 1);

    [Theory]
    [InlineData(2, 0, 4, 0, 0.2)]
    [InlineData(2, 1, 4, 0, 0.2)]
    [InlineData(1, 1, 4, 0, 0.5)]
    [InlineData(2, 1, 6, 0.03, 0.2)]
    public void Uniform_phases_meet_their_targets(int bits, double direct, int readings, double wildShare, double lossDb) =>
        AssertGood(Scenario.Uniform(64, bits, direct) with { WildShare = wildShare }, readings, lossDb, trials: 12);

    [Fact]
    public void A_real_cell_meets_its_target() => AssertGood(new Scenario(new Beamformer(256, Scenario.RealCell), 0.3), 6, 0.3, trials: 2);

    [SkippableFact]
    public void Measured_channels_meet_their_target()
    {
        AssertGood(MeasuredChannels.Array60GHz(TestData.PathOf("array-60ghz")), 4, 0.3, trials: 12);
        AssertGood(MeasuredChannels.TwoReceivers(TestData.PathOf("two-receivers")), 4, 0.3, trials: 12);
    }

    [Fact]
    public void On_off_cells_on_a_line_of_sight() =>
        AssertGood(new Scenario(new Beamformer(24, Alphabet.FromWeights([0, 1])), 0) { Channel = trial => [.. Enumerable.Range(0, 24).Select(n => Complex.FromPolarCoordinates(1, 0.4 * trial * n))] }, 8, 0.2);

    [Fact]
    public void Many_states_of_varying_magnitude() =>
        AssertGood(new Scenario(new Beamformer(24, Alphabet.FromWeights([.. Enumerable.Range(0, 256).Select(k => Complex.FromPolarCoordinates(0.4 - (0.2 * Math.Sin(k / 82.0)), k * k / 14_000.0))])), 0.3), 6, 0.2);

    [Fact]
    public void Each_element_with_its_own_alphabet_and_some_stuck_or_dead()
    {
        var random = new Random(1);
        Alphabet[] alphabets = [.. Enumerable.Range(0, 24).Select(n => Alphabet.FromWeights(Exhaustive.Points(random, 1 + (n % 7))))];
        Beamformer array = new Beamformer(alphabets).WithGains([.. Exhaustive.Points(random, 24).Select((gain, n) => n % 11 == 3 ? 0 : gain)]);
        Assert.All(AssertGood(new Scenario(array, 0.3), 6, 0.2), outcome => Assert.Empty(outcome.Fit.UnprobedElements));
    }

    [Theory]
    [InlineData(-3000)]
    [InlineData(-90)]
    [InlineData(200)]
    [InlineData(3000)]
    public void Any_offset_will_do(double offsetDb) => AssertGood(Small with { OffsetDb = offsetDb }, 6, 0.2, trials: 2);

    [Fact]
    public void A_floor_is_not_taken_for_a_level() => AssertGood(Small with { Direct = 0, FloorDb = -3 }, 10, 0.15, mostPessimism: 3);

    [Fact]
    public void A_strong_direct_path() => AssertGood(Small with { Direct = 3 }, 8, 0.2);

    [Fact]
    public void One_element_that_outweighs_all_the_others() =>
        AssertGood(Small with { Direct = 0, Channel = trial => [.. Exhaustive.Points(new Random(trial), 24).Select((h, n) => n == 5 ? 8 : h)] }, 6, 0.2);

    [Fact]
    public void Weights_that_are_off_their_declaration() => AssertGood(Small with { WeightError = (10, 1) }, 8, 0.4);

    [Fact]
    public void A_log_of_random_states() => AssertGood(Small, 6, 0.2, probes: link => link.WriteRandom);

    /// <summary>The less the common phase varies, the more rarely the first element changes, and the harder the log is.</summary>
    [Theory]
    [InlineData(0.15)]
    [InlineData(0.5)]
    [InlineData(10)]
    public void A_log_of_steered_beams(double phaseRadians) =>
        AssertGood(Scenario.Uniform(36, bits: 2, direct: 0), 12, 0.2, trials: 12, probes: link => Logs.Steered(link, columns: 6, phaseRadians));

    [Theory]
    [InlineData(1, 1)]
    [InlineData(1, 2)]
    [InlineData(2, 2)]
    [InlineData(5, 1)]
    public void The_smallest_arrays_reach_the_exhaustive_optimum(int n, int bits)
    {
        for (int trial = 0; trial < 5; trial++)
        {
            var link = new Link(Scenario.Uniform(n, bits, direct: 0.7) with { NoiseDb = 0 }, trial, 40 * n);
            ChannelEstimate fit = link.Measure().Fit();
            byte[] states = new byte[n];
            link.Solver.Solve(fit.Channel, states, fit.Direct);

            Assert.Equal(Exhaustive.Optimum(link.Solver, [.. Enumerable.Range(0, n)], link.Channel.ToArray(), link.Direct), link.Sum(states).Magnitude, 1e-3);
            Assert.InRange(fit.ErrorDb, 0, 0.1);
        }
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(2, 0)]
    [InlineData(2, 1000)]
    public void Exact_readings_are_predicted_exactly(int bits, double direct) =>
        Assert.All(Outcome.Of(Scenario.Uniform(24, bits, direct) with { NoiseDb = 0 }, 6, trials: 3), outcome =>
        {
            Assert.InRange(outcome.FreshErrorDb, 0, 1e-3);
            Assert.InRange(outcome.Fit.ErrorDb, 0, 0.05);
        });

    [Fact]
    public void An_instruments_overflow_codes_are_wild_readings_like_any_other()
    {
        var link = new Link(Small, 0, 144);
        ChannelEstimator estimator = link.Measure();
        byte[] states = new byte[24];
        foreach (double code in new[] { 9.9e37, -9999, double.MaxValue, double.MinValue })
        {
            estimator.NextProbe(states);
            estimator.AddPower(states, code);
        }

        Assert.InRange(link.LossDb(estimator.Fit()), 0, 0.2);
    }

    [Fact]
    public void It_beats_flipping_and_voting_which_do_work()
    {
        double Mean(int readings, Func<Link, byte[]> method) => Enumerable.Range(0, 5).Select(trial => new Link(Small, trial, readings)).Average(link => link.LossDb(method(link)));
        double estimator = Outcome.Of(Small, 4, trials: 5).Average(outcome => outcome.LossDb);

        Assert.InRange(Mean(96, link => GreedyFlipping.Run(link, 96, rereads: true)), 3 * estimator, 5);
        Assert.InRange(Mean(96, link => Voting.Run(link, 96, exponent: 0.5)), 3 * estimator, 5);
        Assert.InRange(Mean(4000, link => Voting.Run(link, 4000, exponent: 1)), 0, 0.5);
    }

    private static Outcome[] AssertGood(Scenario scenario, int readings, double lossDb, int trials = 5, double mostPessimism = 1.6, Func<Link, Action<byte[]>>? probes = null)
    {
        Outcome[] outcomes = Outcome.Of(scenario, readings, trials, probes);
        Assert.InRange(outcomes.Average(outcome => outcome.LossDb), 0, lossDb);
        Assert.InRange(outcomes.Average(outcome => outcome.Fit.ErrorDb / outcome.FreshErrorDb), 0.8, mostPessimism);
        Assert.All(outcomes, outcome => Assert.True(outcome.Fit.IsReliable));
        return outcomes;
    }
}
