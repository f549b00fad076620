using System.Numerics;

namespace DiscreteBeamforming.Shaping;

/// <summary>The dense real algebra of <see cref="SpectralBound"/>.</summary>
internal static class RealVectors
{
    public static double Dot(ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        Vector<double> lanes = default;
        int i = 0;
        for (; i <= left.Length - Vector<double>.Count; i += Vector<double>.Count)
        {
            lanes += new Vector<double>(left[i..]) * new Vector<double>(right[i..]);
        }

        double sum = Vector.Sum(lanes);
        for (; i < left.Length; i++)
        {
            sum += left[i] * right[i];
        }

        return sum;
    }

    public static void AddScaled(Span<double> sum, double factor, ReadOnlySpan<double> values)
    {
        int i = 0;
        for (; i <= sum.Length - Vector<double>.Count; i += Vector<double>.Count)
        {
            (new Vector<double>(sum[i..]) + (factor * new Vector<double>(values[i..]))).CopyTo(sum[i..]);
        }

        for (; i < sum.Length; i++)
        {
            sum[i] += factor * values[i];
        }
    }

    /// <summary>A number above the largest eigenvalue of the matrix of dot products of some vectors.</summary>
    /// <remarks>
    /// The trace is one. A lower λ is one too if λ·I minus the matrix has a Cholesky factor. That test and the dot products are exact for a
    /// matrix within about (size + length)·size·2⁻⁵³ of the trace, and ten times that is added.
    /// </remarks>
    public static double AboveLargestEigenvalue(double[][] vectors, Meter meter)
    {
        int size = vectors.Length;
        var products = new double[size][];
        var factor = new double[size][];
        double trace = 0;
        for (int i = 0; i < size; i++)
        {
            meter.Step();
            (products[i], factor[i]) = (new double[i + 1], new double[i + 1]);
            for (int j = 0; j <= i; j++)
            {
                products[i][j] = Dot(vectors[i], vectors[j]);
            }

            trace += products[i][i];
        }

        (double low, double high) = (trace / size, trace);
        while (high > low * 1.0005 && low > 1e-200)
        {
            meter.Step();
            double middle = Math.Sqrt(low) * Math.Sqrt(high);
            (low, high) = HasCholeskyFactor(middle, products, factor) ? (low, middle) : (middle, high);
        }

        return high + (1e-15 * (size + vectors[0].Length) * size * trace);
    }

    private static bool HasCholeskyFactor(double shift, double[][] products, double[][] factor)
    {
        for (int i = 0; i < products.Length; i++)
        {
            double[] row = factor[i];
            for (int j = 0; j < i; j++)
            {
                row[j] = (-products[i][j] - Dot(row.AsSpan(0, j), factor[j])) / factor[j][j];
            }

            row[i] = Math.Sqrt(shift - products[i][i] - Dot(row.AsSpan(0, i), row));
            if (!(row[i] > 0))
            {
                return false;
            }
        }

        return true;
    }
}
