using System.Globalization;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace DiscreteBeamforming.Tool.Plots;

/// <summary>A plot of lines and dots, in the one style that all of the tool's have.</summary>
internal sealed class Chart
{
    private const int Height = 560;
    private const int MaxTextLength = 70;

    private static readonly OxyColor[] Colors = Array.ConvertAll(
        ["#1f6fb4", "#e07b00", "#2a9d46", "#cf2f2f", "#8a5cc2", "#8c5a44", "#d95fb0", "#5f6b73", "#a3a316", "#13a9bd", "#142a66", "#7fbf7a", "#000000"], OxyColor.Parse);

    private readonly PlotModel _model;
    private readonly int _width;

    /// <param name="title">The title, which may hold a user's text.</param>
    /// <param name="x">What the horizontal axis shows.</param>
    /// <param name="y">What the vertical axis shows.</param>
    /// <param name="isSquare">Whether both axes have the same scale.</param>
    public Chart(string title, string x, string y, bool isSquare = false)
    {
        _width = isSquare ? 720 : 960;
        _model = new PlotModel
        {
            Title = Plain(title),
            TitleFontSize = 15,
            TitleFontWeight = FontWeights.Normal,
            ClipTitle = false,
            DefaultFont = "DejaVu Sans, Verdana, sans-serif",
            Background = OxyColors.White,
            Culture = CultureInfo.InvariantCulture,
            PlotType = isSquare ? PlotType.Cartesian : PlotType.XY,
            Axes = { Axis(AxisPosition.Bottom, x), Axis(AxisPosition.Left, y) },
            Legends = { new Legend { LegendPlacement = LegendPlacement.Outside, LegendPosition = LegendPosition.RightTop } },
        };
    }

    public Axis X => _model.Axes[0];

    public Axis Y => _model.Axes[1];

    /// <summary>A user's text as a picture can hold it: short, legal in XML, and with no <c>^{</c> or <c>_{</c> to be set as a formula.</summary>
    public static string Plain(string text, int maxLength = MaxTextLength)
    {
        string[] characters = [.. text.EnumerateRunes().Select(rune => System.Text.Rune.IsControl(rune) || rune.Value is 0xFFFE or 0xFFFF ? " " : rune.ToString())];
        string shown = characters.Length > maxLength ? string.Concat(characters[..(maxLength - 1)]) + "…" : string.Concat(characters);
        return shown.Replace("^{", "^\u200B{", StringComparison.Ordinal).Replace("_{", "_\u200B{", StringComparison.Ordinal);
    }

    public void AddLine(string? name, int color, IEnumerable<(double X, double Y)> points, double thickness = 1.5)
    {
        var line = new LineSeries { Title = name, Color = Colors[color % Colors.Length], StrokeThickness = thickness, LineStyle = LineStyle.Solid, MinimumSegmentLength = 0.5 };
        line.Points.AddRange(points.Where(IsFinite).Select(point => new DataPoint(point.X, point.Y)));
        _model.Series.Add(line);
    }

    public void AddDots(string? name, int color, IEnumerable<(double X, double Y)> points, double radius = 3)
    {
        var dots = new ScatterSeries { Title = name, MarkerType = MarkerType.Circle, MarkerSize = radius, MarkerFill = Colors[color % Colors.Length], MarkerStrokeThickness = 0 };
        dots.Points.AddRange(points.Where(IsFinite).Select(point => new ScatterPoint(point.X, point.Y)));
        _model.Series.Add(dots);
    }

    /// <summary>Writes a short text just above a point.</summary>
    public void AddNote(string text, double x, double y) => _model.Annotations.Add(new OxyPlot.Annotations.TextAnnotation
    {
        Text = Plain(text),
        TextPosition = new DataPoint(x, y),
        Offset = new ScreenVector(0, -4),
        StrokeThickness = 0,
        Padding = default,
        FontSize = 10,
    });

    public void Save(Stream stream, bool asSvg)
    {
        var canvas = new RasterContext(_width, Height);
        if (asSvg)
        {
            SvgExporter.Export(_model, stream, _width, Height, isDocument: true, textMeasurer: canvas, useVerticalTextAlignmentWorkaround: true);
            return;
        }

        IPlotModel plot = _model;
        plot.Update(updateData: true);
        plot.Render(canvas, new OxyRect(0, 0, _width, Height));
        canvas.SavePng(stream);
    }

    private static bool IsFinite((double X, double Y) point) => double.IsFinite(point.X) && double.IsFinite(point.Y);

    private static LinearAxis Axis(AxisPosition position, string title) => new()
    {
        Position = position,
        Title = Plain(title),
        AxisTitleDistance = 8,
        MajorGridlineStyle = LineStyle.Solid,
        MajorGridlineColor = OxyColor.FromRgb(225, 225, 225),
        MinimumPadding = 0.06,
        MaximumPadding = 0.06,
    };
}
