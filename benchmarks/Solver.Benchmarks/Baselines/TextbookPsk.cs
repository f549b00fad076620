using System.Numerics;

namespace DiscreteBeamforming.Benchmarks;

/// <summary>The paper's method for M-PSK in scalar double, on N edges, with Math.Atan2 and Span.Sort. It allocates nothing per call.</summary>
internal sealed class TextbookPsk(int n, int levels)
{
    private readonly Complex[] _weights = Alphabet.Uniform(levels).Weights.ToArray();
    private readonly double[] _angles = new double[n];
    private readonly int[] _order = new int[n];
    private readonly Complex[] _terms = new Complex[n];

    public double Solve(ReadOnlySpan<Complex> channel, Span<byte> states)
    {
        double sectorsPerRadian = levels / Math.Tau;
        Complex sum = 0;
        for (int i = 0; i < channel.Length; i++)
        {
            double position = Math.Atan2(channel[i].Imaginary, channel[i].Real) * sectorsPerRadian;
            double sector = Math.Floor(position);
            int state = -(int)sector;
            state += (state >> 31) & levels;
            states[i] = (byte)state;
            _angles[i] = position - sector;
            _order[i] = i;
            sum += _terms[i] = _weights[state] * channel[i];
        }

        _angles.AsSpan().Sort(_order.AsSpan());
        Complex chord = _weights[1] - 1;
        double best = Power(sum);
        int taken = 0;
        for (int k = 0; k < _order.Length; k++)
        {
            sum += chord * _terms[_order[k]];
            if (Power(sum) > best)
            {
                (best, taken) = (Power(sum), k + 1);
            }
        }

        foreach (int i in _order.AsSpan(0, taken))
        {
            int next = states[i] + 1 - levels;
            states[i] = (byte)(next + ((next >> 31) & levels));
        }

        return best;
    }

    internal static double Power(Complex z) => (z.Real * z.Real) + (z.Imaginary * z.Imaginary);
}
