using System.Text;
using DiscreteBeamforming.Channels;
using static System.FormattableString;

namespace DiscreteBeamforming.Tests;

/// <summary>Polar columns, tuples, plain numbers among complex cells, and empty cells.</summary>
public sealed class ChannelFormTests
{
    /// <summary>0.5 at 30° and 2 at −90°.</summary>
    private static readonly Complex[] Pair = [new(Math.Sqrt(3) / 4, 0.25), new(0, -2)];

    [Theory]
    [InlineData("polar.csv", "", 0, new[] { 1.0 })]
    [InlineData("polar.csv", "--labels 1", 0, new[] { 1.0 })]
    [InlineData("first-element-is-one.csv", "--labels 0", 0, new[] { 4, 3.7565942022 })]
    [InlineData("tuples.txt", "", 0, new[] { 4.0 })]
    [InlineData("missing-element.csv", "", 1, new[] { 3.0 })]
    [InlineData("missing-element.csv", "--empty-is-dead", 0, new[] { 3.0, 2 })]
    public void Each_lab_file_gives_its_optima(string file, string options, int exitCode, double[] optima)
    {
        Run run = Run.Of(LabCases.PathOf($"channels/{file}"), $"--bits 2 {options}");
        Assert.Equal(exitCode, run.ExitCode);
        Assert.Equal(optima, run.Numbers("magnitude"), (a, b) => Math.Abs(a - b) < 2e-8);
    }

    [Fact]
    public void A_first_element_of_one_is_not_taken_for_a_label() =>
        Run.Of(LabCases.PathOf("channels/first-element-is-one.csv"), "--bits 2").WasRefused("Give --labels 0 if it is an element, or --labels 1");

    [Theory]
    [InlineData("mag0,phase0_deg,mag1,phase1_deg\n0.5,30,2,-90")]
    [InlineData("mag 0, phase 0 (deg), mag 1, phase 1 (deg)\n0.5, 30, 2, -90")]
    [InlineData("amp_2,amp_1,run,phase_2_deg,phase_1_deg\n2,0.5,7,-90,30")]
    [InlineData("h0_db,h0_rad,h1_db,h1_rad\n-6.0205999,0.52359878,6.0205999,-1.57079633")]
    [InlineData("# mag0,phase0_deg,mag1,phase1_deg\n0.5 30 2 -90")]
    [InlineData("Az (deg) A (dB) A (deg) B (dB) B (deg)\n10 -6.0205999 30 6.0205999 -90")]
    [InlineData("Az,A,A,B,B\ndeg,dB,deg,dB,deg\n10,-6.0205999,30,6.0205999,-90")]
    [InlineData("h0,h0,h1,h1\n[dB],[deg],[dB],[deg]\n-----\n-6.0205999 dB,30°,6.0205999,-90°")]
    [InlineData("SNR (dB),1 (lin),1 (°),2 (lin),2 (°),note\n20,0.5,30,2,-90,cold")]
    [InlineData("mag,phase_deg,mag,phase_deg\n0.5,30,2,-90")]
    [InlineData("Freq [GHz],dB(S(2,1)) [],ang_deg(S(2,1)) [deg],dB(S(3,1)) [],ang_deg(S(3,1)) [deg]\n5.8,-6.0205999,30,6.0205999,-90")]
    [InlineData("freq,S21 mag,S21 deg,S31 mag,S31 deg\n5.8,0.5,30,2,-90")]
    [InlineData("A_im,B_im,A_re,B_re\n0.25,-2,0.4330127,0")]
    [InlineData("re0,im0,re1,im1\n-------------\n0.4330127,0.25,0,-2")]
    [InlineData("(0.4330127,0.25),(0,-2)")]
    [InlineData("(0.4330127, 0.25) (0, -2)")]
    [InlineData("\"(0.4330127,0.25)\",\"(0,-2)\"")]
    [InlineData("north\t-30\t(4.330127e-01,2.5e-01)\t(0,-2)")]
    [InlineData("h1,h0,cell\n(0,-2),(0.4330127,0.25),(3,4)")]
    [InlineData("h0;h1\n(0.4330127,0.25);(0,-2)")]
    [InlineData("(3,4);0.4330127+0.25j;-2j")]
    [InlineData("(3,4);0.4330127;0.25;0;-2")]
    [InlineData("run,a,b\n1,0.4330127+0.25j,-2j")]
    public void Every_form_gives_the_same_channel(string text) => AssertNear(Pair, Assert.Single(Read(text)).Channel);

    [Fact]
    public void Phases_alone_have_magnitude_one_and_the_option_gives_their_unit()
    {
        AssertNear([Complex.ImaginaryOne, -1], Read("el,phase0,phase1\n5,90,180", new() { PhaseUnit = PhaseUnit.Degrees })[0].Channel);
        AssertNear([Complex.ImaginaryOne, -1], Read("phase0,phase1\n1.57079633,3.14159265", new() { PhaseUnit = PhaseUnit.Radians })[0].Channel);
    }

    [Theory]
    [InlineData("re0,im0,direct_db,direct_deg\n1,0,6.0205999,-90")]
    [InlineData("A (dB),A (deg),Direct (dB),Direct (deg)\n0,0,6.0205999,-90")]
    public void A_direct_path_may_be_polar(string text)
    {
        ChannelRow row = Read(text)[0];
        AssertNear([1, Pair[1]], [.. row.Channel, row.Direct]);
    }

    [Theory]
    [InlineData("mag0,phase0,mag1,phase1\n1,0,1,2", null, 6, "gives no unit")]
    [InlineData("gain0,phase0_deg,gain1,phase1_deg\n1,0,1,2", null, 1, "Add dB or linear")]
    [InlineData("A (dB),A (deg),B (dB)\n0,0,0", null, 16, "has no phase")]
    [InlineData("id,A (dB),B (deg)\n1,0,0", 1, 4, "has no phase")]
    [InlineData("p0_dbm,p0_deg,p1_dbm,p1_deg\n0,0,0,0", 0, 1, "does not say what they are")]
    [InlineData("A (dB),A (deg),x,B (dB),B (deg)\n0,0,5,0,0", null, 16, "does not say what they are")]
    [InlineData("A (dB),A (deg),total (dB),total (deg)\n0,0,0,0", null, 16, "named unlike an element")]
    [InlineData("mag0,deg0,mag2,deg2\n1,0,1,0", null, 11, "skip or repeat")]
    [InlineData("element,re,im\n0,1,0\n1,0,1", null, 9, "each row seems to be an element")]
    [InlineData("element,mag_db,phase_deg\n0,-1,30\n1,-2,60", 1, 9, "each row seems to be an element")]
    [InlineData("re0,im0,mag1,phase1_deg\n1,0,1,0", null, 9, "in one form")]
    [InlineData("A dB A deg B dB B deg\n0 0 0 90", 0, 1, "not one for each")]
    [InlineData("1.0,0+1i,-1+0i", null, 1, "holds a plain 1")]
    [InlineData("north,1,0+1i\nsouth,1,0-1i", null, 7, "LabelCount 1 if it is an element")]
    [InlineData("A,B,C\n1,0+1i,-1+0i", null, 1, "holds a plain 1")]
    [InlineData("A,B,C\n0+1i,-1+0i,1", null, 5, "holds a plain 1")]
    [InlineData("1;(0,1);(-1,0)", null, 1, "holds a plain 1")]
    [InlineData("0.731,0.2+0.6i\n0.458,-0.5+0.1i", null, 1, "of the channel's size")]
    [InlineData("(0,1);(2,3);1;0;0;1", null, 13, "both tuples and plain numbers")]
    public void A_column_in_doubt_is_refused_at_its_place(string text, int? labels, int column, string words)
    {
        TableFileException error = Assert.Throws<TableFileException>(() => Read(text, new() { LabelCount = labels }));
        Assert.Contains(words, error.Reason, StringComparison.Ordinal);
        Assert.Equal(("h.csv", 1, column, false), (error.Path, error.Line, error.Column, error.IsBadRow));
    }

    [Theory]
    [InlineData("1,1j,2j\n2,1j,2j\n3,1j,2j")]
    [InlineData("-22.5,1j,2j\n22.5,1j,2j")]
    [InlineData("0,1j,2j")]
    [InlineData("2.412,1j,2j\n2.417,1j,2j\n2.422,1j,2j")]
    public void A_number_that_counts_or_sweeps_is_still_a_label(string text) => Assert.All(Read(text), row => Assert.Equal((1, 2), (row.Labels.Count, row.Channel.Length)));

    [Theory]
    [InlineData("mag0,phase0_deg\n-3,0", "is negative")]
    [InlineData("h0_db,h0_deg\n9000,0", "out of range")]
    [InlineData("h0,h1\n(1,0),(nan,0)", "'(nan,0)'")]
    [InlineData("re0,im0,re1,im1\n1,0,,5", "re1 is empty")]
    [InlineData("re0,im0,re1,im1\n1,0", "re1 is empty")]
    [InlineData("re0,im0,re1,im1\n1,0,", "re1 is empty")]
    public void A_bad_value_half_an_element_or_a_row_cut_short_is_a_bad_row(string text, string words)
    {
        TableFileException error = Assert.Throws<TableFileException>(() => Read(text, new() { EmptyIsDead = true }));
        Assert.Equal((2, true), (error.Line, error.IsBadRow));
        Assert.Contains(words, error.Reason, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("h0,h1,h2\n,1,")]
    [InlineData("A (dB),A (deg),B (dB),B (deg),C (dB),C (deg)\n-inf,0,0,0,,")]
    public void Dead_elements_may_stand_at_either_end(string text) => AssertNear([0, 1, 0], Read(text, new() { EmptyIsDead = true })[0].Channel);

    [Theory]
    [InlineData("id,In-phase 0,Quadrature 0,In-phase 1,Quadrature 1", "id")]
    [InlineData("id,A_re,A_im,B_re,B_im", "id")]
    [InlineData("# id,A_re,A_im,B_re,B_im", "label0")]
    public void Pairs_in_their_order_are_read_from_left_to_right_with_no_remark(string header, string label)
    {
        ChannelReader reader = Open($"{header}\n7,0.4330127,0.25,0,-2", new() { LabelCount = 1 });
        Assert.Equal((label, null), (reader.LabelNames[0], reader.Assumption));
        AssertNear(Pair, reader.Read()!.Channel);
    }

    [Fact]
    public void Radians_under_a_heading_in_degrees_are_pointed_out() =>
        Assert.Contains("look like radians", Open("A (dB),A (deg),B (dB),B (deg)\n0,3.1,0,-1.2").Assumption, StringComparison.Ordinal);

    [Fact]
    public void A_label_in_brackets_stays_as_it_is() => Assert.Equal(["(3, 4)"], Read("cell;re0;im0\n(3, 4);1;0")[0].Labels);

    [Fact]
    public void Tuples_are_whole_wherever_a_read_ends()
    {
        Complex[] channel = [.. Enumerable.Range(0, 9000).Select(n => new Complex(n, -n / 8.0))];
        Assert.Equal(channel, Read(string.Join(',', channel.Select(h => Invariant($"({h.Real}, {h.Imaginary})"))))[0].Channel.ToArray());
    }

    [Theory]
    [MemberData(nameof(Resavings.Names), MemberType = typeof(Resavings))]
    public void A_resaved_polar_file_gives_the_same_channel(string edit) => Assert.All(
        Resavings.Of("Az(°),A(lin),A(°),B(lin),B(°)\n-7.5,0.5,30.0,2.0,-90\n7.5,0.5,30.0,2.0,-90\n", edit),
        bytes =>
        {
            var reader = new ChannelReader(new MemoryStream(bytes), "h.csv");
            AssertNear([.. Pair, .. Pair], [.. reader.Read()!.Channel, .. reader.Read()!.Channel]);
            Assert.Null(reader.Read());
        });

    [Fact]
    public void Polar_columns_under_any_names_units_and_order_give_their_channel()
    {
        string[] magnitudes = ["mag{0}", "Amplitude {0}", "|h{0}| (lin)", "h{0}_db", "Gain {0} [dB]"];
        string[] phases = ["phase{0}_deg", "Angle {0} (°)", "arg(h{0}) [rad]", "h{0}_rad"];
        var random = new Random(16);
        for (int trial = 0; trial < 300; trial++)
        {
            (string magnitude, string phase, int first) = (magnitudes[random.Next(magnitudes.Length)], phases[random.Next(phases.Length)], random.Next(2));
            Complex[] channel = [.. Enumerable.Range(0, random.Next(2, 13)).Select(_ => new Complex(random.NextDouble() - 0.5, random.NextDouble() - 0.5))];
            (string Heading, double Value)[] columns =
            [
                ("Azimuth (deg)", 30), ("time_s", 1),
                .. channel.Select((h, n) => (magnitude.Replace("{0}", $"{n + first}"), magnitude.Contains("db", StringComparison.OrdinalIgnoreCase) ? 20 * Math.Log10(h.Magnitude) : h.Magnitude)),
                .. channel.Select((h, n) => (phase.Replace("{0}", $"{n + first}"), phase.Contains("rad", StringComparison.Ordinal) ? h.Phase : h.Phase * 180 / Math.PI)),
            ];
            random.Shuffle(columns);
            AssertNear(channel, Read($"{string.Join(',', columns.Select(column => column.Heading))}\n{string.Join(',', columns.Select(column => Invariant($"{column.Value}")))}")[0].Channel);
        }
    }

    [Theory]
    [InlineData("Az (deg),A (dB),A (deg),B (dB),B (deg)\ndeg,dB,deg,dB,deg\n0,-6,0,-6,90\n")]
    [InlineData("a,(1,0),(0, 1)\nb,(2,0),(0,-1)\n")]
    public void A_mutated_file_is_read_or_refused_with_a_place(string text)
    {
        var random = new Random(text.Length);
        var outcomes = new HashSet<Type?>();
        for (int trial = 0; trial < 1500; trial++)
        {
            outcomes.Add(Record.Exception(() => new ChannelReader(new MemoryStream(Resavings.Mutate(text, random)), "h.csv", new() { EmptyIsDead = trial % 2 == 0 }).Read())?.GetType());
        }

        Assert.Equal([null, typeof(TableFileException)], outcomes.OrderBy(type => type?.Name));
    }

    private static ChannelReader Open(string text, ChannelFileOptions? options = null) => new(new MemoryStream(Encoding.UTF8.GetBytes(text)), "h.csv", options);

    private static List<ChannelRow> Read(string text, ChannelFileOptions? options = null)
    {
        ChannelReader reader = Open(text, options);
        var rows = new List<ChannelRow>();
        while (reader.Read() is ChannelRow row)
        {
            rows.Add(row);
        }

        return rows;
    }

    private static void AssertNear(Complex[] expected, ReadOnlySpan<Complex> actual) => Assert.Equal(expected, actual.ToArray(), (a, b) => (a - b).Magnitude < 1e-7);
}
