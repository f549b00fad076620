using System.Numerics;

namespace DiscreteBeamforming.Checks;

/// <summary>Kinds of channel. All but the first are hard for some method, in accuracy or in time.</summary>
public enum Input
{
    Rayleigh,
    Broadside,
    EvenlySpaced,
    EvenInSector,
    OnBorders,
    Clustered,
    ClusteredOnBorder,
    Ramp,
    Zeros,
    HalfZeros,
    OneDominant,
    FewDominant,
    FewClusters,
    OnBucketBorders,
    WideRange,
}

/// <summary>The benchmarks link this file, so it uses no other.</summary>
internal static class HardInputs
{
    /// <summary>A channel of one kind, for an alphabet whose sectors are 2π / <paramref name="levels"/> wide.</summary>
    public static Complex[] Channel(Input input, int n, int levels, Random random)
    {
        double sector = 2 * Math.PI / levels, phase = Phase(random);
        double spread = Math.Pow(10, -2 - (7 * random.NextDouble())), slope = Math.PI * Math.Sin(phase);
        int dominant = random.Next(n), few = random.Next(2, 5), buckets = 32 << random.Next(8);
        double apart = random.Next(2) == 0 ? Phase(random) : LogUniform(1e-4, 0.03, random);
        return [.. Enumerable.Range(0, n).Select(i => input switch
        {
            Input.Rayleigh => Gaussian(random),
            Input.Broadside => Unit(phase),
            Input.EvenlySpaced => Unit(phase + (2 * Math.PI * i / n)),
            Input.EvenInSector => Unit(phase + (sector * i / n)),
            Input.OnBorders => OnBorder(levels, random),
            Input.Clustered => Unit(phase + (spread * (random.NextDouble() - 0.5))),
            Input.ClusteredOnBorder => Unit((sector * random.Next(levels)) + (spread * (random.NextDouble() - 0.5))),
            Input.Ramp => Unit(slope * i),
            Input.Zeros => new Complex(SignedZero(random), SignedZero(random)),
            Input.HalfZeros => random.Next(2) == 0 ? Complex.Zero : Gaussian(random),
            Input.FewDominant => (i + dominant) % n < few ? Unit(phase + (apart * ((i + dominant) % n))) : spread * Gaussian(random),
            Input.FewClusters => Unit(phase + (apart * random.Next(few)) + (spread * (random.NextDouble() - 0.5))),
            Input.OnBucketBorders => Unit((Math.Tau * random.Next(few == 2 ? 3 : buckets) / buckets) + (spread * spread * random.Next(-1, 2))),
            Input.WideRange => LogUniform(1e-6, 1e3, random) * Unit(Phase(random)),
            _ => i == dominant ? 1e8 * Unit(phase) : Gaussian(random),
        })];
    }

    public static double LogUniform(double least, double most, Random random) => least * Math.Pow(most / least, random.NextDouble());

    public static Complex Gaussian(Random random) => Complex.FromPolarCoordinates(Math.Sqrt(-Math.Log(1 - random.NextDouble())), Phase(random));

    public static Complex Unit(double phase) => Complex.FromPolarCoordinates(1, phase);

    public static double Phase(Random random) => 2 * Math.PI * random.NextDouble();

    /// <summary>Exactly on an axis or a diagonal, with either zero, or as near a border of the sectors as a double gets.</summary>
    private static Complex OnBorder(int levels, Random random)
    {
        double size = (random.Next(2) == 0 ? 1 : -1) * (0.5 + random.NextDouble());
        return random.Next(4) switch
        {
            0 => new Complex(size, SignedZero(random)),
            1 => new Complex(SignedZero(random), size),
            2 => new Complex(size, random.Next(2) == 0 ? size : -size),
            _ => size * Unit(Math.PI * random.Next(2 * levels) / levels),
        };
    }

    private static double SignedZero(Random random) => random.Next(2) == 0 ? 0.0 : -0.0;
}
