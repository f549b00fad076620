using System.Text.RegularExpressions;

namespace DiscreteBeamforming.Shared;

/// <summary>Reads the headings of Anritsu's analysers, <c>PNT,FREQ1.GHZ,LOGMAG1,PHASE1.DEG</c>, whose digits number the traces.</summary>
internal static class AnritsuExport
{
    private const string Writer = "an Anritsu export";

    private static readonly Regex Heading = new(@"^(?<name>[A-Z]+)(?<trace>[0-9]+)(?:\.(?<unit>[A-Z]+))?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    public static Header? TryRead(char separator, IReadOnlyList<Cell> cells) =>
        cells.Count > 2 && cells[0].Text.Equals("PNT", StringComparison.OrdinalIgnoreCase) && Heading.IsMatch(cells[1].Text)
            ? new(separator, [.. cells.Select(Read)], Writer)
            : null;

    /// <summary>Gives each trace its S-parameter, which a line such as <c>!PARAMETER,S11,S21</c> lists above the header.</summary>
    public static Block NameTraces(Block block, Passage above)
    {
        List<string?> traces = [.. block.Columns.Select(column => column.Trace).Where(trace => trace is not null).Distinct()];
        for (LineReader lines = above.Open(); block.Header.Writer == Writer && lines.Peek() is string line; lines.Skip())
        {
            if (Units.Words(line) is ["parameter" or "parameters", ..])
            {
                ParameterName.Extract(line, out List<ParameterName> named, out _);
                if (named.Count == traces.Count)
                {
                    return block.With(column => column.Trace is null ? column : column with { Parameter = named[traces.IndexOf(column.Trace)] });
                }
            }
        }

        return block;
    }

    private static Column Read(Cell cell, int index)
    {
        Match match = Heading.Match(cell.Text);
        if (!match.Success)
        {
            return Headings.Parse(index, cell);
        }

        Column column = Headings.Parse(index, cell, $"{match.Groups["name"].Value} {match.Groups["unit"].Value}");
        return (column.Quantity == Quantity.Other ? column.As(Role.Note) : column) with { Trace = match.Groups["trace"].Value };
    }
}
