using static DiscreteBeamforming.Tests.Reference;

namespace DiscreteBeamforming.Tests;

public sealed class CodebookTests : ScratchFolder
{
    /// <summary>The alphabet is not its own mirror image, so a wrong sign anywhere gives other states.</summary>
    private const string Lopsided = "codebook --phases 0,-70,-200 --magnitudes 1,0.8,0.6";
    private const string Directions = "--azimuth -40,25 --elevation -15,35";

    /// <summary>The frequency of a wavelength of 100 mm.</summary>
    private const string Decimetre = "--frequency 2.99792458GHz";
    private const string Positions = "element,x_mm,y_mm,z_mm,name\n2,-35.5,10,0,Süd\n0,12.5,-40,7.5,a\n1,60,22.5,-5,b\n";

    private static readonly Complex[] Weights = [1, 0.8 * Turn(-70 / 360.0), 0.6 * Turn(-200 / 360.0)];
    private static readonly double[][] Placed = [[0.125, -0.4, 0.075], [0.6, 0.225, -0.05], [-0.355, 0.1, 0]];

    [Fact]
    public void A_range_includes_both_ends()
    {
        Run run = Run.Tool("codebook --rows 4 --columns 8 --spacing 0.5 --bits 3 --azimuth -45:45:7.5").Succeeded();
        Assert.StartsWith("azimuth_deg,elevation_deg,magnitude,gain_db,states\n", run.Output, StringComparison.Ordinal);
        Assert.Equal(Enumerable.Range(0, 13).Select(step => -45 + (7.5 * step)), run.Numbers("azimuth_deg"));
        Assert.Equal(32, run.Numbers("magnitude")[2], 1e-11);
    }

    [Theory]
    [InlineData("-0.3:0.3:0.1", "-0.3 -0.2 -0.1 0 0.1 0.2 0.3")]
    [InlineData("10:-10:10", "10 0 -10")]
    [InlineData("10:-10:-10", "10 0 -10")]
    [InlineData("-60,0:1:0.33333,5:5:1", "-60 0 0.33333333333 0.66666666667 1 5")]
    public void Angles_come_out_as_they_were_meant(string angles, string expected) =>
        Assert.Equal(expected.Split(' '), Run.Tool($"codebook --columns 2 --spacing 0.5 --bits 1 --azimuth {angles}").Column("azimuth_deg"));

    [Theory]
    [InlineData("--spacing 0.4,0.65", 1e-11)]
    [InlineData("--spacing 0.4,0.65 --single", 2e-5)]
    [InlineData("--spacing 0.4,0.65 --frequency 5.8e9", 1e-11)]
    [InlineData($"--spacing 40,65mm {Decimetre}", 1e-11)]
    [InlineData($"--spacing 4cm,0.065m {Decimetre}", 1e-11)]
    [InlineData($"--spacing 40,65 --unit mm {Decimetre}", 1e-11)]
    public void A_grid_follows_the_stated_axes_and_order(string options, double tolerance)
    {
        Run run = Run.Tool($"{Lopsided} --rows 2 --columns 3 {Directions} {options}");
        AssertOptimal(run, u => Grid(2, 3, 0.4, 0.65).Select(p => Far(p, u)), tolerance);
        Assert.Equal([(-40, -15), (25, -15), (-40, 35), (25, 35)], run.Numbers("azimuth_deg").Zip(run.Numbers("elevation_deg")));
    }

    [Fact]
    public void Theta_counts_from_z_and_phi_from_x_toward_y()
    {
        Run run = Run.Tool($"{Lopsided} --rows 2 --columns 3 --spacing 0.5 --theta 30 --phi 60").Succeeded();
        Complex[] channel = [.. Grid(2, 3, 0.5, 0.5).Select(p => Far(p, [0.25, Math.Sqrt(3) / 4, Math.Sqrt(3) / 2]))];
        Assert.Equal(Best(channel, Weights), Reached(channel, Weights, Run.States(run.Column("states")[0])), 1e-11);
    }

    [Fact]
    public void A_feed_a_distant_transmitter_and_a_focus_each_add_their_path()
    {
        const string Surface = $"{Lopsided} --rows 2 --columns 3 --spacing 50mm {Decimetre} {Directions}";
        double[][] grid = Grid(2, 3, 0.5, 0.5);
        AssertOptimal(Run.Tool($"{Surface} --feed -120,50,300mm"), u => grid.Select(p => Near(p, [-1.2, 0.5, 3]) * Far(p, u)));
        AssertOptimal(Run.Tool($"{Surface} --feed -120,50,300mm --single"), u => grid.Select(p => Near(p, [-1.2, 0.5, 3]) * Far(p, u)), 1e-6);
        AssertOptimal(Run.Tool($"{Surface} --incidence -20,10"), u => grid.Select(p => Far(p, Toward(-20, 10)) * Far(p, u)));
        AssertOptimal(Run.Tool($"{Surface} --transmitter 1,0,2wl --distance 0.4m"), u => grid.Select(p => Near(p, [1, 0, 2]) * Near(p, [.. u.Select(x => 4 * x)])));
    }

    [Theory]
    [MemberData(nameof(Resavings.Names), MemberType = typeof(Resavings))]
    public void Positions_may_be_saved_in_any_way(string edit) => Assert.All(Resavings.Of(Positions, edit), bytes =>
        AssertOptimal(Run.Tool($"{Lopsided} {Directions} {Decimetre} --positions", Save("p.csv", bytes)), u => Placed.Select(p => Far(p, u))));

    [Theory]
    [InlineData("0.125 -0.4 0.075\n0.6 0.225 -0.05\n-0.355 0.1 0")]
    [InlineData("Array 7\n0,125;-0,4;0,075\n0,6;0,225;-0,05\n-0,355;0,1;0")]
    [InlineData("# x,y,z\n0.125 -0.4 0.075\n0.6 0.225 -0.05\n-0.355 0.1 0")]
    [InlineData("Antenna no.,Z (λ),Y (λ),X (λ)\n3,0,0.1,-0.355\n2,-0.05,0.225,0.6\n1,0.075,-0.4,0.125")]
    [InlineData("id,x,y,z\n-,cm,cm,cm\n---------\nD9,1.25 cm,-4,0.75\nD5,6,2.25,-0.5\nA1,-3.55,1,0")]
    [InlineData("x [µm],y [m],z [mm]\n12500,-0.04,7.5\n60000,0.0225,-5\n-35500,0.01,0")]
    public void Positions_may_take_many_layouts(string text) =>
        AssertOptimal(Run.Tool($"{Lopsided} {Directions} {Decimetre} --positions", Save("p.csv", text)), u => Placed.Select(p => Far(p, u)));

    [Theory]
    [InlineData("x,y,height\n0,0,1", "(1,5): Column 'height' holds numbers")]
    [InlineData("x_ft,y_ft\n0,0", "(1,1): The unit of column 'x_ft'")]
    [InlineData("x_mm,y\n0,0", "(1,6): Column 'y' gives no unit")]
    [InlineData("x,y,x\n0,0,0", "both seem to give x")]
    [InlineData("x_mm\n0\n5", "needs a --frequency")]
    [InlineData("element,x\n0,0\n2,1", "(3,1): Expected element 1")]
    [InlineData("x,y\n0,0\n1,", "(3,3): The cell for y is empty")]
    [InlineData("0,0.5,0\n1,1,0\n2,1.5,0", "may be x, or count the elements")]
    [InlineData("east,north\n0.5,0\n1,0", "(1,1): This line is neither")]
    [InlineData("0.5,oops\n0.5,0\n1,0", "(1,1): This line is neither")]
    [InlineData("x,y\n", "no rows")]
    [InlineData("", "no table")]
    public void Positions_in_doubt_are_refused(string text, string words) => Run.Tool($"{Lopsided} --azimuth 0 --positions", Save("p.csv", text)).WasRefused(words);

    [Theory]
    [InlineData("columns", new[] { 0, 1, 2, 3, 0, 1, 2, 3 })]
    [InlineData("rows", new[] { 0, 0, 0, 0, 1, 1, 1, 1 })]
    [InlineData("1x2", new[] { 0, 0, 1, 1, 2, 2, 3, 3 })]
    [InlineData("5,5,1,2,2,1,1,5", new[] { 5, 5, 1, 2, 2, 1, 1, 5 })]
    [InlineData("5 5 1 2\n2 1 1 5", new[] { 5, 5, 1, 2, 2, 1, 1, 5 })]
    [InlineData("group;element\nb;8\nb;1\nb;2\na;3\nc;4\nc;5\na;6\na;7", new[] { 5, 5, 1, 2, 2, 1, 1, 5 })]
    public void Groups_switch_together_at_their_optimum(string groups, int[] groupOf)
    {
        Run run = Run.Tool($"{Lopsided} --rows 2 --columns 4 --spacing 0.5 --azimuth 20 --elevation 10 --groups", groups.Contains('\n') ? Save("g.csv", groups) : groups).Succeeded();
        Complex[] channel = [.. Grid(2, 4, 0.5, 0.5).Select(p => Far(p, Toward(20, 10)))];
        byte[] states = Run.States(run.Column("states")[0]);
        IGrouping<int, int>[] members = [.. Enumerable.Range(0, 8).GroupBy(n => groupOf[n])];

        Assert.All(members, group => Assert.Single(group.Select(n => states[n]).Distinct()));
        Assert.Equal(Best(members.Select(group => group.Select(n => channel[n]).Aggregate(Complex.Add)), Weights), Reached(channel, Weights, states), 1e-11);
    }

    [Theory]
    [InlineData("0,0\n1,0\n2,1\n3,1", "may count the elements")]
    [InlineData("0,0,1\n1,2,2", "has 2 rows of 3, but the array has 1 rows of 4")]
    [InlineData("group\n0\n0\n1", "groups of 3 elements")]
    [InlineData("0 0 0.5 1", "whole number")]
    public void Groups_in_doubt_are_refused(string text, string words) => Run.Tool($"{Lopsided} --columns 4 --spacing 0.5 --azimuth 0 --groups", Save("g.csv", text)).WasRefused(words);

    [Fact]
    public void One_frequency_serves_the_geometry_and_whichever_file_has_one()
    {
        string table = Save("cell.csv", "phase_deg,magnitude\n0,1\n-70,0.8\n-200,0.6");
        Run run = Run.Tool($"codebook --columns 4 --spacing 0.0428274940m --frequency 3.5GHz {Directions} --alphabet", table, "--gains", LabCases.PathOf("gains/feed*.s2p"));
        AssertOptimal(run, u => Grid(1, 4, 0.5, 0.5).Select((p, n) => 0.5 * Turn(n / 36.0) * Far(p, u)), 1e-4);

        string other = Save("other.csv", "frequency_ghz,phase_deg\n5.8,0\n5.8,90");
        Run.Tool("codebook --columns 4 --spacing 40mm --frequency 3.5GHz --azimuth 0 --alphabet", other).WasRefused("other.csv(");
    }

    [Fact]
    public void Nulls_are_as_deep_as_asked_and_as_reported()
    {
        const string Row = "codebook --columns 24 --spacing 0.5 --bits 3 --azimuth 0,15";
        Run run = Run.Tool($"{Row} --null -30 --null 40:42:2 --null-depth 35").Succeeded();
        double[] freeDb = Run.Tool(Row).Numbers("gain_db");
        Assert.All(run.Column("states"), (states, beam) =>
        {
            double LevelDb(double azimuth) => 20 * Math.Log10(Reached(Grid(1, 24, 0.5, 0.5).Select(p => Far(p, Toward(azimuth, 0))), Uniform(8), Run.States(states)));
            double loudestDb = new[] { -30.0, 40, 42 }.Max(LevelDb);
            Assert.True(loudestDb <= freeDb[beam] - 35 + 1e-6);
            Assert.Equal(Math.Max(-100, loudestDb), Math.Max(-100, run.Numbers("null_db")[beam]), 1e-5);
            Assert.Equal(LevelDb(15 * beam), run.Numbers("gain_db")[beam], 1e-5);
            Assert.InRange(run.Numbers("gain_db")[beam], freeDb[beam] - 1, run.Numbers("bound_db")[beam]);
        });
    }

    [Fact]
    public void A_null_that_cannot_be_met_is_marked_and_changes_the_exit_code()
    {
        Run run = Run.Tool("codebook --columns 3 --spacing 0.5 --bits 1 --azimuth 30 --null 0");
        Assert.Equal((1, "0"), (run.ExitCode, run.Column("meets_nulls")[0]));
        Assert.Contains("1 of the beams miss them", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_codebook_of_many_blocks_keeps_each_beam_with_its_direction()
    {
        Run run = Run.Tool("codebook --columns 17 --spacing 0.5 --bits 4 --azimuth -60:60:0.02").Succeeded();
        double[][] row = Grid(1, 17, 0.5, 0.5);
        Assert.Equal(6001, run.Rows.Length);
        Assert.All(run.Rows, (cells, beam) =>
        {
            Assert.Equal(-60 + (0.02 * beam), Run.Number(cells[0]), 1e-10);
            Assert.Equal(Run.Number(cells[2]), Reached(row.Select(p => Far(p, Toward(Run.Number(cells[0]), 0))), Uniform(16), Run.States(cells[4])), 1e-10);
        });
    }

    [Theory]
    [InlineData("--spacing 0.5 --azimuth 0", "--rows and --columns")]
    [InlineData("--columns 4 --azimuth 0", "--spacing")]
    [InlineData("--columns 4 --spacing 0.5", "--azimuth")]
    [InlineData("--columns 4 --spacing 0,5 --azimuth 0", "decimal point")]
    [InlineData("--columns 4 --spacing 5furlong --azimuth 0", "'5furlong'")]
    [InlineData("--columns 4 --spacing 25mm --azimuth 0", "needs a --frequency")]
    [InlineData("--columns 4 --spacing 25mm --frequency 6GHz --feed 0,0,300 --azimuth 0", "--feed has no unit")]
    [InlineData("--columns 3 --spacing 0.5 --feed 0,0,0 --azimuth 0", "element 1")]
    [InlineData("--columns 4 --spacing 0.5 --azimuth -45:7.5:45", "START:STOP:STEP")]
    [InlineData("--columns 4 --spacing 0.5 --azimuth 0:10:0", "not 0")]
    [InlineData("--columns 4 --spacing 0.5 --azimuth 0:90:1e-9", "limit")]
    [InlineData("--columns 4 --spacing 0.5 --azimuth 0:90:1e-3 --elevation 0:90:1e-3", "limit")]
    [InlineData("--columns 4 --spacing 0.5 --azimuth NaN", "'NaN'")]
    [InlineData("--columns 4 --spacing 0.5 --elevation 100", "-90 to 90")]
    [InlineData("--columns 4 --spacing 0.5 --azimuth 0 --theta 0", "not both")]
    [InlineData("--columns 4 --spacing 0.5 --azimuth 0 --null -20,30", "give --null twice")]
    [InlineData("--columns 4 --spacing 0.5 --azimuth 0 --null-depth 20", "goes with --null")]
    [InlineData("--columns 4 --spacing 0.5 --azimuth 0 --groups 1x3", "do not fill")]
    [InlineData("--columns 4 --spacing 0.5 --azimuth 0 --codes 0,0", "--codes")]
    [InlineData("--rows 100000 --columns 100000 --spacing 0.5 --azimuth 0", "at most")]
    [InlineData("--rows 0 --columns 4 --spacing 0.5 --azimuth 0", "--rows takes")]
    public void A_wrong_option_gets_one_line(string options, string words) => Run.Tool($"codebook --bits 1 {options}").WasRefused(words);

    private static void AssertOptimal(Run run, Func<double[], IEnumerable<Complex>> channelToward, double tolerance = 1e-11)
    {
        Assert.Equal(4, run.Succeeded().Rows.Length);
        Assert.All(run.Rows, row =>
        {
            Complex[] channel = [.. channelToward(Toward(Run.Number(row[0]), Run.Number(row[1])))];
            double best = Best(channel, Weights);
            Assert.Equal(best, Run.Number(row[2]), tolerance);
            Assert.Equal(best, Reached(channel, Weights, Run.States(row[4])), tolerance);
        });
    }
}
