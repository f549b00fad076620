using System.Numerics;

namespace DiscreteBeamforming.Estimation;

/// <summary>
/// The typical difference in decibels between pairs of levels: √(π/2) times the mean absolute one. That is the rms where errors are
/// normal, but a deep null or a wild reading does not swamp it.
/// </summary>
internal sealed class LevelErrors
{
    /// <summary>The largest typical difference. A single pair counts for no more.</summary>
    public const double LargestDb = 25;

    private const double ToRms = 1.2533141373155;

    /// <summary>Levels more than 40 dB below the strong readings count as equal.</summary>
    private const double Depth = 0.01;

    private readonly ScaledReadings _readings;
    private readonly double _lowest;
    private double _total;
    private int _count;

    public LevelErrors(ScaledReadings readings)
    {
        _readings = readings;
        _lowest = Depth * readings.Scale;
    }

    public double TypicalDb => _count == 0 ? LargestDb : _total / _count;

    /// <summary>The typical error in predicting every reading as the median one.</summary>
    public static double SpreadDb(ScaledReadings readings)
    {
        var errors = new LevelErrors(readings);
        for (int reading = 0; reading < readings.Values.Length; reading++)
        {
            errors.AddReading(readings.Median, reading);
        }

        return errors.TypicalDb;
    }

    /// <summary>Compares a predicted sum with a reading. Two levels at the meter's floor agree, but prove nothing, and are left out.</summary>
    public void AddReading(Complex predicted, int reading)
    {
        ComplexF value = _readings.Values[reading];
        if (_readings.HasPhase || value.Real != _readings.Floor || predicted.Magnitude > _readings.Floor)
        {
            Add(predicted.Magnitude < _readings.Floor ? _readings.Floor : predicted, value);
        }
    }

    /// <summary>Compares two sums on the scale of the readings.</summary>
    public void Add(Complex a, Complex b)
    {
        double error = ToRms * Math.Abs(20 * Math.Log10(Amplitude(a) / Amplitude(b)));
        _total += error < LargestDb ? error : LargestDb;
        _count++;
    }

    public void Add(LevelErrors other) => (_total, _count) = (_total + other._total, _count + other._count);

    private double Amplitude(Complex sum) => Math.Max((_readings.Offset + (sum * _readings.Scale)).Magnitude, _lowest);
}
