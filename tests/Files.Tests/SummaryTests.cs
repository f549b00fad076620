namespace DiscreteBeamforming.Tests;

public sealed class SummaryTests : ScratchFolder
{
    [Fact]
    public void The_summary_gives_the_layout_every_column_and_the_figures()
    {
        string path = Save("t.csv", "element,Bias (V),f (MHz),S21 (dB),S21 (deg),S11 (dB),note\n0,0,900,0,350,-9,\n0,5,900,-20,100,-9,\n0,9,900,0,200,-9,\n1,0,900,0,0,-9,\n1,5,900,0,160,-9,");

        CalibrationSummary summary = new CalibrationFile(path).Describe();

        Assert.Equal("a table with a row for each element, state and frequency", summary.Layout);
        Assert.Equal(
            ["the element", "a setting", "the frequency in MHz", "the magnitude in dB", "the phase in degrees", "another parameter, not read", "a note"],
            summary.Columns.Select(column => column.Meaning));
        Assert.Equal((2, "Bias (V)"), (summary.Columns[1].Number, summary.Columns[1].Heading));
        Assert.Equal(("S21", 900e6, 2, 2, 3), (summary.Parameter, summary.FrequencyHz, summary.Elements, summary.FewestStates, summary.MostStates));
        Assert.Equal([0.1, 1, 200], [summary.SmallestMagnitude, summary.LargestMagnitude, summary.WidestGapDegrees], (a, b) => Math.Abs(a - b) < 1e-9);
        Assert.Equal(
            ["The weights are S21 at 900 MHz.", "It gives 2 elements, each with 2 to 3 states.", "The magnitudes run from 0.1 (-20 dB) to 1 (0 dB), and the widest gap in phase is 200°."],
            summary.Sentences.Skip(2));
    }

    [Fact]
    public void Gains_have_a_summary_too()
    {
        CalibrationSummary summary = new CalibrationFile(LabCases.PathOf("gains/feed*.s2p")) { FrequencyHz = 3.5e9 }.DescribeGains(4);

        Assert.StartsWith("4 files, one for each element", summary.Layout, StringComparison.Ordinal);
        Assert.Equal((4, 3.5e9), (summary.Elements, summary.FrequencyHz));
        Assert.Null(new CalibrationFile(LabCases.PathOf("gains/gains.csv")).DescribeGains().FrequencyHz);
    }

    [Theory]
    [InlineData("phase_deg\n0.02\n1.55\n3.11", true)]
    [InlineData("f_GHz,off (deg),on (deg)\n5,-2.31,1.57", true)]
    [InlineData("phase_deg\n0\n2.8125\n5.625", false)]
    [InlineData("phase_deg,loss_db\n0.02,0\n1.55,8\n3.11,16", false)]
    [InlineData("phase_deg\n0.02\n361.55", false)]
    [InlineData("phase_rad\n0.002\n0.055", false)]
    public void Radians_under_a_heading_in_degrees_get_a_warning(string table, bool warns)
    {
        var file = new CalibrationFile(Save("t.csv", table));

        IReadOnlyList<string> warnings = file.Describe().Warnings;

        Assert.Equal(warns ? 1 : 0, warnings.Count);
        Assert.All(warnings, warning => Assert.Equal(
            file.ReadAlphabet().Weights[0].Phase * 180 / Math.PI, Assert.Single(Written.Cures(file, warning)).ReadAlphabet().Weights[0].Phase, 1e-9));
    }

    [Fact]
    public void A_sentence_stays_on_its_line_whatever_a_heading_holds()
    {
        CalibrationSummary summary = new CalibrationFile(Save("t.csv", "\"a\vb\u2028\u001B[2J\",phase_deg\nx,0")).Describe();
        Assert.Contains("'a?b??[2J' is a note", summary.Sentences[1], StringComparison.Ordinal);
    }
}
