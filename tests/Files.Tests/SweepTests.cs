using static DiscreteBeamforming.Tests.Expect;

namespace DiscreteBeamforming.Tests;

public sealed class SweepTests : ScratchFolder
{
    private const string Sweep = "Frequency (GHz)\tAng(S(1,1)) (Deg) : cell (on = 0 )\tAng(S(1,1)) (Deg) : cell (on = 1 )\n5.15\t10\t170\n5.35\t50\t-150\n5.25\t30\t-170\n";

    [Theory]
    [InlineData(5.15e9, 10, 170)]
    [InlineData(5.175e9, 15, 175)]
    [InlineData(5.2e9, 20, 180)]
    [InlineData(5.225e9, 25, -175)]
    [InlineData(5.35e9, 50, -150)]
    public void Phases_are_interpolated_the_short_way_round(double hertz, double first, double second) =>
        Weights(Read(Sweep, hertz), Polar(1, first), Polar(1, second));

    [Theory]
    [InlineData("freq_hz,phase0_deg,phase1_deg\n2e9,0,90")]
    [InlineData("f [kHz];State 0 (°);State 1 (°);Højde;H\uFFFDhe;Temp (°C)\n2000000;0;90;1;2;3")]
    [InlineData("Freq (MHz),off (rad),on (rad)\n2000,0,1.5707963267948966")]
    [InlineData("\"Phi [deg]\",\"Freq [GHz]\",\"ang_deg(S(1,1)) [deg] - v='0'\",\"ang_deg(S(1,1)) [deg] - v='1'\"\n45,2,0,90")]
    [InlineData("#\"Frequency / GHz\"\t\"S1,1 (1) [Phase in degrees]\"\t\"S1,1 (2) [Phase in degrees]\"\n#-----\n2\t0\t90")]
    [InlineData("% Model: cell\n% freq (GHz)   phase0 (deg)   phase1 (deg)\n2   0   90")]
    [InlineData("f (GHz),0 dB (deg),3 dB (deg)\n2,0,90")]
    [InlineData("f (GHz),S10 (deg),S11 (deg)\n2,0,90")]
    [InlineData("    Frequency / GHz    S1,1/arg,degrees    S1,1/arg,degrees\n----------\n  2  0  90")]
    public void Headers_are_read_as_solvers_write_them(string sweep) => Weights(Read(sweep, 2e9), 1, Complex.ImaginaryOne);

    [Fact]
    public void Magnitude_columns_pair_with_the_phases_in_order() => Weights(
        Read("f_GHz,off (dB),off (deg),on (dB),on (deg)\n1,0,0,-20,90\n3,-20,0,-20,90", 2e9), 0.55, new Complex(0, 0.1));

    [Fact]
    public void The_settings_in_a_heading_are_not_its_unit()
    {
        static string Columns(string function) => string.Concat("12".Select(c => $",\"{function} - C='{c}pF' temp='22' Theta='0deg'\""));
        Weights(Read($"Freq [GHz]{Columns("mag(S(P:1,P:1)) []")}{Columns("ang_deg(S(P:1,P:1)) [deg]")}\n2,0.5,0.25,0,90", 2e9), 0.5, new Complex(0, 0.25));
    }

    [Theory]
    [InlineData("!CSV A.01.01\nBEGIN CH1_DATA\nFreq(Hz),S11(DB),S11(DEG),S21(DB),S21(DEG)\n2000000000,-40,0,-20,90\nEND\n")]
    [InlineData("freq[Hz];re:Trc1_S11;im:Trc1_S11;re:Trc2_S21;im:Trc2_S21;\n2.0E+009;0.01;0;0;0.1;\n")]
    public void The_parameters_of_an_analyser_are_not_states(string export)
    {
        string path = Save("trace.csv", export);

        Weights(Alphabet.FromFile(path, 2e9, "S11"), 0.01);
        Weights(Alphabet.FromFile(path, 2e9, "S21"), new Complex(0, 0.1));
        Assert.Contains("both S11 and S21", Assert.Throws<CalibrationFileException>(() => Alphabet.FromFile(path, 2e9)).Reason, StringComparison.Ordinal);
        Assert.Contains("headed S22", Assert.Throws<CalibrationFileException>(() => Alphabet.FromFile(path, 2e9, "S22")).Reason, StringComparison.Ordinal);
    }

    [Fact]
    public void A_state_names_its_column() =>
        Assert.EndsWith("sweep.txt:1: Ang(S(1,1)) (Deg) : cell (on = 1 )", Read(Sweep, 5.2e9).StateSource(1), StringComparison.Ordinal);

    [Theory]
    [InlineData(Sweep, 5.1e9, 2, 1, "5.1 GHz is outside the sweep, which runs from 5.15 GHz to 5.35 GHz")]
    [InlineData(Sweep, 6e9, 3, 1, "from 5.15 GHz to 5.35 GHz")]
    [InlineData(Sweep, null, 2, 1, "Give the frequency")]
    [InlineData(Sweep, double.NaN, 1, 1, "finite")]
    [InlineData(Sweep + "5.25\t31\t-170", 5.2e9, 5, 1, "also on line 4")]
    [InlineData(Sweep + "9\t\t0", 5.2e9, 5, 3, "empty")]
    [InlineData("Frequency,a (deg),b (deg)\n1,0,0", 1.0, 1, 1, "frequency_hz")]
    [InlineData("f_Hz,phase 0,phase 1\n1,0,0", 1.0, 1, 6, "phase_deg or phase_rad")]
    [InlineData("f_Hz,a (deg),b (deg),a (dB)\n1,0,0,0", 1.0, 1, 22, "every state or for none")]
    [InlineData("f_Hz,a (deg),b (deg)\n", 1.0, 1, 1, "no rows")]
    public void A_bad_sweep_is_refused_at_its_place(string sweep, double? hertz, int line, int column, string words) =>
        Error(() => Read(sweep, hertz), line, column, words);

    private Alphabet Read(string sweep, double? hertz) => Alphabet.FromFile(Save("sweep.txt", sweep), hertz);
}
