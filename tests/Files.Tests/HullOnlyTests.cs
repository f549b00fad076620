using static DiscreteBeamforming.Tests.Expect;

namespace DiscreteBeamforming.Tests;

public sealed class HullOnlyTests : ScratchFolder
{
    /// <summary>Three corners, and then five states inside them.</summary>
    private const string Triangle = "re,im\n1,0\n-1,1\n-1,-1\n0,0\n0.1,0\n0.2,0\n0.3,0\n0.4,0";

    [Fact]
    public void The_hull_of_65536_states_is_as_good_as_all_of_them_and_packs_their_codes()
    {
        var random = new Random(7);
        Complex[] all = [.. Enumerable.Range(0, 1 << 16).Select(code =>
            new Complex(Math.Round(Math.Tanh(((code >> 8) - 127.5) / 99) + (random.NextDouble() / 99), 5), Math.Round(Math.Tanh(((code & 255) - 127.5) / 99) + (random.NextDouble() / 99), 5)))];
        string table = "re,im\n" + string.Concat(all.Select(weight => FormattableString.Invariant($"{weight.Real},{weight.Imaginary}\n")));
        var solver = new Beamformer(1, Read(table));
        byte[] state = new byte[1], word = new byte[2];

        for (int degrees = 0; degrees < 360; degrees += 17)
        {
            Complex direct = Polar(3, degrees);
            solver.Solve([Complex.One], state, direct);
            solver.Pack(state, word);
            Assert.Equal(all.Max(weight => (direct + weight).Magnitude), (direct + all[(word[0] << 8) | word[1]]).Magnitude, 1e-11);
        }

        Error(() => Read(table + "0,0"), 65538, 1, "at most 65,536 states");
    }

    [Theory]
    [InlineData(Triangle, null, 0b010_001_00)]
    [InlineData("re,im,code\n1,0,2\n-1,1,1\n-1,-1,0\n0,0,15", null, 0b0000_0001)]
    [InlineData(Triangle, new[] { 3, 2, 1 }, 0b01_10_0000)]
    [InlineData(Triangle, new[] { 3, 2, 1, 0, 4, 5, 6, 15 }, 0b0001_0010)]
    public void A_word_is_as_wide_as_the_whole_file_needs(string table, int[]? codes, int expected)
    {
        byte[] packed = new byte[1];
        new Beamformer(2, Read(table)).WithWireFormat(new WireFormat { Codes = codes }).Pack([2, 1], packed);
        Assert.Equal(expected, packed[0]);
    }

    [Fact]
    public void An_off_state_stands_behind_the_last_of_the_file()
    {
        byte[] packed = new byte[1];
        new Beamformer(2, Read(Triangle).WithOff()).Pack([3, 1], packed);
        Assert.Equal(0b1000_0001, packed[0]);
    }

    [Fact]
    public void Each_element_keeps_its_own_corners_in_the_order_of_the_file()
    {
        Alphabet[] elements = new CalibrationFile(Save("t.csv", "element,re,im\n0,1,0\n0,0,0\n0,-1,0\n1,0,0\n1,0,1\n1,0,-1")) { HullOnly = true }.ReadPerElement();

        Written.AreEqual("0 180 | 90 -90", elements.Select(alphabet => alphabet.Weights.ToArray()));
        Assert.Equal([0, 2, 1, 2], elements.SelectMany(alphabet => new[] { alphabet.StateCode(0), alphabet.StateCode(1) }));
        Assert.EndsWith("t.csv:6", elements[1].StateSource(0), StringComparison.Ordinal);
    }

    [Fact]
    public void A_hull_may_still_be_too_large_or_all_zero()
    {
        Error(() => Read("phase_deg\n" + string.Join('\n', Enumerable.Range(0, 360))), 258, 1, "360 are corners");
        Error(() => Read("re,im\n0,0\n0,0\n0,0"), 2, 1, "All weights are zero");
    }

    private Alphabet Read(string table) => new CalibrationFile(Save("t.csv", table)) { HullOnly = true }.ReadAlphabet();
}
