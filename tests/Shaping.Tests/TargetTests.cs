using System.Globalization;
using System.Numerics;

namespace DiscreteBeamforming.Tests;

/// <summary>The quality that is promised on problems too large to enumerate, and on the known answers.</summary>
public class TargetTests
{
    private static readonly Beamformer Row64 = new(64, Alphabet.Uniform(4));

    [Fact]
    public void Two_outputs_come_within_a_thousandth_of_a_decibel_of_their_bound()
    {
        var random = new Random(2);
        for (int index = 0; index < 100; index++)
        {
            Scene scene = Scene.Rayleigh(random, 64, 2);
            ShapedBeam result = JobOf(scene, Row64).Shape();

            Assert.InRange(result.GapDb, 0, 0.001);
            Assert.True(index >= 5 || SweptTotalDb(scene.Beams[0], scene.Beams[1]) <= result.BoundDb);
        }
    }

    [Theory]
    [InlineData(64, 4, 40)]
    [InlineData(256, 2, 45)]
    public void Three_nulls_are_met_for_little_loss(int n, int levels, double depthDb)
    {
        var random = new Random(n);
        var solver = new Beamformer(n, Alphabet.Uniform(levels));
        Scene[] scenes = [.. Enumerable.Range(0, 20).Select(_ => Scene.Nulls(random, solver, depthDb))];
        ShapedBeam[] results = Array.ConvertAll(scenes, scene => JobOf(scene, solver).Shape());

        Assert.All(results, result => Assert.InRange(result.GapDb, 0, 0.4));
        Assert.InRange(scenes.Zip(results, (scene, result) => scene.FreeDb(solver) - result.PowerDb).Average(), 0, 0.6);
    }

    [SkippableTheory]
    [InlineData(2, 24.75)]
    [InlineData(4, 26.80)]
    [InlineData(8, 27.40)]
    public void One_measured_receiver_is_powered_while_the_other_stays_quiet(int levels, double leastDb)
    {
        ShapedBeam result = JobOf(Scene.TwoReceivers(TestData.PathOf("two-receivers/CSI.csv")), new Beamformer(42, Alphabet.Uniform(levels))).Shape();

        Assert.InRange(result.PowerDb, leastDb, leastDb + 0.2);
        Assert.InRange(result.GapDb, 0, 0.1);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_two_outputs_file_gives_its_known_powers(bool enumerate)
    {
        // Its cells are written like -2+1j.
        static Complex Parse(string cell) => new(double.Parse(cell[..^3], CultureInfo.InvariantCulture), double.Parse(cell[^3..^1], CultureInfo.InvariantCulture));
        Link[] rows = [.. File.ReadLines(LabCases.PathOf("channels/two-outputs.csv")).Skip(1).Select(line => new Link(Array.ConvertAll(line.Split(',')[1..], Parse)))];
        double Power(Aim aim, Link[] beams, params Link[] limits) => Math.Pow(10, new Job(new Beamformer(4, Alphabet.Uniform(2)), aim, beams, limits).Shape(enumerate).PowerDb / 10);

        Assert.Equal(57, Power(Aim.Total, rows), 1e-9);
        Assert.Equal(16, Power(Aim.Weakest, rows), 1e-9);
        Assert.Equal(5, Power(Aim.Smallest, rows), 1e-9);
        Assert.Equal(1, Power(Aim.Smallest, rows[..1]), 1e-9);
        Assert.Equal(49, Power(Aim.Total, rows[..1], rows[1] with { MaxPowerDb = -10 }), 1e-9);
    }

    [Theory]
    [InlineData(4, Aim.Total, 1)]
    [InlineData(4, Aim.Weakest, 0.3)]
    [InlineData(16, Aim.Total, 1)]
    [InlineData(16, Aim.Weakest, 2.2)]
    public void More_outputs_come_near_their_bounds(int outputs, Aim aim, double gapDb) =>
        Assert.InRange(JobOf(Scene.Rayleigh(new Random(3), 64, outputs), Row64, aim).Shape().GapDb, 0, gapDb);

    [Fact]
    public void A_wide_band_comes_near_its_bound() => Assert.InRange(JobOf(Scene.WideBand(new Random(4), 64), Row64).Shape().GapDb, 0, 0.5);

    [Fact]
    public void A_side_lobe_mask_is_met_near_its_bound()
    {
        var panel = new Beamformer(256, Alphabet.Uniform(4));

        Assert.InRange(JobOf(Scene.Mask(new Random(5), panel, 120, 25), panel).Shape(effort: 8).GapDb, 0, 0.3);
    }

    [Fact]
    public void Memory_grows_in_step_with_the_number_of_limits()
    {
        long Allocated(int limits)
        {
            Complex[][] channels = Scene.Rayleigh(new Random(6), 64, limits + 1).Beams;
            var scene = new Scene(channels[..1], Array.ConvertAll(channels[1..], channel => (channel, 23.0)));
            long before = GC.GetAllocatedBytesForCurrentThread();
            BeamShaper shaper = scene.Shaper(Row64);
            shaper.Effort = 1;
            shaper.MaximizeTotal(new byte[64]);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Assert.InRange((double)Allocated(800) / Allocated(100), 4, 10);
    }

    [Fact]
    public void A_limit_can_cancel_its_own_direct_path()
    {
        Complex[][] channels = Scene.Rayleigh(new Random(7), 64, 2).Beams;

        Assert.InRange(new Job(Row64, Aim.Total, [new(channels[0])], [new(channels[1], new(-20, 22), -10)]).Shape().GapDb, 0, 0.3);
    }

    [Fact]
    public void Direct_paths_that_cannot_be_cancelled_give_a_tight_lower_bound()
    {
        Complex[][] channels = Scene.Rayleigh(new Random(8), 64, 3).Beams;

        Assert.InRange(new Job(Row64, Aim.Smallest, [new(channels[0], 60), new(channels[1], new(0, 40))], [new(channels[2], 0, -5)]).Shape().GapDb, 0, 0.2);
    }

    [Fact]
    public void Columns_that_switch_together_hold_a_null_of_the_whole_panel()
    {
        var random = new Random(9);
        Beamformer panel = new Beamformer(128, Alphabet.Uniform(4)).WithGains([0, .. Enumerable.Range(1, 127).Select(_ => 1 + (0.3 * Scene.Gaussian(random)))]);
        var columns = new ElementGroups(panel, [.. Enumerable.Range(0, 128).Select(n => n % 32)]);
        Complex[][] channels = Scene.Rayleigh(random, 128, 2).Beams;
        (Complex[] beam, Complex[] quiet, byte[] groupStates, byte[] states) = (new Complex[32], new Complex[32], new byte[32], new byte[128]);
        columns.Combine(channels[0], beam);
        columns.Combine(channels[1], quiet);

        ShapedBeam result = new Job(columns, Aim.Total, [new(beam)], [new(quiet, 0, -10)]).Shaper().MaximizeTotal(groupStates);
        columns.Expand(groupStates, states);

        Assert.Equal(panel.Evaluate(channels[0], states).PowerDb, result.PowerDb, 1e-9);
        Assert.True(panel.Evaluate(channels[1], states).PowerDb <= -10);
        Assert.InRange(result.GapDb, 0, 0.4);
    }

    /// <summary>The 30 dB mask needs a taper, and only attenuated states, which lie inside the hull, give one this deep.</summary>
    [Fact]
    public void States_inside_the_hull_taper_a_row()
    {
        var solver = new Beamformer(16, Alphabet.FromWeights([.. Enumerable.Range(0, 128).Select(state => Complex.FromPolarCoordinates(1 - (state / 16 / 8.0), Math.Tau * state / 16))]));
        static Complex[] Toward(double sine) => [.. Enumerable.Range(0, 16).Select(n => Complex.FromPolarCoordinates(1, Math.PI * n * sine))];
        Link[] limits = [.. Enumerable.Range(0, 60).Select(k => new Link(Toward(0.22 + (1.56 * k / 59)), 0, -8))];

        ShapedBeam result = new Job(solver, Aim.Total, [new(Toward(0))], limits).Shape(effort: 8);

        Assert.InRange(result.GapDb, 0, 1);
        Assert.InRange(result.PowerDb, 20, 24);
    }

    private static Job JobOf(Scene scene, IBeamformer solver, Aim aim = Aim.Total) =>
        new(solver, aim, [.. scene.Beams.Select(beam => new Link(beam))], [.. scene.Limits.Select(limit => new Link(limit.Channel, 0, limit.MaxPowerDb))]);

    /// <summary>The best total among the optima of a fine grid of mixes of two channels.</summary>
    private static double SweptTotalDb(Complex[] first, Complex[] second)
    {
        byte[] states = new byte[64];
        return 10 * Math.Log10(Enumerable.Range(0, 40 * 100).Max(point =>
        {
            (double share, double phase) = (point / 100 * Math.PI / 78, point * Math.Tau / 100);
            Complex factor = Complex.FromPolarCoordinates(Math.Sin(share), phase);
            double cosine = Math.Cos(share);
            Row64.Solve([.. first.Zip(second, (a, b) => (cosine * a) + (factor * b))], states);
            return Row64.Evaluate(first, states).Power + Row64.Evaluate(second, states).Power;
        }));
    }
}
