using static DiscreteBeamforming.Tests.Expect;

namespace DiscreteBeamforming.Tests;

public sealed class NamedColumnsTests : ScratchFolder
{
    private const string Run = "#\"Frequency / GHz\"\t\"S1,1 [Phase]\"\n#---\n5\t10\n";

    [Theory]
    [InlineData("# Channel 1\n# Trace 1\nFrequency, Formatted Data, Formatted Data\n+5.0E+009, -2.0E+001, +3.0E+001", "frequency_hz,magnitude_db,phase_deg", "0.1@30")]
    [InlineData("! FILETYPE CSV\n! DATA Freq,S21,S21\n! FREQ UNIT Hz\nBEGIN\n5000000000,-20,30\nEND", "frequency_hz,magnitude_db,phase_deg", "0.1@30")]
    [InlineData("element,0,1\n0,0,90\n1,10,100", "element,phase_deg,phase_deg", "0 90 | 10 100")]
    [InlineData("0,0,90\n1,10,100", "element,phase_deg,phase_deg", "0 90 | 10 100")]
    [InlineData("1.0 150\n1.5 20", "-,phase_deg", "150 20")]
    [InlineData("Spannung;Winkel\n1,0;150,5\n1,5;20", "-,phase_deg", "150.5 20")]
    [InlineData("150\n20", "phase_deg", "150 20")]
    [InlineData("Gain,30\nfoo,bar\n1.0,150\n1.5,20", "-,phase_deg", "150 20")]
    [InlineData("off,150\non,20", "-,phase_deg", "150 20")]
    [InlineData(",0,1\n0,1,0\n1,0,1", "-,re,im", "0 90")]
    [InlineData("state,phase\n0,150\n1,20", "state,phase_deg", "150 20")]
    [InlineData("phase_deg,magnitude\n90,0.5", "phase_deg,-", "90")]
    [InlineData("5,-20,30", "Freq [GHz],dB(S(2,1)),ang_deg(S(2,1))", "0.1@30")]
    [InlineData("0,1,10\n0,0,0\n1,0,20\n1,1,30", "row,col,phase_deg", "0 | 10 | 20 | 30")]
    public void Columns_name_a_bare_table_and_replace_a_header(string text, string columns, string weights) =>
        Written.AreEqual(weights, Written.Read(new CalibrationFile(Save("t.csv", text)) { Columns = columns }));

    [Theory]
    [InlineData("1.0,NaN\n1.5,20", "-,phase_deg", 1, 5, "'NaN'")]
    [InlineData("1.0,\n1.5,20", "-,phase_deg", 1, 5, "empty")]
    [InlineData("1.0,l50\n1.5,20", "-,phase_deg", 1, 5, "'l50'")]
    [InlineData("Gain,30\n1.5,20", "-,phase_deg", 1, 1, "a title or the first row")]
    [InlineData("1.0,150,3\n1.5,20,4", "-,phase_deg", 1, 1, "names 2 columns, but line 1 has 3")]
    [InlineData("0,150\n1,20", "phase_deg", 1, 1, "names 1 column, but line 1 has 2")]
    [InlineData("1,0.5", "phase_deg,magntude", 1, 1, "'magntude' in Columns")]
    [InlineData("1,0.5", "phase,magnitude", 1, 1, "'phase' in Columns")]
    [InlineData("1,0.5", "", 1, 1, "'' in Columns")]
    [InlineData("1,0.5", "-,-", 1, 1, "No columns give the weights")]
    [InlineData(Run + "#\"Frequency / GHz\"\t\"S2,1 [Phase]\"\n#---\n5\t20", "frequency_ghz,phase_deg", 1, 2, "both S11 and S21")]
    [InlineData(Run + "#\"Frequency / GHz\"\t\"S1,1 [Magnitude]\"\n#---\n5\t1", "frequency_ghz,phase_deg", 4, 2, "other quantities")]
    public void Columns_never_drop_a_row_or_merge_blocks(string text, string columns, int line, int column, string words) =>
        Error(new CalibrationFile(Save("t.csv", text)) { Columns = columns }.ReadAlphabet, line, column, words);

    [Fact]
    public void A_Touchstone_file_takes_no_columns() =>
        Error(new CalibrationFile(Save("a.s1p", "# GHz\n1 1 0")) { Columns = "-,re,im" }.ReadAlphabet, 1, 1, "Leave Columns out");
}
