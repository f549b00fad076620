namespace DiscreteBeamforming.Tests;

public class WireTests
{
    private const byte Untouched = 0xA5;

    private static readonly Beamformer FourElements = new(4, Alphabet.Uniform(4));

    public static TheoryData<int> Widths => [.. Enumerable.Range(1, 16)];

    public static TheoryData<WireFormat, string> BadFormats => new()
    {
        { new() { Codes = [0, 1, 2] }, "Codes must give a code for each of the 4 states, an off state included, but gives 3." },
        { new() { Codes = [0, 1, 2, 3, 4] }, "but gives 5." },
        { new() { Codes = [0, 1, 3, 1] }, "Codes gives states 1 and 3 the same code, 1." },
        { new() { Codes = [0, 1, 2, -3] }, "Codes gives state 3 the code -3" },
        { new() { Codes = [0, 65536, 2, 3] }, "Codes gives state 1 the code 65536, but a 16-bit code is from 0 to 65535." },
        { new() { Codes = [0, 1, 4, 3], CodeBits = 2 }, "Codes gives state 2 the code 4, but a 2-bit code is from 0 to 3." },
        { new() { CodeBits = 0 }, "CodeBits is 0, but must be from 1 to 16." },
        { new() { CodeBits = 17 }, "CodeBits is 17" },
        { new() { CodeBits = 1 }, "CodeBits is 1, but 4 states need at least 2." },
        { new() { WireOrder = [0, 1, 2] }, "WireOrder must name each of the 4 elements once, but its length is 3." },
        { new() { WireOrder = [1, 2, 3, 4] }, "WireOrder[3] is 4, but the elements are 0 to 3." },
        { new() { WireOrder = [0, 1, 1, 3] }, "WireOrder[2] repeats element 1, and element 2 is missing." },
        { new() { BitOrder = (BitOrder)2 }, "BitOrder must be" },
    };

    [Theory]
    [MemberData(nameof(Widths))]
    public void Every_width_length_and_order_matches_the_bits_spelled_out(int bits)
    {
        var random = new Random(bits);
        foreach (int n in Enumerable.Range(1, 50).Concat([64, 255, 1000]))
        {
            for (int variant = 0; variant < 16; variant++)
            {
                BitOrder order = (BitOrder)(variant & 1);
                (bool coded, bool permuted, bool mixed) = ((variant & 2) != 0, (variant & 4) != 0, (variant & 8) != 0);
                int most = Math.Min(1 << bits, random.GetItems([2, 3, 16, 17, 44, 256], 1)[0]);
                int[] counts = [.. Enumerable.Range(0, n).Select(element => mixed && element > 0 && random.Next(8) == 0 ? random.Next(1, most) : most)];
                int[] codes = coded ? DistinctCodes(random, most, bits) : [.. Enumerable.Range(0, most)];
                int[] wireOrder = [.. Enumerable.Range(0, n)];
                random.Shuffle(permuted ? wireOrder : []);
                Beamformer solver = WithStateCounts(counts).WithWireFormat(new() { Codes = coded ? codes : null, CodeBits = bits, BitOrder = order, WireOrder = wireOrder });
                byte[] states = [.. counts.Select(count => (byte)random.Next(count))];

                AssertRoundTrip(solver, states, WireOracle.Pack(wireOrder.Select(element => codes[states[element]]), bits, order));
            }
        }
    }

    [Theory]
    [MemberData(nameof(Widths))]
    public void Runs_of_any_length_keep_their_own_codes(int bits)
    {
        var random = new Random(bits);
        foreach ((int n, int runLength) in new[] { (7, 1), (16, 1), (101, 3), (101, 20) })
        {
            int[] OwnCodes() => DistinctCodes(random, Math.Min(1 << bits, random.Next(2, 6)), bits);
            int[][] codes = [.. Enumerable.Range(0, n).Chunk(runLength).SelectMany(run => Enumerable.Repeat(OwnCodes(), run.Length))];
            Beamformer calibrated = WithOwnCodes(codes);
            for (int variant = 0; variant < 4; variant++)
            {
                BitOrder order = (BitOrder)(variant & 1);
                int[] wireOrder = [.. Enumerable.Range(0, n)];
                random.Shuffle(variant > 1 ? wireOrder : []);
                byte[] states = [.. codes.Select(own => (byte)random.Next(own.Length))];

                AssertRoundTrip(
                    calibrated.WithWireFormat(new() { CodeBits = bits, BitOrder = order, WireOrder = wireOrder }),
                    states,
                    WireOracle.Pack(wireOrder.Select(element => codes[element][states[element]]), bits, order));
            }
        }
    }

    [Theory]
    [InlineData(2, null, 1)]
    [InlineData(3, null, 2)]
    [InlineData(256, null, 8)]
    [InlineData(2, new[] { 0, 8 }, 4)]
    [InlineData(2, new[] { 65535, 0 }, 16)]
    public void Codes_take_the_fewest_bits_by_default(int levels, int[]? codes, int bits) =>
        Assert.Equal(bits, new Beamformer(8, Alphabet.Uniform(levels)).WithWireFormat(new() { Codes = codes }).PackedBytes);

    [Fact]
    public void A_format_is_copied_and_leaves_the_first_solver_alone()
    {
        int[] wireOrder = [1, 2, 3, 0];
        Beamformer turned = FourElements.WithWireFormat(new() { WireOrder = wireOrder });
        Array.Reverse(wireOrder);
        byte[] packed = new byte[2];

        turned.Pack([0, 1, 2, 3], packed);
        FourElements.Pack([0, 1, 2, 3], packed.AsSpan(1));

        Assert.Equal([0b01_10_11_00, 0b00_01_10_11], packed);
    }

    [Theory]
    [MemberData(nameof(BadFormats))]
    public void A_bad_format_is_refused(WireFormat format, string message) =>
        Assert.Contains(message, Assert.Throws<ArgumentException>(nameof(format), () => FourElements.WithWireFormat(format)).Message);

    [Fact]
    public void An_illegal_state_is_named_wherever_it_is_and_nothing_is_written()
    {
        // One run, long runs and short runs are each checked in their own way.
        Func<int, int>[] patterns = [_ => 3, element => element % 20 == 19 ? 1 : 4, element => 2 + (element / 2 % 3)];
        foreach (int[] counts in Enumerable.Range(1, 50).SelectMany(n => patterns.Select(pattern => Enumerable.Range(0, n).Select(pattern).ToArray())))
        {
            Beamformer solver = WithStateCounts(counts);
            for (int element = 0; element < counts.Length; element++)
            {
                byte[] states = new byte[counts.Length];
                states[element] = (byte)counts[element];
                byte[] packed = Filled(solver.PackedBytes);

                ArgumentException error = Assert.Throws<ArgumentException>("states", () => solver.Pack(states, packed));

                Assert.StartsWith($"states[{element}] is {counts[element]}, but", error.Message);
                Assert.Equal(Filled(packed.Length), packed);
            }
        }
    }

    [Theory]
    [InlineData(null, 0b00_01_00_11)]
    [InlineData(new[] { 3, 1, 0 }, 0b00_01_00_10)]
    [InlineData(new[] { 3, 1, 0 }, 0b00_01_01_00)]
    public void An_illegal_code_is_named_and_nothing_is_written(int[]? codes, byte word)
    {
        Beamformer solver = WithStateCounts([3, 3, 3, 2]).WithWireFormat(new() { Codes = codes });
        byte[] states = Filled(4);

        Assert.Contains("element 3", Assert.Throws<ArgumentException>("packed", () => solver.Unpack([word], states)).Message);
        Assert.Equal(Filled(4), states);
    }

    [Fact]
    public void Short_and_overlapping_spans_are_refused()
    {
        byte[] buffer = new byte[4];
        Assert.Contains("is 3, but must be at least N = 4", Assert.Throws<ArgumentException>("states", () => FourElements.Pack(new byte[3], buffer)).Message);
        Assert.Contains("is 0, but must be at least PackedBytes = 1", Assert.Throws<ArgumentException>("packed", () => FourElements.Pack(buffer, [])).Message);
        Assert.Throws<ArgumentException>("states", () => FourElements.Unpack(buffer, new byte[3]));
        Assert.Throws<ArgumentException>("packed", () => FourElements.Unpack([], buffer));
        Assert.Contains("overlap", Assert.Throws<ArgumentException>("packed", () => FourElements.Pack(buffer, buffer.AsSpan(3))).Message);
        Assert.Contains("overlap", Assert.Throws<ArgumentException>("packed", () => FourElements.Unpack(buffer, buffer)).Message);
    }

    [Fact]
    public void A_bad_batch_is_refused_and_nothing_is_written()
    {
        byte[] packed = Filled(12);

        Assert.Contains("7 items, which is not a whole number of beams of N = 4", Assert.Throws<ArgumentException>("states", () => FourElements.PackBatch(new byte[7], packed)).Message);
        Assert.Contains("2 bytes, but 3 beams of PackedBytes = 1 need at least 3", Assert.Throws<ArgumentException>("packed", () => FourElements.PackBatch(new byte[12], packed.AsSpan(0, 2))).Message);
        Assert.StartsWith("states[9] is 4", Assert.Throws<ArgumentException>("states", () => FourElements.PackBatch([0, 1, 2, 3, 0, 1, 2, 3, 0, 4, 0, 0], packed)).Message);
        Assert.Contains("overlap", Assert.Throws<ArgumentException>("packed", () => FourElements.PackBatch(packed.AsSpan(0, 8), packed.AsSpan(7))).Message);
        FourElements.PackBatch([], packed);
        Assert.Equal(Filled(12), packed);
    }

    [Fact]
    public void Spans_may_touch()
    {
        byte[] buffer = [0, 0, 1, 2, 3, 0];

        FourElements.Pack(buffer.AsSpan(1), buffer);
        FourElements.Pack(buffer.AsSpan(1), buffer.AsSpan(5));

        Assert.Equal([0x1B, 0, 1, 2, 3, 0x1B], buffer);
    }

    /// <summary>The spans are longer than they need be, and what lies past their used part must be neither read nor written.</summary>
    private static void AssertRoundTrip(Beamformer solver, byte[] states, byte[] expected)
    {
        byte[] packed = Filled(solver.PackedBytes + 3);
        byte[] unpacked = Filled(solver.N + 3);

        solver.Pack([.. states, 255], packed);
        solver.Unpack(packed, unpacked);

        Assert.Equal([.. expected, .. Filled(3)], packed);
        Assert.Equal([.. states, .. Filled(3)], unpacked);

        packed = Filled((2 * solver.PackedBytes) + 3);
        solver.PackBatch([.. states, .. states], packed);
        Assert.Equal([.. expected, .. expected, .. Filled(3)], packed);
    }

    private static Beamformer WithStateCounts(int[] counts)
    {
        Dictionary<int, Alphabet> alphabets = counts.Distinct().ToDictionary(count => count, count => count == 1 ? Alphabet.FromWeights([1]) : Alphabet.Uniform(count));
        return new Beamformer([.. counts.Select(count => alphabets[count])]);
    }

    private static Beamformer WithOwnCodes(int[][] codes)
    {
        string table = Path.Combine(Path.GetTempPath(), $"{Guid.NewGuid()}.csv");
        File.WriteAllLines(table, ["element,phase_deg,code", .. codes.SelectMany((own, element) => own.Select((code, state) => $"{element},{60 * state},{code}"))]);
        try
        {
            return new Beamformer(Alphabet.PerElementFromFile(table, codes.Length));
        }
        finally
        {
            File.Delete(table);
        }
    }

    private static int[] DistinctCodes(Random random, int count, int bits) =>
        [.. Enumerable.Range(0, int.MaxValue).Select(_ => random.Next(1 << bits)).Distinct().Take(count)];

    private static byte[] Filled(int length) => [.. Enumerable.Repeat(Untouched, length)];
}
