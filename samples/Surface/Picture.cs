using System.Numerics;
using ScottPlot;
using SkiaSharp;

namespace Surface;

/// <summary>Draws plots side by side into one file. Keep their lines solid: Skia cannot write dashes to SVG.</summary>
internal static class Picture
{
    public const string Font = "DejaVu Sans";

    // From the Okabe–Ito palette, which colour-blind readers can tell apart.
    public static readonly Color Blue = Color.FromHex("#0072B2");
    public static readonly Color Orange = Color.FromHex("#D55E00");

    public static bool CanWrite(string file) => Path.GetExtension(file).ToUpperInvariant() is ".PNG" or ".SVG";

    public static Coordinates Point(Complex z) => new(z.Real, z.Imaginary);

    public static void Write(string file, int width, int height, params Plot[] plots)
    {
        using var bytes = new MemoryStream();
        if (file.EndsWith(".svg", StringComparison.OrdinalIgnoreCase))
        {
            using SKCanvas canvas = SKSvgCanvas.Create(new SKRect(0, 0, width, height), bytes);
            Draw(canvas, width, height, plots);
        }
        else
        {
            using var bitmap = new SKBitmap(width, height);
            using var canvas = new SKCanvas(bitmap);
            Draw(canvas, width, height, plots);
            bitmap.Encode(bytes, SKEncodedImageFormat.Png, 100);
        }

        File.WriteAllBytes(file, bytes.ToArray());
    }

    private static void Draw(SKCanvas canvas, int width, int height, Plot[] plots)
    {
        canvas.Clear(SKColors.White);
        float each = (float)width / plots.Length;
        for (int i = 0; i < plots.Length; i++)
        {
            plots[i].Font.Set(Font);
            plots[i].RenderManager.ClearCanvasBeforeEachRender = false;
            plots[i].Render(canvas, new PixelRect(left: i * each, right: (i + 1) * each, bottom: height, top: 0));
        }
    }
}
