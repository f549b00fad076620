using System.Numerics;

namespace DiscreteBeamforming.Tests;

public class ContractTests
{
    private static readonly Beamformer Solver = new(24, Alphabet.Uniform(4));
    private static readonly Complex[][] Channels = Scene.Rayleigh(new Random(1), 24, 4).Beams;

    public static TheoryData<Aim> Aims => [.. Enum.GetValues<Aim>()];

    [Theory]
    [InlineData(Aim.Total)]
    [InlineData(Aim.Weakest)]
    public void One_beam_with_no_limit_is_one_exact_solve(Aim aim)
    {
        var counted = new WatchedSolver(Solver);
        (byte[] states, byte[] expected) = (new byte[24], new byte[24]);
        ShapedBeam result = Job.Run(new Job(counted, aim, [new(Channels[0], 2)], []).Shaper(), aim, states);

        Assert.Equal(Solver.Solve(Channels[0], expected, 2).PowerDb, result.PowerDb, 1e-10);
        Assert.Equal(expected, states);
        Assert.Equal(1, counted.Solves);
        Assert.InRange(result.BoundDb - result.PowerDb, 0, 1e-9);
    }

    /// <summary>The contract lets a solver be this far out, and a bound must still hold.</summary>
    [Theory]
    [MemberData(nameof(Aims))]
    public void The_bound_allows_for_the_tolerance_of_the_solver(Aim aim)
    {
        for (int seed = 0; seed < 12; seed++)
        {
            Job job = SmallJobs.Draw(new Random(seed), aim, Hardship.StrongDirectPaths);
            double bestDb = job.Exhaust().BestDb!.Value;

            Assert.False(job.Beats(bestDb, (job with { Solver = new WatchedSolver(job.Solver) { Understates = 1.9e-12 } }).Shape(enumerate: false, effort: 1).BoundDb));
        }
    }

    [Theory]
    [MemberData(nameof(Aims))]
    public void The_same_call_gives_the_same_states_on_any_thread(Aim aim)
    {
        BeamShaper shaper = Usual();
        byte[][] states = [new byte[24], [.. Enumerable.Repeat((byte)3, 24)], new byte[24]];
        var results = new ShapedBeam[3];
        Parallel.For(0, 3, run => results[run] = Job.Run(run == 0 ? Usual() : shaper, aim, states[run]));

        Assert.All(states, other => Assert.Equal(states[0], other));
        Assert.Single(results.Distinct());
    }

    [Fact]
    public void Channels_are_copied_and_spare_states_are_left_alone()
    {
        Complex[] channel = [.. Channels[0]];
        var shaper = new BeamShaper(Solver);
        shaper.AddBeam(channel);
        Array.Clear(channel);
        byte[] states = [.. Enumerable.Repeat((byte)9, 25)];

        Assert.Equal(Solver.Solve(Channels[0], new byte[24]).PowerDb, shaper.MaximizeTotal(states).PowerDb, 1e-10);
        Assert.Equal(9, states[24]);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_limit_that_is_met_exactly_is_met(bool enumerate)
    {
        for (int seed = 0; seed < 20; seed++)
        {
            var solver = new Beamformer(5, Alphabet.FromPolar([0, 100, 215]));
            Complex[][] channels = Scene.Rayleigh(new Random(seed), 5, 2).Beams;
            byte[] free = new byte[5];
            double freeDb = solver.Solve(channels[0], free).PowerDb;
            double limitDb = solver.Evaluate(channels[1], free).PowerDb;
            ShapedBeam With(double maxPowerDb) => new Job(solver, Aim.Total, [new(channels[0])], [new(channels[1], 0, maxPowerDb)]).Shape(enumerate, effort: 2);

            Assert.Equal(freeDb, With(limitDb).PowerDb, 1e-10);
            Assert.True(With(Math.BitDecrement(limitDb)).PowerDb < freeDb - 1e-6);
        }
    }

    [Theory]
    [MemberData(nameof(Aims))]
    public void A_limit_out_of_reach_is_proved_so_and_the_nearest_states_are_written(Aim aim)
    {
        ShapedBeam result = new Job(Solver, aim, [new(Channels[0])], [new(Channels[1], 100, 20)]).Shape();

        // Against a real direct path this strong, the nearest states are close to those with the least real part.
        double least = 100 - Channels[1].Sum(h => Math.Max(Math.Abs(h.Real), Math.Abs(h.Imaginary)));
        Assert.InRange(result.ExcessDb + 20 - (20 * Math.Log10(least)), 0, 0.01);
        Assert.Equal(aim == Aim.Smallest ? double.PositiveInfinity : double.NegativeInfinity, result.BoundDb);
        Assert.Equal(double.PositiveInfinity, result.GapDb);
    }

    [Fact]
    public void A_limit_that_no_element_reaches_does_not_cost_the_others()
    {
        Link[] limits = [new(Channels[1], 0, -3), new(new Complex[24], 10, 0)];
        byte[] states = new byte[24];
        ShapedBeam result = new Job(Solver, Aim.Total, [new(Channels[0])], limits).Shaper().MaximizeTotal(states);

        Assert.Equal(20, result.ExcessDb, 1e-9);
        Assert.True(Solver.Evaluate(Channels[1], states).PowerDb <= -3);
        Assert.True(result.PowerDb > Solver.Solve(Channels[0], states).PowerDb - 1.5);
    }

    [Theory]
    [InlineData(-1e300)]
    [InlineData(1e300)]
    public void Any_finite_limit_is_taken(double maxPowerDb) =>
        Assert.Equal(maxPowerDb > 0, new Job(Solver, Aim.Total, [new(Channels[0])], [new(Channels[1], 0, maxPowerDb)]).Shape(effort: 2).MeetsLimits);

    [Theory]
    [MemberData(nameof(Aims))]
    public void Progress_rises_to_one(Aim aim)
    {
        List<double> shares = [];
        Job.Run(Usual(), aim, new byte[24], new Listener(shares.Add));

        Assert.InRange(shares.Count, 30, 101);
        Assert.Equal(shares.Distinct().Order(), shares);
        Assert.True(shares[0] > 0);
        Assert.Equal(1, shares[^1]);
    }

    [Theory]
    [InlineData(Aim.Total, 0.1)]
    [InlineData(Aim.Weakest, 0.5)]
    [InlineData(Aim.Total, 0.76)]
    [InlineData(Aim.Smallest, 0.3)]
    public void Cancelling_stops_at_once_and_writes_nothing(Aim aim, double share)
    {
        using var source = new CancellationTokenSource();
        byte[] states = [.. Enumerable.Repeat((byte)9, 24)];
        var listener = new Listener(done =>
        {
            Assert.False(source.IsCancellationRequested);
            if (done >= share)
            {
                source.Cancel();
            }
        });

        Assert.Throws<OperationCanceledException>(() => Job.Run(Usual(), aim, states, listener, source.Token));
        Assert.Throws<OperationCanceledException>(() => Job.Run(new Job(Five.AsBeamformer(), aim, [new(Channels[0][..5])], []).Shaper(), aim, states, null, source.Token));
        Assert.All(states, state => Assert.Equal(9, state));
    }

    [Fact]
    public void More_effort_does_more_work_and_tightens_the_bound()
    {
        var counted = new WatchedSolver(Solver);
        var job = new Job(counted, Aim.Weakest, [.. Channels.Select(channel => new Link(channel))], []);
        ShapedBeam little = job.Shape(effort: 1);
        int solves = counted.Solves;

        Assert.True(job.Shape(effort: 8).BoundDb < little.BoundDb - 0.05);
        Assert.InRange((counted.Solves - solves) / (double)solves, 4, 10);
    }

    [Fact]
    public void Bad_input_names_the_beam_or_limit_and_adds_nothing()
    {
        BeamShaper shaper = Usual();
        Complex[] With(int index, Complex value) => [.. Channels[0].Select((h, n) => n == index ? value : h)];
        void Refused(string parameter, string message, Action add) => Assert.StartsWith(message, Assert.Throws<ArgumentException>(parameter, add).Message);

        Refused("channel", "Beam 2: the length of channel is 23, but must be N = 24.", () => shaper.AddBeam(Channels[0].AsSpan(1)));
        Refused("channel", "Beam 2: channel[7] is NaN", () => shaper.AddBeam(With(7, new(0, double.NaN))));
        Refused("direct", "Beam 2: direct is NaN or infinite", () => shaper.AddBeam(Channels[0], double.PositiveInfinity));
        Refused("channel", "Beam 2: the magnitudes", () => shaper.AddBeam(With(0, new(double.MaxValue, double.MaxValue))));
        Refused("channel", "Limit 1: the length of channel is 25", () => shaper.AddLimit(new Complex[25], 0));
        Refused("channel", "Limit 1: channel[23] is NaN or infinite", () => shaper.AddLimit(With(23, double.NegativeInfinity), 0));
        Refused("direct", "Limit 1: direct", () => shaper.AddLimit(Channels[0], 0, double.NaN));
        Refused("maxPowerDb", "Limit 1: maxPowerDb is NaN", () => shaper.AddLimit(Channels[0], double.NaN));
        Refused("maxPowerDb", "Limit 1: maxPowerDb is -Infinity", () => shaper.AddLimit(Channels[0], double.NegativeInfinity));
        Assert.Throws<ArgumentOutOfRangeException>("Effort", () => shaper.Effort = 0);
        Assert.Throws<ArgumentOutOfRangeException>("Effort", () => shaper.Effort = int.MaxValue);
        Assert.Throws<ArgumentOutOfRangeException>("MaxEnumerated", () => shaper.MaxEnumerated = -1);
        Assert.Throws<ArgumentNullException>("solver", () => new BeamShaper(null!));
        Assert.Equal(Usual().MaximizeTotal(new byte[24]), shaper.MaximizeTotal(new byte[24]));
    }

    [Theory]
    [MemberData(nameof(Aims))]
    public void A_call_that_cannot_run_leaves_the_states_untouched(Aim aim)
    {
        byte[] states = [.. Enumerable.Repeat((byte)9, 24)];
        var noBeam = new BeamShaper(Solver);
        noBeam.AddLimit(Channels[0], 0);

        Assert.Contains("AddBeam", Assert.Throws<InvalidOperationException>(() => Job.Run(noBeam, aim, states)).Message);
        Assert.Contains("is 23, but must be at least N = 24", Assert.Throws<ArgumentException>("states", () => Job.Run(Usual(), aim, states.AsSpan(1))).Message);
        Assert.All(states, state => Assert.Equal(9, state));
    }

    private static BeamShaper Usual()
    {
        BeamShaper shaper = new Job(Solver, Aim.Total, [new(Channels[0]), new(Channels[1], 1)], [new(Channels[2], 0, -5)]).Shaper();
        shaper.Effort = 4;
        return shaper;
    }

    /// <summary>Unlike <see cref="Progress{T}"/>, it hears each report before the search goes on.</summary>
    private sealed class Listener(Action<double> heard) : IProgress<double>
    {
        public void Report(double value) => heard(value);
    }
}
