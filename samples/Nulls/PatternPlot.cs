using ScottPlot;

namespace Nulls;

/// <summary>A cut through the pattern of some states, with the limit marked at each null.</summary>
internal static class PatternPlot
{
    /// <param name="title">What made the states.</param>
    /// <param name="states">The state of each element.</param>
    /// <param name="color">The colour of the pattern.</param>
    /// <param name="freeDb">The power that is drawn as 0 dB.</param>
    /// <param name="nulls">The azimuths of the nulls.</param>
    /// <param name="depthDb">How far under 0 dB their limit is.</param>
    public static Plot Of(string title, byte[] states, Color color, double freeDb, double[] nulls, double depthDb)
    {
        double bottom = -depthDb - 15;
        double[] azimuths = [.. Generate.Range(-90, 90, 0.2).Concat(nulls).Order()];
        double[] powers = Array.ConvertAll(azimuths, azimuth => Math.Max(bottom, Panel.Evaluate(Panel.Toward(azimuth), states).PowerDb - freeDb));

        var plot = new Plot();
        plot.Title(title, 15);
        plot.XLabel("Azimuth (°)", 13);
        plot.YLabel("Power against the free optimum (dB)", 13);
        foreach (double azimuth in nulls)
        {
            plot.Add.VerticalLine(azimuth, 1, Colors.Gray);
        }

        plot.Add.ScatterLine(azimuths, powers, color).LineWidth = 2;
        plot.Add.Markers(nulls, Array.ConvertAll(nulls, _ => -depthDb), MarkerShape.FilledTriangleDown, 10, Colors.Black).LegendText = "Limit";
        plot.Axes.SetLimits(-90, 90, bottom, 3);
        plot.ShowLegend(Alignment.UpperLeft);
        return plot;
    }
}
