using System.Numerics;

namespace DiscreteBeamforming.Shared;

/// <summary>Finds one state's weight at a frequency, from points that come in any order. It keeps only the two nearest.</summary>
/// <param name="hertz">The frequency, or null if the user gave none, which will do for a single point.</param>
internal sealed class FrequencySampler(double? hertz)
{
    /// <summary>5.15 GHz scaled to hertz need not be the double 5.15e9, yet is that point.</summary>
    private const double RelativeTolerance = 1e-14;

    private Point? _below;
    private Point? _above;
    private Point? _lowest;
    private Point? _highest;

    /// <summary>The line of the point at the frequency, or else of the one below it.</summary>
    public int Line => _below!.Cell.Line;

    /// <summary>The frequency of the weight.</summary>
    public double Hertz => hertz ?? _lowest!.Hertz;

    /// <summary>A frequency in the unit that suits it.</summary>
    public static string Show(double frequency)
    {
        (double scale, string unit) = frequency >= 1e9 ? (1e9, "GHz") : frequency >= 1e6 ? (1e6, "MHz") : (1, "Hz");
        return FormattableString.Invariant($"{frequency / scale:G13} {unit}");
    }

    /// <summary>Takes one point, and the cell that gives its frequency.</summary>
    public void Add(double frequency, Complex weight, Cell cell)
    {
        double target = hertz ?? frequency;
        var point = new Point(Math.Abs(frequency - target) <= RelativeTolerance * target ? target : frequency, weight, cell);
        _lowest = _lowest is null || point.Hertz < _lowest.Hertz ? point : _lowest;
        _highest = _highest is null || point.Hertz > _highest.Hertz ? point : _highest;
        if (point.Hertz <= target)
        {
            _below = Nearer(_below, point, target);
        }
        else
        {
            _above = Nearer(_above, point, target);
        }
    }

    /// <summary>The weight, once at least one point is in. Magnitude and phase are each linear in frequency, the phase by the shorter way round.</summary>
    public Complex Weight()
    {
        (Point lowest, Point highest) = (_lowest!, _highest!);
        if (hertz is null && lowest.Hertz != highest.Hertz)
        {
            throw lowest.Cell.Error(FileErrorKind.Frequency, $"The file sweeps from {Show(lowest.Hertz)} to {Show(highest.Hertz)}. Give the frequency to read it at, in hertz.");
        }

        double target = hertz ?? lowest.Hertz;
        if (_below?.Hertz == target)
        {
            return Unambiguous(_below);
        }

        if (_below is null || _above is null)
        {
            throw (_below is null ? lowest : highest).Cell
                .Error(FileErrorKind.Frequency, $"The frequency {Show(target)} is outside the sweep, which runs from {Show(lowest.Hertz)} to {Show(highest.Hertz)}.");
        }

        (Complex from, Complex to) = (Unambiguous(_below), Unambiguous(_above));
        double t = (target - _below.Hertz) / (_above.Hertz - _below.Hertz);

        // Zero has no phase of its own.
        double start = from == Complex.Zero ? to.Phase : from.Phase;
        double turn = to == Complex.Zero ? 0 : Math.IEEERemainder(to.Phase - start, 2 * Math.PI);
        return Complex.FromPolarCoordinates(((1 - t) * from.Magnitude) + (t * to.Magnitude), start + (t * turn));
    }

    private static Point Nearer(Point? kept, Point point, double target)
    {
        if (kept?.Hertz == point.Hertz)
        {
            return kept.Weight == point.Weight ? kept : kept with { Rival = point.Cell };
        }

        return kept is null || (point.Hertz <= target ? point.Hertz > kept.Hertz : point.Hertz < kept.Hertz) ? point : kept;
    }

    private static Complex Unambiguous(Point point) => point.Rival is Cell rival
        ? throw rival.Error(FileErrorKind.Numbering, $"The frequency {Show(point.Hertz)} is also on line {point.Cell.Line}, with another value.")
        : point.Weight;

    private sealed record Point(double Hertz, Complex Weight, Cell Cell, Cell? Rival = null);
}
