namespace DiscreteBeamforming.Tests;

/// <summary>The estimator's probes, checks, limits and progress.</summary>
public class EstimatorTests
{
    private static readonly Scenario Small = Scenario.Uniform(16, bits: 2, direct: 1);

    [Fact]
    public void The_same_seed_gives_the_same_probes_whatever_is_read_or_fitted()
    {
        var link = new Link(Small, 5, 64);
        ChannelEstimator used = link.Measure();
        used.Fit();

        Assert.Equal(Probes(new ChannelEstimator(Small.Solver, 5), 16, 100)[64..], Probes(used, 16, 36));
        Assert.NotEqual(Probes(new ChannelEstimator(Small.Solver, 5), 16, 1), Probes(new ChannelEstimator(Small.Solver, -5), 16, 1));
    }

    [Theory]
    [InlineData(2)]
    [InlineData(4)]
    [InlineData(64)]
    public void Probes_are_balanced_and_far_closer_to_orthogonal_than_random_states(int levels)
    {
        var array = new Beamformer(58, Alphabet.Uniform(levels));
        byte[][] probes = Probes(new ChannelEstimator(array), 58, 240);
        Complex[][] columns = [.. Enumerable.Range(0, 58).Select(n => probes.Select(states => array.Weight(n, states[n])).ToArray()), [.. probes.Select(_ => Complex.One)]];
        double meanSquare = (
            from i in Enumerable.Range(0, columns.Length)
            from j in Enumerable.Range(0, i)
            select Math.Pow(columns[i].Zip(columns[j], (a, b) => a * Complex.Conjugate(b)).Aggregate(Complex.Add).Magnitude, 2)).Average();

        // For independent random states it is the number of probes.
        Assert.InRange(meanSquare, 0, 240 / 4);
    }

    [Fact]
    public void Probes_use_every_corner_of_the_hull_and_nothing_inside()
    {
        byte[][] probes = Probes(new ChannelEstimator(new Beamformer([Alphabet.Uniform(4).WithOff(), Alphabet.FromWeights([0.5, 0, 0.25, 1]), Alphabet.FromWeights([1])])), 3, 40);
        int[] Used(int n) => [.. probes.Select(states => (int)states[n]).Distinct().Order()];

        Assert.Equal([0, 1, 2, 3], Used(0));
        Assert.Equal([1, 3], Used(1));
        Assert.Equal([0], Used(2));
    }

    [Fact]
    public void Bad_input_throws_and_leaves_the_readings_intact()
    {
        ChannelEstimator estimator = new Link(Small, 0, 64).Measure();
        ChannelEstimate before = estimator.Fit();
        byte[] legal = new byte[16], illegal = [.. legal[1..], 4];

        Assert.Throws<ArgumentException>("powerDb", () => estimator.AddPower(legal, double.NaN));
        Assert.Throws<ArgumentException>("powerDb", () => estimator.AddPower(legal, double.PositiveInfinity));
        Assert.Contains("lowest level", Assert.Throws<ArgumentException>(() => estimator.AddPower(legal, double.NegativeInfinity)).Message);
        Assert.Throws<ArgumentException>("sum", () => estimator.AddSum(legal, new Complex(0, double.NaN)));
        Assert.Contains("states[15] is 4", Assert.Throws<ArgumentException>(() => estimator.AddPower(illegal, 0)).Message);
        Assert.Contains("15 items", Assert.Throws<ArgumentException>(() => estimator.AddPower(legal.AsSpan(1), 0)).Message);
        Assert.Throws<ArgumentException>("states", () => estimator.NextProbe(new byte[15]));
        Assert.Contains("cannot be mixed", Assert.Throws<InvalidOperationException>(() => estimator.AddSum(legal, 1)).Message);

        Assert.Equal(64, estimator.ReadingCount);
        Assert.Equal(before.Channel, estimator.Fit().Channel);
    }

    [Fact]
    public void Fit_says_how_many_readings_are_missing_and_improves_with_more()
    {
        var link = new Link(Small, 0, 10);
        ChannelEstimator estimator = link.Measure();
        Assert.Contains("add 7 more", Assert.Throws<InvalidOperationException>(() => estimator.Fit()).Message);

        ChannelEstimate After(int more)
        {
            Array.ForEach(Probes(estimator, 16, more), states => estimator.AddPower(states, link.Read(states)));
            return estimator.Fit();
        }

        Assert.False(After(7).IsReliable);
        Assert.InRange(After(100).ErrorDb, 0.4, 1.3);
    }

    [Fact]
    public void An_element_that_never_changed_is_listed_and_joins_the_direct_path()
    {
        var link = new Link(Small with { NoiseDb = 0, OffsetDb = 0 }, 0, 96);
        Action<byte[]> probe = Logs.Constrained(link, (states, n) => n is 3 or 11 ? 2 : states[n]);
        ChannelEstimate fit = link.Measure(probe).Fit();
        byte[] states = new byte[16];
        probe(states);

        Assert.Equal([3, 11], fit.UnprobedElements);
        Assert.Equal(Complex.Zero, fit.Channel[3]);
        Assert.Equal(link.Sum(states).Magnitude, link.Solver.Evaluate(fit.Channel, states, fit.Direct).Magnitude, 1e-3);
        Assert.True(fit.IsReliable);
    }

    [Fact]
    public void Past_the_limit_it_refuses_and_points_to_groups()
    {
        Assert.Contains("ElementGroups", Assert.Throws<ArgumentException>(() => new ChannelEstimator(new Beamformer(11_585, Alphabet.Uniform(2)))).Message);
        Assert.Equal(11_586, new ChannelEstimator(new Beamformer(11_584, Alphabet.Uniform(2))).MaxReadings);

        var estimator = new ChannelEstimator(new Beamformer(1, Alphabet.Uniform(2)));
        while (estimator.ReadingCount < 1 << 20)
        {
            estimator.AddPower([0], 0);
        }

        Assert.Contains("ElementGroups", Assert.Throws<InvalidOperationException>(() => estimator.AddPower([0], 0)).Message);
    }

    [Fact]
    public void Progress_rises_to_one_and_a_fit_can_be_cancelled_midway()
    {
        ChannelEstimator estimator = new Link(Small, 0, 64).Measure();
        var shares = new List<double>();
        ChannelEstimate whole = estimator.Fit(new Reporter(shares.Add));
        Assert.InRange(shares.Count, 20, 101);
        Assert.Equal(shares.Distinct().Order(), shares);
        Assert.Equal(1, shares[^1]);

        using var source = new CancellationTokenSource();
        shares.Clear();
        Assert.Throws<OperationCanceledException>(() => estimator.Fit(
            new Reporter(share =>
            {
                shares.Add(share);
                source.Cancel();
            }),
            source.Token));
        Assert.Single(shares);
        Assert.Equal(whole.Channel, estimator.Fit().Channel);
    }

    private static byte[][] Probes(ChannelEstimator estimator, int n, int count)
    {
        byte[][] probes = [.. Enumerable.Range(0, count).Select(_ => new byte[n])];
        Array.ForEach(probes, states => estimator.NextProbe(states));
        return probes;
    }

    private sealed class Reporter(Action<double> report) : IProgress<double>
    {
        public void Report(double value) => report(value);
    }
}
