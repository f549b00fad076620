namespace DiscreteBeamforming.Shared;

/// <summary>The row that names the columns of a table or a sweep.</summary>
/// <param name="Separator">What parts the cells of the rows below it.</param>
/// <param name="Columns">One for each of its cells.</param>
internal sealed record Header(char Separator, IReadOnlyList<Column> Columns)
{
    /// <summary>Whether the states are columns, and not rows.</summary>
    public bool IsSweep => Has(Quantity.Frequency) && !(HasOnePhase || IsCartesian || Has(Quantity.State) || Has(Quantity.Element));

    public bool IsCartesian => Has(Quantity.Real) && Has(Quantity.Imaginary);

    public bool GivesWeights => IsSweep || IsCartesian || Has(Quantity.Phase);

    /// <summary>Whether the phase columns are all plain names for the same phase, such as in degrees and in radians.</summary>
    private bool HasOnePhase => All(Quantity.Phase).GroupBy(phase => phase.Rank).All(same => same.Count() == 1 && same.First().IsPlain);

    public static Header Of(char separator, IEnumerable<Cell> cells) => new(separator, [.. cells.Select((cell, index) => Headings.Parse(index, cell))]);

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

    /// <summary>This header with the columns of other S-parameters ignored, so that an analyser's S11 and S21 do not pass for two states.</summary>
    /// <param name="name">The parameter that the user named, or null for the one that all the phases are of.</param>
    public Header ForParameter(string? name)
    {
        Cell start = Columns[0].Heading;
        SParameter? chosen = name is null ? ParameterOfPhases() : SParameter.Parse(name, start);
        if (chosen is null)
        {
            return this;
        }

        return Columns.Any(column => column.Parameter == chosen)
            ? this with { Columns = [.. Columns.Select(column => (column.Parameter ?? chosen) == chosen ? column : column with { Quantity = Quantity.Other })] }
            : throw start.Error(FileErrorKind.Selection, $"No column is headed {chosen}, and this is not a Touchstone file. Leave the S-parameter out.");
    }

    private SParameter? ParameterOfPhases()
    {
        List<SParameter?> named = [.. All(IsCartesian ? Quantity.Real : Quantity.Phase).Select(column => column.Parameter).Distinct()];
        if (named.Contains(null))
        {
            return null;
        }

        return named.Count > 1
            ? throw Columns[0].Heading.Error(FileErrorKind.Selection, $"The file has columns of both {named[0]} and {named[1]}. Name the S-parameter that is the weight.")
            : named.FirstOrDefault();
    }

    private bool Has(Quantity quantity) => Columns.Any(column => column.Quantity == quantity && column.IsPlain);
}
