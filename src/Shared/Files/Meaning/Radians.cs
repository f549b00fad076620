using System.Globalization;
using System.Numerics;

namespace DiscreteBeamforming.Shared;

/// <summary>Tells phases that were meant as radians.</summary>
internal static class Radians
{
    /// <summary>2π, rounded up as people write it.</summary>
    public const double FullTurn = 6.3;

    /// <summary>
    /// True for phases that all lie within a turn in radians, and would be a useful spread there. Whole degrees and a shifter's
    /// binary steps, such as 5.625°, are multiples of 1/64, which radians hardly ever are.
    /// </summary>
    public static bool AreLikely(IReadOnlyList<double> phases) =>
        phases.All(phase => Math.Abs(phase) <= FullTurn)
        && phases.Any(phase => phase * 64 % 1 != 0)
        && (phases.Count == 1 ? Math.Abs(phases[0]) > 1 && Math.Abs(Math.IEEERemainder(phases[0], Math.PI / 2)) < 0.005 : phases.Max() - phases.Min() >= 0.5);

    /// <summary>A step attenuator does shift the phase by a few odd degrees.</summary>
    public static bool IsAttenuator(IEnumerable<Complex> weights) => weights.Min(weight => weight.Magnitude) < 0.5 * weights.Max(weight => weight.Magnitude);

    /// <summary>The shortest number of degrees that rounds back to the radians as written, so that 1.57 becomes 90 and not 89.954.</summary>
    public static string ToDegrees(double radians)
    {
        int written = Enumerable.Range(2, 11).FirstOrDefault(digits => Math.Round(radians, digits) == radians);
        double tolerance = written == 0 ? 1e-12 : 0.5 * Math.Pow(10, -written);
        double degrees = radians * (180 / Math.PI);
        double shortest = Enumerable.Range(0, 14)
            .Select(digits => Math.Round(degrees, digits))
            .First(candidate => Math.Abs(candidate - degrees) * (Math.PI / 180) <= tolerance);
        return (shortest + 0).ToString("0.#############", CultureInfo.InvariantCulture);
    }
}
