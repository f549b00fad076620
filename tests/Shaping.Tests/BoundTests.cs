using DiscreteBeamforming.Shaping;

namespace DiscreteBeamforming.Tests;

/// <summary>
/// The cells never go under what the search has reached, so once it has found the optimum a false bound cannot show.
/// Here the bounds get poor states in place of a search, and must stay above the optimum by themselves.
/// </summary>
public class BoundTests
{
    public static IEnumerable<object[]> Kinds => ExhaustiveTests.Kinds.Where(kind => (Aim)kind[0] != Aim.Smallest);

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Bounds_hold_with_no_search(Aim aim, Hardship hardship)
    {
        List<double> gapsDb = [];
        for (int index = 0; index < SmallJobs.Cases; index++)
        {
            var random = new Random((1000 * index) + (10 * (int)hardship) + (int)aim + 500);
            Job job = SmallJobs.Draw(random, aim, hardship);
            if (job.Exhaust().BestDb is { } bestDb)
            {
                double boundDb = BoundDb(job, random, guesses: 1 << (2 * (index % 4)));
                Assert.True(boundDb >= bestDb, $"Case {index}: {bestDb:R} beats the bound {boundDb:R}.");
                gapsDb.Add(boundDb == bestDb ? 0 : boundDb - bestDb);
            }
        }

        // Infinity is a bound too, so some must be tight.
        Assert.True(hardship == Hardship.ImpossibleLimits || gapsDb.Order().ElementAt(gapsDb.Count / 8) < 0.5);
    }

    [Fact]
    public void The_spectral_bound_holds_alone()
    {
        for (int index = 0; index < 4 * SmallJobs.Cases; index++)
        {
            var random = new Random(index);
            Job job = SmallJobs.Draw(random, (Aim)(index % 2), (Hardship)random.Next(Enum.GetValues<Hardship>().Length)) with { Limits = [] };
            Problem problem = ProblemOf(job);
            double bound = SpectralBound.For(problem.Matrix.Elements, problem.Matrix.Rows, new(null, default))!.Run(job.Aim == Aim.Weakest, passes: 1 + random.Next(60));

            Assert.True(problem.Report(new byte[job.Solver.N], bound).BoundDb >= job.Exhaust().BestDb, $"Case {index}.");
        }
    }

    private static Problem ProblemOf(Job job)
    {
        var elements = new Elements(job.Solver);
        Output[] Outputs(Link[] links) => Array.ConvertAll(links, link => Output.Checked(elements, "", 0, link.Channel, link.Direct, link.MaxPowerDb));
        return new(elements, job.Aim == Aim.Total ? Goal.LargestTotal : Goal.LargestWeakest, Outputs(job.Beams), Outputs(job.Limits));
    }

    private static double BoundDb(Job job, Random random, int guesses)
    {
        Problem problem = ProblemOf(job);
        var solver = new MixedSolver(problem.Matrix, new(null, default));
        var best = new BestStates(problem);
        for (int guess = 0; guess < guesses; guess++)
        {
            best.Offer([.. Enumerable.Range(0, job.Solver.N).Select(n => (byte)random.Next(job.Solver.StateCount(n)))]);
        }

        var upper = new UpperBound(problem, solver, best, rounds: 1);
        double[] alone = [.. problem.Matrix.Rows.Take(job.Beams.Length).Select(solver.SolveAlone)];
        return problem.Report(best.States, upper.Tighten(alone, upper.Combine(alone))).BoundDb;
    }
}
