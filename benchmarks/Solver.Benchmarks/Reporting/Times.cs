using System.Globalization;
using BenchmarkDotNet.Engines;
using BenchmarkDotNet.Reports;

namespace DiscreteBeamforming.Benchmarks;

/// <summary>What one build measured.</summary>
/// <param name="Job">The build.</param>
/// <param name="VectorBits">The width that its process printed.</param>
/// <param name="Turns">By the name of a case, the nanoseconds per channel in each of its turns, in ascending order.</param>
internal sealed record Times(string Job, string VectorBits, Dictionary<string, double[]> Turns)
{
    public string Title => $"{Job}, {VectorBits}-bit vectors";

    /// <summary>The fastest turn, since other work on a host only ever adds time. NaN for a case that did not run.</summary>
    public double this[string subject, int n] => Turns.GetValueOrDefault(Case.NameOf(subject, n))?[0] ?? double.NaN;

    public double SlowestHardInput(string subject, int n) =>
        Catalogue.All.Where(item => item.N == n && item.Subject.StartsWith(subject + ':', StringComparison.Ordinal)).Select(item => this[item.Subject, n]).DefaultIfEmpty(double.NaN).Max();

    public static Times Of(BenchmarkReport report, Case[] cases)
    {
        string Printed(string start) => report.ExecuteResults.SelectMany(result => result.StandardOutput).Single(line => line.StartsWith(start, StringComparison.Ordinal))[start.Length..];
        double[] iterations = [.. report.AllMeasurements.Where(measured => measured.Is(IterationMode.Workload, IterationStage.Actual)).Select(measured => measured.Nanoseconds)];
        if (Printed(SolverBenchmarks.TurnsLine) != iterations.Length.ToString(CultureInfo.InvariantCulture))
        {
            throw new InvalidOperationException("BenchmarkDotNet ran iterations that it did not report, so they cannot be matched to the cases.");
        }

        int[] calls = Array.ConvertAll(Printed(SolverBenchmarks.CallsLine).Split(' '), int.Parse);
        double[] TurnsOf(int c) => [.. iterations.Chunk(cases.Length).Select(pass => pass[c] / calls[c] / cases[c].ChannelsInCall).Order()];
        return new(report.BenchmarkCase.Job.Id, Printed(SolverBenchmarks.WidthLine), Enumerable.Range(0, cases.Length).ToDictionary(c => cases[c].Name, TurnsOf));
    }

    public static IEnumerable<string> Csv(Times[] builds) =>
    [
        "build,vector_bits,case,fastest_ns,median_ns",
        .. builds.SelectMany(t => t.Turns.Select(turns => FormattableString.Invariant($"{t.Job},{t.VectorBits},\"{turns.Key}\",{turns.Value[0]:F1},{turns.Value[turns.Value.Length / 2]:F1}"))),
    ];
}
