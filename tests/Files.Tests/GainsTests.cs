using static DiscreteBeamforming.Tests.Expect;

namespace DiscreteBeamforming.Tests;

public sealed class GainsTests : ScratchFolder
{
    [Theory]
    [InlineData("element,phase_deg,gain_db\n2,10,0\n1,0,-20", null, "0.1@0 10")]
    [InlineData("port,phase_deg\n2,10\n1,0\n3,20", null, "0 10 20")]
    [InlineData("re,im\n1,0\n0,0", null, "0 0@0")]
    [InlineData("Freq (GHz),Port 2 (deg),Port 1 (deg)\n5,20,10", null, "10 20")]
    [InlineData("port,Freq (GHz),S21 (dB),S21 (deg)\n1,5,0,0\n1,6,0,20\n2,5,-20,40\n2,6,-20,60", 5.5e9, "10 0.1@50")]
    [InlineData("element,gain_db\n0,0\n1,-20", null, "0 0.1@0")]
    public void Gains_follow_their_elements(string text, double? hertz, string gains) =>
        Written.AreEqual(gains, [new CalibrationFile(Save("gains.csv", text)) { FrequencyHz = hertz }.ReadGains()]);

    [Theory]
    [InlineData("index,phase_deg\n2,10\n1,0\n3,20", 1, 1, "Columns = \"element,phase_deg\"")]
    [InlineData("state,phase_deg\n0,0\n1,90\n2,180", 1, 1, "numbers states")]
    [InlineData("element,phase_deg\n0,0\n1,9\n1,90\n2,0", 4, 1, "only one gain")]
    [InlineData("phase_deg\n0\n9", 3, 1, "2 gains, but the array has 3")]
    [InlineData("phase_deg\n0\n9\n9\n9", 5, 1, "4 gains, but the array has 3")]
    [InlineData("re,im\n0,0\n0,0\n0,0", 2, 1, "All gains are zero")]
    [InlineData("element,gain_db,psi\n0,0,10\n1,0,20\n2,0,30", 1, 1, "No columns give the weights")]
    public void Anything_but_one_gain_for_each_element_is_refused(string text, int line, int column, string words) =>
        Error(() => new CalibrationFile(Save("gains.csv", text)).ReadGains(3), line, column, words);

    [Fact]
    public void There_may_be_more_gains_than_an_element_has_states()
    {
        Complex[] expected = [.. Enumerable.Range(0, 300).Select(n => Polar(1, n))];
        for (int n = 0; n < expected.Length; n++)
        {
            Save($"Port{n + 1}.s1p", $"# GHz\n1 1 {n}");
        }

        Assert.All([$"{Folder}/Port*.s1p", Save("all.csv", "phase_deg\n" + string.Join('\n', Enumerable.Range(0, 300)))], path =>
            Assert.Equal(expected, new CalibrationFile(path).ReadGains(300), (a, b) => (a - b).Magnitude < 1e-12));
    }

    [Theory]
    [InlineData("feed*.s1p", true)]
    [InlineData("Port_*.s1p", true)]
    [InlineData("board2_ArrayElement*.s1p", true)]
    [InlineData("ports/*.s1p", true)]
    [InlineData("ant*/thru.s1p", true)]
    [InlineData("state0_port*.s1p", true)]
    [InlineData("V*.s1p", false)]
    [InlineData("cell*.s1p", false)]
    [InlineData("port1_state*.s1p", false)]
    [InlineData("element_*V.s1p", false)]
    [InlineData("feed/bias*.s1p", false)]
    public void As_many_files_as_elements_are_no_alphabet_if_they_are_named_like_elements(string pattern, bool areElements)
    {
        Assert.All([1, 2, 3], n => Save(pattern.Replace("*", $"{n}"), $"# GHz\n1 1 {40 * n}"));
        var file = new CalibrationFile($"{Folder}/{pattern}");

        Assert.Equal(3, file.ReadAlphabet().Count);
        Assert.Equal(4, file.ReadPerElement(4).Length);
        Assert.Equal(areElements ? 1 : 0, file.Describe(3).Warnings.Count);
        Assert.Equal(areElements, Record.Exception(() => Alphabet.PerElementFromFile(file.Path, 3)) is CalibrationFileException error && error.Reason.Contains("ReadGains"));
    }

    [Fact]
    public void A_row_for_each_of_N_channels_is_no_alphabet_either() =>
        Error(() => Alphabet.PerElementFromFile(Save("t.csv", "channel,phase_deg\n1,0\n2,40\n3,70"), 3), 2, 1, "GainsFile");

    [Fact]
    public void A_table_for_each_element_gives_each_its_alphabet()
    {
        Save("element1.csv", "phase_deg\n0\n90");
        Save("element2.csv", "phase_deg\n10\n100\n200");

        Written.AreEqual("0 90 | 10 100 200", Written.Read(new CalibrationFile($"{Folder}/element{{n}}.csv")));
        Error(() => Alphabet.PerElementFromFile($"{Folder}/element*.csv", 3), 1, 1, "the array has 3 elements");
    }
}
