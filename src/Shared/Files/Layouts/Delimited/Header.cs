namespace DiscreteBeamforming.Shared;

/// <summary>The row that names the columns of a table or a sweep.</summary>
/// <param name="Separator">What parts the cells of the rows below it.</param>
/// <param name="Columns">One for each of its cells.</param>
/// <param name="Writer">The program whose headings these are, as in "an HFSS report", or null.</param>
internal sealed record Header(char Separator, IReadOnlyList<Column> Columns, string? Writer = null)
{
    /// <summary>Whether the writer leaves a state's cells empty at the frequencies that only other states have.</summary>
    public bool HasGaps { get; init; }

    /// <summary>Whether there are frequencies, and perhaps a column for each state.</summary>
    public bool IsSweep => Has(Quantity.Frequency) && !(HasOnePhase || IsCartesian || Has(Quantity.State) || Has(Quantity.Element));

    public bool IsCartesian => Has(Quantity.Real) && Has(Quantity.Imaginary);

    /// <summary>Whether the line is a header beyond doubt.</summary>
    public bool GivesWeights => IsSweep || IsCartesian || Has(Quantity.Phase);

    /// <summary>Whether the phase columns are all plain names for the same phase, such as in degrees and in radians.</summary>
    private bool HasOnePhase =>
        Columns.Where(column => column.Quantity == Quantity.Phase).GroupBy(phase => phase.Rank).All(same => same.Count() == 1 && same.First().IsPlain);

    /// <summary>Reads headings, in the words of the program that wrote them.</summary>
    public static Header Of(char separator, IReadOnlyList<Cell> cells) =>
        AnritsuExport.TryRead(separator, cells)
        ?? RohdeSchwarzExport.TryRead(separator, cells)
        ?? ScikitRfExport.TryRead(separator, cells)
        ?? HfssReport.TryRead(separator, cells)
        ?? new(separator, [.. cells.Select((cell, index) => Headings.Parse(index, cell))]);

    /// <summary>The error for a header that does not say where the weights are.</summary>
    /// <param name="place">The header, or the first row where there is none.</param>
    /// <param name="example">A <c>Columns</c> setting of the right width.</param>
    public static FileErrorException NoWeights(Cell place, string example) => place.Error(
        FileErrorKind.Columns,
        $"No columns give the weights. The header must name re and im, or phase_deg or phase_rad; for a sweep, a frequency and a phase for each state, with their units. Or name the columns yourself, as in {example}.");

    private bool Has(Quantity quantity) => Columns.Any(column => column.Quantity == quantity && column.IsPlain);
}
