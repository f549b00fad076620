using System.Numerics;
using System.Runtime.CompilerServices;

namespace DiscreteBeamforming.Shaping;

/// <summary>The beams and then the limits as the rows of a matrix, with its products from either side. It holds scratch, so it serves one thread.</summary>
internal sealed class OutputMatrix(Elements elements, Row[] rows, int beams)
{
    private readonly Complex[] _forReal = new Complex[Row.PaddedLength(elements.N)];
    private readonly Complex[] _forImaginary = new Complex[Row.PaddedLength(elements.N)];

    public Elements Elements => elements;

    public Row[] Rows => rows;

    /// <summary>The number of beams, which is also the index of the first limit.</summary>
    public int Beams => beams;

    public bool HasLimits => rows.Length > beams;

    /// <summary>
    /// The share of a row's reach that covers all its errors. The solver's states fall short by 1e-12, its sum is off by 1e-12, and so is the
    /// sum by which a user judges other states. Mixing rows rounds a few times for each. The rest is to spare.
    /// </summary>
    public double Tolerance { get; init; } = 6e-12 + (2e-15 * rows.Length);

    /// <summary>Writes the padded channel of Σ mix[k]·row k, and returns its direct path. Rows past the end of <paramref name="mix"/> are left out.</summary>
    public Complex Mix(ReadOnlySpan<Complex> mix, Complex[] channel)
    {
        Span<Vector<double>> sum = Row.Vectors(channel);
        sum.Clear();
        Complex direct = Complex.Zero;
        for (int k = 0; k < mix.Length; k++)
        {
            if (mix[k] == Complex.Zero)
            {
                continue;
            }

            ReadOnlySpan<Vector<double>> row = Row.Vectors(rows[k].Channel)[..sum.Length];
            ReadOnlySpan<Vector<double>> turned = Row.Vectors(rows[k].Turned)[..sum.Length];
            (Vector<double> real, Vector<double> imaginary) = (new(mix[k].Real), new(mix[k].Imaginary));
            for (int i = 0; i < sum.Length; i++)
            {
                sum[i] += (real * row[i]) + (imaginary * turned[i]);
            }

            direct += mix[k] * rows[k].Direct;
        }

        return direct;
    }

    /// <summary>Zeros, as many as <see cref="Mix"/> writes.</summary>
    public Complex[] NewChannel() => new Complex[_forReal.Length];

    /// <summary>Σ mix[k]·row k as a row of its own.</summary>
    public Row Combine(ReadOnlySpan<Complex> mix)
    {
        Complex[] channel = NewChannel();
        Complex direct = Mix(mix, channel);
        double reach = 0;
        for (int k = 0; k < mix.Length; k++)
        {
            reach += mix[k].Magnitude * rows[k].Reach;
        }

        return new(elements, channel, direct, reach);
    }

    /// <summary>Writes direct + Σ w·h of as many rows as <paramref name="sums"/> is long, for any weights.</summary>
    public void Sums(ReadOnlySpan<Complex> weights, Span<Complex> sums, bool withDirect = true)
    {
        for (int n = 0; n < elements.N; n++)
        {
            Split(n, weights[n]);
        }

        SumRows(sums, withDirect);
    }

    /// <summary>Writes direct + Σ w·h of as many rows as <paramref name="sums"/> is long, for the weights of some states.</summary>
    public void Sums(ReadOnlySpan<byte> states, Span<Complex> sums)
    {
        for (int n = 0; n < states.Length; n++)
        {
            Split(n, elements.Weight(n, states[n]));
        }

        SumRows(sums, withDirect: true);
    }

    /// <summary>Whether an element's state changes any output.</summary>
    public bool Matters(int element) => elements.Radii[element] > 0 && Array.Exists(rows, row => row.Channel[element] != Complex.Zero);

    /// <summary>Lays a weight out so that the real and the imaginary part of w·h are each a plain dot product with h.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Split(int element, Complex weight)
    {
        _forReal[element] = new(weight.Real, -weight.Imaginary);
        _forImaginary[element] = new(weight.Imaginary, weight.Real);
    }

    private void SumRows(Span<Complex> sums, bool withDirect)
    {
        ReadOnlySpan<Vector<double>> forReal = Row.Vectors(_forReal);
        ReadOnlySpan<Vector<double>> forImaginary = Row.Vectors(_forImaginary)[..forReal.Length];
        for (int k = 0; k < sums.Length; k++)
        {
            ReadOnlySpan<Vector<double>> row = Row.Vectors(rows[k].Channel)[..forReal.Length];
            (Vector<double> real, Vector<double> imaginary) = (default, default);
            for (int i = 0; i + 1 < row.Length; i += 2)
            {
                real += (forReal[i] * row[i]) + (forReal[i + 1] * row[i + 1]);
                imaginary += (forImaginary[i] * row[i]) + (forImaginary[i + 1] * row[i + 1]);
            }

            sums[k] = new Complex(Vector.Sum(real), Vector.Sum(imaginary)) + (withDirect ? rows[k].Direct : Complex.Zero);
        }
    }
}
