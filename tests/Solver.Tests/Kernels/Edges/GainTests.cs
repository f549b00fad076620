namespace DiscreteBeamforming.Tests;

/// <summary>Every member sees weight = gain[element] · state.</summary>
public sealed class GainTests
{
    public static TheoryData<Feed> Kinds => [.. Enum.GetValues<Feed>()];

    public static TheoryData<string> Names => ["Bits1N8", "Bits2N16", "Bits2N65", "Bits6N300", "Surface", "UnevenN16", "UnevenN1024", "MixedBits", "OwnTwoBits"];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Every_method_meets_the_contract(Feed feed) =>
        Assert.All(GeneratedSolvers.All.Where(solver => solver.N < 2000), plain => OptimumChecks.WithGains(plain, feed, seed: 1));

    [Theory]
    [MemberData(nameof(Names))]
    public void Batches_and_samples_are_solved_in_bounded_memory(string name)
    {
        Subject subject = Fed(name, Feed.HalfDead);

        OptimumChecks.InBatches([subject], count: Math.Clamp(2000 / subject.N, 2, 37), seed: 1);
        OptimumChecks.OnIq(subject, seed: 1);
        MemoryChecks.NothingIsAllocated(subject);
        if (Vector.IsHardwareAccelerated)
        {
            MemoryChecks.StackBytesIsABound(subject);
        }

        if (GuardedMemory.IsSupported)
        {
            MemoryChecks.NoSpanIsOverrun(subject);
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Weight_Weights_Evaluate_and_the_polygon_include_the_gain(Feed feed)
    {
        Subject subject = Fed("MixedBits", feed);
        var solver = (Beamformer)subject.Solver;
        Complex[] channel = HardInputs.Channel(Input.Rayleigh, subject.N, 4, new Random(1)), weights = new Complex[subject.N];
        Complex direct = subject.Reach(channel) / 3;

        MinkowskiSum polygon = solver.ReachableSums(channel, direct);
        byte[] states = [.. polygon.IndicesAt(polygon.FarthestVertex).Select(index => (byte)index)];
        solver.Weights(states, weights);

        SuiteTests.AssertWeights(subject);
        SuiteTests.AssertEvaluates(subject);
        Contract.Double.Verify(subject, channel, direct, states, new Beam(polygon.Vertices[polygon.FarthestVertex]), "the polygon's farthest vertex");
        Assert.Equal(states.Select((state, n) => solver.Weight(n, state)), weights);
    }

    [Fact]
    public void The_polygon_and_the_weights_of_a_generated_solver_include_its_gains()
    {
        Subject subject = GeneratedSolvers.Named(nameof(FedUneven));
        Complex[] channel = HardInputs.Channel(Input.Rayleigh, subject.N, 4, new Random(1)), weights = new Complex[subject.N];

        MinkowskiSum polygon = FedUneven.ReachableSums(channel, direct: 3);
        byte[] states = [.. polygon.IndicesAt(polygon.FarthestVertex).Select(index => (byte)index)];
        FedUneven.Weights(states, weights);

        Contract.Double.Verify(subject, channel, 3, states, new Beam(polygon.Vertices[polygon.FarthestVertex]), "the polygon's farthest vertex");
        Assert.All(weights, (weight, n) => Assert.InRange((weight - (subject.Gain(n) * subject.Alphabets[n][states[n]])).Magnitude, 0, 1e-15));
    }

    [Fact]
    public void A_dead_element_keeps_its_states_and_its_place_on_the_wire()
    {
        Beamformer plain = new(4, Alphabet.Uniform(4));
        var gray = new WireFormat { Codes = [0, 1, 3, 2] };
        Complex[] gains = [1, 0, new(0, 2), 0];
        byte[] packed = new byte[2];

        plain.WithWireFormat(gray).WithGains(gains).Pack([0, 1, 2, 3], packed);
        plain.WithGains(gains).WithWireFormat(gray).Pack([0, 1, 2, 3], packed.AsSpan(1));

        Assert.Equal([0b00_01_11_10, 0b00_01_11_10], packed);
    }

    [Fact]
    public void Gains_are_copied_replace_earlier_ones_and_leave_the_first_solver_alone()
    {
        Beamformer plain = new(2, Alphabet.Uniform(2));
        Complex[] gains = [2, 3];
        Beamformer first = plain.WithGains(gains), second = first.WithGains([5, 7]);
        gains[0] = 100;

        Assert.Equal([2, 5, 12], new[] { plain, first, second }.Select(solver => Math.Round(solver.Solve([Complex.One, Complex.One], new byte[2]).Magnitude, 9)));
    }

    [Theory]
    [InlineData(new[] { 1.0 }, "There are 1 gains, but the array has 2 elements")]
    [InlineData(new[] { 1, double.NaN }, "element 1 is NaN or infinite")]
    [InlineData(new[] { 1e13, 1 }, "element 0 has the magnitude 1E+13")]
    [InlineData(new[] { 1, 1e-31 }, "element 1 has the magnitude 1E-31")]
    [InlineData(new[] { 0.0, 0 }, "All gains are zero")]
    public void Bad_gains_are_refused(double[] gains, string words) => Assert.Contains(
        words, Assert.Throws<ArgumentException>(nameof(gains), () => new Beamformer(2, Alphabet.Uniform(4)).WithGains([.. gains.Select(gain => (Complex)gain)])).Message);

    [Theory]
    [MemberData(nameof(Names))]
    public void A_channel_that_is_not_finite_is_refused_on_a_dead_element_too(string name)
    {
        Subject subject = Fed(name, Feed.OneAlive);
        var channel = new Complex[subject.N];
        (channel[0], channel[5]) = (1, double.PositiveInfinity);

        BadInputTests.RefusedInBothPrecisions(subject, channel, 0, subject.N, "channel", "channel[5]");
    }

    private static Subject Fed(string name, Feed feed)
    {
        Subject plain = GeneratedSolvers.Named(name);
        return Subject.AtRunTime($"{name} with gains {feed}", plain.Alphabets, Feeds.Gains(feed, plain.N, new Random(1)));
    }
}
