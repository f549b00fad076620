using System.Numerics;

namespace DiscreteBeamforming.Estimation;

/// <summary>An element's weights, and the states that are worth probing.</summary>
internal sealed class ElementAlphabet
{
    /// <summary>The number of directions in which <see cref="Farthest"/> looks.</summary>
    public const int Directions = 64;

    /// <summary>The directions are turned by an odd angle, so that none lies midway between two states of a usual alphabet.</summary>
    private static readonly Complex[] Headings = [.. Enumerable.Range(0, Directions).Select(k => Complex.FromPolarCoordinates(1, (k + 0.3719) * Math.Tau / Directions))];

    private ElementAlphabet(Complex[] weights)
    {
        Weights = weights;
        Farthest = Array.ConvertAll(Headings, heading => FarthestAlong(weights, heading));
        Complex centre = Farthest.Aggregate(Complex.Zero, (sum, state) => sum + (weights[state] - weights[0])) / Directions;
        Radius = Farthest.Max(state => (weights[state] - weights[0] - centre).Magnitude);
        HasTwoEnds = Farthest.Distinct().Count() <= 2;
    }

    public Complex[] Weights { get; }

    /// <summary>The state that reaches farthest in each direction. Such states move the reading most, and an optimum uses no others.</summary>
    public byte[] Farthest { get; }

    /// <summary>How far the weights lie from their centre. It is zero for an element that is stuck or dead.</summary>
    public double Radius { get; }

    /// <summary>Whether at most two states are ever farthest.</summary>
    public bool HasTwoEnds { get; }

    /// <summary>The alphabet of each element. Neighbours with equal weights share one object.</summary>
    public static ElementAlphabet[] AllOf(IBeamformer solver)
    {
        var alphabets = new ElementAlphabet[solver.N];
        for (int element = 0; element < alphabets.Length; element++)
        {
            var weights = new Complex[solver.StateCount(element)];
            for (int state = 0; state < weights.Length; state++)
            {
                weights[state] = solver.Weight(element, state);
            }

            bool repeats = element > 0 && weights.AsSpan().SequenceEqual(alphabets[element - 1].Weights);
            alphabets[element] = repeats ? alphabets[element - 1] : new ElementAlphabet(weights);
        }

        return alphabets;
    }

    private static byte FarthestAlong(Complex[] weights, Complex heading)
    {
        (int best, double farthest) = (0, 0);
        for (int state = 1; state < weights.Length; state++)
        {
            double reach = ((weights[state] - weights[0]) * Complex.Conjugate(heading)).Real;
            if (reach > farthest)
            {
                (best, farthest) = (state, reach);
            }
        }

        return (byte)best;
    }
}
