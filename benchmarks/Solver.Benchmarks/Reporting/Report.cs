using DiscreteBeamforming.Checks;

namespace DiscreteBeamforming.Benchmarks;

/// <summary>The full tables: every ratio beside its target.</summary>
internal static class Report
{
    /// <summary>No case may be more than 5% slower than in the release.</summary>
    private const double NoSlower = 1 / 1.05;

    private const string AgainstRelease = "Times faster than the release, and at least 0.95";

    public static readonly int[] Sizes = [16, 64, 256, 1024, 4096];

    private static readonly Case Ideal = Solve(Subject.Bits2);
    private static readonly Case Uneven = Solve(Subject.Uneven);
    private static readonly Case OwnFour = Solve(Subject.OwnFour, atRunTime: true);
    private static readonly Case Varactor = Solve(Subject.Varactor, atRunTime: true);

    /// <summary>The solvers that the manual shows.</summary>
    private static readonly Case[] Main = [Ideal, Uneven, OwnFour, Varactor];

    private static readonly Subject[] Alphabets =
    [
        Subject.Bits1, Subject.Bits2, Subject.Bits3, Subject.Bits6, Subject.Levels3, Subject.WithOff, Subject.OneStuck, Subject.Cell,
        Subject.Uneven, Subject.Lossy, Subject.Varactor, Subject.OwnTwo, Subject.OwnFour, Subject.OwnSixteen,
    ];

    public static Table[] Tables { get; } =
    [
        new("targets", "Times faster than the release", Sizes,
        [
            Faster(new(Work.FarField, Subject.Square), 4, 8, 10, 12, 12),
            Faster(new(Work.Reflection, Subject.Square), 4, 6, 7, 8, 8),
            Faster(OwnFour, 1.5, 2.5, 2, 2, 2),
            Faster(Uneven, 1.3, 2, 1.6, 1.6, 2.5),
            Faster(Uneven with { AtRunTime = true }, 1.3, 2, 1.6, 1.6, 2.5),
            Faster(Varactor, 1, 1, 1.5, 3, 6),
            Faster(Ideal, 1, 1.2, 1.3, 1, 1),
            Faster(Ideal with { AtRunTime = true }, 1, 1.2, 1.3, 1, 1),
        ]),
        new("steering", "Times faster than the release", Sizes,
        [
            .. from work in new[] { Work.FarField, Work.NearField, Work.Reflection, Work.Pattern }
               from layout in work == Work.FarField ? [Subject.Square, Subject.TiltedSquare, Subject.Line, Subject.Scattered] : new[] { Subject.Square, Subject.Scattered }
               from row in new[] { Faster(new(work, layout), 0, 4, 4, 4, 4), Faster(new(work, layout, InDouble: true)) }
               select row,
        ], NoSlower),
        new("solvers", AgainstRelease, Sizes,
            [.. from alphabet in Alphabets from item in BothPrecisions(Solve(alphabet), Solve(alphabet, atRunTime: true)) select Faster(item)], NoSlower),
        new("direct", AgainstRelease, Sizes,
            [.. BothPrecisions([.. Main, Solve(Subject.Bits1), Solve(Subject.Bits3), Solve(Subject.Cell), Solve(Subject.OwnTwo)]).Select(item => Faster(item with { Direct = Direct.Comparable })),
            Faster(Ideal with { Work = Work.SolveIq })], NoSlower),
        new("sizes", AgainstRelease, [4, 8, 24, 32, 48, 63, 65, 100, 128, 200, 512, 65_536],
            [.. BothPrecisions(Ideal, Ideal with { AtRunTime = true }, Solve(Subject.Cell, atRunTime: true), Uneven with { AtRunTime = true }, OwnFour, Varactor).Select(item => Faster(item))], NoSlower),
        new("batches", AgainstRelease, [8, 16, 64],
        [
            Faster(Ideal with { Work = Work.Batch }), Faster(Ideal with { Work = Work.ParallelBatch }),
            .. new[] { Subject.Bits2, Subject.Cell, Subject.Uneven, Subject.OwnFour }.Select(alphabet => Faster(new(Work.Batch, alphabet, AtRunTime: true))),
        ], NoSlower),
        new("batches", "Times faster for each channel", [8, 16, 64],
        [
            new("`SolveBatch` against a loop of `Solve`", (t, n) => t[Ideal with { Work = Work.Loop }, n] / t[Ideal with { Work = Work.Batch }, n], [2, 2, 0]),
            new("`SolveBatchParallel` against `SolveBatch`", (t, n) => t[Ideal with { Work = Work.Batch }, n] / t[Ideal with { Work = Work.ParallelBatch }, n], [0, 1.7, 1.7]),
        ]),
        new("pack", AgainstRelease, Sizes, [.. Packed().Select(item => Faster(item with { Work = Work.Pack }))], NoSlower),
        new("pack", "`Pack` ÷ `Solve`", Sizes, [.. Packed().Select(item => new Row(Labels.Of(item), (t, n) => t[item with { Work = Work.Pack }, n] / t[item, n], AtMost: 0.25))]),
        new("hard", "The slowest hard input ÷ Rayleigh channels", Sizes,
            [.. BothPrecisions(Main).Select(item => new Row(Labels.Of(item), (t, n) => Hard(item).Select(hard => t[hard, n]).Max() / t[item, n], AtMost: 3))]),
        new("each-hard", "A hard input ÷ Rayleigh channels", Sizes,
            [.. from item in BothPrecisions(Main) from hard in Hard(item) select new Row(Labels.Of(hard), (t, n) => t[hard, n] / t[item, n], AtMost: 3)]),
        new("hard-release", AgainstRelease, Sizes, [.. BothPrecisions(Main).SelectMany(Hard).Select(hard => Faster(hard))], NoSlower),
        new("job", "Times faster than the release", Sizes, [.. Main.Select(item => Faster(item with { Work = Work.WholeJob }))], NoSlower),
        new("job", "From a direction to packed bytes ÷ an ideal 2-bit `Solve`", Sizes,
            [.. Main.Select(item => new Row(Labels.Of(item), (t, n) => t[item with { Work = Work.WholeJob }, n] / t[Ideal, n], AtMost: 2))]),
        new("baselines", "A baseline's time ÷ that of `Solve`", Sizes,
        [
            .. from item in BothPrecisions(Ideal, Uneven, OwnFour) select Baseline(Work.Textbook, item.Subject, item),
            .. from work in new[] { Work.RoundByAngle, Work.RoundBySigns, Work.Floor } select Baseline(work, Subject.Bits2, Ideal),
        ]),
    ];

    private static Case Solve(Subject alphabet, bool atRunTime = false) => new(Work.Solve, alphabet, AtRunTime: atRunTime);

    private static Row Faster(Case item, params double[] targets) => new(Labels.Of(item), (t, n) => t.TimesFasterThanRelease(item, n), targets is [] ? null : targets);

    private static Row Baseline(Work work, Subject subject, Case solver) => new($"{Labels.Of(work)} ÷ {Labels.Of(solver)}", (t, n) => t[new(work, subject), n] / t[solver, n]);

    private static IEnumerable<Case> BothPrecisions(params Case[] items) => items.SelectMany(item => new[] { item, item with { InDouble = true } });

    private static IEnumerable<Case> Packed() =>
        new[] { Subject.Bits1, Subject.Bits2, Subject.Bits3, Subject.Bits6, Subject.Gray, Subject.OneStuck, Subject.OwnFour }.SelectMany(alphabet => new[] { Solve(alphabet), Solve(alphabet, atRunTime: true) });

    private static IEnumerable<Case> Hard(Case item) =>
    [
        .. Enum.GetValues<Input>().Where(input => input != Input.Rayleigh).Select(input => item with { Input = input }),
        item with { Direct = Direct.Weak },
        item with { Direct = Direct.Strong },
    ];
}
