using System.Globalization;
using static DiscreteBeamforming.Tests.Expect;

namespace DiscreteBeamforming.Tests;

public sealed class TableTests : ScratchFolder
{
    [Theory]
    [InlineData("re,im\n0,0.1")]
    [InlineData("IMAG,Real\n0.1,0")]
    [InlineData("Real part,Imaginary part\n0,0.1")]
    [InlineData("Re(S21),Im(S21)\n0,0.1")]
    [InlineData("re,im,phase,magnitude\n0,0.1,7,7")]
    [InlineData("phase_deg,magnitude\n90,0.1")]
    [InlineData("phase_rad,magnitude_db\n1.5707963267948966,-20")]
    [InlineData("Phase (deg),Gain [dB]\n90,-20")]
    [InlineData("Phase (deg)   Gain [dB]\n90 -20")]
    [InlineData("PhaseDeg|MagDb\n90|-20")]
    [InlineData("Phase / °,Amplitude\n90°,0.1")]
    [InlineData("Phase°,mag (linear)\n90 deg,.1")]
    [InlineData("Phase (\uFFFD),Magnitude (dB)\n90\uFFFD,-20 dB")]
    [InlineData("Phase\uFFFD(rad),Gain\uFFFD(dB)\n1.5707963267948966,-20")]
    [InlineData("Phase (Â°),|S21|\n+90,1D-1")]
    [InlineData("S21 Phase (degrees),S21 (dB)\n450,-20")]
    [InlineData("Angle (deg),Insertion loss (dB)\n-270,20")]
    [InlineData("Reflection phase in degrees,Reflection magnitude\n90,0.1")]
    [InlineData("Angle (deg),Phase (deg),Phase error (deg),Temp (°C),Return loss (dB),mag\n1,90,2,25,9,0.1")]
    [InlineData("Phase,Gain\ndeg,dB\n90,-20")]
    [InlineData("state,freq,phase_deg,mag\n0.000e+00,5.8,90,0.1")]
    [InlineData("note,phase_deg,mag\n\"two\nlines, \"\"quoted\"\"\",90,0.1")]
    [InlineData("Phases (deg),Magnitudes\n90,0.1")]
    [InlineData("φ (°),|Γ|\n90,0.1")]
    [InlineData("phase_deg,Atten (dB)\n90,20")]
    [InlineData("Phase at 5.8 GHz (deg),Gain @ 5.8 GHz (dB)\n90,-20")]
    [InlineData("Phase, deg;Gain, dB\n90,0;-20,0")]
    [InlineData("S11 mag,S21 (dB),S21 phase (deg)\n0.7,-20,90")]
    [InlineData("re  im\n--- ---\n0   0.1")]
    [InlineData("| re | im |\n|---|--:|\n| 0 | 0.1 |")]
    [InlineData("re\tim\n0\t\t\t0.1")]
    [InlineData("# re,im\n0.000e+00 1.000e-01")]
    [InlineData("# re im\n0.000e+00,1.000e-01")]
    [InlineData("re,im\n0,0.1 # off, cold")]
    public void Columns_are_found_by_their_usual_names(string table) => Weights(Read(table), new Complex(0, 0.1));

    [Theory]
    [InlineData("index,phase_deg\n0,0\n1,90")]
    [InlineData("index,phase_deg,\n0,0\n1,90")]
    [InlineData(",phase_deg\n0,0\n1,90")]
    [InlineData("状态,phase_deg\n0,0\n1,90")]
    [InlineData("id phase_deg\n0 0\n1 90")]
    [InlineData("Phase in degrees\n0\n90")]
    [InlineData("Phase state,Phase (deg)\n1,90\n0,0")]
    [InlineData("Antenna element,Element state,Phase (deg)\n0,1,90\n0,0,0")]
    public void A_column_that_numbers_the_rows_does_not_change_their_phases(string table) => Weights(Read(table), 1, Complex.ImaginaryOne);

    [Theory]
    [InlineData("-inf")]
    [InlineData("-Inf")]
    [InlineData("−∞")]
    public void Minus_infinity_in_decibels_is_an_off_state(string decibels) => Weights(Read($"phase_deg,magnitude_db\n0,0\n0,{decibels}"), 1, 0);

    [Fact]
    public void Without_magnitudes_or_states_the_rows_are_unit_weights_in_order() =>
        Weights(Read("phase_deg\n0\n22,5\n-90\n"), 1, Polar(1, 22.5), Polar(1, -90));

    [Fact]
    public void Rows_come_in_any_order_and_keep_their_lines_and_codes()
    {
        string path = Save("panel.csv", "code,State,Element no.,phase_deg\n0x1F,1,1,40\n0b10,1,0,20\n\n7,0,1,30\n3,0,0,10\n9,0,2,50\n");
        Alphabet[] elements = Alphabet.PerElementFromFile(path);

        Assert.Equal(3, elements.Length);
        Weights(elements[0], Polar(1, 10), Polar(1, 20));
        Weights(elements[1], Polar(1, 30), Polar(1, 40));
        Weights(elements[2], Polar(1, 50));
        Assert.Equal([3, 2, 7, 31], elements[..2].SelectMany(alphabet => new[] { alphabet.StateCode(0), alphabet.StateCode(1) }));
        Assert.Null(elements[0].WithOff().StateCode(2));
        Assert.Equal($"{path}:3", elements[0].StateSource(1));
        Assert.Equal($"{path}:5", new Beamformer(elements).StateSource(1, 0));
        Assert.Throws<ArgumentOutOfRangeException>(() => elements[2].StateSource(1));
    }

    [Fact]
    public void Pack_writes_the_codes_of_the_table()
    {
        byte[] packed = new byte[1];
        new Beamformer(4, Read("phase_deg,code\n0,0\n90,1\n180,3\n270,2")).Pack([0, 1, 2, 3], packed);
        Assert.Equal(0b00_01_11_10, packed[0]);
    }

    [Fact]
    public void A_table_without_elements_is_shared_by_all()
    {
        string path = Save("shared.csv", "phase_deg\n0\n90");
        Alphabet[] elements = Alphabet.PerElementFromFile(path, 3);

        Assert.Equal(3, elements.Length);
        Assert.All(elements, alphabet => Weights(alphabet, 1, Complex.ImaginaryOne));
        Assert.Null(elements[0].StateCode(0));
        Error(() => Alphabet.PerElementFromFile(path), 2, 1, "Give n");
    }

    [Fact]
    public void A_table_with_frequencies_is_interpolated_for_each_state()
    {
        string path = Save("long.csv", "state,Frequency (MHz),phase_deg\n0,100,0\n1,100,170\n1,200,-170\n0,200,40");
        Weights(Alphabet.FromFile(path, 150e6), Polar(1, 20), -1);
        Error(() => Alphabet.FromFile(path), 2, 3, "Give the frequency");
    }

    [Theory]
    [InlineData("", 1, 1, "empty")]
    [InlineData("# only a comment\n\n", 1, 1, "empty")]
    [InlineData("\nre,im\n\n", 2, 1, "no rows")]
    [InlineData("0,90\n1,180", 1, 1, "No columns give the weights")]
    [InlineData("title\nstate,re\n0,1", 2, 1, "No columns give the weights")]
    [InlineData("state,phase\n0,90", 1, 7, "phase_deg or phase_rad")]
    [InlineData("phase_deg,gain\n0,1", 1, 11, "magnitude_db")]
    [InlineData("phase_deg,Amplitude (%)\n0,50", 1, 11, "ambiguous")]
    [InlineData("phase_deg,Source magnitude\n0,0.5", 1, 11, "name it magnitude")]
    [InlineData("phase_deg,Level (dB)\n0,-1", 1, 11, "name it magnitude")]
    [InlineData("phase_deg,S21\n0,0.5", 1, 11, "ambiguous")]
    [InlineData("Phase, deg\n22,5", 1, 1, "ambiguous")]
    [InlineData("phase_deg,magnitude_db\n0,inf", 2, 3, "'inf'")]
    [InlineData("phase_deg\n-inf", 2, 1, "'-inf'")]
    [InlineData("row,state,phase_deg\n0,0,0\n1,0,9", 3, 3, "a column named element")]
    [InlineData("re,im,real\n0,1,2", 1, 7, "the same thing")]
    [InlineData("re,im\n1,0\n,1", 3, 1, "real part is empty")]
    [InlineData("re,im\r\n1,0\r\n1", 3, 2, "imaginary part is empty")]
    [InlineData("re im\n1 0\n1", 3, 2, "only 1 of")]
    [InlineData("re,im\n1, abc", 2, 4, "'abc'")]
    [InlineData("re,im\n1,NaN", 2, 3, "'NaN'")]
    [InlineData("re,im\n1,1e999", 2, 3, "finite")]
    [InlineData("re,im\n1,0\n#N/A,0", 3, 1, "'#N/A'")]
    [InlineData("re,im\n1,\"0\n0,1", 2, 3, "quote")]
    [InlineData("re,im\n0,5,0,25", 2, 5, "Decimal commas")]
    [InlineData("re\tim\n0.5\t1,234", 2, 5, "different decimal marks")]
    [InlineData("phase_rad\n90°", 2, 1, "'90°'")]
    [InlineData("phase_deg\n\uFFFD90", 2, 1, "save the file as UTF-8")]
    [InlineData("phase_deg,magnitude\n0,-3", 2, 3, "dB")]
    [InlineData("phase_deg,loss_db\n0,-3", 2, 3, "magnitude_db")]
    [InlineData("phase_deg,magnitude_db\n0,9999", 2, 3, "too large")]
    [InlineData("re,im\n0,0\n0,0", 2, 1, "All weights are zero")]
    [InlineData("state,phase_deg\n0.5,0", 2, 1, "whole number")]
    [InlineData("state,phase_deg\n0,0\n2,90", 3, 1, "State 1 is missing")]
    [InlineData("state,phase_deg\n2,0\n3,90", 2, 1, "States count from 0 or from 1")]
    [InlineData("phase_deg,state\n0,0\n9,1\n90,0", 4, 4, "also on line 2")]
    [InlineData("phase_deg,code\n0,00\n90,01\n180,11", 2, 3, "look binary")]
    [InlineData("phase_deg,code\n0,0xG", 2, 3, "0x0C")]
    [InlineData("phase_deg,code\n0,5\n90,5", 3, 1, "as does state 0")]
    [InlineData("element,phase_deg\n0,0\n1,0", 3, 1, "PerElementFromFile")]
    [InlineData("PK\u0003\u0004\u0014\0\0\0", 1, 1, "not text")]
    public void A_bad_table_is_refused_at_its_place(string table, int line, int column, string words) => Error(() => Read(table), line, column, words);

    [Theory]
    [InlineData("1,0 2,0 4,0", 4, 1, "Element 3 is missing")]
    [InlineData("1,0 2,0", 2, 1, "Element 0 is missing")]
    [InlineData("0,0 2,0", 3, 1, "Element 1 is missing")]
    [InlineData("1,0 0,0", 2, 1, "Element 2 is missing")]
    [InlineData("0,0 1,0 2,0 3,0", 5, 1, "Element 3 is past the end")]
    [InlineData("0,0 -1,0", 3, 1, "whole number")]
    [InlineData("0,0 1,0 2,0 1,0", 5, 3, "State 0 of element 1 is repeated")]
    [InlineData("0,0 1,1 2,0", 3, 3, "State 0 of element 1 is missing")]
    [InlineData("0,0 0,1 0,2 1,0 1,1 1,2 2,0 2,1", 9, 3, "State 2 of element 2 is missing")]
    public void Three_elements_must_count_from_0_or_1_without_a_gap(string rows, int line, int column, string words)
    {
        string path = Save("panel.csv", "element,state,phase_deg\n" + string.Concat(rows.Split(' ').Select(row => row + ",45\n")));
        Error(() => Alphabet.PerElementFromFile(path, 3), line, column, words);
    }

    [Theory]
    [InlineData("state", new[] { 4, 4, 1 })]
    [InlineData("state", new[] { 4, 2, 4 })]
    [InlineData("state", new[] { 4, 3, 2 })]
    [InlineData("note", new[] { 4, 4, 3 })]
    public void Elements_may_differ_in_their_number_of_states(string secondColumn, int[] counts)
    {
        IEnumerable<string> rows = counts.SelectMany((count, element) => Enumerable.Range(0, count).Select(state => $"{element},{state},{90 * state}\n"));
        Assert.Equal(counts, Alphabet.PerElementFromFile(Save("mixed.csv", $"element,{secondColumn},phase_deg\n" + string.Concat(rows))).Select(alphabet => alphabet.Count));
    }

    [Fact]
    public void Options_that_a_table_cannot_use_are_refused()
    {
        string path = Save("panel.csv", "phase_deg\n0");
        Error(() => Alphabet.FromFile(path, 5e9), 1, 1, "no frequency column");
        Error(() => Alphabet.FromFile(path, parameter: "S21"), 1, 1, "Touchstone");
    }

    [Fact]
    public void The_culture_changes_nothing()
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        var commas = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (commas.NumberFormat.NumberDecimalSeparator, commas.NumberFormat.NumberGroupSeparator) = (",", ".");
        CultureInfo.CurrentCulture = commas;
        try
        {
            Weights(Read("re,im\n1.500,0.25"), new Complex(1.5, 0.25));
            Error(() => Alphabet.FromFile(Save("sweep.csv", "f_GHz,phase_deg\n5.5,0\n6.5,0"), 1.5e9), 2, 1, "from 5.5 GHz to 6.5 GHz");
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    private Alphabet Read(string table) => Alphabet.FromFile(Save("table.csv", table));
}
