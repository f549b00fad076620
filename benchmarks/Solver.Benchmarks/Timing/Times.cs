using System.Globalization;

namespace DiscreteBeamforming.Benchmarks;

/// <summary>What one build measured. A figure is first worked out on no times at all, which shows the cases that it needs.</summary>
/// <param name="build">The compiler and the vector width.</param>
/// <param name="nanoseconds">For each channel, by the name of an <see cref="Entrant"/>.</param>
internal sealed class Times(string build, Dictionary<string, double> nanoseconds)
{
    private readonly List<Entrant> _asked = [];

    public static bool IsJit => System.Runtime.JitInfo.GetCompiledMethodCount() > 0;

    public static string ThisBuild => $"{(IsJit ? "JIT" : "NativeAOT")}, {8 * System.Numerics.Vector<byte>.Count}-bit vectors";

    public string Build => build;

    public IEnumerable<Entrant> Asked => _asked.Distinct();

    /// <summary>A heading that names the build, and then a line for each case.</summary>
    public IEnumerable<string> Lines => nanoseconds.Select(time => FormattableString.Invariant($"{time.Key}\t{time.Value:F2}")).Prepend($"{build}\tnanoseconds");

    /// <summary>NaN for a case that did not run.</summary>
    public double this[Case item, int n, bool ofRelease = false]
    {
        get
        {
            _asked.Add(new(item with { N = n }, ofRelease));
            return nanoseconds.GetValueOrDefault(_asked[^1].ToString(), double.NaN);
        }
    }

    /// <summary>Reads a file of <see cref="Lines"/>.</summary>
    public static Times Load(FileInfo file)
    {
        string[][] lines = [.. File.ReadLines(file.FullName).Select(line => line.Split('\t'))];
        return lines is [[var build, "nanoseconds"], .. var times] && times.All(line => line is [_, var time] && double.TryParse(time, CultureInfo.InvariantCulture, out _))
            ? new(build, times.ToDictionary(line => line[0], line => double.Parse(line[1], CultureInfo.InvariantCulture)))
            : throw new InvalidDataException($"{file} was not written by --save.");
    }

    public double TimesFasterThanRelease(Case item, int n) => this[item, n, ofRelease: true] / this[item, n];
}
