using static DiscreteBeamforming.Tests.Expect;

namespace DiscreteBeamforming.Tests;

public sealed class PatternTests : ScratchFolder
{
    [Theory]
    [InlineData("cal/V*.s1p", "cal/V-1.s1p cal/V0.s1p cal/V0.5.s1p cal/V2.s1p cal/V10.S1P")]
    [InlineData(@"cal\V*.s1p", "cal/V1.s1p cal/V1p5.s1p cal/V02.s1p")]
    [InlineData("./cal/../cal/*.s1p", "cal/bias_9V.s1p cal/bias_10V.s1p")]
    [InlineData("cal/*V/cell.s1p", "cal/9V/cell.s1p cal/10V/cell.s1p")]
    [InlineData("cal/V{n}.s1p", "cal/V-1.s1p cal/V0p5.s1p cal/V2.s1p cal/V10.s1p")]
    [InlineData("cal/V{n}/V4.s1p", "cal/V9/V4.s1p cal/V10/V4.s1p")]
    [InlineData(@"cal\only.s1p", "cal/only.s1p")]
    public void States_follow_the_number_that_the_star_matches(string pattern, string files)
    {
        string[] names = files.Split(' ');
        SaveStates(names);
        Save("cal/V3.txt", "not matched");
        Save("cal/Vold/V4.s1p", "not matched");

        Alphabet alphabet = Alphabet.FromFile($"{Folder}/{pattern}", 1e9);

        Weights(alphabet, [.. names.Select((_, state) => new Complex(state + 1, 0))]);
        Assert.All(names, (name, state) => Assert.EndsWith(name, alphabet.StateSource(state), StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("V*.s1p", "V1.s1p Vold.s1p", "matches 'old'")]
    [InlineData("V*.s1p", "V1.s1p V1.0.s1p", "the same number")]
    [InlineData("*.s1p", "state-1.s1p state-2.s1p", "minus sign")]
    [InlineData("state{n}.s1p", "state-1.s1p state-2.s1p", "minus sign")]
    [InlineData("{n}_*.s1p", "1_1.s1p", "one *")]
    [InlineData("*_*.s1p", "1_1.s1p", "one *")]
    public void Files_that_have_no_order_are_refused(string pattern, string files, string words)
    {
        SaveStates(files.Split(' '));
        Error(() => Alphabet.FromFile($"{Folder}/{pattern}", 1e9), 1, 1, words);
    }

    [Fact]
    public void Sweeps_of_one_state_each_make_an_alphabet_but_whole_tables_do_not()
    {
        Save("s0.csv", "Frequency (GHz),Phase (deg)\n1,0\n2,20");
        Save("s1.csv", "Frequency (GHz),Phase (deg)\n1,80\n2,100");
        Weights(Alphabet.FromFile($"{Folder}/s*.csv", 1.5e9), Polar(1, 10), Polar(1, 90));

        Save("s2.csv", "Frequency (GHz),a (deg),b (deg)\n1.5,0,0");
        Error(() => Alphabet.FromFile($"{Folder}/s*.csv", 1.5e9), 1, 1, "one state");
    }

    [Fact]
    public void An_error_names_the_file_at_fault()
    {
        SaveStates(["V0.s1p"]);
        Save("V1.s1p", "# GHz\n1 x 0");
        Assert.EndsWith("V1.s1p", Assert.Throws<CalibrationFileException>(() => Alphabet.FromFile($"{Folder}/V*.s1p", 1e9)).Path, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("none.csv")]
    [InlineData("V*.s2p")]
    [InlineData("none/V*.s2p")]
    public void A_missing_file_is_named(string pattern) =>
        Assert.Contains(pattern, Assert.Throws<FileNotFoundException>(() => Alphabet.FromFile($"{Folder}/{pattern}")).Message, StringComparison.Ordinal);

    private void SaveStates(string[] names)
    {
        for (int state = 0; state < names.Length; state++)
        {
            Save(names[state], $"# GHz RI\n1 {state + 1} 0");
        }
    }
}
