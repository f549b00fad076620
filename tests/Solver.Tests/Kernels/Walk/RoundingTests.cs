using static DiscreteBeamforming.Checks.HardInputs;

namespace DiscreteBeamforming.Tests;

/// <summary>Behind one dominant element, many tiny equal ones all round the same way. No sum may add up enough of those roundings to break the bound.</summary>
public sealed class RoundingTests
{
    [Theory]
    [InlineData(64, 1e8)]
    [InlineData(256, 1e10)]
    public void An_attenuator_puts_most_of_its_edges_in_two_buckets(int states, double dominant)
    {
        Complex[] weights = Each(states, k => (k + 1.0) / states * Unit(double.DegreesToRadians(0.01 * k / states)));
        Contract.Double.Check(Subject.AtRunTime("attenuator", Shapes.Repeat(2048, weights)), Each(2048, n => (n == 0 ? dominant : 1) * Unit(7.3)), 0, "broadside");
    }

    [Fact]
    public void A_refined_bucket_holds_all_edges()
    {
        Complex[] channel = Each(1 << 16, n => n == 0 ? Unit(0.3) : 3e-9 * Unit(0.3 + (Math.PI / 2) + (n % 2 == 0 ? 3e-4 : -3e-4)));
        Contract.Double.Check(Subject.AtRunTime("1 bit", Shapes.Repeat(channel.Length, Shapes.Uniform(2))), channel, 0, "two clusters");
    }

    [Fact]
    public void Rounding_adds_to_the_loss_of_two_edges_with_one_key()
    {
        Complex[] channel = [new(-0.3264286f, 1.0009516f), new(0.0002738355f, 0.00053819787f), new(0.00027119028f, 0.0005340604f), .. Each(125, _ => new(8.243104e-8f, -5.6704796e-8f))];
        Contract.Single.Check(Subject.AtRunTime("2 bits", Shapes.Repeat(128, Shapes.Uniform(4))), channel, 0, "one key");
    }

    [Theory]
    [InlineData(2, 16)]
    [InlineData(3, 16)]
    [InlineData(4, 16)]
    [InlineData(2, 64)]
    [InlineData(4, 64)]
    [InlineData(4, 128)]
    public void Elements_of_half_a_float_step_are_not_lost(int levels, int size)
    {
        const int Lanes = 16;
        var subject = Subject.AtRunTime($"{levels}-PSK", Shapes.Repeat(size, Shapes.Uniform(levels)));
        var random = new Random(levels);
        for (int trial = 0; trial < 1000; trial++)
        {
            // A part just above 1 has the coarsest steps for its size.
            Complex dominant = Unit((Math.PI / 4 * random.Next(8)) + (0.03 * (random.NextDouble() - 0.5))), tiny = (4e-8 + (8e-8 * random.NextDouble())) * Unit(Phase(random));
            dominant *= 1.001 / Math.Max(Math.Abs(dominant.Real), Math.Abs(dominant.Imaginary));
            Complex[] channel = Each(size, n => (ComplexF)(n == 0 ? dominant : tiny));
            Contract.Single.Check(subject, channel, random.Next(2) * 1e-4 * Unit(Phase(random)), $"trial {trial}");

            (byte[] states, Beam[] beams) = (new byte[Lanes * size], new Beam[Lanes]);
            subject.Single.SolveBatch([.. Enumerable.Range(0, Lanes * size).Select(i => (ComplexF)channel[i % size])], states, beams, []);
            Contract.Single.Verify(subject, channel, 0, states, beams[0], $"trial {trial} in a batch");
        }
    }

    [Theory]
    [InlineData(90, 1)]
    [InlineData(90, 1e-20)]
    [InlineData(75, 1)]
    [InlineData(75, 1e-200)]
    public void A_dead_element_does_not_set_the_scale(double secondPhase, double scale)
    {
        var subject = Subject.AtRunTime("one dead", [[0], .. Shapes.Repeat(20, Shapes.Polar([0, secondPhase, 180, 270]))]);
        Complex[] channel = Each(21, n => n == 0 ? 1e200 : scale * (1 + n) * Unit(n * n));
        byte[] states = new byte[21];

        Beam beam = subject.Double.Solve(channel, states, 0);

        Contract.Double.Verify(subject, [0, .. channel[1..]], 0, states, beam, "a sentinel in the dead slot");
    }

    private static Complex[] Each(int count, Func<int, Complex> item) => [.. Enumerable.Range(0, count).Select(item)];
}
