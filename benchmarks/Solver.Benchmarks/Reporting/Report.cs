using DiscreteBeamforming.Checks;

namespace DiscreteBeamforming.Benchmarks;

/// <summary>The full tables: every ratio beside its target.</summary>
internal static class Report
{
    /// <summary>No case may be more than 5% slower than in the release.</summary>
    private const double NoSlower = 1 / 1.05;

    /// <summary>Making an alphabet for each element takes seconds at this size.</summary>
    private const int MostMeasuredElements = 1 << 20;

    private const string AgainstRelease = "Times faster than the release, and at least 0.95";

    public static readonly int[] Sizes = [16, 64, 256, 1024, 4096];

    public static readonly Case Ideal = Solve(Subject.Bits2);
    public static readonly Case Uneven = Solve(Subject.Uneven);
    public static readonly Case OwnFour = Solve(Subject.OwnFour, atRunTime: true);
    public static readonly Case Varactor = Solve(Subject.Varactor, atRunTime: true);

    private static readonly int[] Large = [4096, 65_536, 1_048_576, 4_194_304];

    /// <summary>The solvers that have targets of their own.</summary>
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
        new("pack", "`Pack` ÷ `Solve`", Sizes, [.. Packed().Select(item => Ratio(item with { Work = Work.Pack }, item, 0.25))]),
        new("hard", "The slowest hard input ÷ Rayleigh channels", Sizes,
            [.. BothPrecisions(Main).Select(item => new Row(Labels.Of(item), (t, n) => SlowestHardInput(t, item, n), AtMost: 3))]),
        new("each-hard", "A hard input ÷ Rayleigh channels", Sizes,
            [.. from item in BothPrecisions(Main) from hard in Hard(item) select Ratio(hard, item, 3)]),
        new("hard-release", AgainstRelease, Sizes, [.. BothPrecisions(Main).SelectMany(Hard).Select(hard => Faster(hard))], NoSlower),
        new("job", "Times faster than the release", Sizes, [.. Main.Select(item => Faster(item with { Work = Work.WholeJob }))], NoSlower),
        new("job", "From a direction to packed bytes ÷ an ideal 2-bit `Solve`", Sizes,
            [.. Main.Select(item => Ratio(item with { Work = Work.WholeJob }, Ideal, 2))]),
        new("gains", "With a gain for each element ÷ without", Sizes,
        [
            .. from item in BothPrecisions([Ideal, .. new[] { Subject.Bits2, Subject.Bits6, Subject.Cell, Subject.Uneven, Subject.Varactor, Subject.OwnFour }.Select(alphabet => Solve(alphabet, atRunTime: true))])
               select Ratio(item with { Work = Work.SolveWithGains }, item with { Work = Work.SolveByInterface }, 1.5),
        ]),
        new("variants", "Time ÷ that of a generated 2-bit `Solve`", Sizes,
        [
            Ratio(Ideal with { Direct = Direct.Comparable }, Ideal, 1.3),
            Ratio(Ideal with { Work = Work.SolveIq }, Ideal, 1.2),
            Ratio(Ideal with { Work = Work.SolveByInterface }, Ideal),
            Ratio(Ideal with { AtRunTime = true }, Ideal),
            Ratio(Solve(Subject.Bits1), Ideal, 1.3),
            .. new[] { Subject.Bits3, Subject.Bits6, Subject.Levels3 }.Select(alphabet => Ratio(Solve(alphabet), Ideal, 2)),
        ]),
        new("variants", "Time ÷ that of a generated 1-bit `Solve`", Sizes,
            [.. BothPrecisions(Solve(Subject.Cell), Solve(Subject.OwnTwo)).Select(item => Ratio(item, item with { Subject = Subject.Bits1 }, 1.5))]),
        new("variants", "Time for each element ÷ that at N = 64", [63, 65, 100], [new(Labels.Of(Ideal), (t, n) => t[Ideal, n] / n / (t[Ideal, 64] / 64), AtMost: 1.3)]),
        new("scale", "Nanoseconds for each element", Large,
        [
            .. BothPrecisions(Ideal with { AtRunTime = true }, Uneven with { AtRunTime = true }).Select(item => PerElement(Labels.Of(item), item)),
            .. new Case[] { Ideal, Ideal with { Work = Work.WholeJob, AtRunTime = true }, new(Work.FarField, Subject.Square), new(Work.Reflection, Subject.Square) }.Select(item => PerElement(Labels.Of(item), item)),
            new(Labels.Of(OwnFour), (t, n) => n <= MostMeasuredElements ? t[OwnFour, n] / n : double.NaN),
        ]),
        new("scale", "Bytes for each element", Large,
        [
            Footprint.Kept("`ArrayGeometry`", n => SteeringRuns.Layout(Subject.Square, n)),
            Footprint.Kept("`Beamformer`, 2 bits", n => RunTimeSolvers.Make(Subject.Bits2, n)),
            Footprint.Kept("`Beamformer`, 4 uneven states", n => RunTimeSolvers.Make(Subject.Uneven, n)),
            Footprint.Kept("`Beamformer`, 2 bits with gains", n => InterfaceRuns.WithGains(RunTimeSolvers.Make(Subject.Bits2, n)!)),
            Footprint.Kept("`Beamformer`, 4 states per element", n => n <= MostMeasuredElements ? RunTimeSolvers.Make(Subject.OwnFour, n) : null),
            Footprint.Scratch("`WorkspaceBytes`, 2 bits", n => RunTimeSolvers.Find(Subject.Bits2, n)!),
            Footprint.Scratch("`WorkspaceBytes`, 4 uneven states", n => RunTimeSolvers.Find(Subject.Uneven, n)!),
        ]),
        new("baselines", "A baseline's time ÷ that of `Solve`", Sizes,
        [
            Baseline(Work.Textbook, Ideal, Times.IsJit ? [12, 25, 28, 40, 55] : [9, 14, 18, 30, 45]),
            Baseline(Work.Textbook, Ideal with { InDouble = true }, Times.IsJit ? [8, 14, 16, 22, 30] : null),
            Baseline(Work.Textbook, Uneven, Times.IsJit ? [6, 12, 18, 25, 35] : [0, 4, 0, 10, 0]),
            Baseline(Work.Textbook, Uneven with { InDouble = true }, Times.IsJit ? [0, 4, 0, 10, 0] : null),
            Baseline(Work.Textbook, OwnFour, Times.IsJit ? [0, 6, 0, 15, 0] : [0, 4, 0, 10, 0]),
            Baseline(Work.Textbook, OwnFour with { InDouble = true }, Times.IsJit ? [0, 4, 0, 10, 0] : null),
            .. new[] { Work.RoundByAngle, Work.RoundBySigns, Work.Floor }.Select(work => Baseline(work, Ideal, null)),
        ]),
    ];

    public static double SlowestHardInput(Times times, Case item, int n) => Hard(item).Select(hard => times[hard, n]).Max() / times[item, n];

    public static Row PerElement(string label, Case item) => new(label, (t, n) => t[item, n] / n);

    private static Case Solve(Subject alphabet, bool atRunTime = false) => new(Work.Solve, alphabet, AtRunTime: atRunTime);

    private static Row Faster(Case item, params double[] targets) => new(Labels.Of(item), (t, n) => t.TimesFasterThanRelease(item, n), targets is [] ? null : targets);

    private static Row Ratio(Case item, Case plain, double limit = double.PositiveInfinity) => new(Labels.Of(item), (t, n) => t[item, n] / t[plain, n], AtMost: limit);

    private static Row Baseline(Work work, Case solver, double[]? targets) =>
        new($"{Labels.Of(work)} ÷ {Labels.Of(solver)}", (t, n) => t[new(work, solver.Subject), n] / t[solver, n], targets);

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
