using System.Numerics;

namespace DiscreteBeamforming;

/// <summary>A channel that a <see cref="ChannelEstimator"/> has fitted to readings, and how far to trust it. It is immutable.</summary>
public sealed class ChannelEstimate
{
    private readonly Complex[] _channel;

    internal ChannelEstimate(Complex[] channel, Complex direct, double errorDb, double spreadDb, int[] unprobedElements)
    {
        _channel = channel;
        Direct = direct;
        ErrorDb = errorDb;
        SpreadDb = spreadDb;
        UnprobedElements = Array.AsReadOnly(unprobedElements);
    }

    /// <summary>
    /// The channel of each element, on the readings' scale: <c>Evaluate</c> predicts a reading from it and <see cref="Direct"/>.
    /// Power readings fix the two only up to a common phase and, for two-state cells, a mirror image. Neither changes the best states.
    /// </summary>
    public ReadOnlySpan<Complex> Channel => _channel;

    /// <summary>The path that no element controls, together with every element that never changed.</summary>
    public Complex Direct { get; }

    /// <summary>
    /// The typical error, in decibels, in predicting the power of a reading that the fit has not seen, the meter's own error included.
    /// It holds for any states that leave the <see cref="UnprobedElements"/> as they were. A good fit has up to about twice the meter's
    /// error, and above 3 dB the channel is not to be trusted. The most is 25, which readings that never change also get.
    /// </summary>
    public double ErrorDb { get; }

    /// <summary>
    /// The typical distance of a reading from the median one, in decibels: the error of predicting with no channel at all.
    /// Unless <see cref="ErrorDb"/> is below it, the fit explains nothing, however small both are.
    /// </summary>
    public double SpreadDb { get; }

    /// <summary>
    /// Whether <see cref="ErrorDb"/> is at most 3 dB and at most three quarters of <see cref="SpreadDb"/>.
    /// If not, take more readings before setting the hardware.
    /// </summary>
    public bool IsReliable => ErrorDb <= 3 && ErrorDb <= 0.75 * SpreadDb;

    /// <summary>
    /// The elements that have several weights but never changed, in rising order. Their channel is given as zero, so <c>Solve</c> picks
    /// any state for them: put them back in the state that they had during the readings.
    /// </summary>
    public IReadOnlyList<int> UnprobedElements { get; }
}
