using System.Numerics;
using DiscreteBeamforming.Files;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming;

/// <summary>
/// A table, a field solver's or an analyser's export, or a pattern of Touchstone files, and how to read it. The settings are those of
/// <see cref="AlphabetAttribute"/>, and each method reads the files anew.
/// </summary>
/// <example><code>Alphabet cell = new CalibrationFile("cell.csv") { FrequencyHz = 5.8e9 }.ReadAlphabet();</code></example>
public sealed class CalibrationFile
{
    /// <summary>Names the files, without reading them yet.</summary>
    /// <param name="path">A file, or a pattern such as <c>cal/V*.s2p</c> or <c>cal/{n}.s2p</c>, whose files follow the number in their names. Either slash will do.</param>
    /// <exception cref="ArgumentException"><paramref name="path"/> is null or empty.</exception>
    public CalibrationFile(string path)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        Path = path;
    }

    /// <summary>The file or the pattern.</summary>
    public string Path { get; }

    /// <summary>The frequency at which to read a sweep or Touchstone files.</summary>
    public double? FrequencyHz { get; init; }

    /// <inheritdoc cref="AlphabetAttribute.Parameter"/>
    public string? Parameter { get; init; }

    /// <inheritdoc cref="AlphabetAttribute.Columns"/>
    public string? Columns { get; init; }

    /// <inheritdoc cref="AlphabetAttribute.HullOnly"/>
    public bool HullOnly { get; init; }

    /// <summary>Reads the alphabet that all elements share.</summary>
    /// <returns>The alphabet.</returns>
    /// <exception cref="CalibrationFileException">A file is wrong, unclear or too large, or is a table of several elements.</exception>
    /// <exception cref="IOException">No file matches, or one cannot be read.</exception>
    /// <exception cref="UnauthorizedAccessException">A file may not be read.</exception>
    public Alphabet ReadAlphabet()
    {
        CalibratedAlphabet[] alphabets = Read(n: null, forGains: false).Alphabets;
        return alphabets.Length == 1
            ? Alphabet.FromCalibrated(alphabets[0])
            : throw Fault(alphabets[1], $"The table has an alphabet for each element. Read it with {nameof(ReadPerElement)} or {nameof(Alphabet)}.{nameof(Alphabet.PerElementFromFile)}.");
    }

    /// <summary>Reads the alphabet of each element, for <see cref="Beamformer(ReadOnlySpan{Alphabet})"/>. Where the file has only one, all elements share it.</summary>
    /// <param name="n">The number of elements. Without it, the file decides.</param>
    /// <returns>One alphabet for each element.</returns>
    /// <exception cref="CalibrationFileException">A file is wrong, unclear or too large, does not cover exactly <paramref name="n"/> elements, or looks like their gains.</exception>
    /// <exception cref="IOException">No file matches, or one cannot be read.</exception>
    /// <exception cref="UnauthorizedAccessException">A file may not be read.</exception>
    public Alphabet[] ReadPerElement(int? n = null)
    {
        Calibration calibration = Read(n, forGains: false);
        if (calibration.IsPerElement)
        {
            return Array.ConvertAll(calibration.Alphabets, Alphabet.FromCalibrated);
        }

        CalibratedAlphabet shared = calibration.Alphabets[0];
        return calibration.Reading!.GainsWarning is string warning ? throw Fault(shared, $"{warning} If they are states, read them with {nameof(ReadAlphabet)} or {nameof(Alphabet)}.{nameof(Alphabet.FromFile)}.")
            : n is int count ? [.. Enumerable.Repeat(Alphabet.FromCalibrated(shared), count)]
            : throw Fault(shared, "The file has no element column, so it does not tell how many elements there are. Give n.");
    }

    /// <summary>Reads a gain for each element, for <see cref="Beamformer.WithGains"/>: a table with a row for each, or a pattern with a file for each.</summary>
    /// <param name="n">The number of elements. Without it, the file decides.</param>
    /// <returns>The gains, in the order of the elements.</returns>
    /// <exception cref="CalibrationFileException">A file is wrong, unclear or too large, or there are not exactly <paramref name="n"/> gains.</exception>
    /// <exception cref="IOException">No file matches, or one cannot be read.</exception>
    /// <exception cref="UnauthorizedAccessException">A file may not be read.</exception>
    public Complex[] ReadGains(int? n = null) => ReadCheckedGains(n).Alphabets[0].Weights;

    /// <summary>Reads the alphabets, whether shared or of each element, and says how the files were understood.</summary>
    /// <param name="n">The number of elements. Without it, the file decides.</param>
    /// <returns>The summary, with the warnings that a build would give.</returns>
    /// <exception cref="CalibrationFileException">A file is wrong, unclear or too large, or does not cover exactly <paramref name="n"/> elements.</exception>
    /// <exception cref="IOException">No file matches, or one cannot be read.</exception>
    /// <exception cref="UnauthorizedAccessException">A file may not be read.</exception>
    public CalibrationSummary Describe(int? n = null)
    {
        Calibration calibration = Read(n, forGains: false);
        Array.ForEach(calibration.Alphabets, Check);
        return new(Path, new Summary(calibration, ofGains: false));
    }

    /// <summary>Reads the gains, and says how the files were understood.</summary>
    /// <inheritdoc cref="ReadGains"/>
    /// <returns>The summary.</returns>
    public CalibrationSummary DescribeGains(int? n = null) => new(Path, new Summary(ReadCheckedGains(n), ofGains: true));

    /// <summary>Refuses weights that make no alphabet.</summary>
    internal static void Check(CalibratedAlphabet alphabet)
    {
        if (AlphabetValidator.CheckWeights(alphabet.Weights) is { } problem)
        {
            throw Fault(alphabet, problem.Message);
        }
    }

    /// <summary>A fault of a whole list of weights, placed at its first.</summary>
    private static CalibrationFileException Fault(CalibratedAlphabet alphabet, string reason) => new(alphabet.Origins[0].Place.Error(FileErrorKind.Value, $"{reason}").Error);

    private Calibration ReadCheckedGains(int? n)
    {
        Calibration calibration = Read(n, forGains: true);
        CalibratedAlphabet gains = calibration.Alphabets[0];
        return ArrayValidator.CheckGains(gains.Weights, gains.Weights.Length) is { } problem ? throw Fault(gains, problem.Message) : calibration;
    }

    private Calibration Read(int? n, bool forGains)
    {
        ArrayValidator.CheckElementCount(n ?? 1).ThrowIfAny(nameof(n));
        return FilesOnDisk.Read(Path, new CalibrationRequest(FrequencyHz, Parameter, n) { Columns = Columns, HullOnly = HullOnly, ForGains = forGains });
    }
}
