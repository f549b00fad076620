using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using DiscreteBeamforming.Benchmarks;

const string Folder = "BenchmarkDotNet.Artifacts";

switch (args)
{
    case ["--latency"]:
        Latency.Write(Console.Out);
        return 0;

    case [] or ["--cases", _]:
        try
        {
            return Measure(args is [_, var pattern] ? pattern : "");
        }
        catch (System.Text.RegularExpressions.RegexParseException error)
        {
            Console.Error.WriteLine($"--cases: {error.Message}");
            return 1;
        }

    default:
        Console.Error.WriteLine($"""
            Usage:
              Solver.Benchmarks                 times every case, and writes ratios.md, times.csv and performance.png to {Folder}
              Solver.Benchmarks --cases REGEX   the same for the cases whose names match, such as '^(textbook|2 bits), N=64$'
              Solver.Benchmarks --latency       prints percentiles of single calls
            """);
        return args is ["--help" or "-h"] ? 0 : 1;
}

static int Measure(string pattern)
{
    Case[] cases = Catalogue.Matching(pattern);
    if (cases.Length == 0)
    {
        Console.Error.WriteLine($"--cases: no name matches '{pattern}'. The names are like '{Catalogue.All[0].Name}'.");
        return 1;
    }

    Agreement.Check();
    Summary summary = BenchmarkRunner.Run<SolverBenchmarks>(ManualConfig.CreateEmpty()
        .AddJob(Jobs.For(pattern)).AddLogger(new BriefLogger()).AddColumnProvider(DefaultColumnProviders.Job).WithArtifactsPath(Folder).WithBuildTimeout(TimeSpan.FromMinutes(10)));
    if (summary.Reports.IsEmpty || summary.Reports.Any(report => !report.Success))
    {
        Console.Error.WriteLine($"A build did not run. The log in {Folder} says why.");
        return 1;
    }

    Times[] builds = [.. summary.Reports.Select(report => Times.Of(report, cases))];
    string tables = string.Join('\n', summary.HostEnvironmentInfo.ToFormattedString()) + '\n' + Report.Of(builds);
    File.WriteAllText(Path.Combine(Folder, "ratios.md"), tables);
    File.WriteAllLines(Path.Combine(Folder, "times.csv"), Times.Csv(builds));
    TimePlot.Write(Path.Combine(Folder, "performance.png"), builds);
    Console.WriteLine(tables);
    return 0;
}
