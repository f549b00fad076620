using static DiscreteBeamforming.Tests.Expect;

namespace DiscreteBeamforming.Tests;

public sealed class TouchstoneVersion2Tests : ScratchFolder
{
    private const string TwoPorts = "[Version] 2.0\n# GHz S RI\n[Number of Ports] 2\n";
    private const string ThreePorts = "[version] 2.1\n#\n[NUMBER OF PORTS] 3\n[Number of Frequencies] 1\n";

    [Theory]
    [InlineData(TwoPorts + "[Two-Port Data Order] 12_21\n[Network Data]\n2 11 0 12 0 21 0 22 0\n[End]", "11 12 21 22")]
    [InlineData(TwoPorts + "[Two-Port Data Order] 21_12\n[Network Data]\n2 11 0 21 0 12 0 22 0\n[End]", "11 12 21 22")]
    [InlineData(TwoPorts + "[Two-Port Data Order] 21_12\n[Number of Noise Frequencies] 1\n[Network Data]\n2 11 0 21 0 12 0 22 0\n[Noise Data]\n4 .7 .6 69 19\n[End]", "11 12 21 22")]
    [InlineData(TwoPorts + "[Two-Port Data Order] 12_21\n[Matrix Format] Lower\n[Network Data]\n2 11 0 21 0 22 0\n[End]\nsaved on Monday", "11 21 21 22")]
    [InlineData(ThreePorts + "[Reference]\n1 ! first\n50\n75\n[Network Data]\n2 11 0 12 0 13 0 21 0\n22 0 23 0 31 0 32 0\n33 0", "11 12 13 21 22 23 31 32 33")]
    [InlineData(ThreePorts + "[Matrix Format] Lower\n[Network Data]\n2 11 0\n21 0 22 0\n31 0 32 0 33 0", "11 21 31 21 22 32 31 32 33")]
    [InlineData(ThreePorts + "[Begin Information]\n1 2 3\n[Maker] x\n[End Information]\n[Matrix Format] upper\n[Network Data]\n2\n11 0 12 0 13\n0 22 0 23 0 33 0", "11 12 13 12 22 23 13 23 33")]
    public void Every_entry_of_the_matrix_is_found(string text, string byRows)
    {
        string[] entries = byRows.Split(' ');
        int ports = (int)Math.Sqrt(entries.Length);
        Assert.All(["a.ts", "a.txt"], name => Assert.All(entries, (entry, i) =>
            Written.AreEqual(entry + "@0", [Alphabet.FromFile(Save(name, text), 2e9, $"S{(i / ports) + 1}{(i % ports) + 1}").Weights.ToArray()])));
    }

    [Theory]
    [InlineData(ThreePorts + "[Mixed-Mode Order] D1,2 C1,2 S3\n[Network Data]", "S21", 5, 1, "mixed-mode")]
    [InlineData(ThreePorts + "[Network Data]", "Sdd21", 1, 1, "mixed-mode")]
    [InlineData(TwoPorts + "[Network Data]\n2 11 0 12 0 21 0 22 0", null, 1, 11, "[Two-Port Data Order]")]
    [InlineData(TwoPorts + "[Two-Port Data Order] 11_22", null, 4, 23, "12_21 or 21_12")]
    [InlineData(TwoPorts + "[Number of Frequencies] 2\n[Network Data]\n2 11 0 12 0 21 0 22 0", "S11", 4, 25, "is 2, but the file has 1")]
    [InlineData(TwoPorts + "[Reference] 50\n[Network Data]", "S11", 4, 1, "one resistance for each port")]
    [InlineData(TwoPorts + "[Begin Information]\n[Network Data]", "S11", 4, 1, "[End Information]")]
    [InlineData(TwoPorts + "[Sparse Matrix Mapping] 1: (1,1)", "S11", 4, 1, "not a keyword")]
    [InlineData(TwoPorts + "[Network Data]\n2 11 0 12 0 21 0\n[End]", "S11", 5, 16, "has 9 numbers, but this one has 7")]
    public void A_bad_file_is_refused_at_its_place(string text, string? parameter, int line, int column, string words) =>
        Error(() => Alphabet.FromFile(Save("a.ts", text), 2e9, parameter), line, column, words);
}
