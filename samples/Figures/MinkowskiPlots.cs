using System.Numerics;
using DiscreteBeamforming;
using ScottPlot;
using Surface;

namespace Figures;

/// <summary>The method in three steps, on the two polygons of Figure 1 in Do and Lozano's paper.</summary>
internal static class MinkowskiPlots
{
    /// <summary>h·w for each state of two elements. The first has one more state than in the paper, which its hull drops.</summary>
    private static readonly Complex[][] Elements =
    [
        [new(0.4, -0.7), new(0.6, 0.7), new(-0.4, 0.6), new(-0.3, -0.4), new(0.35, 0.3)],
        [new(0.2, -0.7), new(0.1, 0.3), new(-0.4, -0.1)],
    ];

    private static readonly Color[] ElementColors = [Picture.Orange, Picture.Blue];
    private static readonly MinkowskiSum Total = MinkowskiSum.Of(Elements);

    public static Plot Hulls()
    {
        Plot plot = Plane("1. The hull of each element's states", 1.05);
        foreach ((Complex[] points, Color color) in Elements.Zip(ElementColors))
        {
            ScottPlot.Plottables.Polygon hull = plot.Add.Polygon(Array.ConvertAll(Geometry.ConvexHull(points), state => Picture.Point(points[state])));
            hull.FillColor = color.WithAlpha(0.12);
            hull.LineColor = color;
            hull.LineWidth = 2;
            for (int state = 0; state < points.Length; state++)
            {
                plot.Add.Marker(Picture.Point(points[state]), MarkerShape.FilledCircle, 7, color);
                Label(plot, $"{state}", points[state], 0.11, color);
            }
        }

        return plot;
    }

    public static Plot Edges()
    {
        Plot plot = Plane("2. All edges in angle order", 1.9);
        foreach ((int step, (Complex from, Complex to, Color color)) in Walk().Index())
        {
            Arrow(plot, Complex.Zero, to - from, color);
            Label(plot, $"{(char)('a' + step)}", to - from, 0.17, color);
        }

        return plot;
    }

    public static Plot Sum()
    {
        Plot plot = Plane("3. The farthest vertex of their walk", 1.9);
        Complex best = Total.Vertices[Total.FarthestVertex];
        plot.Add.Circle(0, 0, best.Magnitude).LineColor = Colors.Silver;
        foreach (Complex sum in Elements[0].SelectMany(first => Elements[1].Select(second => first + second)))
        {
            plot.Add.Marker(Picture.Point(sum), MarkerShape.FilledCircle, 5, Colors.Gray);
        }

        foreach ((int step, (Complex from, Complex to, Color color)) in Walk().Index())
        {
            Arrow(plot, from, to, color);
            Label(plot, $"{(char)('a' + step)}", (from + to) / 2, -0.16, color);
            Label(plot, $"({string.Join(",", Total.IndicesAt(step))})", from, 0.27, Colors.Black);
        }

        plot.Add.Marker(Picture.Point(best), MarkerShape.FilledCircle, 11, Colors.Black);
        return plot;
    }

    /// <summary>The edges of the sum, each in the colour of the element whose state changes along it.</summary>
    private static IEnumerable<(Complex From, Complex To, Color Color)> Walk()
    {
        for (int vertex = 0; vertex < Total.Vertices.Length; vertex++)
        {
            int next = (vertex + 1) % Total.Vertices.Length;
            yield return (Total.Vertices[vertex], Total.Vertices[next], ElementColors[Total.IndexAt(vertex, 0) == Total.IndexAt(next, 0) ? 1 : 0]);
        }
    }

    private static Plot Plane(string title, double reach)
    {
        var plot = new Plot();
        plot.Title(title, 15);
        plot.Add.Marker(0, 0, MarkerShape.Cross, 10, Colors.Black);
        plot.Axes.SetLimits(-reach, reach, -reach, reach);
        plot.Axes.SquareUnits();
        return plot;
    }

    private static void Arrow(Plot plot, Complex from, Complex to, Color color)
    {
        ScottPlot.Plottables.Arrow arrow = plot.Add.Arrow(Picture.Point(from), Picture.Point(to));
        arrow.ArrowFillColor = color;
        arrow.ArrowLineWidth = 0;
        arrow.ArrowWidth = 2;
        arrow.ArrowheadWidth = 8;
        arrow.ArrowheadLength = arrow.ArrowheadAxisLength = 11;
    }

    /// <summary>Writes beside a point, this much farther from the origin.</summary>
    private static void Label(Plot plot, string text, Complex point, double outward, Color color)
    {
        ScottPlot.Plottables.Text label = plot.Add.Text(text, Picture.Point(point * (1 + (outward / point.Magnitude))));
        label.LabelAlignment = Alignment.MiddleCenter;
        label.LabelFontColor = color;
        label.LabelFontName = Picture.Font;
        label.LabelFontSize = 14;
    }
}
