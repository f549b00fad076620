using System.Text.RegularExpressions;

namespace DiscreteBeamforming.Shared;

/// <summary>Reads the headings of Rohde &amp; Schwarz analysers, <c>freq[Hz];db:Trc1_S21;ang:Trc1_S21</c>, whose angles are in degrees.</summary>
internal static class RohdeSchwarzExport
{
    private static readonly Regex Heading = new(@"^(?<format>re|im|db|mag|ang):(?<trace>.+?)(?:_(?<parameter>S[a-z]{0,2}[0-9]+))?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    /// <summary>A trace that is converted to an impedance or an admittance, as in <c>re:Trc2_Z&lt;-S21</c>.</summary>
    private static readonly Regex Converted = new(@"(?<![A-Za-z])[ZY](?:<-|\u2190|_S|[0-9]{2}|$)");

    public static Header? TryRead(char separator, IReadOnlyList<Cell> cells) =>
        cells.Count > 2 && cells[0].Text.StartsWith("freq", StringComparison.OrdinalIgnoreCase) && Heading.IsMatch(cells[1].Text)
            ? new(separator, [.. cells.Select(Read)], "a Rohde & Schwarz export")
            : null;

    private static Column Read(Cell cell, int index)
    {
        Match match = Heading.Match(cell.Text);
        if (!match.Success)
        {
            return Headings.Parse(index, cell);
        }

        Column own = Headings.Parse(index, cell);
        string format = match.Groups["format"].Value.ToLowerInvariant();
        Column column = Headings.Parse(index, cell, format != "ang" ? format : own.Unit == Unit.Radians ? "phase_rad" : "phase_deg");
        return Converted.IsMatch(cell.Text) ? column.As(Role.Foreign) : column with { Parameter = own.Parameter, Trace = match.Groups["trace"].Value };
    }
}
