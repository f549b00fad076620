using static DiscreteBeamforming.Checks.HardInputs;

namespace DiscreteBeamforming.Tests;

/// <summary>
/// A coarse angle loses most where a few short edges lie almost square to a long sum, which random channels seldom do.
/// So these tests start from such channels, and climb toward the one that loses most.
/// </summary>
public sealed class NearBoundTests
{
    private const int Live = 4;

    [Theory]
    [InlineData(256, 4, true)]
    [InlineData(300, 2, true)]
    [InlineData(12, 4, false)]
    [InlineData(256, 4, false)]
    [InlineData(300, 5, false)]
    [InlineData(900, 4, false)]
    [InlineData(900, 12, false)]
    public void The_worst_channel_that_a_search_finds_keeps_the_bound(int n, int states, bool isUniform)
    {
        var random = new Random(n + states);
        Complex[] weights = isUniform ? Shapes.Uniform(states) : Shapes.Polar([.. Enumerable.Range(0, states).Select(k => 330.0 * (k + (0.5 * random.NextDouble())) / states)]);
        var subject = Subject.AtRunTime($"{states} states", Shapes.Repeat(n, weights));
        double worst = 0;
        for (int start = 0; start < 6; start++)
        {
            // The first element is the long one. Each of the others is a size and an angle, by which one of its edges misses being square to it.
            double phase = Phase(random);
            Complex[] edges = [.. Enumerable.Range(0, Live).Select(_ => random.Next(states)).Select(k => weights[(k + 1) % states] - weights[k])];
            Complex[] best = [.. edges.Select(_ => 2e-3 * Gaussian(random))];
            double most = 0;
            for (int step = 0; step < 60; step++)
            {
                Complex[] tried = Array.ConvertAll(best, place => place + (5e-4 * Gaussian(random)));
                Complex[] channel = new Complex[n];
                channel[0] = Unit(phase);
                for (int k = 0; k < Live; k++)
                {
                    channel[k + 1] = tried[k].Real * Unit(phase + (Math.PI / 2) + tried[k].Imaginary) * weights[0] / edges[k];
                }

                double share = ShareOfBound(subject, channel, direct: isUniform ? 0 : 0.1 * channel[0] * weights[0]);
                (best, most) = share >= most ? (tried, share) : (best, most);
            }

            worst = Math.Max(worst, most);
        }

        // Each solve has been checked. A search that found no loss at all would have shown nothing.
        Assert.InRange(worst, 0.02, 1);
    }

    private static double ShareOfBound(Subject subject, Complex[] channel, Complex direct)
    {
        ComplexF[] single = Array.ConvertAll(channel, h => (ComplexF)h);
        byte[] states = new byte[subject.N];
        Beam beam = subject.Single.Solve(single, states, (ComplexF)direct);
        return Contract.Single.Verify(subject, new Scene(subject, Array.ConvertAll(single, h => (Complex)h)), (ComplexF)direct, states, beam.Sum, "climbing").OfStates;
    }
}
