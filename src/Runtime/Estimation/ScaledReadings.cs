using System.Numerics;

namespace DiscreteBeamforming.Estimation;

/// <summary>The readings on a scale near 1, where floats hold them whatever the meter's offset.</summary>
internal sealed class ScaledReadings
{
    /// <summary>The share of the readings below the reference level. Wild readings are too few to move it.</summary>
    private const double ReferenceShare = 0.9;

    /// <summary>Readings farther above or below the reference are cut off there, which keeps their squares in range.</summary>
    private const double HeadroomDb = 60, DepthDb = 120;

    /// <summary>With a reference beyond this, the channel would not fit in a double.</summary>
    private const double LargestReferenceDb = 5500;

    /// <summary>The fewest probes that can show a floor.</summary>
    private const int LeastPile = 5;

    private ScaledReadings(ComplexF[] values, double scale)
    {
        Values = values;
        Scale = scale;
    }

    /// <summary>Each reading, less <see cref="Offset"/> and over <see cref="Scale"/>. A power is held as its amplitude, in the real part.</summary>
    public ComplexF[] Values { get; }

    public double Scale { get; }

    /// <summary>The centre of complex readings, so that a strong direct path costs no digits.</summary>
    public Complex Offset { get; private init; }

    public bool HasPhase { get; private init; }

    /// <summary>The amplitude at which the meter seems to clip, or −1. A reading of exactly this says only that the truth is no higher.</summary>
    public float Floor { get; private init; } = -1;

    /// <summary>The share of the readings that are at the floor.</summary>
    public double ClippedShare => Values.Count(value => value.Real == Floor && !HasPhase) / (double)Values.Length;

    /// <summary>A reading of the median power, on this scale.</summary>
    public Complex Median { get; private init; }

    public static ScaledReadings OfPowers(double[] levelsDb, int[] probeOfReading)
    {
        double[] sorted = [.. levelsDb.Order()];
        double reference = Quantile(sorted, ReferenceShare);
        float Amplitude(double level) => (float)Math.Pow(10, Math.Clamp(level - reference, -DepthDb, HeadroomDb) / 20);

        // Repeats of one probe pile up on a level too, and are no sign of a floor.
        int ProbesAt(double level) => probeOfReading.Where((_, reading) => levelsDb[reading] == level).Distinct().Count();
        return new(Array.ConvertAll(levelsDb, level => new ComplexF(Amplitude(level), 0)), Math.Pow(10, Math.Clamp(reference, -LargestReferenceDb, LargestReferenceDb) / 20))
        {
            Floor = FloorOf(sorted) is { } floor && ProbesAt(floor) >= LeastPile ? Amplitude(floor) : -1,
            Median = Amplitude(Quantile(sorted, 0.5)),
        };
    }

    public static ScaledReadings OfSums(Complex[] sums)
    {
        var centre = new Complex(Quantile([.. sums.Select(sum => sum.Real).Order()], 0.5), Quantile([.. sums.Select(sum => sum.Imaginary).Order()], 0.5));

        // Quarters, so that no difference or distance overflows.
        Complex[] quarters = Array.ConvertAll(sums, sum => (sum / 4) - (centre / 4));
        double[] distances = [.. quarters.Select(quarter => quarter.Magnitude).Order()];
        double reference = Quantile(distances, ReferenceShare) is > 0 and var usual ? usual : distances[^1] > 0 ? distances[^1] : 1;
        double headroom = Math.Pow(10, HeadroomDb / 20);
        ComplexF[] values = Array.ConvertAll(quarters, quarter => (ComplexF)(quarter / Math.Max(reference, quarter.Magnitude / headroom)));
        return new(values, Math.Min(4 * reference, Math.Pow(10, LargestReferenceDb / 20)))
        {
            Offset = centre,
            HasPhase = true,
            Median = values[Enumerable.Range(0, sums.Length).OrderBy(reading => sums[reading].Magnitude).ElementAt(sums.Length / 2)],
        };
    }

    private static double Quantile(double[] sorted, double share) => sorted[(int)Math.Ceiling(share * (sorted.Length - 1))];

    /// <summary>
    /// A floor shows as one level at which more readings pile up than in the 2 dB above it, with none but a few wild ones below.
    /// A tiny array has so few levels that its lowest always looks like that, so there must be several others.
    /// </summary>
    private static double? FloorOf(double[] sorted)
    {
        for (int first = 0, end; first <= sorted.Length / 20; first = end)
        {
            double level = sorted[first];
            end = FirstAbove(sorted, first, level);
            int pile = end - first;
            if (pile >= LeastPile && pile > 2 * first && pile > FirstAbove(sorted, end, level + 2) - end && sorted.Skip(end).Distinct().Take(3).Count() == 3)
            {
                return level;
            }
        }

        return null;
    }

    private static int FirstAbove(double[] sorted, int start, double level)
    {
        while (start < sorted.Length && sorted[start] <= level)
        {
            start++;
        }

        return start;
    }
}
