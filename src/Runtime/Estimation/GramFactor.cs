using System.Numerics;
using System.Runtime.CompilerServices;

namespace DiscreteBeamforming.Estimation;

/// <summary>
/// The Cholesky factor L of AᴴA + ridge·I. Dividing by it undoes the correlation between elements, so that a log of steered beams
/// is fitted about as easily as chosen probes.
/// </summary>
internal sealed class GramFactor
{
    /// <summary>The rows of L, each up to its diagonal, where the reciprocal is stored.</summary>
    private readonly float[][] _real, _imaginary;

    public GramFactor(ProbeMatrix matrix, float leastRidge, SeededRandom random, FitProgress progress)
    {
        _real = [.. Enumerable.Range(1, matrix.Columns).Select(length => new float[length])];
        _imaginary = Array.ConvertAll(_real, row => new float[row.Length]);
        progress.Expect(2 * matrix.Columns);
        FillGram(matrix, progress);
        Trace = (float)_real.Sum(row => (double)row[^1]);

        // The ridge must outweigh the rounding of floats.
        Ridge = Math.Max(leastRidge, 1e-6f * Trace);
        while (!TryFactor(progress))
        {
            Ridge *= 10;
            FillGram(matrix, progress);
        }

        // Hutchinson's estimate of the trace of ridge·(AᴴA + ridge·I)⁻¹, which counts the directions that the probes miss.
        ComplexLanes[] probe = [.. _real.Select(_ => ComplexLanes.Normal(random))];
        ComplexLanes[] solved = [.. probe];
        Solve(solved);
        double missed = Ridge * probe.Zip(solved, (a, b) => (double)Vector.Sum(a.Dot(b))).Sum() / probe.Sum(a => (double)Vector.Sum(a.Power));
        Rank = (float)Math.Max(matrix.Columns * (1 - missed), 0.5);
    }

    public float Ridge { get; }

    /// <summary>The sum of the squared magnitudes of A's entries.</summary>
    public float Trace { get; }

    /// <summary>About how many independent combinations of the elements the probes have tried.</summary>
    public float Rank { get; }

    /// <summary>Replaces the first items of x, one for each column, with (AᴴA + ridge·I)⁻¹·x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(Span<ComplexLanes> x)
    {
        for (int i = 0; i < _real.Length; i++)
        {
            Span<ComplexLanes> before = x[..i];
            ReadOnlySpan<float> real = _real[i].AsSpan(0, before.Length), imaginary = _imaginary[i].AsSpan(0, before.Length);
            ComplexLanes sum = x[i];
            for (int j = 0; j < before.Length; j++)
            {
                sum -= before[j].Times(real[j], imaginary[j]);
            }

            x[i] = sum * _real[i][i];
        }

        for (int i = _real.Length - 1; i >= 0; i--)
        {
            Span<ComplexLanes> before = x[..i];
            ReadOnlySpan<float> real = _real[i].AsSpan(0, before.Length), imaginary = _imaginary[i].AsSpan(0, before.Length);
            ComplexLanes value = x[i] *= _real[i][i];
            for (int j = 0; j < before.Length; j++)
            {
                before[j] -= value.TimesConjugate(real[j], imaginary[j]);
            }
        }
    }

    /// <summary>Writes the lower triangle of AᴴA, a row in each lane.</summary>
    private void FillGram(ProbeMatrix matrix, FitProgress progress)
    {
        var units = new ComplexLanes[matrix.Columns];
        var products = new ComplexLanes[matrix.Columns];
        var columns = new ComplexLanes[matrix.Rows];
        for (int first = 0; first < matrix.Columns; first += ComplexLanes.Count)
        {
            int end = Math.Min(first + ComplexLanes.Count, matrix.Columns);
            for (int i = first; i < end; i++)
            {
                units[i].Real = Vector<float>.Zero.WithElement(i - first, 1);
            }

            matrix.Apply(units, default, columns, first, end);
            matrix.ApplyAdjoint(columns, products, end);
            for (int i = first; i < end; i++)
            {
                units[i] = default;
                for (int j = 0; j <= i; j++)
                {
                    (_real[i][j], _imaginary[i][j]) = (products[j].Real[i - first], -products[j].Imaginary[i - first]);
                }

                progress.Step();
            }
        }
    }

    /// <summary>False where rounding has eaten a pivot, which in exact arithmetic is at least the ridge.</summary>
    private bool TryFactor(FitProgress progress)
    {
        for (int i = 0; i < _real.Length; i++)
        {
            (float[] real, float[] imaginary) = (_real[i], _imaginary[i]);
            for (int j = 0; j < i; j++)
            {
                ComplexF known = RowProduct(i, j);
                (real[j], imaginary[j]) = ((real[j] - known.Real) * _real[j][j], (imaginary[j] - known.Imaginary) * _real[j][j]);
            }

            float pivot = real[i] + Ridge - RowProduct(i, i).Real;
            if (!(pivot >= Ridge / 2))
            {
                return false;
            }

            real[i] = 1 / MathF.Sqrt(pivot);
            progress.Step();
        }

        return true;
    }

    /// <summary>Σ L[i, k]·conj(L[j, k]) over k below j, for j up to i.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ComplexF RowProduct(int i, int j)
    {
        float[] a = _real[i], b = _imaginary[i], c = _real[j], d = _imaginary[j];
        Vector<float> reals = default, imaginaries = default;
        int k = 0;
        for (; k + Vector<float>.Count <= j; k += Vector<float>.Count)
        {
            Vector<float> va = new(a, k), vb = new(b, k), vc = new(c, k), vd = new(d, k);
            reals += (va * vc) + (vb * vd);
            imaginaries += (vb * vc) - (va * vd);
        }

        float real = Vector.Sum(reals), imaginary = Vector.Sum(imaginaries);
        for (; k < j; k++)
        {
            real += (a[k] * c[k]) + (b[k] * d[k]);
            imaginary += (b[k] * c[k]) - (a[k] * d[k]);
        }

        return new ComplexF(real, imaginary);
    }
}
