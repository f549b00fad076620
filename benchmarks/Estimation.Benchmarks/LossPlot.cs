using ScottPlot;
using ScottPlot.TickGenerators;
using Surface;

namespace DiscreteBeamforming.Benchmarks;

/// <summary>Mean loss against the number of readings, for the estimator and for the two usual methods, on logarithmic axes.</summary>
internal static class LossPlot
{
    private const int N = 64;
    private const double LeastLoss = 0.001;

    private static readonly double[] ReadingsPerElement = [1, 1.5, 2, 2.5, 3, 4, 6, 8, 16, 32];
    private static readonly int[] Repeats = [1, 2, 4, 8];
    private static readonly double[] LossTicks = [0.001, 0.003, 0.01, 0.03, 0.1, 0.3, 1, 3, 10];

    public static void Write(string file, TextWriter output, int trials) => Picture.Write(
        file,
        1080,
        440,
        Draw("64 elements, 2 bits, direct 1", Scenario.Uniform(N, bits: 2, direct: 1), output, trials),
        Draw("64 elements, 2 bits, no direct path", Scenario.Uniform(N, bits: 2, direct: 0), output, trials));

    private static Plot Draw(string title, Scenario scenario, TextWriter output, int trials)
    {
        double Mean(int readings, Func<Link, double> loss) => Enumerable.Range(0, trials).Average(trial => loss(new Link(scenario, trial, readings)));

        // Each of the usual methods has variants, and is shown at the best one for each number of readings.
        (string Label, Color Colour, MarkerShape Marker, Func<int, double> Loss)[] methods =
        [
            ("greedy flipping", Colors.Black, MarkerShape.FilledSquare, readings => Repeats.Min(repeats => Math.Min(
                Mean(readings, link => link.LossDb(GreedyFlipping.Run(link, readings, rereads: false, repeats))),
                Mean(readings, link => link.LossDb(GreedyFlipping.Run(link, readings, rereads: true, repeats)))))),
            ("voting", Picture.Orange, MarkerShape.FilledDiamond, readings => Math.Min(
                Mean(readings, link => link.LossDb(Voting.Run(link, readings, exponent: 1))),
                Mean(readings, link => link.LossDb(Voting.Run(link, readings, exponent: 0.5))))),
            ("ChannelEstimator", Picture.Blue, MarkerShape.FilledCircle, readings => Mean(readings, link => link.LossDb(link.Measure().Fit()))),
        ];

        output.WriteLine($"| {title} | {string.Join(" | ", ReadingsPerElement.Select(each => $"{each}N"))} |");
        output.WriteLine("|---|" + string.Concat(ReadingsPerElement.Select(_ => "--:|")));
        var plot = new Plot();
        foreach ((string label, Color colour, MarkerShape marker, Func<int, double> loss) in methods)
        {
            double[] losses = Array.ConvertAll(ReadingsPerElement, each => loss(Math.Max((int)(each * N), N + 1)));
            output.WriteLine($"| {label} | {string.Join(" | ", losses.Select(each => $"{each:F3}"))} |");
            var line = plot.Add.Scatter(Array.ConvertAll(ReadingsPerElement, Math.Log2), Array.ConvertAll(losses, each => Math.Log10(Math.Max(each, LeastLoss))), colour);
            (line.LineWidth, line.MarkerShape, line.MarkerSize, line.LegendText) = (2, marker, 8, label);
        }

        output.WriteLine();
        plot.Axes.Bottom.TickGenerator = new NumericManual([.. ReadingsPerElement.Where(double.IsInteger).Select(each => Tick.Major(Math.Log2(each), $"{each}"))]);
        plot.Axes.Left.TickGenerator = new NumericManual([.. LossTicks.Select(each => Tick.Major(Math.Log10(each), $"{each}"))]);
        plot.Axes.SetLimits(-0.2, 5.2, Math.Log10(LeastLoss) - 0.1, Math.Log10(25));
        plot.ShowLegend(Alignment.LowerLeft);
        plot.Title(title);
        plot.XLabel("Readings per element");
        plot.YLabel("Mean loss against the optimum, dB");
        return plot;
    }
}
