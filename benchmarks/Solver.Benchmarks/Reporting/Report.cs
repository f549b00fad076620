using System.Text;

namespace DiscreteBeamforming.Benchmarks;

/// <summary>The ratios of one run beside their targets: the tables of docs/performance.md.</summary>
internal static class Report
{
    /// <summary>The solvers that are set beside the baselines, with the least speed-up over their textbook at each of the catalogue's sizes.</summary>
    private static readonly (string Label, string Subject, string Textbook, double[] Jit, double[] NativeAot)[] Solvers =
    [
        ("2 bits, `ComplexF`", "2 bits", "textbook", [12, 25, 28, 40, 55], [9, 14, 18, 30, 45]),
        ("2 bits, `Complex`", "2 bits double", "textbook", [8, 14, 16, 22, 30], []),
        ("Uneven, `ComplexF`", "uneven", "textbook uneven", [6, 12, 18, 25, 35], [0, 4, 0, 10]),
        ("Uneven, `Complex`", "uneven double", "textbook uneven", [0, 4, 0, 10], []),
        ("Per element, `ComplexF`", "per element", "textbook per element", [0, 6, 0, 15], [0, 4, 0, 10]),
        ("Per element, `Complex`", "per element double", "textbook per element", [0, 4, 0, 10], []),
    ];

    /// <summary>The most that a variant may take, as a multiple of the time of a plainer case.</summary>
    private static readonly (string Label, string Subject, string Plain, double Limit)[] Variants =
    [
        ("Direct path ÷ 2 bits", "2 bits direct", "2 bits", 1.3), ("16-bit I/Q ÷ 2 bits", "2 bits I/Q", "2 bits", 1.2), ("1 bit ÷ 2 bits", "1 bit", "2 bits", 1.3),
        ("3 bits ÷ 2 bits", "3 bits", "2 bits", 2), ("4 bits ÷ 2 bits", "4 bits", "2 bits", 2), ("5 bits ÷ 2 bits", "5 bits", "2 bits", 2), ("6 bits ÷ 2 bits", "6 bits", "2 bits", 2),
        ("`Levels = 3` ÷ 2 bits", "3 levels", "2 bits", 2), ("0°/92° ÷ 1 bit", "1 bit uneven", "1 bit", 1.5),
        ("0°/92° ÷ 1 bit, `Complex`", "1 bit uneven double", "1 bit double", 1.5), ("1 bit per element ÷ 1 bit", "1 bit per element", "1 bit", 1.5),
    ];

    public static string Of(Times[] builds)
    {
        var text = new StringBuilder();
        foreach (Times t in builds)
        {
            text.AppendLine().Append("## ").AppendLine(t.Title);
            Baselines(text, t);
            Costs(text, t);
            Scale(text, t);
        }

        return text.ToString();
    }

    private static void Baselines(StringBuilder text, Times t)
    {
        var table = new Table(text, "Nanoseconds per call", Catalogue.Sizes);
        foreach (string baseline in new[] { "textbook", "textbook uneven", "rounding", "floor" })
        {
            table.Row($"*{baseline}*", n => t[baseline, n]);
        }

        Array.ForEach(Solvers, s => table.Row(s.Label, n => t[s.Subject, n]));
        table = new Table(text, "Times faster than textbook", Catalogue.Sizes);
        Array.ForEach(Solvers, s => table.AtLeast(s.Label, n => t[s.Textbook, n] / t[s.Subject, n], t.Job == Jobs.Jit ? s.Jit : s.NativeAot));
        table = new Table(text, "Times faster than rounding", Catalogue.Sizes);
        Array.ForEach(Solvers, s => table.Row(s.Label, n => t["rounding", n] / t[s.Subject, n]));
        table = new Table(text, "Times slower than floor", Catalogue.Sizes);
        Array.ForEach(Solvers, s => table.Row(s.Label, n => t[s.Subject, n] / t["floor", n]));
    }

    private static void Costs(StringBuilder text, Times t)
    {
        var table = new Table(text, "Cost of variants", Catalogue.Sizes);
        Array.ForEach(Variants, v => table.AtMost(v.Label, n => t[v.Subject, n] / t[v.Plain, n], v.Limit));
        foreach ((string label, string subject, _, _, _) in Solvers)
        {
            table.AtMost($"Slowest hard input ÷ Rayleigh: {label}", n => t.SlowestHardInput(subject, n) / t[subject, n], 3);
        }

        table.Row("Run-time `Beamformer` ÷ generated", n => t["2 bits run time", n] / t["2 bits", n]);
    }

    private static void Scale(StringBuilder text, Times t)
    {
        Func<int, double> PerElement(string subject, int unit) => n => t[subject, n] / n / (t[subject, unit] / unit);
        new Table(text, "Awkward sizes", 63, 65, 100).AtMost("Time per element ÷ that at 64", PerElement("2 bits", 64), 1.3);

        var table = new Table(text, "Large arrays: time per element ÷ that at 4,096", 1 << 16, 1 << 20);
        Array.ForEach(Solvers, s => table.AtMost(s.Label, PerElement(s.Subject, 4096), 2));

        table = new Table(text, "Batches", 8, 16, 64);
        table.AtLeast("Loop of `Solve` ÷ `SolveBatch`", n => t["loop", n] / t["batch", n], 2, 2);
        table.AtLeast("One core ÷ all cores", n => t["one core", n] / t["all cores", n], 0, 1.7, 1.7);
    }
}
