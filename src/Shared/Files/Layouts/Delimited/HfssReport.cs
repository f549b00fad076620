using System.Text.RegularExpressions;

namespace DiscreteBeamforming.Shared;

/// <summary>Reads the headings of an HFSS report: the swept variables, as in <c>$L [mm]</c>, and then results such as <c>ang_deg(S(1,1)) [deg] - C='2pF'</c>.</summary>
internal static class HfssReport
{
    private const string Function = @"(?<function>dB|dB20|dB10|mag|abs|re|im|c?ang_(?:deg|rad)(?:_val)?|arg)";
    private const string Tail = @"\s*(?<tail>(?:\[[^\]]*\])?(?:\s*-\s+.*)?)$";

    private static readonly Regex Result = new($@"^{Function}\((?<argument>\w+\([^()]*\))\)(?:_[0-9]+)?{Tail}", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    /// <summary>Arithmetic on a result, such as a difference of two phases or a squared magnitude.</summary>
    private static readonly Regex Formula = new(@"\)\)\s*[-+*/^]\s*(?:[0-9(]|\w+\()|^[-0-9.*]+\w+\(\w+\(");

    private static readonly Regex Variable = new(@"^\$?\w+ \[[^\]]*\]$");

    public static Header? TryRead(char separator, IReadOnlyList<Cell> cells)
    {
        cells = separator == ',' ? Rejoin(cells) : cells;
        int first = cells.TakeWhile(cell => !Result.IsMatch(cell.Text)).Count();
        if (first == cells.Count)
        {
            return null;
        }

        List<Column> columns = [.. cells.Select(Read)];
        bool hasPhase = columns.Skip(first).Any(column => column.Quantity is Quantity.Phase or Quantity.Real);
        return new(separator, [.. columns.Select(column => hasPhase && column.Index < first ? AsVariable(column) : column)], "an HFSS report") { HasGaps = true };
    }

    private static Column Read(Cell cell, int index)
    {
        Match match = Result.Match(cell.Text);
        if (!match.Success)
        {
            Column other = Headings.Parse(index, cell);
            return Formula.IsMatch(cell.Text) ? other with { Role = Role.Derived, Rank = Math.Max(other.Rank, Column.Qualified) } : other;
        }

        string function = match.Groups["function"].Value.ToLowerInvariant();
        string argument = match.Groups["argument"].Value;
        string name = function.StartsWith("db", StringComparison.Ordinal) ? "dB" : function.Replace("_val", "");
        Column column = Headings.Parse(index, cell, $"{name} {argument} {match.Groups["tail"].Value}") with { Scaling = function == "db10" ? Scaling.TenLog : Scaling.None };

        // Gamma is a port's propagation constant here.
        return argument.StartsWith("Gamma(", StringComparison.Ordinal) || Units.Words(argument) is ["z" or "y" or "zt" or "yt" or "zo" or "activez" or "activey", ..]
            ? column.As(Role.Foreign)
            : column;
    }

    /// <summary>A variable may have any name, such as <c>Phase [deg]</c> or <c>loss []</c>, and is still no result.</summary>
    private static Column AsVariable(Column column) => Variable.IsMatch(column.Heading.Text) && (column.IsWeight || column.Quantity == Quantity.Other || !column.IsPlain)
        ? column.As(column.Role == Role.Channel ? Role.Channel : Roles.OfVariable(Setting.Bare(column.Heading.Text))) with { IsVariable = true }
        : column;

    /// <summary>Without quotes, the comma of <c>dB(S(1,1))</c> has split its heading in two.</summary>
    private static List<Cell> Rejoin(IReadOnlyList<Cell> cells)
    {
        static int Depth(Cell cell) => cell.Text.Count(c => c == '(') - cell.Text.Count(c => c == ')');
        var joined = new List<Cell>();
        for (int i = 0; i < cells.Count; i++)
        {
            bool isSplit = i + 1 < cells.Count && Depth(cells[i]) == 2 && Depth(cells[i + 1]) == -2;
            joined.Add(isSplit ? cells[i] with { Text = $"{cells[i].Text},{cells[++i].Text}" } : cells[i]);
        }

        return joined;
    }
}
