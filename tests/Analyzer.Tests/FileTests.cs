using Microsoft.CodeAnalysis;

namespace DiscreteBeamforming.Analyzer.Tests;

/// <summary>A bad file is an error at its line and column, and a bad choice from a good file is one at the argument.</summary>
public class FileTests
{
    private const string TwoPort = "# GHz S RI\n5 0 0 1 0 0 0 0 0\n6 0 0 0 1 0 0 0 0\n";

    [Theory]
    [InlineData("", "BEAM027", 1, 1)]
    [InlineData("state,phase\n0,0\n1,90\n", "BEAM028", 1, 7)]
    [InlineData("re,im\r\n1,0\r\n0,oops\r\n", "BEAM029", 3, 3)]
    [InlineData("re,im\n1,0\n0,", "BEAM029", 3, 3)]
    [InlineData("state,phase_deg\n0,0\n0,90\n", "BEAM030", 3, 1)]
    [InlineData("phase_deg,element\n0,2\n90,2\n0,3\n90,3\n", "BEAM030", 2, 3)]
    [InlineData("element,phase_deg\n0,0\n0,90\n", "BEAM030", 2, 1)]
    [InlineData("element,re,im\n0,1,0\n0,0,1\n1,0,0\n1,0,0\n", "BEAM011", 4, 1)]
    [InlineData("phase_deg,code\n0,1\n90,1\n", "BEAM029", 3, 1)]
    [InlineData("phase_deg,code\n0,1\n90,65536\n", "BEAM036", 3, 1)]
    [InlineData("state,foo,phase_deg\n0,0.5,0\n1,0.8,90\n", "BEAM028", 1, 7)]
    public async Task A_bad_table_is_one_error_at_its_cell(string table, string id, int line, int column)
    {
        Diagnostic error = Assert.Single(await Project.OfSpec("N = 2, AlphabetFile = \"cal/t.csv\"", new ProjectFile("cal/t.csv", table)).DiagnoseAsync());

        Assert.StartsWith($"{Project.DefaultDirectory}cal/t.csv({line},{column}): error {id}: ", error.ToString());
        Assert.True(Assert.Single(error.AdditionalLocations).IsInSource);
    }

    [Fact]
    public async Task A_line_past_the_limit_is_refused() =>
        Assert.Equal("BEAM033", Assert.Single(await Project.OfSpec("N = 2, AlphabetFile = \"t.csv\"", new ProjectFile("t.csv", new string('x', 2 << 20))).DiagnoseAsync()).Id);

    [Theory]
    [InlineData("«BEAM026:AlphabetFile = @\"cal\\R&D.csv\"»", "<AdditionalFiles Include=\"cal/R&amp;D.csv\" />")]
    [InlineData("«BEAM026:AlphabetFile = \"cal/W*.s2p\"», FrequencyHz = 5e9", "<AdditionalFiles Include=\"cal/W*.s2p\" />")]
    [InlineData("«BEAM026:AlphabetFile = \"twcie.csv\"»", "The nearest listed file is 'twice.csv'. Correct the path")]
    [InlineData("«BEAM026:AlphabetFile = \"cal/twice.csv\"»", "The nearest listed file is 'twice.csv'. Correct the path")]
    [InlineData("Bits = 1, «BEAM026:GainsFile = \"fed{n}.s2p\"»", "The nearest listed file is 'feed1.s2p'. Correct the path")]
    [InlineData("«BEAM026:AlphabetFile = null»", "empty or null")]
    [InlineData("«BEAM026:AlphabetFile = \"\"»", "empty or null")]
    [InlineData("«BEAM026:AlphabetFile = \"gone.csv\"»", "cannot be read")]
    [InlineData("«BEAM031:AlphabetFile = \"V*.s2p\"»", "Set FrequencyHz")]
    [InlineData("AlphabetFile = \"V*.s2p\", «BEAM031:FrequencyHz = 5.8», Parameter = \"S21\"", "from 5 GHz to 6 GHz")]
    [InlineData("AlphabetFile = \"V*.s2p\", «BEAM031:FrequencyHz = double.NaN»", "finite")]
    [InlineData("AlphabetFile = \"V*.s2p\", FrequencyHz = 5e9, «BEAM031:Parameter = \"S33\"»", "S33")]
    [InlineData("AlphabetFile = \"t.csv\", «BEAM031:FrequencyHz = 5e9»", "no frequency column")]
    [InlineData("AlphabetFile = \"t.csv\", «BEAM031:Parameter = \"S11\"»", "Touchstone")]
    [InlineData("«BEAM032:AlphabetFile = \"*V*.s2p\"»", "one *")]
    [InlineData("«BEAM032:AlphabetFile = \"*.s2p\"», FrequencyHz = 5e9", "narrow the pattern")]
    [InlineData("AlphabetFile = \"t.csv\", «BEAM034:AllowOff = true»", "a row of magnitude 0")]
    [InlineData("«BEAM101:AlphabetFile = \"twice.csv\"»", "State 2 has the same weight as state 0")]
    [InlineData("«BEAM102:AlphabetFile = \"radians.csv\"»", "Columns = \"phase_rad\"")]
    [InlineData("«BEAM103:AlphabetFile = \"feed*.s2p\"», FrequencyHz = 5e9", "GainsFile")]
    [InlineData("AlphabetFile = \"t.csv\", «BEAM028:Columns = \"phase_deg\"»", "names 1 column")]
    [InlineData("Bits = 1, «BEAM015:HullOnly = true»", "goes with AlphabetFile")]
    [InlineData("Bits = 1, «BEAM015:Columns = \"re,im\"»", "goes with AlphabetFile")]
    [InlineData("Bits = 1, «BEAM015:GainsParameter = \"S21\"»", "goes with GainsFile")]
    [InlineData("Bits = 1, «BEAM031:GainsFile = \"feed*.s2p\"»", "Set FrequencyHz")]
    [InlineData("AlphabetFile = \"t.csv\", GainsFile = \"t.csv\", «BEAM031:FrequencyHz = 5e9»", "no frequency column")]
    [InlineData("AlphabetFile = \"t.csv\", GainsFile = \"t.csv\", «BEAM031:Parameter = \"S21\"»", "No column is headed S21")]
    [InlineData("AlphabetFile = \"feed1.s2p\", «BEAM031:GainsFile = \"V*.s2p\"», FrequencyHz = 5e9, Parameter = \"S12\"", "GainsParameter = \"S21\"")]
    public async Task A_bad_choice_is_marked_at_its_argument(string arguments, string words)
    {
        Project project = Project.OfSpec(
            "N = 2, " + arguments,
            new ProjectFile("V0.s2p", TwoPort),
            new ProjectFile("V1.s2p", TwoPort),
            new ProjectFile("thru.s2p", TwoPort),
            new ProjectFile("feed1.s2p", TwoPort),
            new ProjectFile("feed2.s2p", "# GHz S RI\n5 0 0 0 1 0 0 0 0\n"),
            new ProjectFile("radians.csv", "phase_deg\n0\n1.57\n3.14\n"),
            new ProjectFile("t.csv", "phase_deg,code\n0,0\n90,1\n"),
            new ProjectFile("twice.csv", "phase_deg\n0\n90\n360\n"),
            new ProjectFile(Project.DefaultDirectory + "gone.csv", content: null));

        Assert.Contains(words, await Expect.MarkedAsync(project));
    }
}
