using System.Text.RegularExpressions;
using static DiscreteBeamforming.Benchmarks.Report;

namespace DiscreteBeamforming.Benchmarks;

/// <summary>The few tables that docs/performance.md and the README show.</summary>
internal static partial class Manual
{
    public static Table[] Tables { get; } =
    [
        new("costs", "Nanoseconds for one call", Sizes,
        [
            Time("`Solve`, ideal 2 bits", Ideal),
            Time("`Solve`, a real 1-bit cell", new(Work.Solve, Subject.Cell)),
            Time("`Solve`, four uneven states", Uneven),
            Time("`Solve`, a varactor's 44 states", Varactor),
            Time("`Solve`, four states for each element", OwnFour),
            Time("`FarField`, a square array", new(Work.FarField, Subject.Square)),
            Time("`Reflection`, a square array", new(Work.Reflection, Subject.Square)),
            Time("From a direction to packed bytes, 2 bits", Ideal with { Work = Work.WholeJob }),
        ]),
        new("comparison", "Nanoseconds for one channel at 2 bits", Sizes,
        [
            Time("`Solve`, the optimum", Ideal),
            Time("The textbook exact method", Ideal with { Work = Work.Textbook }),
            Time("Rounding by `MathF.Atan2`, not optimal", Ideal with { Work = Work.RoundByAngle }),
            Time("Rounding by vector signs and compares, not optimal", Ideal with { Work = Work.RoundBySigns }),
        ]),
        new("choices", "Time ÷ that of the plain case", [16, 256, 4096],
        [
            Ratio("`Complex` instead of `ComplexF`", Ideal with { InDouble = true }, Ideal),
            Ratio("A run-time `Beamformer` instead of a generated solver", Ideal with { AtRunTime = true }, Ideal),
            Ratio("A direct path", Ideal with { Direct = Direct.Comparable }, Ideal),
            Ratio("A `GainsFile`", Ideal with { Work = Work.SolveWithGains }, Ideal with { Work = Work.SolveByInterface }),
            new("The slowest hard channel", (t, n) => SlowestHardInput(t, Ideal, n)),
            Ratio("`FarField` on scattered positions instead of a grid", new(Work.FarField, Subject.Scattered), new(Work.FarField, Subject.Square)),
        ]),
        new("large", "Nanoseconds for each element", [65_536, 1_048_576, 4_194_304],
        [
            PerElement("`Solve`, ideal 2 bits", Ideal with { AtRunTime = true }),
            PerElement("`Solve`, four uneven states", Uneven with { AtRunTime = true }),
            PerElement("`FarField`, a square array", new(Work.FarField, Subject.Square)),
        ]),
        new("release", "Times faster than the release", Sizes,
        [
            Faster("`Solve`, ideal 2 bits", Ideal),
            Faster("`Solve`, four uneven states", Uneven),
            Faster("`Solve`, a varactor's 44 states", Varactor),
            Faster("`Solve`, four states for each element", OwnFour),
            Faster("`FarField`, a square array", new(Work.FarField, Subject.Square)),
            Faster("`Reflection`, a square array", new(Work.Reflection, Subject.Square)),
        ]),
    ];

    /// <summary>A page in which each table below a line <c>&lt;!-- benchmark: NAME --&gt;</c> holds these builds' figures.</summary>
    public static string Refill(string page, Times[] builds) => MarkedTable().Replace(page, match =>
    {
        Table table = Array.Find(Tables, table => table.Name == match.Groups["name"].Value) ?? throw new InvalidDataException($"The manual has no table '{match.Groups["name"]}'.");
        Row? missing = Array.Find(table.Rows, row => builds.Any(times => table.Sizes.Any(n => double.IsNaN(row.Figure(times, n)))));
        return missing is null ? match.Groups["mark"] + table.Markdown(builds, Selection.All)
            : throw new InvalidDataException($"No page was changed, because '{missing.Label}' of the table '{table.Name}' was not measured.");
    });

    private static Row Time(string label, Case item) => new(label, (t, n) => t[item, n], Format: "N0");

    private static Row Ratio(string label, Case item, Case plain) => new(label, (t, n) => t[item, n] / t[plain, n], Format: "F1");

    private static Row Faster(string label, Case item) => new(label, (t, n) => t.TimesFasterThanRelease(item, n), Format: "F1");

    [GeneratedRegex(@"^(?<mark><!-- benchmark: (?<name>[\w-]+) -->\n+)(\|.*\n)+", RegexOptions.Multiline)]
    private static partial Regex MarkedTable();
}
