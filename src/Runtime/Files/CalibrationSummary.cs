using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming;

/// <summary>How a <see cref="CalibrationFile"/> was understood. A generated solver has the same sentences in its XML remarks.</summary>
public sealed class CalibrationSummary
{
    private readonly Summary _summary;

    internal CalibrationSummary(string path, Summary summary)
    {
        _summary = summary;
        Columns = [.. summary.Reading.Columns.Select(column => new CalibrationColumn(column))];
        Sentences = [.. summary.Sentences(path)];
        Warnings = [.. new[] { summary.Reading.RadiansWarning, summary.Reading.GainsWarning }.OfType<string>()];
    }

    /// <summary>The layout, such as "an HFSS report with a row for each state and frequency".</summary>
    public string Layout => _summary.Reading.Layout;

    /// <summary>What each column was taken for, in the first block of the first file. Touchstone files have none.</summary>
    public IReadOnlyList<CalibrationColumn> Columns { get; }

    /// <summary>The S-parameter that was read, or null for a file that names none.</summary>
    public string? Parameter => _summary.Reading.Parameter?.ToString();

    /// <summary>The frequency of the weights, or null for a file that has none.</summary>
    public double? FrequencyHz => _summary.Reading.Hertz;

    /// <summary>The number of elements, or null for one alphabet that all share.</summary>
    public int? Elements => _summary.Elements;

    /// <summary>The fewest states that an element has. It is 1 for gains.</summary>
    public int FewestStates => _summary.FewestStates;

    /// <summary>The most states that an element has. It is 1 for gains.</summary>
    public int MostStates => _summary.MostStates;

    /// <summary>The smallest linear magnitude of a weight.</summary>
    public double SmallestMagnitude => _summary.SmallestMagnitude;

    /// <summary>The largest linear magnitude of a weight.</summary>
    public double LargestMagnitude => _summary.LargestMagnitude;

    /// <summary>The widest angle between two neighbouring phases, in the alphabet where that is widest. It is 90 for an ideal shifter of 2 bits.</summary>
    public double WidestGapDegrees => _summary.WidestGapDegrees;

    /// <summary>All of this as a few sentences of plain text.</summary>
    public IReadOnlyList<string> Sentences { get; }

    /// <summary>What was read as the file says, but is likely a mistake, such as radians under a heading in degrees.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The sentences and then the warnings, a line each.</summary>
    /// <returns>The text.</returns>
    public override string ToString() => string.Join(Environment.NewLine, Sentences.Concat(Warnings));
}
