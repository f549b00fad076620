using System.Numerics;
using DiscreteBeamforming.Tool.Arrays;

namespace DiscreteBeamforming.Tool.Reports;

/// <summary>One state of an alphabet.</summary>
/// <param name="Element">Its element, or null if all share it.</param>
/// <param name="State">Its number.</param>
/// <param name="Weight">Its weight, before any gain.</param>
/// <param name="Code">What the hardware is sent for it, or null if the codes leave it out.</param>
/// <param name="IsOnHull">Whether it is a corner of the hull, and so can be part of an optimum.</param>
/// <param name="Source">The file or row that gave it.</param>
internal sealed record StateRow(int? Element, int State, Complex Weight, int? Code, bool IsOnHull, string Source)
{
    public double Decibels => new Beam(Weight).PowerDb;

    public double Degrees => double.RadiansToDegrees(Weight.Phase);
}

/// <summary>What the reader understood of an array's files.</summary>
/// <param name="Sentences">The reader's summary.</param>
/// <param name="States">The states of the shared alphabet, or of each element's.</param>
/// <param name="Gains">The gain of each element, if there are any.</param>
/// <param name="Spec">The attribute that compiles the array in.</param>
internal sealed record Inspection(string[] Sentences, StateRow[] States, Complex[] Gains, string Spec)
{
    public bool IsPerElement => States[0].Element is not null;

    /// <summary>The weights of the shared alphabet, or of each element's.</summary>
    public IEnumerable<Complex[]> Alphabets => States.GroupBy(row => row.Element, row => row.Weight).Select(weights => weights.ToArray());

    public static Inspection Of(ArraySpec array, int n)
    {
        CalibrationSummary? summary = array.Files.Alphabet?.Describe(n);
        Alphabet[] alphabets = array.Alphabets(n);
        bool perElement = summary?.Elements is not null;
        return new Inspection(
            [.. summary?.Sentences ?? [], .. array.Files.DescribeGains(n)?.Sentences ?? []],
            [.. alphabets.Take(perElement ? n : 1).SelectMany((alphabet, element) => StatesOf(alphabet, perElement ? element : null, array.Wire?.Codes))],
            array.Files.ReadGains(n) ?? [],
            SpecLine.Of(array, n));
    }

    private static IEnumerable<StateRow> StatesOf(Alphabet alphabet, int? element, IReadOnlyList<int>? codes)
    {
        int[] hull = Geometry.ConvexHull(alphabet.Weights);
        int? CodeOf(int state) => alphabet.StateCode(0) is not null ? alphabet.StateCode(state) : codes?[state] ?? state;
        return Enumerable.Range(0, alphabet.Count).Select(state => new StateRow(element, state, alphabet.Weights[state], CodeOf(state), hull.Contains(state), alphabet.StateSource(state) ?? ""));
    }
}
