using System.Globalization;
using System.Numerics;

namespace DiscreteBeamforming.Tests;

/// <summary>The input of the program in Consumers/Solvers, and the check of what it prints.</summary>
internal static class Answers
{
    public const string Items = """<AdditionalFiles Include="cal/panel.csv" />""";

    private static readonly Complex[] Channel = RandomChannel(new Random(1));
    private static readonly Complex[] Quarters = [1, Complex.ImaginaryOne, -1, -Complex.ImaginaryOne];

    private static readonly (string Name, Complex[][] Alphabets)[] Solvers =
    [
        ("Panel", [.. Enumerable.Repeat(Quarters, 64)]),
        ("Surface", [.. Enumerable.Repeat<Complex[]>([Polar(Math.Pow(10, -1.9 / 20), 0), Polar(Math.Pow(10, -3.2 / 20), -92)], 256)]),
        ("Calibrated", [[1, Polar(0.9, 100), Polar(0.8, 230)], [Polar(0.7, 10), Polar(1, 135), Polar(0.9, 250)], [Polar(1, -20), Polar(0.6, 170), Polar(0.5, 200)]]),
        ("Beamformer", [.. Enumerable.Repeat<Complex[]>([1, Polar(1, 40), Polar(1, 80), 0], 20)]),
    ];

    /// <summary>The real and the imaginary part of each item of the channel.</summary>
    public static string[] Arguments => [.. Channel.SelectMany(h => new[] { h.Real, h.Imaginary }).Select(part => part.ToString(CultureInfo.InvariantCulture))];

    /// <summary>Each line has a solver's name, and its states and magnitude in double and then in single precision.</summary>
    public static void Check(string[] lines)
    {
        Assert.Equal(Solvers.Select(solver => solver.Name), lines.Select(line => line.Split(' ')[0]));
        foreach ((Complex[][] alphabets, string[] words) in Solvers.Zip(lines, (solver, line) => (solver.Alphabets, line.Split(' '))))
        {
            Complex[][] terms = [.. alphabets.Select((alphabet, n) => alphabet.Select(weight => weight * Channel[n]).ToArray())];
            double optimum = Optimum(terms);
            double scale = terms.Sum(choices => choices.Max(term => term.Magnitude));
            foreach ((int word, double tolerance) in new[] { (1, 1e-12), (3, 2e-6) })
            {
                Complex reached = Convert.FromHexString(words[word]).Select((state, n) => terms[n][state]).Aggregate(Complex.Add);
                Assert.Equal(optimum, reached.Magnitude, tolerance * scale);
                Assert.Equal(reached.Magnitude, double.Parse(words[word + 1], CultureInfo.InvariantCulture), tolerance * scale);
            }
        }
    }

    public static Complex Polar(double magnitude, double degrees) => Complex.FromPolarCoordinates(magnitude, double.DegreesToRadians(degrees));

    /// <summary>In the optimum's direction each element takes its farthest term, so one direction between each two ties is enough to try.</summary>
    private static double Optimum(Complex[][] terms)
    {
        double[] ties = [.. (from choices in terms from a in choices from b in choices where a != b select ((a - b) * Complex.ImaginaryOne).Phase).Order()];
        return ties.Zip([.. ties[1..], ties[0] + Math.Tau], (from, to) => Complex.FromPolarCoordinates(1, -(from + to) / 2))
            .Max(turn => terms.Select(choices => choices.MaxBy(term => (term * turn).Real)).Aggregate(Complex.Add).Magnitude);
    }

    /// <summary>Its parts are floats, so that both precisions solve the same problem.</summary>
    private static Complex[] RandomChannel(Random random) => [.. Enumerable.Range(0, 256).Select(_ => new Complex(random.NextSingle() - 0.5f, random.NextSingle() - 0.5f))];
}
