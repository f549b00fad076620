using System.Numerics;
using static DiscreteBeamforming.Checks.HardInputs;

namespace DiscreteBeamforming.Checks;

internal static class DirectPaths
{
    /// <summary>A direct path of 1e-8 to 1e8 times R. It points anywhere, along an axis or a diagonal, or almost at right angles to an edge, where two vertices tie.</summary>
    public static Complex For(Subject subject, Complex[] channel, double reach, Random random)
    {
        int n = random.Next(channel.Length);
        Complex edge = (random.Pick<Complex>(subject.Alphabets[n]) - random.Pick<Complex>(subject.Alphabets[n])) * subject.Gain(n) * channel[n];
        double phase = random.Next(4) switch
        {
            0 => Math.PI / 4 * random.Next(8),
            1 => edge.Phase + (Math.PI / 2) + (LogUniform(1e-9, 0.1, random) * (random.NextDouble() - 0.5)),
            _ => Phase(random),
        };
        double strength = random.Next(2) == 0 ? Math.Pow(10, random.Next(-8, 9)) : LogUniform(0.01, 10, random);
        return Complex.FromPolarCoordinates(strength * (reach == 0 ? 1 : reach), phase);
    }
}
