using DiscreteBeamforming.Channels;
using static System.FormattableString;

namespace DiscreteBeamforming.Tool.Steering;

/// <summary>A list of angles and ranges in degrees, such as <c>-60,-45:45:7.5,60</c>. A range is never spelled out in memory.</summary>
internal sealed class Angles
{
    /// <summary>The most beams in a codebook, and so the most angles in a list.</summary>
    public const int MaxCount = 100_000_000;

    /// <summary>The share of a step by which a range may miss its end, so that a third may be typed as 0.33333.</summary>
    private const double StepTolerance = 0.01;

    private readonly (double Start, double Stop, long Steps)[] _ranges;

    /// <summary>The index of each range's first angle, and at last the count.</summary>
    private readonly long[] _starts;

    /// <param name="text">The option's value.</param>
    /// <param name="option">Its name.</param>
    /// <param name="limit">The largest angle either way.</param>
    /// <exception cref="ArgumentException">The text is no such list.</exception>
    public Angles(string text, string option, double limit)
    {
        _ranges = Array.ConvertAll(text.Split(','), item => ParseRange(item, option, limit));
        _starts = new long[_ranges.Length + 1];
        for (int range = 0; range < _ranges.Length; range++)
        {
            _starts[range + 1] = _starts[range] + _ranges[range].Steps + 1;
        }
    }

    public long Count => _starts[^1];

    public double this[long index]
    {
        get
        {
            int range = Array.BinarySearch(_starts, index);
            range = range < 0 ? ~range - 1 : range;
            (double start, double stop, long steps) = _ranges[range];
            long step = index - _starts[range];

            // Rounding makes three steps of 0.1 the 0.3 that the user means, and adding 0 turns -0 into 0.
            return (step == 0 ? start : step == steps ? stop : Math.Round(start + ((stop - start) * step / steps), 11)) + 0.0;
        }
    }

    private static (double Start, double Stop, long Steps) ParseRange(string item, string option, double limit)
    {
        (double start, double stop, double step) = Array.ConvertAll(item.Split(':'), number => TableCell.TryParseNumber(number.TrimEnd('°'), out double value) ? value : (double?)null) switch
        {
            [double only] => (only, only, 1),
            [double first, double last, double size] when size != 0 => (first, last, size),
            _ => throw new ArgumentException($"{option} takes degrees, as a number or as START:STOP:STEP with a step that is not 0, but got '{item}'."),
        };
        if (Math.Max(Math.Abs(start), Math.Abs(stop)) > limit)
        {
            throw new ArgumentException(Invariant($"{option} takes angles from -{limit} to {limit} degrees, but got '{item}'."));
        }

        double steps = Math.Abs((stop - start) / step);
        if (steps >= MaxCount)
        {
            throw new ArgumentException(Invariant($"{option} {item} has more than the limit of {MaxCount:N0} angles."));
        }

        return Math.Abs(steps - Math.Round(steps)) <= StepTolerance && (Math.Round(steps) > 0 || start == stop)
            ? (start, stop, (long)Math.Round(steps))
            : throw new ArgumentException(Invariant($"A range is START:STOP:STEP and includes both ends, but steps of {step} do not lead from {start} to {stop} in {option} {item}."));
    }
}
