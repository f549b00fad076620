using System.Numerics;

namespace DiscreteBeamforming.Benchmarks;

/// <summary>The baseline: solve the same problem for continuous phases, then round each to the nearest state.</summary>
/// <remarks>
/// It is given every help short of a search over states. The phases climb the true goal from several starts, limits are also tried with
/// margins for the rounding to use up, each solution is rounded at 64 common phases, and the best of all those states counts.
/// </remarks>
internal static class ContinuousRounding
{
    private const int Steps = 400;
    private const int CommonPhases = 64;

    /// <summary>The power and the worst excess over a limit, in decibels, of the best rounded states.</summary>
    public static (double PowerDb, double ExcessDb) Run(Scene scene, IBeamformer solver, bool weakest)
    {
        var random = new Random(1);
        IEnumerable<double[]> solutions = scene.Limits.Length > 0
            ? Enumerable.Range(0, 4).Select(margin => Climb(scene, weakest, Math.Pow(10, -0.1 * margin), Matched(scene.Beams[0])))
            : Enumerable.Range(0, 8).Select(_ => Climb(scene, weakest, 1, Matched(RandomMix(scene.Beams, random))));
        return solutions
            .SelectMany(phases => Enumerable.Range(0, CommonPhases).Select(turn => Judge(scene, solver, weakest, Round(phases, solver.StateCount(0), (double)turn / CommonPhases))))
            .MinBy(result => (Math.Max(result.ExcessDb, 0), -result.PowerDb));
    }

    private static double[] Matched(Complex[] channel) => Array.ConvertAll(channel, h => -h.Phase);

    private static Complex[] RandomMix(Complex[][] beams, Random random)
    {
        Complex[] mix = Array.ConvertAll(beams, _ => Scene.Gaussian(random));
        return [.. Enumerable.Range(0, beams[0].Length).Select(n => beams.Select((beam, k) => mix[k] * beam[n]).Aggregate(Complex.Add))];
    }

    private static byte[] Round(double[] phases, int levels, double offset) =>
        Array.ConvertAll(phases, phase => (byte)((long)Math.Floor((phase / Math.Tau * levels) + offset) & (levels - 1)));

    private static (double PowerDb, double ExcessDb) Judge(Scene scene, IBeamformer solver, bool weakest, byte[] states)
    {
        IEnumerable<double> powers = scene.Beams.Select(beam => solver.Evaluate(beam, states).Power);
        return (10 * Math.Log10(weakest ? powers.Min() : powers.Sum()),
            scene.Limits.Select(limit => solver.Evaluate(limit.Channel, states).PowerDb - limit.MaxPowerDb).DefaultIfEmpty(double.NegativeInfinity).Max());
    }

    /// <summary>Adam on the logarithm of the goal, less a growing penalty on amplitudes above the limits. The weakest power is a p-norm that hardens.</summary>
    private static double[] Climb(Scene scene, bool weakest, double margin, double[] phases)
    {
        double[] mean = new double[phases.Length];
        double square = 0;
        for (int step = 0; step < Steps; step++)
        {
            double done = (double)step / Steps;
            Complex[] weights = Array.ConvertAll(phases, phase => Complex.FromPolarCoordinates(1, phase));
            Complex[] sums = Array.ConvertAll(scene.Beams, beam => Sum(beam, weights));
            double[] powers = Array.ConvertAll(sums, sum => new Beam(sum).Power);
            double least = powers.Min();
            double[] shares = Array.ConvertAll(powers, power => weakest ? Math.Pow(least / power, 2 * Math.Pow(50, done)) : 1);
            double goal = powers.Zip(shares, (power, share) => power * share).Sum();

            double[] slope = new double[phases.Length];
            for (int k = 0; k < sums.Length; k++)
            {
                AddSlope(slope, scene.Beams[k], weights, sums[k] * shares[k] / goal);
            }

            foreach ((Complex[] channel, double maxPowerDb) in scene.Limits)
            {
                Complex sum = Sum(channel, weights);
                double over = 1 - (margin * Math.Pow(10, maxPowerDb / 20) / sum.Magnitude);
                if (over > 0)
                {
                    AddSlope(slope, channel, weights, -sum * over * Math.Pow(1000, done) / goal);
                }
            }

            square += (slope.Average(value => value * value) - square) / Math.Min(step + 1, 20);
            for (int n = 0; n < phases.Length; n++)
            {
                mean[n] += 0.1 * (slope[n] - mean[n]);
                phases[n] += 0.3 * Math.Pow(0.01, done) * mean[n] / Math.Sqrt(square + 1e-30);
            }
        }

        return phases;
    }

    private static Complex Sum(Complex[] channel, Complex[] weights)
    {
        Complex sum = Complex.Zero;
        for (int n = 0; n < channel.Length; n++)
        {
            sum += channel[n] * weights[n];
        }

        return sum;
    }

    private static void AddSlope(double[] slope, Complex[] channel, Complex[] weights, Complex toward)
    {
        for (int n = 0; n < slope.Length; n++)
        {
            slope[n] -= (Complex.Conjugate(toward) * channel[n] * weights[n]).Imaginary;
        }
    }
}
