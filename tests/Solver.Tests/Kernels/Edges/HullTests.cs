namespace DiscreteBeamforming.Tests;

/// <summary>No corner of an alphabet is lost, however rounding has placed its neighbours. One element is enough to see that, so these try many alphabets.</summary>
public sealed class HullTests
{
    [Fact]
    public void A_diagonal_with_near_copies_of_its_ends_keeps_both_ends()
    {
        const double A = 0.7071067690849304;
        AssertNoCornerIsLost([new(-A, A), new(A, -A), new(0.7071067690849303, -0.7071067690849305), new(-0.7071067690849305, 0.7071067690849303), new(0.7071067690849295, -A)], "a diagonal");
    }

    [Fact]
    public void Segments_and_thin_triangles_keep_their_tips_among_copies_that_differ_in_the_last_bits()
    {
        var random = new Random(1);
        for (int index = 0; index < 10_000; index++)
        {
            double a = 0.5 + random.NextDouble();
            Complex tip = random.Pick([new(a, 0), new(0, a), new(a, a), new(a, -a), new(a, 2 * a), a * HardAlphabets.Turn(random)]);
            Complex[] corners = [tip, tip * random.Pick([-1, -1, 0.5, 0]), tip * new Complex(0.6, random.Pick([0, 0, 1e-16, 1e-14, 1e-9]))];
            int most = random.Pick([1, 1, 2, 8]);
            double Nudged(double part) => part + (random.Next(-most, most + 1) * Math.ScaleB(1, -53));
            Complex[] weights = [.. Enumerable.Range(0, random.Next(3, 12)).Select(k => corners[k % 3]).Select(w => new Complex(Nudged(w.Real), Nudged(w.Imaginary)))];

            AssertNoCornerIsLost(weights, $"alphabet {index}");
        }
    }

    /// <summary>A strong direct path picks the state that reaches farthest in its direction.</summary>
    private static void AssertNoCornerIsLost(Complex[] weights, string name)
    {
        var solver = new Beamformer(1, Alphabet.FromWeights(weights));
        byte[] states = new byte[1];
        for (int step = 0; step < 6; step++)
        {
            Complex direct = 10 * HardInputs.Unit(0.1 + step);
            solver.Solve([Complex.One], states, direct);
            if (!(weights.Max(weight => (direct + weight).Magnitude) - (direct + weights[states[0]]).Magnitude <= 1e-11))
            {
                Assert.Fail($"For {name}, state {states[0]} is not the best with the direct path {direct}: {string.Join(' ', weights)}");
            }
        }
    }
}
