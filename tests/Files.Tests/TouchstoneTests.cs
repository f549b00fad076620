using static DiscreteBeamforming.Tests.Expect;

namespace DiscreteBeamforming.Tests;

public sealed class TouchstoneTests : ScratchFolder
{
    private const string TwoPort = "# GHz S RI R 50\n1 11 0 21 0 12 0 22 0\n2 11 0 21 0 12 0 22 0\n";
    private const string ThreePort = "# GHz S RI\n2 11 0 12 0 13 0\n  21 0 22 0 23 0\n  31 0 32 0 33 0\n";

    [Theory]
    [InlineData("# GHz S RI R 50\n2 0 0.1")]
    [InlineData("# MHz S MA R 50\n2000 0.1 90")]
    [InlineData("# kHz S DB R 50\n2e6 -20 90")]
    [InlineData("# Hz S RI R 50.25\n2000000000 0 0.1")]
    [InlineData("#\n2 0.1 90")]
    [InlineData("# ri\n2 0 0.1")]
    [InlineData("  \t# r 75 db mhz s\n\t2000\t-20  90  ")]
    [InlineData("#MHz\r2000 0.1 90\r")]
    [InlineData("! # Hz RI\n# GHz ! MHz\n\n! 1 2 3\n2 0.1 90!note\n! end")]
    [InlineData("# GHz MA\n# Hz RI\n2 0.1 90")]
    [InlineData("Saved by the analyser\n# GHz MA\n2,0 0,1 −270")]
    public void The_option_line_follows_the_specification(string file) => Weights(Read("a.s1p", file, 2e9), new Complex(0, 0.1));

    [Theory]
    [InlineData("a.s2p", TwoPort, null, 21)]
    [InlineData("a.S2P", TwoPort, "S11", 11)]
    [InlineData("a.s2p", TwoPort, "s12", 12)]
    [InlineData("a.s2p", TwoPort, "S(2,2)", 22)]
    [InlineData("a.s3p", ThreePort, "S12", 12)]
    [InlineData("a.s3p", ThreePort, "S31", 31)]
    [InlineData("a.s2p", TwoPort + "! noise\n2 0.7 0.64 69 0.38\n18 2.7 0.46 -33 0.40", null, 21)]
    [InlineData("a.s2p", "# GHz S RI R 50 75\n2 11 0 21 0 12 0 22 0", null, 21)]
    [InlineData("a.s2p", "# GHz S RI\n2 11 0 21 0\n  12 0 22 0", "S12", 12)]
    [InlineData("a.s2p", "# GHz S DB\n2 0 0 20 0 -inf 0 -inf 0", null, 10)]
    public void The_parameter_is_taken_from_its_column(string name, string file, string? parameter, double weight) =>
        Weights(Read(name, file, 2e9, parameter), weight);

    [Fact]
    public void Magnitude_and_phase_are_interpolated_across_the_wrap() =>
        Weights(Read("a.s1p", "# GHz\n1 0.4 170\n2 0.8 -150", 1.5e9), Polar(0.6, -170));

    [Fact]
    public void A_point_of_zero_has_no_say_in_the_phase() => Weights(Read("a.s1p", "# GHz\n1 0 0\n2 0.8 120", 1.5e9), Polar(0.4, 120));

    [Theory]
    [InlineData("a.s2p", "", null, 1, 1, "option line")]
    [InlineData("a.s1p", "! none\n2 1 0", null, 2, 1, "option line")]
    [InlineData("a.s1p", "!\n# GHz\n", null, 2, 1, "No data")]
    [InlineData("a.s2p", "! new\n[Version] 2.0\n# GHz S MA R 50", null, 2, 11, "needs [Number of Ports]")]
    [InlineData("a.ts", "[version] 3.0\n# GHz", null, 1, 11, "2.0 or 2.1")]
    [InlineData("a.s1p", "# GHz Z RI\n2 1 0", null, 1, 7, "Z-parameters")]
    [InlineData("a.s1p", "# GHz S XY\n2 1 0", null, 1, 9, "'XY'")]
    [InlineData("a.s1p", "# GHz MHz\n2 1 0", null, 1, 7, "contradicts")]
    [InlineData("a.s1p", TwoPort, null, 2, 8, "has 3 numbers, but this one has 9")]
    [InlineData("a.s2p", TwoPort + "3 1 0 1 0", null, 4, 9, "has 9 numbers, but this one has 5")]
    [InlineData("a.s2p", TwoPort + "3 1 0 1 0 1 x 1 0", null, 4, 13, "'x'")]
    [InlineData("a.s2p", "# GHz\n1 1 0\n2 1 0\n3 1 0", null, 2, 5, "has 9 numbers, but this one has 3")]
    [InlineData("a.s1p", "# GHz RI\n2 -inf 0", null, 2, 3, "'-inf'")]
    [InlineData("a.s3p", ThreePort + "3 1 0", "S21", 5, 5, "has 19 numbers")]
    [InlineData("a.s3p", ThreePort, null, 1, 1, "Name the S-parameter")]
    [InlineData("a.s2p", TwoPort, "S31", 1, 1, "S11 to S22")]
    [InlineData("a.s2p", TwoPort, "gain", 1, 1, "'gain'")]
    [InlineData("a.s1p", "# MHz\n100 1 0\n900 1 0", null, 3, 1, "2 GHz is outside the sweep, which runs from 100 MHz to 900 MHz")]
    public void A_bad_file_is_refused_at_its_place(string name, string file, string? parameter, int line, int column, string words) =>
        Error(() => Read(name, file, 2e9, parameter), line, column, words);

    [Fact]
    public void Noise_data_does_not_widen_the_sweep() =>
        Error(() => Read("a.s2p", TwoPort + "1 1 1 1 1\n9 1 1 1 1", 5e9), 3, 1, "from 1 GHz to 2 GHz");

    private Alphabet Read(string name, string file, double hertz, string? parameter = null) => Alphabet.FromFile(Save(name, file), hertz, parameter);
}
