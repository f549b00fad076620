namespace DiscreteBeamforming.Tests;

/// <summary>At the limit of N, where long sums of equal terms would drift, and on a light modulator of 1,920 × 1,200 pixels.</summary>
public sealed partial class LargestArrayTests
{
    private const int Limit = 4_194_304;
    private const int Pixels = 1920 * 1200;

    /// <summary>The channel repeats after this many elements, which spares the oracle millions of edges. It is prime, so no vector lane sees a pattern.</summary>
    private const int Period = 4099;

    [Theory]
    [InlineData(Input.Rayleigh)]
    [InlineData(Input.Broadside)]
    [InlineData(Input.EvenInSector)]
    public void Two_bits(Input input) => Check(Subject.Generated<Psk>(Psk.StackBytes, Psk.WorkspaceBytes, Shapes.Repeat(Limit, Shapes.Uniform(4))), input);

    [Theory]
    [InlineData(Input.Rayleigh)]
    [InlineData(Input.Broadside)]
    public void Uneven_states(Input input) =>
        Check(Subject.Generated<Uneven>(Uneven.StackBytes, Uneven.WorkspaceBytes, Shapes.Repeat(Limit, Shapes.Polar([0, 100, 210]))), input);

    [Fact]
    public void One_uneven_bit_at_broadside() => Check(Subject.AtRunTime("0° and 92°", Shapes.Repeat(Limit, Shapes.Polar([0, 92]))), Input.Broadside);

    [Fact]
    public void A_light_modulator_of_256_levels_with_gains()
    {
        Complex[] gains = Repeated(Feeds.Gains(Feed.HalfDead, Period, new Random(1)), Pixels);
        Check(Subject.AtRunTime("256 levels", Shapes.Repeat(Pixels, Shapes.Uniform(256)), gains), Input.Ramp);
    }

    [Theory]
    [InlineData(Limit, 16)]
    [InlineData(Pixels, 10)]
    public void Codes_are_packed_and_unpacked_with_tables_that_do_not_grow(int n, int bits)
    {
        int[] codes = [.. Enumerable.Range(0, 256).Select(state => (state << (bits - 8)) | 1)];
        byte[] states = new byte[n], unpacked = new byte[n];
        new Random(bits).NextBytes(states);

        long before = GC.GetAllocatedBytesForCurrentThread();
        Beamformer solver = new Beamformer(n, Alphabet.Uniform(256)).WithWireFormat(new() { Codes = codes });
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, n / 8);
        byte[] packed = new byte[solver.PackedBytes];
        solver.Pack(states, packed);
        solver.Unpack(packed, unpacked);

        int CodeAt(int element) => Enumerable.Range(element * bits, bits).Aggregate(0, (code, bit) => (2 * code) + ((packed[bit / 8] >> (7 - (bit % 8))) & 1));
        Assert.Equal(n / 8 * bits, packed.Length);
        Assert.All(Enumerable.Range(0, n / Period).Select(i => i * Period).Append(n - 1), element => Assert.Equal(codes[states[element]], CodeAt(element)));
        Assert.True(states.AsSpan().SequenceEqual(unpacked));
    }

    [Fact]
    public void Scratch_grows_no_faster_than_the_edges()
    {
        var alphabet = Alphabet.FromPolar([0, 75, 190, 260]);
        double[] bytesPerElement = [.. new[] { 1 << 12, 1 << 16, Limit }.Select(n => (double)new Beamformer(n, alphabet).WorkspaceBytes / n)];
        Assert.Equal(bytesPerElement.OrderDescending(), bytesPerElement);
    }

    [Fact]
    public void One_element_more_is_refused() =>
        Assert.Contains("from 1 to 4,194,304", Assert.Throws<ArgumentException>("n", () => new Beamformer(Limit + 1, Alphabet.Uniform(2))).Message);

    [Fact]
    public void Too_many_edges_are_refused_before_their_tables_are_built()
    {
        // Comparing or copying the weights of every element would take 4 KiB for each.
        Alphabet[] kinds = [.. Enumerable.Range(1, 64).Select(kind => Alphabet.FromPolar([.. Enumerable.Range(0, 256).Select(state => state * (1.4 - (0.001 * kind)))]))];
        Alphabet[] alphabets = Repeated(kinds, 65_537);

        long before = GC.GetAllocatedBytesForCurrentThread();
        ArgumentException refusal = Assert.Throws<ArgumentException>("perElement", () => new Beamformer(alphabets));

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 200 * alphabets.Length);
        Assert.Contains("16,777,472 hull edges in all, but the limit is 16,777,216", refusal.Message);
    }

    private static void Check(Subject subject, Input input)
    {
        Complex[] once = HardInputs.Channel(input, Period, subject.Alphabets[0].Length, new Random(1));
        byte[] states = new byte[subject.N];
        Beam beam = subject.Double.Solve(Repeated(once, subject.N), states, 0);
        Contract.Double.Verify(subject, new Scene(subject, once), 0, states, beam.Sum, input.ToString());

        ComplexF[] single = Array.ConvertAll(once, h => (ComplexF)h);
        beam = subject.Single.Solve(Repeated(single, subject.N), states, default);
        Contract.Single.Verify(subject, new Scene(subject, Array.ConvertAll(single, h => (Complex)h)), 0, states, beam.Sum, input.ToString());
    }

    private static T[] Repeated<T>(T[] items, int length)
    {
        var all = new T[length];
        for (int first = 0; first < length; first += items.Length)
        {
            Array.Copy(items, 0, all, first, Math.Min(items.Length, length - first));
        }

        return all;
    }

    [BeamformerSpec(N = Limit, Bits = 2)]
    private sealed partial class Psk : IGenerated;

    [BeamformerSpec(N = Limit, PhasesDegrees = [0, 100, 210])]
    private sealed partial class Uneven : IGenerated;
}
