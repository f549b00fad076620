using System.Numerics;
using OxyPlot;
using SixLabors.Fonts;

namespace DiscreteBeamforming.Tool.Plots;

/// <summary>Turns text into outlines, in the one font that the tool carries.</summary>
internal sealed class Lettering : IGlyphRenderer
{
    private const int CurveSteps = 4;
    private const double LineHeight = 1.2;

    private static readonly FontFamily Family = Load();

    private readonly List<ScreenPoint[]> _outlines = [];
    private readonly List<Vector2> _points = [];

    public static OxySize Measure(string? text, double size) =>
        string.IsNullOrEmpty(text) ? OxySize.Empty : new(TextMeasurer.MeasureAdvance(text, Options(size)).Width, LineHeight * size);

    /// <summary>The outlines of a text whose top left corner is at the origin.</summary>
    public static List<ScreenPoint[]> Outlines(string? text, double size)
    {
        var lettering = new Lettering();
        TextRenderer.RenderTextTo(lettering, text ?? "", Options(size));
        return lettering._outlines;
    }

    public void BeginFigure() => _points.Clear();

    public void MoveTo(Vector2 point) => _points.Add(point);

    public void LineTo(Vector2 point) => _points.Add(point);

    public void QuadraticBezierTo(Vector2 secondControlPoint, Vector2 point) =>
        CubicBezierTo(Vector2.Lerp(_points[^1], secondControlPoint, 2f / 3), Vector2.Lerp(point, secondControlPoint, 2f / 3), point);

    public void CubicBezierTo(Vector2 secondControlPoint, Vector2 thirdControlPoint, Vector2 point)
    {
        Vector2 start = _points[^1];
        for (int step = 1; step <= CurveSteps; step++)
        {
            float t = (float)step / CurveSteps;
            float s = 1 - t;
            _points.Add((s * s * s * start) + (3 * s * s * t * secondControlPoint) + (3 * s * t * t * thirdControlPoint) + (t * t * t * point));
        }
    }

    public void EndFigure() => _outlines.Add([.. _points.Select(point => new ScreenPoint(point.X, point.Y))]);

    public bool BeginGlyph(in FontRectangle bounds, in GlyphRendererParameters parameters) => true;

    public TextDecorations EnabledDecorations() => TextDecorations.None;

    void IGlyphRenderer.EndGlyph()
    {
    }

    void IGlyphRenderer.BeginText(in FontRectangle bounds)
    {
    }

    void IGlyphRenderer.EndText()
    {
    }

    void IGlyphRenderer.SetDecoration(TextDecorations textDecorations, Vector2 start, Vector2 end, float thickness)
    {
    }

    private static TextOptions Options(double size) => new(Family.CreateFont((float)size));

    private static FontFamily Load()
    {
        using Stream font = typeof(Lettering).Assembly.GetManifestResourceStream("DejaVuSans.ttf")!;
        return new FontCollection().Add(font);
    }
}
