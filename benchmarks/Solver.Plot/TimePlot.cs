using System.Globalization;
using ScottPlot;
using ScottPlot.TickGenerators;
using Surface;

namespace DiscreteBeamforming.Benchmarks;

/// <summary>One build's time per element against N, on logarithmic axes.</summary>
internal static class TimePlot
{
    private static readonly int[] Sizes = [16, 64, 256, 1024, 4096];
    private static readonly double[] Nanoseconds = [0.03, 0.1, 0.3, 1, 3, 10, 30, 100];

    /// <summary>Each line's case, by the name that the benchmark saves, with # for N.</summary>
    private static readonly (string Case, string Label, Color Colour, MarkerShape Marker)[] Lines =
    [
        ("Textbook Bits2 N=#", "textbook, 2 bits", Colors.Black, MarkerShape.FilledSquare),
        ("RoundByAngle Bits2 N=#", "rounding by Atan2", Picture.Orange, MarkerShape.FilledSquare),
        ("Solve OwnFour N=# run-time", "Solve, per element", Color.FromHex("#009E73"), MarkerShape.FilledDiamond),
        ("Solve Bits2 N=#", "Solve, 2 bits", Picture.Blue, MarkerShape.FilledCircle),
        ("RoundBySigns Bits2 N=#", "rounding by signs", Colors.Gray, MarkerShape.FilledSquare),
    ];

    public static Plot Draw(string savedTimes)
    {
        string[][] rows = [.. File.ReadLines(savedTimes).Select(line => line.Split('\t'))];
        Dictionary<string, double> times = rows[1..].ToDictionary(row => row[0], row => double.Parse(row[1], CultureInfo.InvariantCulture));
        var plot = new Plot();
        foreach ((string item, string label, Color colour, MarkerShape marker) in Lines)
        {
            Coordinates[] points = [.. Sizes.Select(n => new Coordinates(Math.Log2(n), Math.Log10(times[item.Replace("#", $"{n}")] / n)))];
            var line = plot.Add.Scatter(points, colour);
            (line.LineWidth, line.MarkerShape, line.MarkerSize) = (2, marker, 8);
            var name = plot.Add.Text(label, points[^1].X + 0.25, points[^1].Y);
            (name.LabelFontColor, name.LabelAlignment, name.LabelFontName, name.LabelFontSize) = (colour, Alignment.MiddleLeft, Picture.Font, 13);
        }

        plot.Axes.Bottom.TickGenerator = new NumericManual([.. Sizes.Select(n => Tick.Major(Math.Log2(n), $"{n:N0}"))]);
        plot.Axes.Left.TickGenerator = new NumericManual([.. Nanoseconds.Select(ns => Tick.Major(Math.Log10(ns), $"{ns}"))]);
        plot.Axes.SetLimits(3.5, 16, Math.Log10(0.03), Math.Log10(130));
        plot.Title(rows[0][0]);
        plot.XLabel("Elements");
        plot.YLabel("Nanoseconds per element");
        return plot;
    }
}
