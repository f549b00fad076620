using System.Numerics;

namespace DiscreteBeamforming.Shaping;

/// <summary>Bounds the total amplitude of many beams by an eigenvalue. It knows nothing of the limits, or of the gaps between an element's phases.</summary>
/// <remarks>
/// Each weight lies in its element's disc, or at an end of a segment if there are only two. So in real coordinates y = Σ A·v over the elements,
/// where A has one or two columns and ‖v‖ ≤ 1. The direct path and the centres are one more such term. For any numbers d &gt; 0,
/// <code>‖y‖² ≤ (Σ d)·λmax(Σ A·Aᵀ/d),</code>
/// since the vector of all √d·v has a square of at most Σ d. The best d are the dual of the semidefinite relaxation, and come from a power
/// iteration on its low-rank form. For shares p ≥ 0 that sum to 1, the weakest power is at most Σ p·|y|², so the same serves with rows scaled by √p.
/// Any d and p give a true bound, as the eigenvalue is bounded afresh for them.
/// </remarks>
internal sealed class SpectralBound
{
    /// <summary>The largest matrix whose eigenvalue is worth its cubic cost.</summary>
    private const int MaxSize = 1100;

    /// <summary>The most numbers in all columns.</summary>
    private const long MaxItems = 1 << 24;

    private const int Rank = 8;

    private readonly Row[] _beams;
    private readonly Meter _meter;

    /// <summary>The columns of each term. A column holds the real and the imaginary part for each beam.</summary>
    private readonly List<double[][]> _terms = [];
    private readonly double[] _divisors;

    private SpectralBound(Elements elements, Row[] beams, Meter meter)
    {
        (_beams, _meter) = (beams, meter);
        Complex[] fixedPart = Array.ConvertAll(beams, beam => beam.Direct);
        for (int n = 0; n < elements.N; n++)
        {
            bool segment = elements.StateCount(n) == 2;
            Complex centre = segment ? (elements.Weight(n, 0) + elements.Weight(n, 1)) / 2 : elements.Centres[n];
            Complex arm = segment ? elements.Weight(n, 0) - centre : elements.Radii[n];
            for (int k = 0; k < beams.Length; k++)
            {
                fixedPart[k] += centre * beams[k].Channel[n];
            }

            double[] along = Column(k => arm * beams[k].Channel[n]);
            _terms.Add(segment ? [along] : [along, Column(k => Complex.ImaginaryOne * arm * beams[k].Channel[n])]);
        }

        _terms.Add([Column(k => fixedPart[k])]);
        _divisors = new double[_terms.Count];
        Shares = Array.ConvertAll(beams, _ => 1.0);
    }

    /// <summary>The factor p on each beam's power: all 1 for a total, and summing to 1 for the weakest.</summary>
    public double[] Shares { get; }

    /// <summary>The bound for some beams, or null if they are too many for it.</summary>
    public static SpectralBound? For(Elements elements, Row[] beams, Meter meter) =>
        2 * Math.Min(beams.Length, elements.N + 1) <= MaxSize && 4L * beams.Length * elements.N <= MaxItems ? new(elements, beams, meter) : null;

    /// <summary>A bound on the total amplitude, or on the weakest.</summary>
    public double Run(bool weakest, int passes)
    {
        var random = new Random(1);
        double[][] directions = [.. Enumerable.Range(0, Rank).Select(_ => Column(_ => random.NextComplex()))];
        double[][] sums = Array.ConvertAll(directions, direction => new double[direction.Length]);
        if (weakest)
        {
            Rebalance(k => 1 / (Math.Pow(_beams[k].Reach, 2) + 1e-100));
        }

        for (int pass = 0; pass < passes; pass++)
        {
            _meter.Step();
            Align(directions, sums);
            if (weakest)
            {
                double gain = 1.0 - (0.9 * pass / passes);
                Rebalance(k => Math.Pow(sums.Sum(sum => new Complex(sum[2 * k], sum[(2 * k) + 1]).Power()) + 1e-100, -gain / 2));
            }

            for (int r = 0; r < Rank; r++)
            {
                for (int i = 0; i < sums[r].Length; i++)
                {
                    directions[r][i] = Shares[i / 2] * sums[r][i];
                }
            }
        }

        return Certify();
    }

    private double[] Column(Func<int, Complex> item)
    {
        double[] column = new double[2 * _beams.Length];
        for (int k = 0; k < _beams.Length; k++)
        {
            Complex value = item(k);
            (column[2 * k], column[(2 * k) + 1]) = (value.Real, value.Imaginary);
        }

        return column;
    }

    /// <summary>Multiplies each share by a factor, and makes them sum to 1.</summary>
    private void Rebalance(Func<int, double> factor)
    {
        for (int k = 0; k < Shares.Length; k++)
        {
            Shares[k] = Math.Max(Shares[k], 1e-60) * factor(k);
        }

        double sum = Shares.Sum();
        for (int k = 0; k < Shares.Length; k++)
        {
            Shares[k] /= sum;
        }
    }

    /// <summary>Turns each term as far as it goes toward the directions, and sums them. How far it goes is its d.</summary>
    private void Align(double[][] directions, double[][] sums)
    {
        Span<double> along = stackalloc double[2 * Rank];
        Array.ForEach(sums, sum => Array.Clear(sum));
        for (int t = 0; t < _terms.Count; t++)
        {
            double[][] columns = _terms[t];
            Span<double> used = along[..(columns.Length * Rank)];
            for (int i = 0; i < used.Length; i++)
            {
                used[i] = RealVectors.Dot(columns[i / Rank], directions[i % Rank]);
            }

            _divisors[t] = Math.Sqrt(RealVectors.Dot(used, used));
            for (int i = 0; i < used.Length && _divisors[t] > 0; i++)
            {
                RealVectors.AddScaled(sums[i % Rank], used[i] / _divisors[t], columns[i / Rank]);
            }
        }
    }

    private double Certify()
    {
        double sum = _divisors.Sum();
        if (sum is not (> 1e-100 and < 1e100))
        {
            return double.PositiveInfinity;
        }

        double[] roots = Array.ConvertAll(Shares, Math.Sqrt);
        double[] divisors = Array.ConvertAll(_divisors, divisor => (divisor / sum) + (1e-6 / _divisors.Length));
        double[][] columns = [.. _terms.SelectMany((term, t) => term.Select(column =>
            Column(k => new Complex(column[2 * k], column[(2 * k) + 1]) * (roots[k] / Math.Sqrt(divisors[t])))))];

        // The columns and the rows have the same largest eigenvalue, so the fewer serve.
        int height = 2 * _beams.Length;
        double[][] vectors = columns.Length <= height ? columns : [.. Enumerable.Range(0, height).Select(i => Array.ConvertAll(columns, column => column[i]))];
        double amplitude = Math.Sqrt(divisors.Sum() * RealVectors.AboveLargestEigenvalue(vectors, _meter));

        // This covers the solver's error in a user's sums, and the rounding of the centres' sum over up to 2^22 elements.
        return (amplitude * (1 + 1e-9)) + (1e-9 * Math.Sqrt(_beams.Select((beam, k) => Shares[k] * beam.Reach * beam.Reach).Sum()));
    }
}
