using System.Numerics;
using static System.FormattableString;

namespace DiscreteBeamforming.Shared;

/// <summary>The figures and the sentences by which a user checks that a file was understood.</summary>
internal sealed class Summary
{
    private const int MostColumns = 12;
    private const int MaxShownLength = 100;

    private readonly Calibration _calibration;
    private readonly bool _ofGains;

    public Summary(Calibration calibration, bool ofGains)
    {
        (_calibration, _ofGains) = (calibration, ofGains);
        CalibratedAlphabet[] alphabets = calibration.Alphabets;
        Elements = ofGains ? alphabets[0].Weights.Length : calibration.IsPerElement ? alphabets.Length : null;
        (FewestStates, MostStates) = ofGains ? (1, 1) : (alphabets.Min(alphabet => alphabet.Weights.Length), alphabets.Max(alphabet => alphabet.Weights.Length));
        SmallestMagnitude = alphabets.Min(alphabet => alphabet.Weights.Min(weight => weight.Magnitude));
        LargestMagnitude = alphabets.Max(alphabet => alphabet.Weights.Max(weight => weight.Magnitude));
        WidestGapDegrees = alphabets.Max(alphabet => WidestGap(alphabet.Weights));
    }

    public FileReading Reading => _calibration.Reading!;

    /// <summary>Null for one alphabet that all elements share.</summary>
    public int? Elements { get; }

    public int FewestStates { get; }

    public int MostStates { get; }

    public double SmallestMagnitude { get; }

    public double LargestMagnitude { get; }

    /// <summary>The widest angle between neighbouring phases, in the alphabet where that is widest.</summary>
    public double WidestGapDegrees { get; }

    /// <summary>Plain text, each sentence on one line.</summary>
    /// <param name="name">The file or the pattern, as the user gave it.</param>
    public List<string> Sentences(string name)
    {
        string parameter = Reading.Parameter is null ? "" : $"{Reading.Parameter} ";
        string frequency = Reading.Hertz is double hertz ? $"at {FrequencySampler.Show(hertz)} " : "";
        string?[] sentences =
        [
            $"'{Characters.Printable(name, 4 * MaxShownLength)}' is read as {Reading.Layout}.",
            Reading.Columns.Count == 0 ? null : ColumnsSentence(),
            parameter + frequency == "" ? null : $"The {(_ofGains ? "gains" : "weights")} are {(parameter == "" ? "those " : parameter)}{frequency}".TrimEnd() + ".",
            CountSentence(),
            Invariant($"The magnitudes run from {Show(SmallestMagnitude)} to {Show(LargestMagnitude)}, and the widest gap in phase is {WidestGapDegrees:0.##}°."),
        ];
        return [.. sentences.OfType<string>()];
    }

    private static double WidestGap(Complex[] weights)
    {
        double[] phases = [.. weights.Where(weight => weight != Complex.Zero).Select(weight => weight.Phase * (180 / Math.PI))];
        Array.Sort(phases);
        return phases.Length == 0 ? 360 : phases.Select((phase, i) => (i + 1 < phases.Length ? phases[i + 1] : phases[0] + 360) - phase).Max();
    }

    private static string Show(double magnitude) => magnitude == 0 ? "0" : Invariant($"{magnitude:G4} ({Math.Round(20 * Math.Log10(magnitude), 2) + 0:0.##} dB)");

    private static string Count(int count, string thing) => Invariant($"{count:N0} {thing}{(count == 1 ? "" : "s")}");

    private string ColumnsSentence()
    {
        IEnumerable<string> shown = Reading.Columns.Take(MostColumns).Select(column =>
            Invariant($"{(column.Heading.Length == 0 ? $"number {column.Number}" : $"'{Characters.Printable(column.Heading, MaxShownLength)}'")} is {column.Meaning}"));
        int more = Reading.Columns.Count - MostColumns;
        return Invariant($"Of its columns, {string.Join("; ", shown)}{(more > 0 ? $"; and there {(more == 1 ? "is" : "are")} {more} more" : "")}.");
    }

    private string CountSentence()
    {
        string states = FewestStates == MostStates ? Count(MostStates, "state") : Invariant($"{FewestStates} to {MostStates} states");
        string hull = _calibration.Alphabets.Max(alphabet => alphabet.Codes?.FileStates) is int whole ? Invariant($", the corners of the hull of {whole:N0}") : "";
        return _ofGains ? $"It gives a gain for each of {Count(Elements!.Value, "element")}."
            : Elements is int elements ? $"It gives {Count(elements, "element")}, each with {states}{hull}."
            : $"It gives one alphabet of {states}{hull}.";
    }
}
