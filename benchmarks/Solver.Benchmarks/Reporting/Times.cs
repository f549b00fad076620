using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;

namespace DiscreteBeamforming.Benchmarks;

/// <summary>What one build measured.</summary>
/// <param name="Job">The build.</param>
/// <param name="VectorBits">The width that its processes printed.</param>
/// <param name="ByName">Nanoseconds per call in each case's fastest iteration: other work on a host only ever adds time.</param>
internal sealed record Times(string Job, string VectorBits, Dictionary<string, double> ByName)
{
    public string Title => $"{Job}, {VectorBits}-bit vectors";

    /// <summary>NaN for a case that did not run.</summary>
    public double this[string subject, int n] => ByName.GetValueOrDefault(Case.NameOf(subject, n), double.NaN);

    public double SlowestHardInput(string subject, int n) =>
        Catalogue.All.Where(item => item.N == n && item.Subject.StartsWith(subject + ':', StringComparison.Ordinal)).Select(item => this[item.Subject, n]).DefaultIfEmpty(double.NaN).Max();

    public static string NameOf(BenchmarkCase benchmark) => (string)benchmark.Parameters[nameof(SolverBenchmarks.Name)];

    public static Times[] Of(Summary summary) =>
    [
        .. summary.Reports.GroupBy(report => report.BenchmarkCase.Job.Id).Select(reports => new Times(
            reports.Key,
            string.Join('/', reports.SelectMany(WidthsOf).Distinct()),
            reports.ToDictionary(report => NameOf(report.BenchmarkCase), report => report.ResultStatistics!.Min / Catalogue.Named(NameOf(report.BenchmarkCase)).Calls))),
    ];

    private static IEnumerable<string> WidthsOf(BenchmarkReport report) =>
        from result in report.ExecuteResults
        from line in result.StandardOutput
        where line.StartsWith(SolverBenchmarks.WidthLine, StringComparison.Ordinal)
        select line[SolverBenchmarks.WidthLine.Length..];
}
