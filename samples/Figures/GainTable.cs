using System.Numerics;
using DiscreteBeamforming;
using Surface;

namespace Figures;

/// <summary>What the optimum gains over rounding to the nearest available phase, as Markdown.</summary>
internal static class GainTable
{
    private const int Channels = 1000;

    private static readonly int[] Sizes = [8, 16, 64, 256, 1024];

    private static readonly (string Name, Alphabet Alphabet)[] Shifters =
    [
        ("Ideal, 1 bit", Alphabet.Uniform(2)),
        ("Ideal, 2 bits", Alphabet.Uniform(4)),
        ("Ideal, 3 bits", Alphabet.Uniform(8)),
        ("OpenSourceRIS cell: 0° at −1.9 dB, −92° at −3.2 dB", Alphabet.FromPolarDb([0, -92], [-1.9, -3.2])),
        ("Limited range: 0°, 40°, 80°, 120°", Alphabet.FromPolar([0, 40, 80, 120])),
        ("Limited range: 0°, 40°, 80°, 120°, off", Alphabet.FromPolar([0, 40, 80, 120]).WithOff()),
        ("Uneven loss: 2 bits at 0, −1, −2, −3 dB", Alphabet.FromPolarDb([0, 90, 180, 270], [0, -1, -2, -3])),
        ("Uneven loss: 2 bits at 0, −3, −10, −3 dB", Alphabet.FromPolarDb([0, 90, 180, 270], [0, -3, -10, -3])),
    ];

    public static void Write(TextWriter output)
    {
        Write(output, "Rayleigh channels", Rayleigh);
        output.WriteLine();
        Write(output, "Far-field steering", Steering);
    }

    private static void Write(TextWriter output, string heading, Func<Random, int, Complex[]> draw)
    {
        Complex[][][] channelsBySize = Array.ConvertAll(Sizes, n =>
        {
            var random = new Random(n);
            return Enumerable.Range(0, Channels).Select(_ => draw(random, n)).ToArray();
        });

        output.WriteLine($"## {heading}");
        output.WriteLine();
        output.WriteLine($"| Shifter | {string.Join(" | ", Sizes.Select(n => $"N = {n:N0}"))} |");
        output.WriteLine($"|---|{string.Concat(Sizes.Select(_ => "---:|"))}");
        foreach ((string name, Alphabet alphabet) in Shifters)
        {
            output.WriteLine($"| {name} | {string.Join(" | ", channelsBySize.Select(channels => Cell(alphabet, channels)))} |");
        }
    }

    /// <summary>The mean gain in decibels, and the gain that one channel in twenty exceeds.</summary>
    private static string Cell(Alphabet alphabet, Complex[][] channels)
    {
        var solver = new Beamformer(channels[0].Length, alphabet);

        // An off state is last, and has no phase to round to.
        Complex[] phases = [.. alphabet.Weights.ToArray().TakeWhile(weight => weight != Complex.Zero)];
        byte[] states = new byte[solver.N];
        double[] gains = [.. channels.Select(channel => solver.Solve(channel, states).PowerDb - solver.Evaluate(channel, Rounding.ToNearestPhase(channel, phases)).PowerDb).Order()];
        return $"{gains.Average():F2} ({gains[Channels * 95 / 100]:F2})";
    }

    /// <summary>Independent complex Gaussians, by Box and Muller.</summary>
    private static Complex[] Rayleigh(Random random, int n) =>
        [.. Enumerable.Range(0, n).Select(_ => Complex.FromPolarCoordinates(Math.Sqrt(-Math.Log(1 - random.NextDouble())), Math.Tau * random.NextDouble()))];

    /// <summary>A half-wavelength row steered within ±60°, with phases counted from element 0, as firmware counts them.</summary>
    private static Complex[] Steering(Random random, int n)
    {
        var channel = new Complex[n];
        ArrayGeometry.Linear(n, 0.5).Translated(new((n - 1) / 4.0, 0, 0)).FarField(Vector3D.FromAngles((120 * random.NextDouble()) - 60), 1, channel);
        return channel;
    }
}
