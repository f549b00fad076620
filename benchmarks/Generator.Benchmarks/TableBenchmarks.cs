using System.Text;
using BenchmarkDotNet.Attributes;
using DiscreteBeamforming.InMemoryBuild;

namespace DiscreteBeamforming.Benchmarks;

/// <summary>A whole build with a table of four measured states for each element, beside one with ideal states.</summary>
[InvocationCount(1), WarmupCount(3), IterationCount(5)]
public class TableBenchmarks
{
    private readonly Project _ideal = Project.OfSpec("N = 4096, Bits = 2");
    private readonly string _table = Table(4096);
    private readonly string _tenTimes = Table(40_960);

    [GlobalSetup]
    public void Setup() => Steps.Valid(Project.OfSpec("N = 4096, AlphabetFile = \"panel.csv\"", new ProjectFile("panel.csv", _table)));

    [Benchmark]
    public Task<long> NoTable() => Steps.BuildAsync(_ideal);

    [Benchmark(Baseline = true)]
    public Task<long> Table4096() => BuildAsync(4096, _table);

    [Benchmark]
    public Task<long> Table40960() => BuildAsync(40_960, _tenTimes);

    /// <summary>The file is a new object each time, since the generator remembers what it read from one.</summary>
    private static Task<long> BuildAsync(int n, string table) => Steps.BuildAsync(Project.OfSpec($"N = {n}, AlphabetFile = \"panel.csv\"", new ProjectFile("panel.csv", table)));

    private static string Table(int elements)
    {
        var random = new Random(1);
        var table = new StringBuilder("element,state,phase_deg,magnitude_db\n");
        for (int row = 0; row < 4 * elements; row++)
        {
            table.Append(FormattableString.Invariant($"{row / 4},{row % 4},{(90 * (row % 4)) + (20 * random.NextDouble()):F2},{-2 * random.NextDouble():F2}\n"));
        }

        return table.ToString();
    }
}
