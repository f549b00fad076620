using System.Numerics;

namespace DiscreteBeamforming.Shared;

/// <summary>The columns that give one weight in each row.</summary>
/// <param name="Lead">The real part or the phase. A gain may also be a magnitude alone.</param>
/// <param name="Second">The imaginary part, the magnitude or nothing.</param>
internal sealed record Trace(Column Lead, Column? Second)
{
    /// <summary>The column of its frequency, or null.</summary>
    public Column? Frequency { get; init; }

    /// <summary>Its place among the states or the elements that stand side by side. Columns at different frequencies share one.</summary>
    public int Ordinal { get; init; }

    public bool HasMagnitude => Second is not null || Lead.IsSize;

    public IEnumerable<Column> Columns => Second is null ? [Lead] : [Lead, Second];

    public Complex Read(NumberReader numbers, Cell[] row) => Lead.Quantity switch
    {
        Quantity.Real => numbers.ReadCartesian(row[Lead.Index], row[Second!.Index]),
        Quantity.Phase => Lead.Scaling == Scaling.Lag ? Complex.Conjugate(ReadPolar(numbers, row)) : ReadPolar(numbers, row),
        _ => numbers.ReadMagnitude(row, Lead),
    };

    private Complex ReadPolar(NumberReader numbers, Cell[] row) => numbers.ReadPolar(row[Lead.Index], Lead.Unit, numbers.ReadMagnitude(row, Second));
}
