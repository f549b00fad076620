using System.Numerics;
using DiscreteBeamforming;
using ScottPlot;

namespace Surface;

/// <summary>The three pictures of a link.</summary>
internal static class LinkPlots
{
    public static Plot States(Link link)
    {
        Plot plot = Titled("States from the front (dark is 1)", "x (cm)", "y (cm)");
        ReadOnlySpan<Vector3D> positions = Panel.Geometry.Positions;
        Vector3D halfCell = 0.46 * (positions[Panel.Side + 1] - positions[0]);
        for (int n = 0; n < Panel.N; n++)
        {
            (Vector3D from, Vector3D to) = (100 * (positions[n] - halfCell), 100 * (positions[n] + halfCell));
            ScottPlot.Plottables.Rectangle cell = plot.Add.Rectangle(from.X, to.X, to.Y, from.Y);
            cell.FillColor = link.States[n] == 1 ? Picture.Blue : Color.FromHex("#E2E8EE");
            cell.LineWidth = 0;
        }

        plot.HideGrid();
        plot.Axes.SquareUnits();
        return plot;
    }

    /// <summary>What the receiver would get if it moved around the panel at its own distance and height.</summary>
    public static Plot Pattern(Link link)
    {
        Plot plot = Titled($"Pattern: {link.Optimum.PowerDb - link.Rounded.PowerDb:F1} dB over rounding", "Azimuth (°)", "Path gain (dB)");
        double target = double.RadiansToDegrees(Math.Atan2(link.Receiver.X, link.Receiver.Z));
        double[] azimuths = Generate.Range(-89.5, 89.5, 0.5);
        Complex[][] channels = Array.ConvertAll(azimuths, azimuth => link.ChannelTo(link.Receiver.Rotated(new(0, 1, 0), azimuth - target)));
        double peak = double.NegativeInfinity;
        foreach ((string name, byte[] states, Color color) in new[] { ("Rounding", link.RoundedStates, Picture.Orange), ("Optimum", link.States, Picture.Blue) })
        {
            double[] gains = Array.ConvertAll(channels, channel => Panel.Evaluate(channel, states).PowerDb);
            ScottPlot.Plottables.Scatter line = plot.Add.ScatterLine(azimuths, gains, color);
            line.LineWidth = 2;
            line.LegendText = name;
            peak = Math.Max(peak, gains.Max());
        }

        plot.Add.VerticalLine(target, 1, Colors.Black).LegendText = "Receiver";
        plot.Axes.SetLimits(-90, 90, peak - 30, peak + 3);
        plot.ShowLegend(target < 0 ? Alignment.UpperRight : Alignment.UpperLeft);
        return plot;
    }

    /// <summary>In units of the optimum's magnitude, so that the unit circle touches the polygon there.</summary>
    public static Plot Polygon(Link link)
    {
        Plot plot = Titled("Reachable sums (the optimum is 1)", "Real part", "Imaginary part");
        Coordinates Scaled(Complex sum) => Picture.Point(sum / link.Optimum.Magnitude);

        plot.Add.Circle(0, 0, 1).LineColor = Colors.Silver;
        ScottPlot.Plottables.Polygon polygon = plot.Add.Polygon(Array.ConvertAll(Panel.ReachableSums(link.Channel).Vertices.ToArray(), Scaled));
        polygon.FillColor = Picture.Blue.WithAlpha(0.15);
        polygon.LineColor = Picture.Blue;
        plot.Add.Marker(0, 0, MarkerShape.Cross, 10, Colors.Black);
        plot.Add.Marker(Scaled(link.Rounded.Sum), MarkerShape.FilledSquare, 10, Picture.Orange).LegendText = "Rounding";
        plot.Add.Marker(Scaled(link.Optimum.Sum), MarkerShape.FilledCircle, 12, Picture.Blue).LegendText = "Optimum";
        plot.Axes.SetLimits(-1.1, 1.1, -1.35, 1.1);
        plot.Axes.SquareUnits();
        plot.ShowLegend(Alignment.LowerCenter, Orientation.Horizontal);
        return plot;
    }

    private static Plot Titled(string title, string x, string y)
    {
        var plot = new Plot();
        plot.Title(title, 15);
        plot.XLabel(x, 13);
        plot.YLabel(y, 13);
        return plot;
    }
}
