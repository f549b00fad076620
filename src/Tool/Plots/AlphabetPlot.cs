using System.Globalization;
using System.Numerics;

namespace DiscreteBeamforming.Tool.Plots;

/// <summary>Draws the weights of the states in the complex plane, with the hull of those that can win.</summary>
internal static class AlphabetPlot
{
    private const int MaxElements = 12;

    /// <summary>As a share of the largest magnitude.</summary>
    private const double NumberWidth = 0.1;

    public static Chart Draw(string title, IBeamformer solver) =>
        Draw(title, Enumerable.Range(0, solver.N).Select(n => Enumerable.Range(0, solver.StateCount(n)).Select(state => solver.Weight(n, state)).ToArray()));

    /// <summary>Elements with the same weights are drawn once, and of many others only the first few.</summary>
    public static Chart Draw(string title, IEnumerable<Complex[]> elements)
    {
        var alphabets = new List<(int Element, Complex[] Weights)>();
        foreach ((int n, Complex[] weights) in elements.Index().TakeWhile(_ => alphabets.Count <= MaxElements))
        {
            if (!alphabets.Exists(other => other.Weights.AsSpan().SequenceEqual(weights)))
            {
                alphabets.Add((n, weights));
            }
        }

        var chart = new Chart(alphabets.Count > MaxElements ? $"{title} (the first {MaxElements} that differ)" : title, "Real part of the weight", "Imaginary part", isSquare: true);
        double radius = alphabets.Max(alphabet => alphabet.Weights.Max(weight => weight.Magnitude));
        chart.AddLine("largest magnitude", 7, Enumerable.Range(0, 181).Select(step => Point(Complex.FromPolarCoordinates(radius, step * Math.PI / 90))), thickness: 0.5);
        foreach ((int color, (int element, Complex[] weights)) in alphabets.Take(MaxElements).Index())
        {
            int[] hull = Geometry.ConvexHull(weights);
            bool alone = alphabets.Count == 1;
            chart.AddLine(alone ? "hull" : FormattableString.Invariant($"element {element}"), color, hull.Append(hull[0]).Select(state => Point(weights[state])));
            chart.AddDots(alone ? "states" : null, alone ? 1 : color, weights.Select(Point));
        }

        // A number is left out where it would cover another.
        var numbered = new List<Complex>();
        foreach ((int state, Complex weight) in (alphabets is [var only] ? only.Weights : []).Index())
        {
            if (numbered.TrueForAll(other => (other - weight).Magnitude > NumberWidth * radius))
            {
                chart.AddNote(state.ToString(CultureInfo.InvariantCulture), weight.Real, weight.Imaginary);
                numbered.Add(weight);
            }
        }

        return chart;
    }

    private static (double X, double Y) Point(Complex weight) => (weight.Real, weight.Imaginary);
}
