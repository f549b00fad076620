using System.Numerics;

namespace DiscreteBeamforming.Benchmarks;

/// <summary>The paper's method for any alphabets in scalar double, on K edges, with Math.Atan2 and Span.Sort. It allocates nothing per call.</summary>
internal sealed class TextbookHulls
{
    private readonly Complex[][] _hulls;
    private readonly double[] _angles;
    private readonly int[] _order;
    private readonly (Complex Step, int Element, int State)[] _edges;

    /// <summary>Each alphabet must be its own hull, counterclockwise, so that no time goes to finding it.</summary>
    public TextbookHulls(Complex[][] hulls)
    {
        int edges = hulls.Sum(hull => hull.Length);
        (_hulls, _angles, _order, _edges) = (hulls, new double[edges], new int[edges], new (Complex, int, int)[edges]);
    }

    public double Solve(ReadOnlySpan<Complex> channel, Span<byte> states)
    {
        Complex sum = 0;
        for (int n = 0, count = 0; n < channel.Length; n++)
        {
            Complex[] hull = _hulls[n];
            Complex from = hull[^1] * channel[n], start = 0;
            double last = double.NegativeInfinity;
            for (int k = 0; k < hull.Length; k++, count++)
            {
                Complex to = hull[k] * channel[n], step = to - from;
                double angle = Math.Atan2(step.Imaginary, step.Real);
                (_angles[count], _order[count], _edges[count], from) = (angle, count, (step, n, k), to);
                if (angle > last)
                {
                    (last, start, states[n]) = (angle, to, (byte)k);
                }
            }

            sum += start;
        }

        _angles.AsSpan().Sort(_order.AsSpan());
        double best = TextbookPsk.Power(sum);
        int taken = 0;
        for (int k = 0; k < _order.Length; k++)
        {
            sum += _edges[_order[k]].Step;
            if (TextbookPsk.Power(sum) > best)
            {
                (best, taken) = (TextbookPsk.Power(sum), k + 1);
            }
        }

        foreach (int edge in _order.AsSpan(0, taken))
        {
            states[_edges[edge].Element] = (byte)_edges[edge].State;
        }

        return best;
    }
}
