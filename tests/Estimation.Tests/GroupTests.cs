namespace DiscreteBeamforming.Tests;

public partial class GroupTests
{
    private static readonly Alphabet TwoBits = Alphabet.Uniform(4), Dead = Alphabet.FromWeights([0]), Stuck = Alphabet.FromWeights([1]);

    [Fact]
    public void The_answer_is_the_optimum_of_the_grouped_hardware()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 150; trial++)
        {
            int count = random.Next(1, 5), n = count + random.Next(8);
            int[] groupOf = [.. Enumerable.Range(0, n).Select(element => element < count ? element : random.Next(count))];
            random.Shuffle(groupOf);
            Complex[][] shared = [.. Enumerable.Range(0, count).Select(_ => Exhaustive.Points(random, random.Next(2, 6)))];
            Complex[] gains = Exhaustive.Points(random, n);
            Alphabet[] alphabets = [.. groupOf.Select((group, element) => element > 0 && random.Next(6) == 0 ? Dead : Scaled(shared[group], gains[element]))];
            AssertOptimal(new Beamformer(alphabets), groupOf, random);
        }
    }

    [Fact]
    public void A_generated_solver_is_grouped_by_columns() => AssertOptimal(Tiles.AsBeamformer(), [.. Enumerable.Range(0, 12).Select(n => n % 4)], new Random(2));

    [Fact]
    public void A_group_may_start_with_a_dead_element_or_be_dead_altogether()
    {
        Beamformer array = new Beamformer(6, TwoBits).WithGains([0, Complex.ImaginaryOne, 0, 0, 2, 0.5]);
        int[] groupOf = [0, 0, 1, 1, 2, 2];
        AssertOptimal(array, groupOf, new Random(3));

        var groups = new ElementGroups(array, groupOf);
        Assert.Equal(4, groups.StateCount(1));
        Assert.Equal(new Complex(2, 1), groups.Evaluate([Complex.One, 5, 1], [0, 3, 0]).Sum);
        Assert.Contains("states[1] is 4", Assert.Throws<ArgumentException>(() => groups.Evaluate([Complex.One, 5, 1], [0, 4, 0])).Message);
    }

    [Fact]
    public void Gains_may_carry_the_weights_out_of_an_alphabets_range() =>
        AssertOptimal(new Beamformer(4, Alphabet.FromWeights([1e-9, new Complex(0, 1e-9)])).WithGains([1e-9, 2e-9, 1e-9, -1e-10]), [0, 0, 1, 1], new Random(4), directScale: 1e-18);

    [Fact]
    public void A_stuck_element_may_have_a_group_of_its_own() => AssertOptimal(new Beamformer([TwoBits, Stuck, TwoBits, Stuck]), [0, 1, 0, 1], new Random(5));

    [Fact]
    public void Groups_of_groups_equal_the_joined_groups()
    {
        var random = new Random(6);
        Beamformer array = new Beamformer(8, TwoBits).WithGains(Exhaustive.Points(random, 8));
        var pairs = new ElementGroups(array, [0, 0, 1, 1, 2, 2, 3, 3]);
        var halves = new ElementGroups(pairs, [1, 0, 1, 0]);
        Complex[] channel = Exhaustive.Points(random, 8), ofPairs = new Complex[4], ofHalves = new Complex[2];
        pairs.Combine(channel, ofPairs);
        halves.Combine(ofPairs, ofHalves);
        byte[] chosen = new byte[2], words = new byte[halves.PackedBytes], states = new byte[8];

        halves.Solve(ofHalves, chosen, 1);
        halves.Pack(chosen, words);
        array.Unpack(words, states);

        Assert.Equal(Exhaustive.Optimum(array, [1, 1, 0, 0, 1, 1, 0, 0], channel, 1), Exhaustive.Sum(array, channel, states, 1).Magnitude, 1e-12);
    }

    [Fact]
    public void A_large_group_is_summed_without_drift()
    {
        const int N = 200_000;
        var combined = new Complex[1];
        new ElementGroups(new Beamformer(N, TwoBits), new int[N]).Combine([.. Enumerable.Repeat(new Complex(0.1, 0.3), N)], combined);
        Assert.InRange((combined[0] - new Complex(0.1 * N, 0.3 * N)).Magnitude / N, 0, 1e-15);
    }

    [Fact]
    public void Pack_writes_the_words_of_the_whole_array_and_Unpack_reads_them()
    {
        var groups = new ElementGroups(new Beamformer(6, TwoBits), [0, 1, 2, 0, 1, 2]);
        byte[] words = new byte[groups.PackedBytes], states = new byte[3];

        groups.Pack([1, 2, 3], words);
        groups.Unpack(words, states);

        Assert.Equal([0b01_10_11_01, 0b10_11_0000], words);
        Assert.Equal([1, 2, 3], states);
    }

    [Fact]
    public void Unpack_refuses_words_in_which_a_group_disagrees()
    {
        byte[] states = [9, 9];
        var error = Assert.Throws<ArgumentException>(() => new ElementGroups(new Beamformer(4, TwoBits), [0, 0, 1, 1]).Unpack([0b01_01_10_11], states));
        Assert.Contains("element 3 in state 3 and element 2 in state 2, but both are in group 1", error.Message);
        Assert.Equal([9, 9], states);

        new ElementGroups(new Beamformer(4, TwoBits).WithGains([1, 1, 0, 1]), [0, 0, 1, 1]).Unpack([0b01_01_10_11], states);
        Assert.Equal([1, 3], states);
    }

    [Theory]
    [InlineData(new[] { 0, 1 }, "has 2 items, but the array has 3 elements, so element 2 has no group")]
    [InlineData(new[] { 0, 1, 1, 5 }, "no element 3 to put in group 5")]
    [InlineData(new[] { 0, -1, 1 }, "element 1 in group -1")]
    [InlineData(new[] { 0, 2, 0 }, "No element is in group 1, but element 1 is in group 2")]
    [InlineData(new[] { 0, 1, int.MaxValue }, "No element is in group 2, but element 2 is in group 2147483647")]
    public void Wrong_numbering_names_the_group_and_the_element(int[] groupOf, string expected) =>
        Assert.Contains(expected, Assert.Throws<ArgumentException>("groupOfElement", () => new ElementGroups(new Beamformer(3, TwoBits), groupOf)).Message);

    [Fact]
    public void Alphabets_that_differ_by_more_than_a_gain_are_refused()
    {
        Complex[] turned = Scaled(TwoBits.Weights.ToArray(), Complex.FromPolarCoordinates(1, 0.3)).Weights.ToArray();
        Complex[] measured = [1, new(0.1, 0.9), new(-0.8, 0.1), new(0.1, -0.7)];
        Complex[] rounded = [.. Scaled(measured, turned[0]).Weights.ToArray().Select(w => new Complex(Math.Round(w.Real, 9), Math.Round(w.Imaginary, 9)))];
        (Alphabet First, Alphabet Second, string Reason)[] cases =
        [
            (TwoBits, Alphabet.Uniform(2), "numbers of states are 2 and 4"),
            (TwoBits, Stuck, "Give a stuck element a group of its own"),
            (TwoBits, Alphabet.FromPolar([0, 270, 180, 90]), "state 1 is off by 2 "),
            (Alphabet.FromWeights(measured), Alphabet.FromWeights(rounded), "only by rounding"),
        ];
        foreach ((Alphabet first, Alphabet second, string reason) in cases)
        {
            string message = Assert.Throws<ArgumentException>(() => new ElementGroups(new Beamformer([TwoBits, first, second]), [0, 1, 1])).Message;
            Assert.Contains("In group 1, element 2", message);
            Assert.Contains(reason, message);
        }
    }

    [Fact]
    public void Bad_calls_write_nothing()
    {
        var groups = new ElementGroups(new Beamformer(4, TwoBits), [0, 0, 1, 1]);
        Complex[] combined = [7, 7], channel = [1, 1, 1, 1];
        byte[] bytes = [1, 1, 1, 1];

        Assert.Contains("channel[3]", Assert.Throws<ArgumentException>(() => groups.Combine([1, 1, 1, double.NaN], combined)).Message);
        Assert.Contains("exactly 4", Assert.Throws<ArgumentException>(() => groups.Combine([1, 1], combined)).Message);
        Assert.Throws<ArgumentException>("groupChannel", () => groups.Combine(channel, combined.AsSpan(1)));
        Assert.Contains("overlaps", Assert.Throws<ArgumentException>(() => groups.Combine(channel, channel)).Message);
        Assert.Contains("Combine", Assert.Throws<ArgumentException>(() => groups.Solve(channel, bytes)).Message);
        Assert.Contains("groupStates[1] is 4", Assert.Throws<ArgumentException>(() => groups.Expand([0, 4], bytes)).Message);
        Assert.Throws<ArgumentException>("states", () => groups.Expand([0, 0], bytes.AsSpan(1)));
        Assert.Contains("overlaps", Assert.Throws<ArgumentException>(() => groups.Expand(bytes, bytes)).Message);
        Assert.Contains("states[1] is 4", Assert.Throws<ArgumentException>(() => groups.Pack([0, 4], bytes)).Message);
        Assert.Throws<ArgumentException>("packed", () => groups.Pack([0, 0], []));
        Assert.Throws<ArgumentOutOfRangeException>(() => groups.Weight(2, 0));

        Assert.Equal([7, 7], combined);
        Assert.Equal([1, 1, 1, 1], channel);
        Assert.Equal([1, 1, 1, 1], bytes);
    }

    [Fact]
    public void A_large_surface_is_measured_through_its_tiles()
    {
        var random = new Random(7);
        var surface = new Beamformer(16_384, Scenario.RealCell);
        int[] tileOf = [.. Enumerable.Range(0, surface.N).Select(n => n % 8)];
        Complex[] tilePhases = Exhaustive.Points(random, 8), channel = [.. Exhaustive.Points(random, surface.N).Select((h, n) => h + tilePhases[tileOf[n]])];
        var tiles = new ElementGroups(surface, tileOf);
        var estimator = new ChannelEstimator(tiles);
        byte[] chosen = new byte[tiles.N], states = new byte[surface.N];
        for (int reading = 0; reading < 8 * tiles.N; reading++)
        {
            estimator.NextProbe(chosen);
            tiles.Expand(chosen, states);
            estimator.AddPower(chosen, Math.Round(surface.Evaluate(channel, states).PowerDb, 1));
        }

        ChannelEstimate fit = estimator.Fit();
        tiles.Solve(fit.Channel, chosen, fit.Direct);
        Complex[] combined = [.. Enumerable.Range(0, 8).Select(tile => channel.Where((_, n) => tileOf[n] == tile).Aggregate(Complex.Add))];
        var small = new Beamformer(8, Scenario.RealCell);
        Assert.InRange(Exhaustive.Sum(small, combined, chosen, 0).Magnitude / Exhaustive.Optimum(small, [.. Enumerable.Range(0, 8)], combined, 0), 0.99, 1.000001);
    }

    private static Alphabet Scaled(Complex[] weights, Complex gain) => Alphabet.FromWeights([.. weights.Select(weight => weight * gain)]);

    private static void AssertOptimal(IBeamformer array, int[] groupOf, Random random, double directScale = 1)
    {
        var groups = new ElementGroups(array, groupOf);
        Complex[] channel = Exhaustive.Points(random, array.N), combined = new Complex[groups.N];
        Complex direct = Exhaustive.Points(random, 1)[0] * directScale * random.Next(3);
        double optimum = Exhaustive.Optimum(array, groupOf, channel, direct);
        byte[] chosen = new byte[groups.N], states = new byte[array.N];

        groups.Combine(channel, combined);
        Beam beam = groups.Solve(combined, chosen, direct);
        groups.Expand(chosen, states);

        Assert.Equal(1, beam.Magnitude / optimum, 1e-11);
        Assert.InRange((Exhaustive.Sum(array, channel, states, direct) - beam.Sum).Magnitude / optimum, 0, 1e-11);
        Assert.InRange((Exhaustive.Sum(groups, combined, chosen, direct) - beam.Sum).Magnitude / optimum, 0, 1e-11);
        Assert.InRange((groups.Evaluate(combined, chosen, direct).Sum - beam.Sum).Magnitude / optimum, 0, 1e-11);

        var single = new ComplexF[groups.N];
        groups.Combine(Array.ConvertAll(channel, h => (ComplexF)h), single);
        Assert.Equal(1, groups.Solve(single, chosen, (ComplexF)direct).Magnitude / optimum, 2e-5);
        Assert.Equal(1, groups.Evaluate(single, chosen, (ComplexF)direct).Magnitude / optimum, 2e-5);
    }

    [BeamformerSpec(N = 12, Bits = 2)]
    private static partial class Tiles;
}
