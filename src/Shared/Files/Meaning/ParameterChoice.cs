using System.Text.RegularExpressions;

namespace DiscreteBeamforming.Shared;

/// <summary>Leaves in a file's blocks only the columns of one S-parameter, so that an analyser's S11 and S21 do not pass for two states.</summary>
internal sealed class ParameterChoice
{
    private const int MostListed = 16;

    /// <summary>Where S0 or S10 heads a column, S11 beside it is a state too.</summary>
    private static readonly Regex StateName = new(@"(?<![A-Za-z])[Ss][0-9]+");

    private readonly CalibrationRequest _request;
    private readonly Cell _start;

    public ParameterChoice(List<Block> blocks, CalibrationRequest request)
    {
        (_request, _start) = (request, blocks[0].Columns[0].Heading);
        blocks = WithSides(request.ParameterName is null ? WithStateNames(blocks) : blocks);
        List<Column> weights = [.. blocks.SelectMany(block => block.Columns).Where(column => column.IsWeight)];
        List<ParameterName> all = Named(weights);
        Chosen = request.ParameterName is string name ? Match(name, all) : OfLeads(weights);
        HasOthers = all.Count > 1;
        IsUsed = request.ParameterName is not null && Chosen is not null;

        // A column that names no parameter yields to one of the same kind that names the parameter asked for.
        bool hasLead = IsUsed && weights.Exists(column => IsLead(column) && column.Parameter == Chosen);
        bool hasSize = hasLead && weights.Exists(column => column.IsSize && column.Parameter == Chosen);
        bool IsOther(Column column) => column.Parameter is null ? column.IsWeight && (column.IsSize ? hasSize : hasLead) : column.Parameter != Chosen;
        Blocks = Chosen is null ? blocks : blocks.ConvertAll(block => block.With(column => IsOther(column) && column.Role != Role.Foreign ? column.As(Role.Unselected) : column));
    }

    public List<Block> Blocks { get; }

    public ParameterName? Chosen { get; }

    public bool HasOthers { get; }

    /// <summary>Whether the request named a parameter, and the file has it.</summary>
    public bool IsUsed { get; }

    public static FileErrorException NoSuchVariable(Cell place, Setting filter) =>
        place.Error(FileErrorKind.Selection, $"Nothing in the file has {(place with { Text = filter.ToString() }).Shown}. Check the variable's name and its value, or leave it out.");

    /// <summary>The error for columns of several parameters.</summary>
    public static FileErrorException Several(Cell place, List<ParameterName> named, CalibrationRequest request) => place.Error(
        FileErrorKind.Selection,
        $"The file has columns of {(named.Count == 2 ? "both " : "")}{List(named)}. Name the S-parameter that is the weight, as in {request.ShowParameter((named.Find(name => !name.IsReflection) ?? named[0]).ToString())}.");

    public static List<ParameterName> Named(IEnumerable<Column> columns) => [.. columns.Select(column => column.Parameter).OfType<ParameterName>().Distinct()];

    /// <summary>Whether a heading is of a reflection (true) or of a transmission (false), where it says.</summary>
    public static bool? IsReflection(Column column) => column.Parameter?.IsReflection ?? (Units.Words(column.Heading.Text) switch
    {
        var words when words.Contains("reflection") => true,
        var words when words.Contains("transmission") || words.Contains("insertion") => false,
        _ => null,
    });

    private static bool IsLead(Column column) => column.Quantity is Quantity.Phase or Quantity.Real && column.Role is not (Role.Direction or Role.Derived);

    private static string List(List<ParameterName> named) => named.Count > MostListed
        ? FormattableString.Invariant($"{string.Join(", ", named.Take(MostListed))} and {named.Count - MostListed} more")
        : named.Count == 1 ? named[0].ToString() : $"{string.Join(", ", named.Take(named.Count - 1))} and {named[named.Count - 1]}";

    private static List<Block> WithStateNames(List<Block> blocks) =>
        blocks[0].Columns.Any(column => IsLead(column) && column.Parameter is null && StateName.IsMatch(column.Heading.Text))
            ? blocks.ConvertAll(block => block.With(column => column.Parameter is null ? column : column with { Parameter = null, Label = $"{column.Parameter} {column.Label}" }))
            : blocks;

    /// <summary>A reflection phase beside a transmission phase is a second parameter, though neither has a number.</summary>
    private static List<Block> WithSides(List<Block> blocks)
    {
        static Column Name(Column column) => column is { IsWeight: true, Parameter: null } && IsReflection(column) is bool reflects
            ? column with { Parameter = ParameterName.Parse(reflects ? "reflection" : "transmission") }
            : column;
        return blocks[0].Columns.Where(column => IsLead(column) && column.Parameter is null).Select(IsReflection).OfType<bool>().Distinct().Count() > 1
            ? blocks.ConvertAll(block => block.With(Name))
            : blocks;
    }

    private ParameterName? Match(string name, List<ParameterName> all)
    {
        ParameterName wanted = ParameterName.Parse(name);
        if ((all.Contains(wanted) ? [all[all.IndexOf(wanted)]] : all.FindAll(wanted.Abbreviates)) is [var found])
        {
            return found;
        }

        string others = all.Count == 0 ? "Leave the S-parameter out." : $"It has {List(all)}: write one as in {_request.ShowParameter(all[0].ToString())}.";
        return all.Count == 0 && _request.MayIgnoreParameter ? null : throw _start.Error(FileErrorKind.Selection, $"No column is headed {wanted}, and this is not a Touchstone file. {others}");
    }

    /// <summary>The parameter that all the phases and real parts are of. A plain phase that names none leaves the choice open.</summary>
    private ParameterName? OfLeads(List<Column> weights)
    {
        List<Column> leads = weights.FindAll(IsLead);
        List<ParameterName> named = Named(leads);
        return leads.Exists(column => column is { Parameter: null, IsPlain: true }) ? null : named.Count > 1 ? throw Several(_start, named, _request) : named.FirstOrDefault();
    }
}
