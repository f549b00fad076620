namespace DiscreteBeamforming.Tests;

public class ExhaustiveTests
{
    public static IEnumerable<object[]> Kinds => from aim in Enum.GetValues<Aim>() from hardship in Enum.GetValues<Hardship>() select new object[] { aim, hardship };

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Small_problems_are_exact_and_the_search_alone_never_gives_a_false_bound(Aim aim, Hardship hardship)
    {
        List<int> missed = [];
        for (int index = 0; index < SmallJobs.Cases; index++)
        {
            Job job = SmallJobs.Draw(new Random((1000 * index) + (10 * (int)hardship) + (int)aim), aim, hardship);
            (double? bestDb, double leastExcessDb) = job.Exhaust();
            ShapedBeam enumerated = job.Shape();
            ShapedBeam searched = job.Shape(enumerate: false, effort: 2);

            Assert.True(IsOptimal(job, enumerated, bestDb, leastExcessDb), $"Case {index}: {enumerated}, but the best is {bestDb} and the least excess {leastExcessDb}.");
            foreach (ShapedBeam result in new[] { enumerated, searched })
            {
                Assert.False(bestDb is { } best && job.Beats(best, result.BoundDb), $"Case {index}: {bestDb:R} beats the bound {result.BoundDb:R}.");
            }

            if (!IsOptimal(job, searched, bestDb, leastExcessDb) && !(searched.GapDb < 0.001))
            {
                missed.Add(index);
            }
        }

        Assert.True(missed.Count <= SmallJobs.Cases / 12, $"The search missed the optimum in cases {string.Join(", ", missed)}.");
    }

    [Theory]
    [InlineData(Aim.Total)]
    [InlineData(Aim.Weakest)]
    [InlineData(Aim.Smallest)]
    public void Seven_elements_of_four_states_equal_exhaustive_search(Aim aim)
    {
        var random = new Random((int)aim);
        for (int limits = 0; limits < 3; limits++)
        {
            Link[] links = [.. Scene.Rayleigh(random, 7, 2 + limits).Beams.Select(channel => new Link(channel, Scene.Gaussian(random), -3))];
            var job = new Job(new Beamformer(7, Alphabet.Uniform(4)), aim, links[..2], links[2..]);
            double bestDb = job.Exhaust().BestDb!.Value;

            Assert.Equal(bestDb, job.Shape().PowerDb, 1e-9);
            Assert.Equal(bestDb, job.Shape().BoundDb, 1e-6);
            Assert.Equal(bestDb, job.Shape(enumerate: false).PowerDb, 0.001);
        }
    }

    /// <summary>A search that finds the optimum would hide a bound that merely repeats it, so here the search is too short for the problem.</summary>
    [Theory]
    [InlineData(Aim.Total, 1)]
    [InlineData(Aim.Total, 2)]
    [InlineData(Aim.Total, 5)]
    [InlineData(Aim.Weakest, 3)]
    [InlineData(Aim.Weakest, 8)]
    public void The_bound_holds_where_the_search_misses_the_optimum(Aim aim, int beams)
    {
        var random = new Random(beams);
        var solver = new Beamformer(40, Alphabet.Uniform(4));
        Link[] links = [.. Scene.Rayleigh(random, solver.N, beams + 3).Beams.Select(channel => new Link(channel))];
        byte[] planted = new byte[solver.N];
        new Job(solver, aim, links[..beams], []).Shaper().MaximizeTotal(planted);

        // The direct paths cancel the limits for the planted states, which almost no others come near.
        Link[] limits = Array.ConvertAll(links[beams..], link => new Link(link.Channel, -solver.Evaluate(link.Channel, planted).Sum, -120));
        double[] powers = Array.ConvertAll(links[..beams], link => solver.Evaluate(link.Channel, planted).Power);
        ShapedBeam result = new Job(solver, aim, links[..beams], limits).Shape(effort: 2);

        Assert.InRange(result.BoundDb - (10 * Math.Log10(aim == Aim.Total ? powers.Sum() : powers.Min())), 0, aim == Aim.Total ? 1.5 : 30);
    }

    private static bool IsOptimal(Job job, ShapedBeam result, double? bestDb, double leastExcessDb)
    {
        if (bestDb is not { } best)
        {
            return !result.MeetsLimits && Math.Abs(result.ExcessDb - leastExcessDb) < 1e-6;
        }

        double rounding = 1e-11 * (job.Aim == Aim.Weakest ? job.Beams.Min(job.Reach) : job.Beams.Max(job.Reach));
        return result.MeetsLimits && Math.Abs(Math.Pow(10, result.PowerDb / 20) - Math.Pow(10, best / 20)) <= rounding;
    }
}
