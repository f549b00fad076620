using System.CommandLine;
using System.Numerics;
using System.Runtime;
using System.Text.RegularExpressions;
using DiscreteBeamforming.Benchmarks;

string[] names = [.. Report.Tables.Select(table => table.Name).Distinct()];
var tablesArgument = new Argument<string[]>("tables") { Description = "The tables to measure.", DefaultValueFactory = _ => ["targets"] };
tablesArgument.AcceptOnlyFromAmong([.. names, "all", "latency"]);
var rowsOption = new Option<Regex>("--rows") { Description = "Only the rows whose labels match this regular expression.", DefaultValueFactory = _ => new(""), CustomParser = ParsePattern };
var sizesOption = new Option<int[]>("--n") { Description = "Only these of a table's sizes.", AllowMultipleArgumentsPerToken = true };
var secondsOption = new Option<double?>("--seconds") { Description = "How long the turns take, after warming up. By default each case has about 30." };
var timesOption = new Option<bool>("--times") { Description = "Also lists each case's nanoseconds." };
var command = new RootCommand("Times today's code, the release and the baselines by turns, and prints their ratios beside the targets.")
{
    tablesArgument, rowsOption, sizesOption, secondsOption, timesOption,
};
command.SetAction(Measure);
return command.Parse(args).Invoke();

int Measure(ParseResult parsed)
{
    (string[] chosen, Regex rows, int[] sizes) = (parsed.GetRequiredValue(tablesArgument), parsed.GetRequiredValue(rowsOption), parsed.GetValue(sizesOption) ?? []);
    Table[] tables = Array.FindAll(Report.Tables, table => chosen.Contains(table.Name) || chosen.Contains("all"));
    string Markdown(Table table, Times times) => table.Markdown(times, row => rows.IsMatch(row.Label), n => sizes is [] || sizes.Contains(n));

    Console.WriteLine($"## {(JitInfo.GetCompiledMethodCount() > 0 ? "JIT" : "NativeAOT")}, {8 * Vector<byte>.Count}-bit vectors");
    if (chosen.Contains("latency"))
    {
        Latency.Write(Console.Out);
        if (tables is [])
        {
            return 0;
        }
    }

    var needs = new Times([]);
    Array.ForEach(tables, table => Markdown(table, needs));
    Entrant[] entrants = [.. needs.Asked];
    WriteNotes(entrants);
    Dictionary<Entrant, double> measured = Turns.Take(entrants, TimeSpan.FromSeconds(parsed.GetValue(secondsOption) ?? Math.Max(1, 0.045 * entrants.Length)));
    string[] sections = [.. from table in tables let text = Markdown(table, new(measured)) where text.Length > 0 select $"\n### {table.Name}: {table.Title}\n\n{text}"];
    if (sections is [])
    {
        Console.Error.WriteLine("No figure that this build can measure fits the tables, rows and sizes that were asked for.");
        return 1;
    }

    Console.Write(string.Concat(sections));
    if (parsed.GetValue(timesOption))
    {
        Console.WriteLine($"\n### Nanoseconds for each channel\n\n| Case | Time |\n| --- | --: |{string.Concat(measured.Select(time => $"\n| {time.Key} | {time.Value:N1} |"))}");
    }

    return 0;
}

static void WriteNotes(Entrant[] entrants)
{
    (bool Applies, string Text)[] notes =
    [
        (!Entrant.HasRelease && entrants.Any(entrant => entrant.OfRelease), "Ratios to the release are left out: build.sh links it in."),
        (RunTimeSolvers.VaractorFolder is null && entrants.Any(entrant => entrant.Case.Subject == Subject.Varactor), "The varactor is left out: BEAM_TEST_DATA names no folder that holds varactor-shifter."),
        (!GeneratedSolvers.EverySolver, "This build leaves out most generated solvers, I/Q and batches: `build.sh aot-all` has them."),
    ];
    Console.Write(string.Concat(notes.Where(note => note.Applies).Select(note => $"\n{note.Text}\n")));
}

static Regex? ParsePattern(System.CommandLine.Parsing.ArgumentResult result)
{
    try
    {
        return new(result.Tokens[0].Value, RegexOptions.IgnoreCase);
    }
    catch (RegexParseException error)
    {
        result.AddError($"--rows: {error.Message}");
        return null;
    }
}
