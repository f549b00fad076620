using System.Text;
using System.Text.RegularExpressions;

namespace DiscreteBeamforming.Tests;

public sealed class ChannelFileTests : ScratchFolder
{
    private const string Options = "--phases 0,100,200 --magnitudes 1,0.9,0.8";
    private const string Clean = "name,azimuth,re0,im0,re1,im1\nSüd,-30,0.5,-0.25,0.001,0.75\nNord,10,1,0,-0.5,2\n";

    [Theory]
    [MemberData(nameof(Resavings.Names), MemberType = typeof(Resavings))]
    public void A_resaved_file_gives_the_same_codebook(string edit)
    {
        Run clean = Solve(Clean);
        Assert.Equal(["Süd", "Nord"], clean.Rows.Select(row => row[0]));
        Assert.All(Resavings.Of(Clean, edit), bytes =>
        {
            Run again = Run.Of(Save("again.csv", bytes), Options);
            Assert.Equal((0, clean.Output), (again.ExitCode, again.Output));
        });
    }

    [Theory]
    [InlineData("re00,im00,re01,im01\n0.5,-0.25,0.001,0.75\n1,0,-0.5,2")]
    [InlineData("Imag 1,RE_0,note,h1_re,im[0]\n0.75,0.5,a,0.001,-0.25\n2,1,b,-0.5,0")]
    [InlineData("h1,h0\n(1e-3+7.5e-1j),(5e-1-2.5E-1j)\n-0.5+2j,1")]
    [InlineData("id,ant0,ant1,note\n7,0.5-0.25i,0.001 + 0.75i,a\n8,1,-0.5+2i,b")]
    [InlineData(",0,1\n0,(0.5-0.25j),(0.001+0.75j)\n1,(1+0j),(-0.5+2j)")]
    [InlineData(" (5.0e-01+-2.5e-01j)  (1.0e-03+7.5e-01j)\n (1.0e+00+0.0e+00j)  (-5.0e-01+2.0e+00j)")]
    [InlineData("0.5-0.25i,0.001+0.75i\n1,-0.5+2i")]
    [InlineData("Channels\n0,5−0,25i;0,001+0,75i\n1+0i;−0,5+2i")]
    [InlineData("a,0.5-0.25i,0.001+0.75i,x\nb,1,-0.5+2i,y")]
    [InlineData("0.5,-0.25,0.001,0.75\n1,0,-0.5,2")]
    [InlineData("a\t0.5\t-0.25\t0.001\t0.75\nb\t1\t0\t-0.5\t2")]
    [InlineData("# re0,im0,re1,im1\n0.5 -0.25 0.001 0.75\n1 0 -0.5 2")]
    [InlineData("7,8,0.5,-0.25,0.001,0.75\n7,8,1,0,-0.5,2", "--labels 2")]
    [InlineData("id,a,b,c,d\n7,0.5,-0.25,0.001,0.75\n8,1,0,-0.5,2", "--labels 1")]
    [InlineData("ant0_re,ant0_im,ant1_re,ant1_im\n0.5,-0.25,0.001,0.75 # first, cold\n1,0,-0.5,2")]
    [InlineData(",0,1,2,3\n0,0.5,-0.25,0.001,0.75\n1,1.0,0.0,-0.5,2.0")]
    [InlineData("a,b,c,d,e,f,g,0.5-0.25i,0.001+0.75i\na,b,c,d,e,f,g,1+0i,-0.5+2i")]
    public void Every_form_of_the_channels_gives_the_same_beams(string file, string options = "")
    {
        Run run = Solve(file, options);
        Assert.Equal(0, run.ExitCode);
        Assert.Equal(Solve(Clean).Rows.Select(row => row[^4..]), run.Rows.Select(row => row[^4..]));
    }

    [Fact]
    public void A_direct_path_may_be_one_complex_cell() =>
        Assert.Equal(Solve("re0,im0,direct_re,direct_im\n1,2,0,-3").Output, Solve("direct,h0\n-3j,1+2j").Output);

    [Fact]
    public void Numbers_without_a_header_are_not_read_in_silence() =>
        Assert.Contains("read as --labels 0, N = 2", Solve("1,2,3,4").Error, StringComparison.Ordinal);

    [Fact]
    public void A_misspelt_direct_path_is_pointed_out() =>
        Assert.Contains("taken for labels: 'd_re', 'd_im'", Solve("re0,im0,d_re,d_im\n1,0,0,3").Error, StringComparison.Ordinal);

    [Fact]
    public void A_last_label_keeps_what_looks_like_a_comment() => Assert.Equal("beam #2", Solve("re0,im0,name\n1,0,beam #2").Rows[0][0]);

    [Fact]
    public void Bad_rows_are_named_and_the_others_solved()
    {
        Run run = Solve("id,re0,im0\na,1,x\nb,1,0\nc,,0\nd,1\ne,1,0,5\n\"f,1,0\ng,NaN,0\n#8,0,1\n# note\nh,0,1");

        Assert.Equal(1, run.ExitCode);
        Assert.Equal(["b", "#8", "h"], run.Rows.Select(row => row[0]));
        Assert.Equal(["2,5", "4,3", "5,4", "6,7", "7,1", "8,3"], Places(run));
        Assert.Contains("for im0, but found 'x'", run.Error, StringComparison.Ordinal);
        Assert.Contains("Solved 3 of 9", run.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("nan,nan\n1,0\n0,1", "")]
    [InlineData("1,oops\n1,0\n0,1", "")]
    [InlineData("(1+2k),(3+4k)\n1j,2j\n3j,4j", "")]
    [InlineData("1e300,0\n1,0\n0,1", "--single")]
    [InlineData("1e-60,0\n1,0\n0,1", "--single")]
    [InlineData(",0.5,,\n1,0,0,1\n0,1,1,0", "")]
    [InlineData("0.5\n1,0,0,1\n0,1,1,0", "")]
    public void A_bad_first_row_is_not_taken_for_a_title(string file, string options)
    {
        Run run = Solve(file, options);
        Assert.Equal((1, 2), (run.ExitCode, run.Rows.Length));
        Assert.StartsWith("1,", Assert.Single(Places(run)), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("", "1,1", "no channels")]
    [InlineData("re0,im0\n", "1,1", "no channels")]
    [InlineData("re1,im1,re2,im2\n1,0,1,0", "1,1", "numbered 1 to 2")]
    [InlineData("re0,im0,re2,im2\n1,0,1,0", "1,9", "Element 1 has no columns")]
    [InlineData("re0,im0,re1\n1,0,1", "1,9", "no imaginary part")]
    [InlineData("re0,im0,direct_im\n1,0,1", "1,9", "no real part")]
    [InlineData("re0,im0,re00\n1,0,1", "1,9", "the same thing")]
    [InlineData("x,y\n1,0", "1,1", "names no channel columns")]
    [InlineData("1,0,1", "1,1", "pairs")]
    public void A_file_without_a_layout_is_refused_at_its_place(string file, string place, string words)
    {
        Run run = Solve(file);
        Assert.Equal((2, 0), (run.ExitCode, run.Rows.Length));
        Assert.Equal([place], Places(run));
        Assert.Contains(words, run.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("\" \t@SUM(A1)\"", "'@SUM(A1)")]
    [InlineData("+A1", "'+A1")]
    [InlineData("-2+3", "'-2+3")]
    [InlineData("\u0007=A1", "'=A1")]
    [InlineData("-30.5", "-30.5")]
    [InlineData("\"a, \"\"b\"\"\"", "\"a, \"\"b\"\"\"")]
    [InlineData("a;=A1", "\"a;=A1\"")]
    public void Labels_and_their_names_stay_text(string label, string written) => Assert.Matches(
        $"^{Regex.Escape(written)},magnitude,.*\n{Regex.Escape(written)},1,", Solve($"{label},re0,im0\n{label},1,0").Output);

    [Fact]
    public void A_label_with_a_decimal_comma_gets_a_point() => Assert.Equal("-22.5", Solve("az;re0;im0\n−22,5;0,5;0").Rows[0][0]);

    [Fact]
    public void Another_code_page_can_be_named()
    {
        byte[] bytes = CodePagesEncodingProvider.Instance.GetEncoding(1251)!.GetBytes("id,re0,im0\nЮг,1,0");
        Assert.Equal("Юг", Run.Of(Save("h.csv", bytes), "--bits 1 --encoding windows-1251").Rows[0][0]);
        Assert.Contains("give --encoding", Run.Of(Save("h.csv", bytes), "--bits 1").Error, StringComparison.Ordinal);
        Assert.DoesNotContain("--encoding", Solve(Clean).Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_line_past_the_limit_ends_the_run_and_keeps_the_rows_before_it()
    {
        string path = Save("h.csv", "re0,im0\n1,0\n");
        using (FileStream file = File.OpenWrite(path))
        {
            file.SetLength(1 << 27);
        }

        Run run = Run.Of(path, Options);
        Assert.Equal((2, 1), (run.ExitCode, run.Rows.Length));
        Assert.Contains("(3,1): The line is longer than the limit of 67,108,864", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Only_a_long_run_shows_progress()
    {
        string path = Save("h.csv", Clean);
        Assert.Contains("2 rows so far (100%)", Run.Of(path, Options, clock: new SteppingClock(3)).Error, StringComparison.Ordinal);
        Assert.DoesNotContain("so far", Run.Of(path, Options, clock: new SteppingClock(0)).Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(Clean)]
    [InlineData("a,(1e-3+2e-3j),0.1-0.2i\nb,1j,2\nc,3-4j,(5+6j)\n")]
    [InlineData("1 2 3 4\n5 6 7 8\n")]
    public void A_mutated_file_gives_beams_or_errors_with_places(string text)
    {
        var random = new Random(text.Length);
        var codes = new HashSet<int>();
        for (int trial = 0; trial < 2000; trial++)
        {
            Run run = Run.Of("-", Options, new MemoryStream(Resavings.Mutate(text, random)));
            Assert.True(run.ExitCode == 0 == (Places(run).Length == 0), run.Error);
            Assert.DoesNotContain("NaN", run.Output.Split('\n').Select(line => line.Split(',')).Where(row => row.Length >= 4).Select(row => row[^4]));
            codes.Add(run.ExitCode);
        }

        Assert.Equal([0, 1, 2], codes.Order());
    }

    private static string[] Places(Run run) => [.. Regex.Matches(run.Error, @"\((\d+,\d+)\): ").Select(match => match.Groups[1].Value)];

    private Run Solve(string file, string options = "") => Run.Of(Save("h.csv", file), $"{Options} {options}");

    private sealed class SteppingClock(int seconds) : TimeProvider
    {
        private long _now;

        public override long GetTimestamp() => _now += seconds * TimestampFrequency;
    }
}
