using System.Numerics;

namespace DiscreteBeamforming.Checks;

/// <summary>The optimum, by code that shares nothing with the product. Results are gains, |direct + P| − |direct|, which keep their digits under a strong direct path.</summary>
internal static class Oracle
{
    private const int MostCombinations = 1024;

    /// <summary>Sums Σ w·h among which the optimum lies for every direct path: all of them where they are few, and else the corners of their polygon.</summary>
    public static Complex[] Candidates(Complex[][] alphabets, Complex[] channel) =>
        alphabets.Length <= 64 && alphabets.Aggregate(1.0, (product, weights) => product * weights.Length) <= MostCombinations ? AllSums(alphabets, channel) : Corners(alphabets, channel);

    public static Complex[] AllSums(Complex[][] alphabets, Complex[] channel)
    {
        Complex[] sums = [0];
        for (int n = 0; n < channel.Length; n++)
        {
            var longer = new Complex[sums.Length * alphabets[n].Length];
            for (int i = 0; i < longer.Length; i++)
            {
                longer[i] = sums[i % sums.Length] + (alphabets[n][i / sums.Length] * channel[n]);
            }

            sums = longer;
        }

        return sums;
    }

    /// <summary>Lays the edges of all the turned hulls end to end, in the order of their directions.</summary>
    public static Complex[] Corners(Complex[][] alphabets, Complex[] channel)
    {
        var outlines = new Outline[channel.Length];
        int count = 0;
        for (int n = 0; n < channel.Length; n++)
        {
            outlines[n] = n > 0 && alphabets[n] == alphabets[n - 1] ? outlines[n - 1] : Outline.Of(alphabets[n]);
            count += outlines[n].Edges.Length;
        }

        // The last step stays zero, so that an array with no edges still has its one corner.
        (double[] directions, Complex[] steps) = (new double[count + 1], new Complex[count + 1]);
        var sum = default(CarefulSum);
        for (int n = 0, k = 0; n < channel.Length; n++)
        {
            (double Turns, Complex Step)[] edges = outlines[n].Edges;
            double phase = 1 + (channel[n].Phase / Math.Tau), border = edges.Length == 0 ? 0 : Math.Floor(edges[0].Turns + phase + 0.5);
            sum.Add(outlines[n].Start * channel[n]);
            foreach ((double turns, Complex step) in edges)
            {
                // The walk starts in the direction of a whole turn. Each edge counts once for each such border that it lies away.
                double direction = turns + phase - border, whole = Math.Floor(direction);
                (directions[k], steps[k]) = (direction - whole, step * channel[n]);
                if (whole != 0)
                {
                    sum.Add(-whole * steps[k]);
                }

                k++;
            }
        }

        Complex[] corners = Sorted(directions, steps);
        foreach (ref Complex corner in corners.AsSpan())
        {
            sum.Add(corner);
            corner = sum.Value;
        }

        return corners;
    }

    public static double BestGain(Complex[] candidates, Complex direct)
    {
        (Complex best, double bestRise) = (0, double.NegativeInfinity);
        foreach (Complex sum in candidates)
        {
            if (Rise(sum, direct) is var rise && rise > bestRise)
            {
                (best, bestRise) = (sum, rise);
            }
        }

        return Gain(best, direct);
    }

    /// <summary>Σ w·h over all the alphabets. A shorter channel repeats.</summary>
    public static Complex Sum(Complex[][] alphabets, ReadOnlySpan<byte> states, Complex[] channel)
    {
        var sum = default(CarefulSum);
        for (int n = 0, k = 0; n < alphabets.Length; n++, k = k + 1 < channel.Length ? k + 1 : 0)
        {
            sum.Add(alphabets[n][states[n]] * channel[k]);
        }

        return sum.Value;
    }

    public static double Gain(Complex sum, Complex direct) => sum == 0 ? 0 : Rise(sum, direct) / ((sum + direct).Magnitude + direct.Magnitude);

    public static double Square(Complex z) => (z.Real * z.Real) + (z.Imaginary * z.Imaginary);

    /// <summary>|direct + sum|² − |direct|².</summary>
    private static double Rise(Complex sum, Complex direct) => (sum.Real * (sum.Real + (2 * direct.Real))) + (sum.Imaginary * (sum.Imaginary + (2 * direct.Imaginary)));

    /// <summary>The steps by their directions, which lie from 0 to 1. Dealing them into piles first makes the soak several times faster than one sort would.</summary>
    private static Complex[] Sorted(double[] directions, Complex[] steps)
    {
        int piles = directions.Length;
        int[] starts = new int[piles + 2];
        foreach (double direction in directions)
        {
            starts[(int)(direction * piles)]++;
        }

        for (int pile = 1; pile < starts.Length; pile++)
        {
            starts[pile] += starts[pile - 1];
        }

        (double[] keys, Complex[] sorted) = (new double[piles], new Complex[piles]);
        for (int k = 0; k < piles; k++)
        {
            int place = --starts[(int)(directions[k] * piles)];
            (keys[place], sorted[place]) = (directions[k], steps[k]);
        }

        for (int pile = 0; pile <= piles; pile++)
        {
            if (starts[pile + 1] - starts[pile] is > 1 and int length)
            {
                keys.AsSpan(starts[pile], length).Sort(sorted.AsSpan(starts[pile], length));
            }
        }

        return sorted;
    }

    /// <summary>Kahan's summation.</summary>
    private struct CarefulSum
    {
        private Complex _lost;

        public Complex Value { get; private set; }

        public void Add(Complex term)
        {
            Complex next = Value + (term + _lost);
            _lost = term + _lost - (next - Value);
            Value = next;
        }
    }
}
