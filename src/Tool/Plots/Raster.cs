using BigGustave;
using OxyPlot;

namespace DiscreteBeamforming.Tool.Plots;

/// <summary>A white picture on which outlines are filled with smooth edges.</summary>
internal sealed class Raster(int width, int height)
{
    /// <summary>The scan lines in each row of pixels. Along a line, coverage is exact.</summary>
    private const int Lines = 4;

    /// <summary>How far each of red, green and blue is below white.</summary>
    private readonly byte[] _ink = new byte[3 * width * height];

    /// <summary>Fills what the outlines wind around, as fonts define it.</summary>
    public void Fill(IEnumerable<ScreenPoint[]> outlines, OxyColor color, OxyRect clip)
    {
        clip = clip.Intersect(new OxyRect(0, 0, width, height));
        List<(int Line, double X, int Winding)> crossings = Crossings(outlines, clip);
        crossings.Sort();
        float[] coverage = new float[width + 1];
        for (int next = 0; next < crossings.Count;)
        {
            int row = crossings[next].Line / Lines;
            (int left, int right, int winding) = (width, 0, 0);
            for (; next < crossings.Count && crossings[next].Line / Lines == row; next++)
            {
                if (winding != 0)
                {
                    (double from, double to) = (crossings[next - 1].X, crossings[next].X);
                    (left, right) = (Math.Min(left, (int)from), Math.Max(right, (int)to));
                    for (int x = (int)from; x <= (int)to; x++)
                    {
                        coverage[x] += (float)(Math.Min(to, x + 1) - Math.Max(from, x)) / Lines;
                    }
                }

                winding += crossings[next].Winding;
            }

            for (int x = left; x <= Math.Min(right, width - 1); x++)
            {
                Blend(_ink.AsSpan(3 * ((row * width) + x), 3), color, Math.Min(1, coverage[x]) * color.A / 255);
                coverage[x] = 0;
            }
        }
    }

    public void SavePng(Stream stream)
    {
        var png = PngBuilder.Create(width, height, hasAlphaChannel: false);
        for (int pixel = 0; pixel < width * height; pixel++)
        {
            png.SetPixel((byte)~_ink[3 * pixel], (byte)~_ink[(3 * pixel) + 1], (byte)~_ink[(3 * pixel) + 2], pixel % width, pixel / width);
        }

        stream.Write(png.Save());
    }

    private static void Blend(Span<byte> ink, OxyColor color, float share)
    {
        ReadOnlySpan<byte> paint = [color.R, color.G, color.B];
        for (int part = 0; part < ink.Length; part++)
        {
            ink[part] = (byte)MathF.Round(float.Lerp(ink[part], 255 - paint[part], share));
        }
    }

    private static List<(int Line, double X, int Winding)> Crossings(IEnumerable<ScreenPoint[]> outlines, OxyRect clip)
    {
        var crossings = new List<(int, double, int)>();
        int LineAt(double y) => (int)Math.Ceiling((Math.Clamp(y, clip.Top, clip.Bottom) * Lines) - 0.5);
        foreach (ScreenPoint[] outline in outlines)
        {
            for (int corner = 0; corner < outline.Length; corner++)
            {
                (ScreenPoint a, ScreenPoint b) = (outline[corner], outline[(corner + 1) % outline.Length]);
                for (int line = LineAt(Math.Min(a.Y, b.Y)), end = LineAt(Math.Max(a.Y, b.Y)); line < end; line++)
                {
                    double x = double.Lerp(a.X, b.X, (((line + 0.5) / Lines) - a.Y) / (b.Y - a.Y));
                    crossings.Add((line, Math.Clamp(x, clip.Left, clip.Right), a.Y < b.Y ? 1 : -1));
                }
            }
        }

        return crossings;
    }
}
