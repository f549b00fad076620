namespace DiscreteBeamforming.Shared;

/// <summary>The row that names the columns of a table or a sweep.</summary>
internal sealed class Header
{
    public Header(char separator, List<Cell> cells)
    {
        Separator = separator;
        Columns = [.. cells.Select((cell, index) => Headings.Parse(index, cell))];

        // One plainly named phase beside a frequency is a table, even if it is there in both units.
        List<Column> phases = All(Quantity.Phase);
        bool onePhase = phases.TrueForAll(phase => phase.IsPlain) && phases.Select(phase => phase.Rank).Distinct().Count() == phases.Count;
        IsSweep = Has(Quantity.Frequency) && !(onePhase || IsCartesian || Has(Quantity.State) || Has(Quantity.Element));
    }

    public char Separator { get; }

    public IReadOnlyList<Column> Columns { get; }

    /// <summary>Whether the states are columns, and not rows.</summary>
    public bool IsSweep { get; }

    public bool IsCartesian => Has(Quantity.Real) && Has(Quantity.Imaginary);

    public bool GivesWeights => IsSweep || IsCartesian || Has(Quantity.Phase);

    /// <summary>The error for a header that does not say where the weights are.</summary>
    public static FileErrorException NoWeights(Cell place) => place.Error(
        FileErrorKind.Columns,
        $"No columns give the weights. The header must name re and im, or phase_deg or phase_rad; for a sweep, a frequency and a phase for each state, with their units.");

    /// <summary>All the columns of a quantity, however they are named.</summary>
    public List<Column> All(Quantity quantity) => [.. Columns.Where(column => column.Quantity == quantity)];

    /// <summary>The column that names a quantity most plainly, or null. A tie is an error.</summary>
    public Column? Single(Quantity quantity)
    {
        List<Column> found = [.. All(quantity).Where(column => column.IsPlain).OrderBy(column => column.Rank)];
        return found.Count > 1 && found[0].Rank == found[1].Rank
            ? throw found[1].Heading.Error(FileErrorKind.Columns, $"Columns {found[0].Heading.Shown} and {found[1].Heading.Shown} name the same thing. Rename or remove one.")
            : found.FirstOrDefault();
    }

    public bool Has(Quantity quantity) => Columns.Any(column => column.Quantity == quantity && column.IsPlain);
}
