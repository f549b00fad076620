using System.Globalization;
using System.Numerics;

namespace DiscreteBeamforming.Benchmarks;

/// <summary>The beams and limits of one case, with no direct paths. The tests draw the same kinds.</summary>
internal sealed record Scene(Complex[][] Beams, (Complex[] Channel, double MaxPowerDb)[] Limits)
{
    public BeamShaper Shaper(IBeamformer solver)
    {
        var shaper = new BeamShaper(solver);
        foreach (Complex[] beam in Beams)
        {
            shaper.AddBeam(beam);
        }

        foreach ((Complex[] channel, double maxPowerDb) in Limits)
        {
            shaper.AddLimit(channel, maxPowerDb);
        }

        return shaper;
    }

    /// <summary>The optimum of the first beam, with no limits.</summary>
    public double FreeDb(IBeamformer solver) => solver.Solve(Beams[0], new byte[solver.N]).PowerDb;

    public static Scene Rayleigh(Random random, int n, int outputs) =>
        new([.. Enumerable.Range(0, outputs).Select(_ => Enumerable.Range(0, n).Select(_ => Gaussian(random)).ToArray())], []);

    /// <summary>A half-wavelength row, its beam at sin θ from 0.25 to 0.55, and three limits 0.08 to 0.33 to either side of it.</summary>
    public static Scene Nulls(Random random, IBeamformer solver, double depthDb)
    {
        double sine = 0.25 + (0.3 * random.NextDouble());
        var free = new Scene([Row(solver.N, sine)], []);
        double limitDb = free.FreeDb(solver) - depthDb;
        return free with { Limits = [.. Enumerable.Range(0, 3).Select(_ => (Row(solver.N, sine + (((2 * random.Next(2)) - 1) * (0.08 + (0.25 * random.NextDouble())))), limitDb))] };
    }

    /// <summary>A half-wavelength row with 64 subcarriers over 10% of the carrier, and four Rayleigh paths from within ±60°, up to 20 carrier periods apart.</summary>
    public static Scene WideBand(Random random, int n)
    {
        (Complex Gain, double Sine, double Periods)[] paths =
            [.. Enumerable.Range(0, 4).Select(_ => (Gaussian(random) / 2, Math.Sin((random.NextDouble() - 0.5) * Math.Tau / 3), 20 * random.NextDouble()))];
        Complex[] Subcarrier(double ratio) => [.. Enumerable.Range(0, n).Select(element => paths
            .Select(path => path.Gain * Complex.FromPolarCoordinates(1, ratio * ((Math.PI * element * path.Sine) - (Math.Tau * path.Periods))))
            .Aggregate(Complex.Add))];
        return new([.. Enumerable.Range(0, 64).Select(k => Subcarrier(0.95 + (0.1 * k / 63)))], []);
    }

    /// <summary>A 16 × 16 half-wavelength panel, with limits spread evenly along the two principal cuts through its beam, from 0.16 to 0.66 away in sine.</summary>
    public static Scene Mask(Random random, IBeamformer solver, int limits, double depthDb)
    {
        static Complex[] Panel(double u, double v) => [.. Enumerable.Range(0, 256).Select(n => Complex.FromPolarCoordinates(1, Math.PI * ((n % 16 * u) + (n / 16 * v))))];
        (double u, double v) = (0.1 + (0.2 * random.NextDouble()), 0.1 + (0.15 * random.NextDouble()));
        var free = new Scene([Panel(u, v)], []);
        double limitDb = free.FreeDb(solver) - depthDb;
        return free with
        {
            Limits = [.. Enumerable.Range(0, limits).Select(k =>
            {
                double offset = (k % 2 == 0 ? 1 : -1) * (0.16 + (0.5 * (k / 4) / ((limits / 4) - 1)));
                return (k % 4 < 2 ? Panel(u + offset, v) : Panel(u, v + offset), limitDb);
            })],
        };
    }

    /// <summary>The Techtile testbed's CSI.csv: power P2, and hold P1 at −20 dB.</summary>
    public static Scene TwoReceivers(string file)
    {
        double[][] rows = [.. File.ReadLines(file).Skip(1).Select(line => Array.ConvertAll(line.Split(',')[1..], cell => double.Parse(cell, CultureInfo.InvariantCulture)))];
        Complex[] Receiver(int index) => Array.ConvertAll(rows, row => Complex.FromPolarCoordinates(row[2 + index], row[index]));
        return new([Receiver(1)], [(Receiver(0), -20)]);
    }

    /// <summary>A circular Gaussian number of unit mean power.</summary>
    public static Complex Gaussian(Random random) => Complex.FromPolarCoordinates(Math.Sqrt(-Math.Log(1 - random.NextDouble())), Math.Tau * random.NextDouble());

    private static Complex[] Row(int n, double sine) => [.. Enumerable.Range(0, n).Select(element => Complex.FromPolarCoordinates(1, Math.PI * element * sine))];
}
