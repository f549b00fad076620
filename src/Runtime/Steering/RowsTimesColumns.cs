using System.Numerics;
using System.Runtime.CompilerServices;
using DiscreteBeamforming.Kernels;

namespace DiscreteBeamforming.Steering;

/// <summary>
/// The far field of a <see cref="Grid"/>: an element's phasor is its row's times its column's, so about 2√N phasors serve N elements.
/// In single precision each factor is rounded from double, by 4.5e-8 at most, and the product adds √5·2⁻²⁴, which makes 2.3e-7.
/// </summary>
internal static unsafe class RowsTimesColumns
{
    /// <summary>The bytes of columns' phasors on the stack. A wider grid goes in strips.</summary>
    private const int StripBytes = 4096;

    /// <summary>The rows whose phasors are on the stack: a multiple of every vector's length.</summary>
    private const int BandRows = 32;

    /// <inheritdoc cref="AnyPositions.Fill"/>
    [MethodImpl(Inlining.Never)]
    public static void Fill<T>(Grid grid, in PlaneWave wave, T* channel)
        where T : unmanaged, INumberBase<T>
    {
        Unsafe.SkipInit(out Tables tables);
        T* columns = (T*)&tables, rows = (T*)((byte*)&tables + StripBytes);
        nint n = grid.N, width = grid.Columns.Count, height = grid.Rows.Count, strip = StripBytes / (2 * sizeof(T));
        for (nint left = 0; left < width; left += strip)
        {
            nint across = Math.Min(strip, width - left);
            Tabulate(grid.Columns, left, across, wave, columns);
            for (nint top = 0; top < height; top += BandRows)
            {
                nint down = Math.Min(BandRows, height - top);
                Tabulate(grid.Rows, top, down, wave, rows);
                for (nint row = 0, first = (top * width) + left; row < down; row++, first += width)
                {
                    FillRow(rows[2 * row], rows[(2 * row) + 1], columns, 2 * Math.Min(across, n - first), channel + (2 * first));
                }
            }
        }
    }

    /// <inheritdoc cref="AnyPositions.Sum"/>
    [MethodImpl(Inlining.Never)]
    public static Complex Sum<T>(Grid grid, in PlaneWave wave, T* weights)
        where T : unmanaged
    {
        Unsafe.SkipInit(out Tables tables);
        double* columns = (double*)&tables, rows = (double*)((byte*)&tables + StripBytes);
        nint n = grid.N, width = grid.Columns.Count, height = grid.Rows.Count, strip = StripBytes / sizeof(Complex);
        Vector<double> real = default, imaginary = default;
        for (nint left = 0; left < width; left += strip)
        {
            nint across = Math.Min(strip, width - left);
            Tabulate(grid.Columns, left, across, wave, columns);
            for (nint top = 0; top < height; top += BandRows)
            {
                nint down = Math.Min(BandRows, height - top);
                Tabulate(grid.Rows, top, down, wave, rows);
                for (nint row = 0, first = (top * width) + left; row < down; row++, first += width)
                {
                    SumRow(columns, 2 * Math.Min(across, n - first), weights + (2 * first), out Vector<double> re, out Vector<double> im);
                    Vector<double> cos = Vector.Create(rows[2 * row]), sin = Vector.Create(rows[(2 * row) + 1]);
                    real += (re * cos) - (im * sin);
                    imaginary += Vector.MultiplyAddEstimate(re, sin, im * cos);
                }
            }
        }

        return new(Vector.Sum(real), Vector.Sum(imaginary));
    }

    /// <summary>Writes the phasors of some points, in whole vectors.</summary>
    [MethodImpl(Inlining.Always)]
    private static void Tabulate<T>(in PointTable points, nint first, nint count, in PlaneWave wave, T* to)
        where T : unmanaged
    {
        fixed (double* x = &points.First)
        {
            for (nint n = 0; n < count; n += Vector<double>.Count)
            {
                Phasors.Of<T>(Lanes.AsEvens(wave.Turns(x + first + n, points.Padded, out _)), out Vector<double> cos, out Vector<double> sin);
                if (typeof(T) == typeof(float))
                {
                    Vector.Narrow(Lanes.Evens(cos, sin), Lanes.Odds(cos, sin)).Store((float*)to + (2 * n));
                }
                else
                {
                    Lanes.Evens(cos, sin).Store((double*)to + (2 * n));
                    Lanes.Odds(cos, sin).Store((double*)to + (2 * n) + Vector<double>.Count);
                }
            }
        }
    }

    /// <summary>Multiplies so many real and imaginary parts of the columns' phasors by a row's.</summary>
    [MethodImpl(Inlining.Always)]
    private static void FillRow<T>(T cos, T sin, T* columns, nint parts, T* to)
        where T : unmanaged, INumberBase<T>
    {
        Vector<T> cosines = Vector.Create(cos), sines = Vector.Create(sin) ^ SignsOfReals<T>();
        nint part = 0;
        for (; part + (2 * Vector<T>.Count) <= parts; part += 2 * Vector<T>.Count)
        {
            Times(Vector.Load(columns + part), cosines, sines).Store(to + part);
            Times(Vector.Load(columns + part + Vector<T>.Count), cosines, sines).Store(to + part + Vector<T>.Count);
        }

        if (part < parts)
        {
            if (parts >= Vector<T>.Count)
            {
                // What is left takes two vectors that may overlap each other and those before.
                nint last = parts - Vector<T>.Count;
                Times(Vector.Load(columns + Math.Min(part, last)), cosines, sines).Store(to + Math.Min(part, last));
                Times(Vector.Load(columns + last), cosines, sines).Store(to + last);
                return;
            }

            for (; part < parts; part += 2)
            {
                to[part] = (columns[part] * cos) - (columns[part + 1] * sin);
                to[part + 1] = (columns[part + 1] * cos) + (columns[part] * sin);
            }
        }
    }

    /// <summary>Vectors whose lanes add up to the real and the imaginary part of Σ weight·phasor along a row.</summary>
    [MethodImpl(Inlining.Always)]
    private static void SumRow<T>(double* columns, nint parts, T* weights, out Vector<double> re, out Vector<double> im)
        where T : unmanaged
    {
        re = im = default;
        nint part = 0;
        for (; part + (2 * Vector<double>.Count) <= parts; part += 2 * Vector<double>.Count)
        {
            AnyPositions.LoadWeights(weights + part, out Vector<double> low, out Vector<double> high);
            Vector<double> first = Vector.Load(columns + part), second = Vector.Load(columns + part + Vector<double>.Count);
            re += Vector.MultiplyAddEstimate(low, first, high * second);
            im += Vector.MultiplyAddEstimate(low, Lanes.Exchange(first, sizeof(double)), high * Lanes.Exchange(second, sizeof(double)));
        }

        re = -(re ^ SignsOfReals<double>());
        if (part < parts)
        {
            double real = 0, imaginary = 0;
            for (; part < parts; part += 2)
            {
                double a = typeof(T) == typeof(float) ? ((float*)weights)[part] : ((double*)weights)[part];
                double b = typeof(T) == typeof(float) ? ((float*)weights)[part + 1] : ((double*)weights)[part + 1];
                real += (a * columns[part]) - (b * columns[part + 1]);
                imaginary += (a * columns[part + 1]) + (b * columns[part]);
            }

            re += Vector.CreateScalar(real);
            im += Vector.CreateScalar(imaginary);
        }
    }

    [MethodImpl(Inlining.Always)]
    private static Vector<T> Times<T>(Vector<T> phasors, Vector<T> cosines, Vector<T> signedSines)
        where T : unmanaged => Lanes.MultiplyAdd(phasors, cosines, Lanes.Exchange(phasors, sizeof(T)) * signedSines);

    /// <summary>The sign bit in every real part.</summary>
    [MethodImpl(Inlining.Always)]
    private static Vector<T> SignsOfReals<T>() =>
        typeof(T) == typeof(float) ? Vector.Create(1L << 31).As<long, T>() : Lanes.Evens(Vector.Create(-0.0), Vector<double>.Zero).As<double, T>();

    [InlineArray((StripBytes / 16) + BandRows)]
    private struct Tables
    {
        private Complex _first;
    }
}
