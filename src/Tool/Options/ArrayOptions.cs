using System.CommandLine;
using DiscreteBeamforming.Tool.Arrays;

namespace DiscreteBeamforming.Tool.Options;

/// <summary>The options that every command shares: the array's size, alphabet, gains, groups and wire format.</summary>
internal sealed class ArrayOptions
{
    private const int MaxElements = 1 << 22;

    private readonly WireOptions _wire = new();
    private readonly Option<string?> _parameter = Values.Text("--parameter", "S21", "The S-parameter that is the weight, where a file has several.");
    private readonly Option<string?> _headings = Values.Text("--alphabet-columns", "LIST", "Names the columns of a calibration table, such as -,phase_deg. A - ignores one.");
    private readonly Option<string?> _gains = Values.Text("--gains", "FILE", "A gain for each element: a table, or a pattern in quotes such as 'feed*.s2p'.");
    private readonly Option<string?> _gainsParameter = Values.Text("--gains-parameter", "S21", "The S-parameter that is the gain.");
    private readonly Option<string?> _gainsHeadings = Values.Text("--gains-columns", "LIST", "Names the columns of a table of gains.");
    private readonly Option<string?> _groups = Values.Text("--groups", "GROUPS", "Elements that switch together: rows, columns, tiles such as 2x4, each element's group such as 0,0,1,1, or a file of those.");

    private readonly Option<double?> _frequency = Values.Of<double?>(
        "--frequency", "HZ", "The frequency at which files are read, such as 5.8e9 or 5.8GHz.", "a number of hertz, such as 5.8e9 or 5.8GHz", text => Values.Hertz(text));

    public ArrayOptions() => Elements.Aliases.Add("-n");

    public AlphabetOptions Alphabet { get; } = new();

    public Option<int?> Elements { get; } = Values.Whole("--elements", "N", "The number of elements, where no file tells it.", 1, MaxElements);

    public Option<int?> Rows { get; } = Values.Whole("--rows", "R", "The number of rows of a grid.", 1, MaxElements);

    public Option<string?> Columns { get; } = Values.Text("--columns", "C", "The number of columns of a grid. A list of headings stands for --alphabet-columns.");

    public Option[] All => [.. Alphabet.All, _frequency, _parameter, _headings, _gains, _gainsParameter, _gainsHeadings, Elements, Rows, Columns, _groups, .. _wire.All];

    /// <summary>Options that only make sense together. One that is given replaces all that were recorded of its family.</summary>
    private Option[][] Families => [[.. Alphabet.All, _parameter, _headings], [_frequency], [_gains, _gainsParameter, _gainsHeadings], [Elements, Rows, Columns], [_groups], _wire.All];

    /// <summary>What the options say of the array.</summary>
    /// <param name="parsed">The command line.</param>
    /// <param name="frequencySetsWavelength">Whether --frequency has a use besides reading files.</param>
    /// <exception cref="ArgumentException">The options contradict each other.</exception>
    public ArraySpec Read(ParseResult parsed, bool frequencySetsWavelength = false)
    {
        AlphabetChoice alphabet = Alphabet.Choose(parsed);
        parsed.Require(_parameter, Alphabet.File, _gains);
        parsed.Require(_headings, Alphabet.File, _gains);
        parsed.Require(_gainsParameter, _gains);
        parsed.Require(_gainsHeadings, _gains);
        if (alphabet.File is null)
        {
            parsed.Exclude(_gainsParameter, _parameter);
            parsed.Exclude(_gainsHeadings, _headings);
        }

        if (!frequencySetsWavelength)
        {
            parsed.Require(_frequency, Alphabet.File, _gains);
        }

        string? columns = parsed.GetValue(Columns);
        bool namesHeadings = columns is not null && columns.Any(char.IsLetter) && (parsed.Has(Alphabet.File) || parsed.Has(_gains)) && !parsed.Has(_headings);
        string? headings = namesHeadings ? columns : parsed.GetValue(_headings);
        var settings = new FileSettings(parsed.GetValue(_frequency), parsed.GetValue(_parameter), headings, parsed.GetValue(_gains), parsed.GetValue(_gainsParameter), parsed.GetValue(_gainsHeadings));
        var files = new CalibrationSources(alphabet, settings, frequencySetsWavelength);
        return new ArraySpec(alphabet, files, parsed.GetValue(Elements), GridOf(parsed, namesHeadings ? null : columns), parsed.GetValue(_groups), _wire.Choose(parsed));
    }

    /// <summary>The options of the array that were given, as arguments again.</summary>
    public IEnumerable<string> Arguments(ParseResult parsed) => ArgumentsOf(parsed, All);

    /// <summary>Parses arguments that describe an array and nothing else.</summary>
    public ParseResult Parse(IEnumerable<string> arguments)
    {
        var command = new Command("array");
        Array.ForEach(All, command.Add);
        return Parsing.Parse(command, arguments);
    }

    /// <summary>The options that were given, and those of an earlier command line for whatever they leave out.</summary>
    public ParseResult Merge(ParseResult parsed, IEnumerable<string> earlier)
    {
        ParseResult recorded = Parse(earlier);
        List<string> arguments = [.. Families.SelectMany(family => ArgumentsOf(family.Any(parsed.Has) ? parsed : recorded, family))];

        // A recorded frequency served the recorded files.
        if (!parsed.Has(_frequency) && !arguments.Contains(Alphabet.File.Name) && !arguments.Contains(_gains.Name) && arguments.IndexOf(_frequency.Name) is >= 0 and int unused)
        {
            arguments.RemoveRange(unused, 2);
        }

        return Parse(arguments);
    }

    private static IEnumerable<string> ArgumentsOf(ParseResult parsed, Option[] options) =>
        options.Where(parsed.Has).SelectMany(option => parsed.GetResult(option)!.Tokens.Select(token => token.Value).Prepend(option.Name));

    private Grid? GridOf(ParseResult parsed, string? columnText)
    {
        (int? elements, int? rows) = (parsed.GetValue(Elements), parsed.GetValue(Rows));
        int? columns = columnText is null ? null
            : int.TryParse(columnText, out int count) && count is >= 1 and <= MaxElements ? count
            : throw new ArgumentException(FormattableString.Invariant($"--columns takes a whole number from 1 to {MaxElements:N0}, but got '{columnText}'."));
        if (rows is null && columns is null)
        {
            return null;
        }

        var grid = new Grid(rows ?? Math.Max(1, elements / columns ?? 1), columns ?? Math.Max(1, elements / rows ?? 1));
        long n = (long)grid.Rows * grid.Columns;
        return n > MaxElements ? throw new ArgumentException(FormattableString.Invariant($"An array has at most {MaxElements:N0} elements, but --rows and --columns make {n:N0}."))
            : (elements ?? n) != n ? throw new ArgumentException(FormattableString.Invariant($"--elements is {elements}, but a grid of {grid.Rows} by {grid.Columns} has {n}."))
            : grid;
    }
}
