using CsCheck;

namespace DiscreteBeamforming.Tests;

public sealed class PropertyTests
{
    /// <summary>Small whole numbers make ties, borders and zeros.</summary>
    private static readonly Gen<double> Part = Gen.OneOf(Gen.Double[-1, 1], Gen.Int[-2, 2].Select(value => (double)value), Gen.Const(-0.0));

    private static readonly Gen<Complex> Number = Gen.Select(Part, Part, (real, imaginary) => new Complex((float)real, (float)imaginary))
        .Where(z => z == 0 || z.Magnitude > 1e-20);

    [Theory]
    [InlineData("Bits2N3")]
    [InlineData("Bits1N8")]
    [InlineData("Levels3N5")]
    [InlineData("OnOff")]
    [InlineData("UnevenN4")]
    [InlineData("CalibratedBits")]
    [InlineData("Bits2N64")]
    [InlineData("MixedBits")]
    public void Any_channel_and_direct_path_is_solved(string name)
    {
        Subject subject = GeneratedSolvers.Named(name);
        Seeded(Gen.Select(Number.Array[subject.N], Number), 400, sample =>
        {
            Contract.Single.Check(subject, sample.Item1, sample.Item2, "property");
            Contract.Double.Check(subject, sample.Item1, sample.Item2, "property");
        });
    }

    [Fact]
    public void Turning_the_whole_scene_keeps_the_magnitude() => Seeded(Gen.Select(Number.Array[UnevenN16.N], Number, Gen.Double[0, Math.Tau]), 400, sample =>
    {
        (Complex[] channel, Complex direct, double angle) = sample;
        Complex turn = HardInputs.Unit(angle);
        byte[] states = new byte[UnevenN16.N];
        double bound = 4e-12 * (direct.Magnitude + channel.Sum(h => h.Magnitude));
        Assert.Equal(UnevenN16.Solve(channel, states, direct).Magnitude, UnevenN16.Solve(Array.ConvertAll(channel, h => h * turn), states, direct * turn).Magnitude, bound);
    });

    [Theory]
    [InlineData(1, 4, 3000)]
    [InlineData(5, 40, 1000)]
    [InlineData(41, 700, 150)]
    public void Mixed_and_degenerate_alphabets_are_solved(int fewest, int most, int samples) =>
        Seeded(Gen.Select(Gen.Int[fewest, most], Gen.Int.Uniform), samples, sample => OptimumChecks.OnMixedAlphabets(sample.Item1, sample.Item2));

    [Fact]
    public void The_reference_agrees_with_exhaustive_search() => Seeded(Gen.Select(Number.Array[1, 4], Number, Gen.Int.Uniform), 1000, sample =>
    {
        (Complex[] channel, Complex direct, int seed) = sample;
        Complex[][] alphabets = Shapes.Mixed(channel.Length, new Random(seed));
        Assert.Equal(Oracle.Exhaustive(alphabets, channel, direct), Oracle.Reference(alphabets, channel, direct), 1e-12);
    });

    [Fact]
    public void The_contract_refuses_a_wrong_state_and_a_wrong_sum()
    {
        Subject subject = GeneratedSolvers.Named("Bits2N64");
        Complex[] channel = HardInputs.Channel(Input.Rayleigh, 64, 4, new Random(1));
        byte[] states = new byte[64];
        Beam beam = Bits2N64.Solve(channel, states);

        Assert.Throws<CheckFailedException>(() => Contract.Double.Verify(subject, channel, 0, states, new Beam(beam.Sum + 1e-9), "wrong sum"));
        states[5] ^= 1;
        Assert.Throws<CheckFailedException>(() => Contract.Single.Verify(subject, channel, 0, states, Bits2N64.Evaluate(channel, states), "wrong state"));
    }

    /// <summary>CsCheck seeds only the first sample of a run, so each sample is a run of its own.</summary>
    private static void Seeded<T>(Gen<T> generator, int samples, Action<T> check)
    {
        for (ulong seed = 1; seed <= (ulong)samples; seed++)
        {
            generator.Sample(check, seed: new PCG(1, seed).ToString(), iter: 1, threads: 1);
        }
    }
}
