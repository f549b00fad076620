namespace DiscreteBeamforming.Tests;

/// <summary>A column that could change a weight is refused with its cure, and one that cannot is passed over.</summary>
public sealed class DoubtTests : ScratchFolder
{
    private const string Loops = "\n0,0,0\n0,5,90\n1,0,10\n1,5,100";

    [Theory]
    [InlineData("state,foo,phase_deg\n0,0.5,0\n1,0.8,90", 1, 7, "0.5@0 0.8@90", "0 90")]
    [InlineData("state,幅度,phase_deg\n0,0.5,0\n1,0.5,90", 1, 7, "0.5@0 0.5@90", "0 90")]
    [InlineData("state,Verlauf,phase_deg\n0,-20,0\n1,0,90", 1, 7, "0.1@0 90", "0 90")]
    [InlineData("state,T (dB),Phase (deg)\n0,-20,0\n1,0,90", 1, 7, "0.1@0 90", "0 90")]
    [InlineData("state,Reflection coefficient (dB),S21 (deg)\n0,-20,0\n1,0,90", 1, 7, "0.1@0 90", "0 90")]
    [InlineData("state,Power (dBm),Phase (deg)\n0,-20,0\n1,0,90", 1, 7, "0.1@0 90", "0 90")]
    [InlineData("state,Return loss (dB),Reflection phase (deg)\n0,20,0\n1,0,90", 1, 7, "0.1@0 90", "0 90")]
    [InlineData("Freq (GHz),Off,Off (deg),On,On (deg)\n5,0.9,10,0.7,25", 1, 12, "0.9@10 0.7@25", "10 25")]
    [InlineData("foo,bias_v,phase_deg" + Loops, 1, 1, "0 90 | 10 100", "0 90 10 100")]
    [InlineData("tile,setting,phase_deg" + Loops, 1, 1, "0 90 | 10 100", "0 90 10 100")]
    [InlineData("Temp (C),Bias (V),phase_deg" + Loops, 1, 1, "0 90", "0 90 10 100")]
    [InlineData("\"theta_scan [deg]\",\"C [pF]\",\"ang_deg(S(1,1)) [deg]\"" + Loops, 1, 1, "0 90", "0 90 10 100")]
    [InlineData("setting,phase_deg\n0,0\n1,90\n0,10\n1,100", 1, 1, "0 90 10 100")]
    [InlineData("col,row,phase_deg\n0,0,0\n0,1,90\n1,0,10\n1,1,100", 1, 5, "0 | 10 | 90 | 100")]
    [InlineData("chip,element,setting,phase_deg\n0,0,0,1\n0,0,1,91\n1,0,0,3\n1,0,1,93\n0,1,0,2\n0,1,1,92\n1,1,0,4\n1,1,1,94", 1, 1, "1 91 | 2 92 | 3 93 | 4 94", "1 91 3 93 | 2 92 4 94")]
    [InlineData("f_GHz,\"ang_deg(S(1,1)) [deg] - theta='0deg'\",\"ang_deg(S(1,1)) [deg] - theta='30deg'\"\n5,10,20", 1, 46, "10", "10 20")]
    [InlineData("#Parameters = {phi=0}\n#\"Frequency / GHz\"\t\"S1,1 [Phase]\"\n5\t10\n#Parameters = {phi=45}\n#\"Frequency / GHz\"\t\"S1,1 [Phase]\"\n5\t20", 5, 20, "10", "10 20")]
    [InlineData("Freq (GHz),Reflection phase (deg),Transmission phase (deg)\n5,10,20", 1, 1, "20")]
    [InlineData("Freq (GHz),re(S11),im(S11),S21 (dB),S21 (deg)\n5,1,0,-20,20", 1, 1, "0.1@20")]
    [InlineData("Phase (deg),S21 (dB),S21 (deg)\n45,-20,41", 1, 22, "0.1@41", "45")]
    [InlineData("Freq (GHz),Off (deg),On (deg),Unterschied (deg)\n5,10,25,15", 1, 31, "10 25")]
    [InlineData("Freq (GHz),Angle (deg),Off (deg),On (deg)\n5,30,10,25", 1, 12, "10 25")]
    [InlineData("Freq (GHz),TE phase (deg),TM phase (deg)\n5,10,25", 1, 27, "10")]
    [InlineData("element,H phase (deg),V phase (deg)\n0,10,25\n1,20,35", 1, 23, "10 25 | 20 35", "10 | 20")]
    [InlineData("state,Phase lag (deg)\n0,10\n1,25", 1, 7, "-10 -25", "10 25")]
    [InlineData("state,Gain (dB),Phase delay (deg)\n0,-20,10\n1,0,25", 1, 17, "0.1@-10 -25", "0.1@10 25")]
    [InlineData("state,Q,I\n0,0.5,0\n1,0,-1", 1, 1, "0.5@90 180")]
    [InlineData("state,Transmittance,Phase (deg)\n0,0.25,0\n1,0.64,90", 1, 7, "0.5@0 0.8@90", "0 90")]
    [InlineData("state,|S21|^2,Phase (deg)\n0,0.25,0\n1,0.64,90", 1, 7, "0.5@0 0.8@90", "0 90")]
    [InlineData("state,Pout (mW),Phase (deg)\n0,4,0\n1,9,90", 1, 7, "2@0 3@90", "0 90")]
    [InlineData("state,Return loss (dB),Phase (deg)\n0,20,0\n1,0,90", 1, 7, "0.1@0 90", "0 90")]
    [InlineData("state,Phase (deg),Gain error (dB)\n0,0,-20\n1,90,0", 1, 19, "0.1@0 90", "0 90")]
    [InlineData("state,Nominal phase (deg),Phase error (deg)\n0,0,3\n1,90,-7", 1, 27, "0 90")]
    [InlineData("pol,state,phase_deg\nH,0,0\nH,1,90\nV,0,10\nV,1,100", 1, 1, "0 90")]
    [InlineData("element,state,Temp (C),phase_deg\n0,0,25,0\n0,1,25,90\n0,0,85,10\n0,1,85,100", 1, 15, "0 90")]
    [InlineData("state,theta,phase_deg\n0,15,0\n0,30,10\n1,15,90\n1,30,100", 1, 7, "0 90")]
    [InlineData("Bias (V),Off (deg),On (deg)\n1,10,100\n2,20,110", 1, 20, "10 100 | 20 110", "10 20")]
    [InlineData("freq[Hz];re:Trc1_S21;im:Trc1_S21;re:Mem2[Trc1]_S21;im:Mem2[Trc1]_S21;\n5e9;1;0;0;1;", 1, 34, "0")]
    [InlineData("PNT,FREQ1.GHZ,LOGMAG1,PHASE1.DEG,FREQ2.GHZ,LOGMAG2,PHASE2.DEG\n1,5,-20,7,5,-40,30", 1, 52, "0.1@7")]
    public void A_doubt_is_refused_at_its_column_and_each_setting_shown_resolves_it(string text, int line, int column, params string[] cured)
    {
        var file = new CalibrationFile(Save("t.csv", text));

        CalibrationFileException error = Assert.Throws<CalibrationFileException>(() => file.Describe());

        Assert.Equal((line, column), (error.Line, error.Column));
        CalibrationFile[] cures = Written.Cures(file, error.Reason);
        Assert.Equal(cured.Length, cures.Length);
        Assert.All(cures, (cure, i) => Written.AreEqual(cured[i], Written.Read(cure)));
    }

    [Theory]
    [InlineData("\"Freq [GHz]\",\"re(Z(1,1)) []\",\"im(Z(1,1)) []\"\n5,45,20", null, 1, 14, "an impedance")]
    [InlineData("Re (Ohm),Im (Ohm)\n45,20", null, 1, 1, "an impedance")]
    [InlineData("BEGIN A\nFreq(Hz),S21(DB),S21(DEG)\n5,0,0\nEND\nBEGIN B\nFreq(Hz),S21(DB),S21(DEG)\n5,0,9\nEND", null, 6, 1, "A second header")]
    [InlineData("f_GHz,phase_deg\n5,0\n7,20\n5,100\n6,110\n7,120", null, 5, 1, "which state this row belongs to")]
    [InlineData("#Parameters = {C=1}\n#\"Frequency / GHz\"\t\"S1,1 [Re]\"\n5\t1\n#Parameters = {C=1}\n#\"Frequency / GHz\"\t\"S1,1 [Im]\"\n6\t0", null, 3, 1, "two halves")]
    [InlineData("Temp (C),phase_deg\n25,0", "Temp=85", 1, 1, "Nothing in the file has 'Temp=85'")]
    [InlineData("Temp (C),phase_deg\n25,0", "Tmp=25", 1, 1, "Nothing in the file has 'Tmp=25'")]
    [InlineData("gray,phase/pi\n0,0\n128,1", null, 1, 6, "Convert its numbers")]
    [InlineData("Amplitude (%),phase_deg\n80,0", null, 1, 1, "Convert its numbers")]
    [InlineData("VAR v = 1\nBEGIN ACDATA\n% freq re im\n1 1 0\nEND", null, 1, 1, "MDIF")]
    public void A_file_that_no_setting_resolves_is_refused_with_its_cause(string text, string? parameter, int line, int column, string words) =>
        Expect.Error(new CalibrationFile(Save("t.csv", text)) { Parameter = parameter }.ReadAlphabet, line, column, words);

    [Theory]
    [InlineData("Bias (V)", "0 0.2 0.5 0.9")]
    [InlineData("Vtune", "0.9 0.5 0.2 0.1")]
    [InlineData("Temp (C)", "25 25 26 26")]
    [InlineData("note", "a b a b")]
    [InlineData("channel", "3 3 3 3")]
    [InlineData("row", "0 1 2 3")]
    [InlineData("L [mm]", "0.21 0.4 0.55 0.9")]
    [InlineData("foo", "0.1 0.2 0.3 0.4")]
    [InlineData("tand", "0.02 0.02 0.02 0.02")]
    [InlineData("Isolation (dB)", "-31 -35 -30 -32")]
    [InlineData("Return loss (dB)", "11 15 10 12")]
    [InlineData("Return loss (dB)", "-11 -15 -5 -12")]
    [InlineData("Gain error (dB)", "0.1 0.3 0.2 0.1")]
    [InlineData("Phase error (deg)", "1 -1 -3 -5")]
    [InlineData("Pin (dBm)", "-10 -10 -10 -10")]
    [InlineData("Nominal (deg)", "0 90 180 270")]
    [InlineData("d1,d0", "0,0 0,1 1,0 1,1")]
    [InlineData("vga,ps", "0,0 0,1 1,0 1,1")]
    [InlineData("x,y", "0,0 0,1 1,0 1,1")]
    public void A_harmless_column_changes_nothing(string heading, string cells)
    {
        var file = new CalibrationFile(Save("t.csv", $"{heading},phase_deg\n" + string.Concat(cells.Split(' ').Select((cell, state) => $"{cell},{(88 * state) + 1}\n"))));

        Written.AreEqual("1 89 177 265", Written.Read(file));
        Assert.Empty(file.Describe(4).Warnings);
    }
}
