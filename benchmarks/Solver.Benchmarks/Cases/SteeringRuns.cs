using System.Numerics;
using System.Runtime.CompilerServices;

namespace DiscreteBeamforming.Benchmarks;

/// <summary>Channels and patterns, each call for another direction or point.</summary>
internal static class SteeringRuns
{
    private const double Wavelength = Inputs.Wavelength;
    private const double Spacing = Wavelength / 2;

    private delegate double Steer<T>(int input, Span<T> channel);

    /// <summary>An array at half a wavelength. A square's N must be a square number.</summary>
    public static ArrayGeometry Layout(Subject subject, int n)
    {
        (int side, var random) = ((int)Math.Sqrt(n), new Random(n));
        double Coordinate() => side * Spacing * (random.NextDouble() - 0.5);
        return subject switch
        {
            Subject.Square => ArrayGeometry.Rectangular(side, side, Spacing, Spacing),
            Subject.TiltedSquare => Layout(Subject.Square, n).Rotated(new(1, 2, 3), 20).Translated(new(0.1, 0.2, -0.3)),
            Subject.Line => ArrayGeometry.Linear(n, Spacing),
            _ => ArrayGeometry.FromPositions([.. Enumerable.Range(0, n).Select(_ => new Vector3D(Coordinate(), Coordinate(), Coordinate()))]),
        };
    }

    public static Func<int, double> Start(Case item)
    {
        (ArrayGeometry array, Vector3D[] directions, Vector3D[] points) = (Layout(item.Subject, item.N), Inputs.Directions, Inputs.Points);
        return (item.Work, item.InDouble) switch
        {
            (Work.FarField, false) => Loop<ComplexF>(item, (i, h) => { array.FarField(directions[i], Wavelength, h); return Digest(h[^1]); }),
            (Work.FarField, true) => Loop<Complex>(item, (i, h) => { array.FarField(directions[i], Wavelength, h); return Digest(h[^1]); }),
            (Work.NearField, false) => Loop<ComplexF>(item, (i, h) => { array.NearField(points[i], Wavelength, h); return Digest(h[^1]); }),
            (Work.NearField, true) => Loop<Complex>(item, (i, h) => { array.NearField(points[i], Wavelength, h); return Digest(h[^1]); }),
            (Work.Reflection, false) => Loop<ComplexF>(item, (i, h) => { array.Reflection(points[i], points[i ^ 1], Wavelength, h); return Digest(h[^1]); }),
            (Work.Reflection, true) => Loop<Complex>(item, (i, h) => { array.Reflection(points[i], points[i ^ 1], Wavelength, h); return Digest(h[^1]); }),
            (_, false) => Loop<ComplexF>(item, (i, w) => array.Pattern(w, directions[i], Wavelength).Power),
            (_, true) => Loop<Complex>(item, (i, w) => array.Pattern(w, directions[i], Wavelength).Power),
        };
    }

    private static double Digest(Complex h) => Math.Abs(h.Real) + Math.Abs(h.Real + h.Imaginary);

    private static Func<int, double> Loop<T>(Case item, Steer<T> steer)
        where T : struct
    {
        ArraySegment<T> buffer = Inputs.Buffer<T>(item.N);
        if (item.Work == Work.Pattern)
        {
            Inputs.Channels<T>(item.N, 1, item.Input).CopyTo(buffer);
        }

        int next = 0;
        return [MethodImpl(MethodImplOptions.AggressiveOptimization)] (calls) =>
        {
            Span<T> channel = buffer;
            double results = 0;
            for (; calls > 0; calls--)
            {
                results += steer(next++ & (Inputs.Variety - 1), channel);
            }

            return results;
        };
    }
}
