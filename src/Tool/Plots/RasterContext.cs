using OxyPlot;

namespace DiscreteBeamforming.Tool.Plots;

/// <summary>Lets OxyPlot draw on a <see cref="Raster"/>. Its own bitmap back ends need native libraries and installed fonts. All lines are solid.</summary>
internal sealed class RasterContext(int width, int height) : ClippingRenderContext
{
    /// <summary>Pixels to one unit of the plot.</summary>
    private const double Scale = 1.5;

    private readonly Raster _raster = new((int)(width * Scale), (int)(height * Scale));
    private OxyRect? _clip;

    public void SavePng(Stream stream) => _raster.SavePng(stream);

    public override void DrawLine(IList<ScreenPoint> points, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode, double[]? dashArray, LineJoin lineJoin) =>
        Fill(points.Zip(points.Skip(1), (from, to) => Stroke(from, to, thickness)), thickness > 0 ? stroke : OxyColors.Undefined);

    public override void DrawPolygon(IList<ScreenPoint> points, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode, double[]? dashArray, LineJoin lineJoin)
    {
        Fill([[.. points]], fill);
        DrawLine([.. points, .. points.Take(1)], stroke, thickness, edgeRenderingMode, dashArray, lineJoin);
    }

    public override void DrawText(
        ScreenPoint p, string text, OxyColor fill, string fontFamily, double fontSize, double fontWeight, double rotate, HorizontalAlignment halign, VerticalAlignment valign, OxySize? maxSize)
    {
        OxySize size = MeasureText(text, fontFamily, fontSize, fontWeight);
        var corner = new ScreenVector(-size.Width * ((int)halign + 1) / 2, -size.Height * ((int)valign + 1) / 2);
        (double sin, double cos) = double.SinCosPi(rotate / 180);
        ScreenPoint Place(ScreenPoint point) => new(p.X + (cos * point.X) - (sin * point.Y), p.Y + (sin * point.X) + (cos * point.Y));
        Fill(Lettering.Outlines(text, fontSize).Select(outline => Array.ConvertAll(outline, point => Place(point + corner))), fill);
    }

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) => Lettering.Measure(text, fontSize);

    protected override void SetClip(OxyRect clippingRectangle) => _clip = clippingRectangle;

    protected override void ResetClip() => _clip = null;

    /// <summary>A rectangle around a segment. All wind the same way, so those of one line add up with no gap or overlap.</summary>
    private static ScreenPoint[] Stroke(ScreenPoint from, ScreenPoint to, double thickness)
    {
        ScreenVector along = to - from;
        along.Normalize();
        along *= thickness / 2;
        var across = new ScreenVector(-along.Y, along.X);
        return [from - (along * 0.5) + across, to + (along * 0.5) + across, to + (along * 0.5) - across, from - (along * 0.5) - across];
    }

    private void Fill(IEnumerable<ScreenPoint[]> outlines, OxyColor color)
    {
        if (color.IsVisible())
        {
            OxyRect clip = _clip ?? new OxyRect(0, 0, width, height);
            _raster.Fill(
                outlines.Select(outline => Array.ConvertAll(outline, point => new ScreenPoint(point.X * Scale, point.Y * Scale))),
                color,
                new OxyRect(clip.Left * Scale, clip.Top * Scale, clip.Width * Scale, clip.Height * Scale));
        }
    }
}
