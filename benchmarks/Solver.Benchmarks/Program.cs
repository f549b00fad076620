using System.CommandLine;
using System.CommandLine.Parsing;
using System.Text.RegularExpressions;
using DiscreteBeamforming.Benchmarks;

var names = new Argument<string[]>("tables") { Description = "The tables to measure. 'all' is the full report, and 'manual' is what the docs show.", DefaultValueFactory = _ => ["targets"] };
names.AcceptOnlyFromAmong([.. Report.Tables.Concat(Manual.Tables).Select(table => table.Name).Distinct(), "all", "manual"]);
var rows = new Option<Regex?>("--rows") { Description = "Only the rows whose labels match this regular expression.", CustomParser = ParsePattern };
var sizes = new Option<int[]>("--n") { Description = "Only these of a table's sizes.", AllowMultipleArgumentsPerToken = true };
var seconds = new Option<double?>("--seconds") { Description = "How long the turns take, after warming up. By default each case has about 30 turns." };
var listTimes = new Option<bool>("--times") { Description = "Also lists each case's nanoseconds." };
var save = new Option<FileInfo>("--save") { Description = "Writes that list to a file." };

var latency = new Command("latency", "Prints percentiles of single calls.") { sizes };
latency.SetAction(parsed => Latency.Write(Console.Out, parsed.GetValue(sizes) ?? []));

var saved = new Argument<FileInfo[]>("times") { Description = "What --save wrote of 'manual', for each build.", Arity = ArgumentArity.OneOrMore }.AcceptExistingOnly();
var pages = new Option<FileInfo[]>("--pages") { Description = "Markdown files whose marked tables are rewritten.", AllowMultipleArgumentsPerToken = true }.AcceptExistingOnly();
var merge = new Command("merge", "Prints the manual's tables with several builds side by side.") { saved, pages };
merge.SetAction(parsed => Measurement.Merge(parsed.GetRequiredValue(saved), parsed.GetValue(pages) ?? []));

var command = new RootCommand("Times today's code, the release and the baselines by turns, and prints their ratios beside the targets.")
{
    names, rows, sizes, seconds, listTimes, save, latency, merge,
};
command.SetAction(parsed => Measurement.Run(
    parsed.GetRequiredValue(names), new(parsed.GetValue(rows), parsed.GetValue(sizes) ?? []), parsed.GetValue(seconds), parsed.GetValue(listTimes), parsed.GetValue(save)));

try
{
    return command.Parse(args).Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
}
catch (Exception error) when (error is InvalidDataException or IOException or UnauthorizedAccessException or DiscreteBeamforming.CalibrationFileException)
{
    Console.Error.WriteLine(error.Message);
    return 1;
}

static Regex? ParsePattern(ArgumentResult result)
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
