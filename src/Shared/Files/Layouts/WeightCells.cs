using System.Numerics;

namespace DiscreteBeamforming.Shared;

/// <summary>Turns cells into weights and frequencies, the same way in every format.</summary>
internal static class WeightCells
{
    /// <summary>Far past any alphabet that is valid, yet small enough that interpolating cannot overflow.</summary>
    private const double MaxValue = 1e150;

    public static Complex ReadCartesian(this NumberReader numbers, Cell real, Cell imaginary) =>
        new(InRange(numbers.Read(real, "the real part"), real), InRange(numbers.Read(imaginary, "the imaginary part"), imaginary));

    public static Complex ReadPolar(this NumberReader numbers, Cell phase, Unit unit, double magnitude)
    {
        double angle = InRange(numbers.Read(phase, "the phase", unit), phase);
        return Phasor.FromDegrees(unit == Unit.Radians ? angle / Math.PI * 180 : angle, magnitude);
    }

    public static double ReadMagnitude(this NumberReader numbers, Cell cell, Unit unit)
    {
        double value = unit == Unit.Decibels ? numbers.ReadDecibels(cell, "the magnitude") : numbers.Read(cell, "the magnitude", unit);
        return unit == Unit.Decibels || value >= 0
            ? InRange(unit == Unit.Decibels ? Phasor.MagnitudeFromDb(value) : value, cell)
            : throw cell.Error(FileErrorKind.Value, $"A linear magnitude cannot be negative, but this one is {cell.Shown}. If it is in decibels, the header must say dB, or Columns must name it magnitude_db.");
    }

    /// <summary>The magnitude that a column of magnitudes or losses gives the current row, or 1 without a column.</summary>
    public static double ReadMagnitude(this NumberReader numbers, Cell[] row, Column? column) =>
        column switch
        {
            null => 1,
            { Quantity: Quantity.Loss } => numbers.ReadLoss(row[column.Index]),
            { Scaling: Scaling.TenLog } => InRange(Math.Pow(numbers.ReadMagnitude(row[column.Index], column.Unit), 2), row[column.Index]),
            { Scaling: Scaling.Power } => Math.Sqrt(numbers.ReadMagnitude(row[column.Index], column.Unit)),
            _ => numbers.ReadMagnitude(row[column.Index], column.Unit),
        };

    /// <summary>Programs write a magnitude of 0, an off state or a parameter that was not measured, as -inf dB.</summary>
    public static double ReadDecibels(this NumberReader numbers, Cell cell, string what) =>
        !cell.IsEmpty && Characters.IsMinus(cell.Text[0]) && cell.Text.Remove(0, 1).ToUpperInvariant() is "INF" or "INFINITY" or "\u221E"
            ? double.NegativeInfinity
            : numbers.Read(cell, what, Unit.Decibels);

    public static double ReadHertz(this NumberReader numbers, Cell cell, Unit unit) =>
        numbers.Read(cell, "the frequency", unit) * unit.InHertz() is >= 0 and <= double.MaxValue and double hertz
            ? hertz
            : throw cell.Error(FileErrorKind.Value, $"{cell.Shown} is not a possible frequency.");

    /// <summary>The magnitude for a loss in decibels. Some write losses with a minus sign and some without, so a negative one is refused.</summary>
    private static double ReadLoss(this NumberReader numbers, Cell cell)
    {
        double loss = numbers.Read(cell, "the loss", Unit.Decibels);
        return loss >= 0
            ? Phasor.MagnitudeFromDb(-loss)
            : throw cell.Error(FileErrorKind.Value, $"A loss of {cell.Shown} would be a gain. If negative numbers mean loss here, name the column magnitude_db, in the header or in Columns.");
    }

    private static double InRange(double value, Cell cell) =>
        Math.Abs(value) <= MaxValue ? value : throw cell.Error(FileErrorKind.Value, $"{cell.Shown} is too large for a weight.");
}
