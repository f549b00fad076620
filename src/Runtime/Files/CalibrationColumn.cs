using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming;

/// <summary>What one column of a calibration file was taken for.</summary>
public sealed class CalibrationColumn
{
    private readonly ColumnMeaning _column;

    internal CalibrationColumn(ColumnMeaning column) => _column = column;

    /// <summary>Its position, from 1.</summary>
    public int Number => _column.Number;

    /// <summary>Its heading as the file has it, or its name in <see cref="CalibrationFile.Columns"/> where the file has none.</summary>
    public string Heading => _column.Heading;

    /// <summary>A phrase such as "the phase in degrees" or "a setting".</summary>
    public string Meaning => _column.Meaning;
}
