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
    [InlineData("Attenuator")]
    [InlineData("RoundedGrid")]
    [InlineData("OwnAttenuators")]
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

    /// <summary>CsCheck seeds only the first sample of a run, so each sample is a run of its own.</summary>
    private static void Seeded<T>(Gen<T> generator, int samples, Action<T> check)
    {
        for (ulong seed = 1; seed <= (ulong)samples; seed++)
        {
            generator.Sample(check, seed: new PCG(1, seed).ToString(), iter: 1, threads: 1);
        }
    }
}
