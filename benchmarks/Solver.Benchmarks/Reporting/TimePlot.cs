using ScottPlot;
using ScottPlot.TickGenerators;
using Surface;

namespace DiscreteBeamforming.Benchmarks;

/// <summary>Time per element at 2 bits against N, on logarithmic axes, for each build.</summary>
internal static class TimePlot
{
    private static readonly (string Subject, string Label, Color Colour, MarkerShape Marker)[] Lines =
    [
        ("textbook", "textbook", Colors.Black, MarkerShape.FilledSquare),
        ("rounding", "rounding", Picture.Orange, MarkerShape.FilledSquare),
        ("2 bits double", "Solve, Complex", Color.FromHex("#56B4E9"), MarkerShape.FilledDiamond),
        ("2 bits", "Solve, ComplexF", Picture.Blue, MarkerShape.FilledCircle),
        ("floor", "floor", Colors.Gray, MarkerShape.FilledSquare),
    ];

    private static readonly double[] Nanoseconds = [0.1, 0.3, 1, 3, 10, 30, 100];

    public static void Write(string file, Times[] builds) => Picture.Write(file, 540 * builds.Length, 440, Array.ConvertAll(builds, Draw));

    private static Plot Draw(Times times)
    {
        var plot = new Plot();
        foreach ((string subject, string label, Color colour, MarkerShape marker) in Lines)
        {
            Coordinates[] points = [.. Catalogue.Sizes.Select(n => new Coordinates(Math.Log2(n), Math.Log10(times[subject, n] / n))).Where(point => point.AreReal)];
            if (points.Length > 0)
            {
                var line = plot.Add.Scatter(points, colour);
                (line.LineWidth, line.MarkerShape, line.MarkerSize) = (2, marker, 8);
                var name = plot.Add.Text(label, points[^1].X + 0.25, points[^1].Y);
                (name.LabelFontColor, name.LabelAlignment, name.LabelFontName, name.LabelFontSize) = (colour, Alignment.MiddleLeft, Picture.Font, 13);
            }
        }

        plot.Axes.Bottom.TickGenerator = new NumericManual([.. Catalogue.Sizes.Select(n => Tick.Major(Math.Log2(n), $"{n:N0}"))]);
        plot.Axes.Left.TickGenerator = new NumericManual([.. Nanoseconds.Select(ns => Tick.Major(Math.Log10(ns), $"{ns}"))]);
        plot.Axes.SetLimits(3.5, 15.5, Math.Log10(0.04), Math.Log10(130));
        plot.Title(times.Title);
        plot.XLabel("Elements");
        plot.YLabel("Nanoseconds per element");
        return plot;
    }
}
