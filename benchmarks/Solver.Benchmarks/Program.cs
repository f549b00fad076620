using System.Text.RegularExpressions;
using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Exporters.Csv;
using BenchmarkDotNet.Filters;
using BenchmarkDotNet.Loggers;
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
        Agreement.Check();
        var wanted = new Regex(args is [_, var pattern] ? pattern : "");
        IConfig config = ManualConfig.CreateEmpty()
            .AddJob(Jobs.All).AddLogger(ConsoleLogger.Default).AddExporter(CsvExporter.Default).AddColumnProvider(DefaultColumnProviders.Instance)
            .AddFilter(new SimpleFilter(benchmark => wanted.IsMatch(Times.NameOf(benchmark))))
            .WithSummaryStyle(SummaryStyle.Default.WithMaxParameterColumnWidth(60)).WithArtifactsPath(Folder).WithBuildTimeout(TimeSpan.FromMinutes(10));
        Summary summary = BenchmarkRunner.Run<SolverBenchmarks>(config);
        if (summary.Reports.IsEmpty || summary.Reports.Any(report => report.ResultStatistics is null))
        {
            Console.Error.WriteLine("No case matches, or one did not run. The log above says which.");
            return 1;
        }

        Times[] builds = Times.Of(summary);
        string tables = Report.Of(builds);
        File.WriteAllText(Path.Combine(Folder, "ratios.md"), tables);
        TimePlot.Write(Path.Combine(Folder, "performance.png"), builds);
        Console.WriteLine(tables);
        return 0;

    default:
        Console.Error.WriteLine($"""
            Usage:
              Solver.Benchmarks                 times every case, and writes ratios.md and performance.png to {Folder}
              Solver.Benchmarks --cases REGEX   the same for the cases whose names match, such as '^(textbook|2 bits), N=64$'
              Solver.Benchmarks --latency       prints percentiles of single calls
            """);
        return args is ["--help" or "-h"] ? 0 : 1;
}
