using System.Numerics;

namespace DiscreteBeamforming.Checks;

/// <summary>Alphabets as plain weights.</summary>
internal static class Shapes
{
    public static Complex[] Uniform(int levels) => [.. Enumerable.Range(0, levels).Select(k => HardInputs.Unit(2 * Math.PI * k / levels))];

    public static Complex[] Polar(double[] degrees, double[]? magnitudes = null) =>
        [.. degrees.Select((phase, k) => Complex.FromPolarCoordinates(magnitudes?[k] ?? 1, phase * Math.PI / 180))];

    public static Complex[] Decibels(double[] degrees, double[] decibels) => Polar(degrees, Array.ConvertAll(decibels, db => Math.Pow(10, db / 20)));

    public static Complex[][] Repeat(int n, Complex[] weights) => [.. Enumerable.Repeat(weights, n)];

    /// <summary>Runs of random alphabets, at least one of which has a choice. A quarter of the arrays have only regular hulls of one order, and stuck elements.</summary>
    public static Complex[][] Mixed(int n, Random random)
    {
        int levels = random.Next(4) == 0 ? random.Next(2, 7) : 0, longestRun = random.Pick([1, 3, 40, n]);
        var alphabets = new List<Complex[]>();
        while (alphabets.Count < n)
        {
            Complex[] weights = levels == 0 ? Any(random) : random.Next(6) == 0 ? [HardInputs.Gaussian(random)] : Regular(levels, random);
            if (alphabets.Count > 0 || weights.Distinct().Count() > 1)
            {
                alphabets.AddRange(Enumerable.Repeat(weights, Math.Min(n - alphabets.Count, 1 + random.Next(longestRun))));
            }
        }

        return [.. alphabets];
    }

    /// <summary>Any order, offset and direction, sometimes with a state inside.</summary>
    private static Complex[] Regular(int levels, Random random)
    {
        Complex centre = random.Next(2) * HardInputs.Gaussian(random), radius = random.Next(3) == 0 ? 1 : HardInputs.Unit(HardInputs.Phase(random)) * (0.5 + random.NextDouble());
        Complex[] weights = [.. Uniform(levels).Select(root => centre + (radius * root)), .. Enumerable.Repeat(centre, levels > 2 ? random.Next(2) : 0)];
        random.Shuffle(weights.AsSpan(0, random.Next(2) * weights.Length));
        return weights;
    }

    private static Complex[] Any(Random random)
    {
        int count = random.Next(1, 7);
        Complex along = HardInputs.Gaussian(random), offset = HardInputs.Gaussian(random);
        double tiny = Math.Pow(10, -random.Next(3, 15));
        Complex[] Each(Func<int, Complex> weight) => [.. Enumerable.Range(0, count).Select(weight)];
        Complex[] weights = random.Next(9) switch
        {
            // A small grid has repeated, collinear and interior states, parallel edges, and edges on the seam.
            0 or 1 => Each(_ => new Complex(random.Next(-2, 3), random.Next(-2, 3))),
            2 => Each(_ => offset + (along * random.Next(-3, 4))),
            3 => Each(_ => (4 * offset) + HardInputs.Gaussian(random)),
            4 => Each(k => HardInputs.Unit(2 * Math.PI * k / count) + (tiny * HardInputs.Gaussian(random))),
            5 => Each(_ => along * new Complex(random.NextDouble(), tiny * random.NextDouble())),
            6 => [.. Each(k => HardInputs.Unit(0.4 * k)), 0],
            7 => Regular(count + 1, random),
            _ => Each(_ => HardInputs.Gaussian(random)),
        };
        return weights.All(weight => weight == 0) ? [1] : weights;
    }
}
