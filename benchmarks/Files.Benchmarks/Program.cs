// Reads a usual file of each layout and one of ten times its size, and prints how time and memory grow.
using System.Diagnostics;
using DiscreteBeamforming;
using static System.FormattableString;

string path = Path.GetTempFileName();
(string Name, int Size, Func<int, IEnumerable<string>> Lines, CalibrationFile File)[] layouts =
[
    ("table, {0:N0} elements of 4 states", 4096, Table, new(path)),
    ("HFSS long, 64 states at {0:N0} frequencies", 201, HfssLong, new(path) { FrequencyHz = 5.1e9 }),
    ("HFSS wide, 64 states at {0:N0} frequencies", 201, HfssWide, new(path) { FrequencyHz = 5.1e9 }),
    ("CST, {0:N0} runs of 1,001 frequencies", 25, Cst, new(path) { FrequencyHz = 5.1e9 }),
    ("Touchstone, {0:N0} frequencies", 1601, Touchstone, new(path) { FrequencyHz = 5.1e9 }),
    ("HullOnly, {0:N0} states", 6500, Grid, new(path) { HullOnly = true }),
];

try
{
    Console.WriteLine("| File | Time | Allocated | Time at 10 times the size | Allocated at 10 times the size |\n|---|--:|--:|--:|--:|");
    foreach ((string name, int size, Func<int, IEnumerable<string>> lines, CalibrationFile file) in layouts)
    {
        (double usualTime, double usualBytes) = Measure(file, lines(size));
        (double largeTime, double largeBytes) = Measure(file, lines(10 * size));
        Console.WriteLine(Invariant(
            $"| {string.Format(System.Globalization.CultureInfo.InvariantCulture, name, size)} | {usualTime:F0} ms | {usualBytes / 1e6:F0} MB | {largeTime / usualTime:F1}× | {largeBytes / usualBytes:F1}× |"));
    }
}
finally
{
    File.Delete(path);
}

// The least of three reads.
static (double Milliseconds, double Bytes) Measure(CalibrationFile file, IEnumerable<string> lines)
{
    File.WriteAllLines(file.Path, lines);
    return Enumerable.Range(0, 3).Select(_ =>
    {
        GC.Collect();
        (long bytes, long start) = (GC.GetAllocatedBytesForCurrentThread(), Stopwatch.GetTimestamp());
        file.Describe();
        return (Stopwatch.GetElapsedTime(start).TotalMilliseconds, (double)(GC.GetAllocatedBytesForCurrentThread() - bytes));
    }).Min();
}

static string Polar(int state, int point, char separator = ',') => Invariant($"{-1 - Math.Abs(Math.Sin(state)):F6}{separator}{(5.6 * state) - (0.01 * point):F6}");

static string Gigahertz(int point) => Invariant($"{5 + (point / 1000.0):F3}");

static IEnumerable<string> Table(int elements) =>
    Enumerable.Range(0, 4 * elements).Select(row => $"{row / 4},{row % 4},{Polar(16 * row, row)}").Prepend("element,state,magnitude_db,phase_deg");

static IEnumerable<string> HfssLong(int points) => Enumerable.Range(0, 64 * points)
    .Select(row => $"{row / points},{Gigahertz(row % points)},{Polar(row / points, row % points)}")
    .Prepend("\"C [fF]\",\"Freq [GHz]\",\"dB(S(1,1)) []\",\"ang_deg(S(1,1)) [deg]\"");

static IEnumerable<string> HfssWide(int points) => Enumerable.Range(0, points)
    .Select(point => Gigahertz(point) + string.Concat(Enumerable.Range(0, 64).Select(state => "," + Polar(state, point))))
    .Prepend("\"Freq [GHz]\"" + string.Concat(Enumerable.Range(0, 64).Select(state => $",\"dB(S(1,1)) [] - C='{state}fF'\",\"ang_deg(S(1,1)) [deg] - C='{state}fF'\"")));

static IEnumerable<string> Cst(int runs) => Enumerable.Range(0, runs).SelectMany(run => Enumerable.Range(0, 1001)
    .Select(point => $"{Gigahertz(point)}\t{Polar(run, point, '\t')}")
    .Prepend($"#Parameters = {{cv={run}}}\n#\"Frequency / GHz\"\t\"S1,1 [Magnitude in dB]\"\t\"S1,1 [Phase in Degrees]\"\n#-----"));

static IEnumerable<string> Touchstone(int points) =>
    Enumerable.Range(0, points).Select(point => Gigahertz(point) + string.Concat(Enumerable.Range(0, 4).Select(entry => " " + Polar(entry, point, ' ')))).Prepend("# GHz S DB R 50");

static IEnumerable<string> Grid(int states) => Enumerable.Range(0, states).Select(code => $"{code / 100},{code % 100},{code / 100},{code % 100}").Prepend("i_code,q_code,re,im");
