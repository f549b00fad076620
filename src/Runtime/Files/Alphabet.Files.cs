using DiscreteBeamforming.CompilerServices;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming;

public sealed partial class Alphabet
{
    /// <summary>Reads the alphabet that all elements share from a table, a sweep, or one Touchstone file a state.</summary>
    /// <param name="path">A file, or a pattern such as <c>cal/V*.s2p</c>, whose states follow the number that <c>*</c> matches. Either slash will do.</param>
    /// <param name="frequencyHz">The frequency at which to read a sweep or Touchstone files.</param>
    /// <param name="parameter">The S-parameter that is the weight, in a file that has several. Unless given, it is S21 of a .s2p file.</param>
    /// <returns>The alphabet.</returns>
    /// <exception cref="CalibrationFileException">A file is wrong or too large, or is a table of several elements.</exception>
    /// <exception cref="IOException">No file matches, or one cannot be read.</exception>
    /// <exception cref="UnauthorizedAccessException">A file may not be read.</exception>
    /// <seealso cref="CalibrationFile"/>
    public static Alphabet FromFile(string path, double? frequencyHz = null, string? parameter = null) =>
        new CalibrationFile(path) { FrequencyHz = frequencyHz, Parameter = parameter }.ReadAlphabet();

    /// <summary>Reads the alphabet of each element, for <see cref="Beamformer(ReadOnlySpan{Alphabet})"/>.</summary>
    /// <param name="path">A table with an <c>element</c> column, or anything that <see cref="FromFile"/> reads, which all elements then share.</param>
    /// <param name="n">The number of elements. Without it, the table's <c>element</c> column decides.</param>
    /// <param name="frequencyHz">The frequency at which to read a sweep or Touchstone files.</param>
    /// <param name="parameter">The S-parameter that is the weight, in a file that has several. Unless given, it is S21 of a .s2p file.</param>
    /// <returns>One alphabet for each element.</returns>
    /// <exception cref="CalibrationFileException">A file is wrong or too large, does not cover exactly <paramref name="n"/> elements, or looks like their gains.</exception>
    /// <exception cref="IOException">No file matches, or one cannot be read.</exception>
    /// <exception cref="UnauthorizedAccessException">A file may not be read.</exception>
    /// <seealso cref="CalibrationFile"/>
    public static Alphabet[] PerElementFromFile(string path, int? n = null, double? frequencyHz = null, string? parameter = null) =>
        new CalibrationFile(path) { FrequencyHz = frequencyHz, Parameter = parameter }.ReadPerElement(n);

    /// <summary>The file or row that a state came from, such as <c>cal/V0.5.s2p</c> or <c>cal/panel.csv:12</c>.</summary>
    /// <param name="state">The state, from 0.</param>
    /// <returns>Its place, or null for a state that no file gave.</returns>
    /// <exception cref="ArgumentOutOfRangeException">There is no such state.</exception>
    public string? StateSource(int state)
    {
        StateChecks.State(state, Count);
        return Sources?[state];
    }

    /// <summary>The hardware code that a table's <c>code</c> column gave a state or, under <c>HullOnly</c> without one, its position in the whole file.</summary>
    /// <param name="state">The state, from 0.</param>
    /// <returns>Its code, or null where the file gave none and for the state that <see cref="WithOff"/> adds.</returns>
    /// <exception cref="ArgumentOutOfRangeException">There is no such state.</exception>
    public int? StateCode(int state)
    {
        StateChecks.State(state, Count);
        return state < Codes?.Values.Length ? Codes.Values[state] : null;
    }

    internal static Alphabet FromCalibrated(CalibratedAlphabet alphabet)
    {
        CalibrationFile.Check(alphabet);
        return new(alphabet.Weights, Array.ConvertAll(alphabet.Origins, origin => origin.ToString())) { Codes = alphabet.Codes };
    }
}
