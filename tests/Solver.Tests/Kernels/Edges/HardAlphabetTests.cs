namespace DiscreteBeamforming.Tests;

/// <summary>Alphabets as files give them, turned and rounded, whose hulls have many edges that are nearly parallel.</summary>
public sealed class HardAlphabetTests
{
    public static TheoryData<Hardware> Kinds => [.. Enum.GetValues<Hardware>()];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Run_time_solvers_meet_the_contract_inside_their_workspace(Hardware kind) =>
        Assert.All(Enum.GetValues<Sharing>(), sharing => OptimumChecks.OnHardAlphabets(kind, sharing, arrays: 12, seed: 1));

    [Theory]
    [InlineData("Attenuator")]
    [InlineData("RoundedGrid")]
    [InlineData("RoundedSides")]
    [InlineData("Varactor")]
    [InlineData("OwnAttenuators")]
    [InlineData("OwnTwoBits")]
    [InlineData("FedTwoBits")]
    [InlineData("FedUneven")]
    public void Generated_solvers_meet_the_contract_inside_their_workspace(string name)
    {
        Subject subject = GeneratedSolvers.Named(name);
        new Trial(subject, new Random(1), new Tally()).Run(channels: Math.Min(200, 10_000 / subject.N));
    }

    [Fact]
    public void The_attenuator_is_solved_in_all_31_directions() => HullCases.TheAttenuatorIsSolvedInEveryDirection();

    [Fact]
    public void The_rounded_grid_reaches_its_known_optimum() => HullCases.TheRoundedGridReachesItsKnownOptimum();

    [Fact]
    public void A_short_soak_passes_and_its_worst_array_can_be_repeated()
    {
        using StringWriter soak = new(), repeat = new();

        Assert.True(new Soak(seed: 1, TextWriter.Synchronized(soak)).Run(solves: 20_000), soak.ToString());

        string worst = soak.ToString().Split(Environment.NewLine).Single(line => line.Contains("ComplexF, the sum", StringComparison.Ordinal));
        long array = long.Parse(worst.Split(' ')[^1], System.Globalization.CultureInfo.InvariantCulture);
        Assert.True(new Soak(seed: 1, repeat).Repeat(array, array));
        Assert.Contains(worst, repeat.ToString());
    }
}
