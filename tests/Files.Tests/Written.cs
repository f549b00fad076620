using System.Globalization;
using System.Text.RegularExpressions;

namespace DiscreteBeamforming.Tests;

/// <summary>Weights and settings as a test's data or an error message writes them.</summary>
internal static class Written
{
    /// <summary>Checks alphabets against a text such as <c>0.5@30 90 | 10</c>: a bar parts the elements, and a bare angle has magnitude 1.</summary>
    public static void AreEqual(string expected, IEnumerable<Complex[]> actual, double tolerance = 1e-5) => Assert.Equal(
        [.. expected.Split('|').Select(alphabet => alphabet.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(Weight).ToArray())],
        actual,
        (a, b) => a.Length == b.Length && a.Zip(b).All(pair => (pair.First - pair.Second).Magnitude < tolerance));

    /// <summary>The one alphabet of a file, or that of each element.</summary>
    public static Complex[][] Read(CalibrationFile file) =>
        [.. (file.Describe().Elements is null ? [file.ReadAlphabet()] : file.ReadPerElement()).Select(alphabet => alphabet.Weights.ToArray())];

    /// <summary>The file under each setting that a message shows, in order.</summary>
    public static CalibrationFile[] Cures(CalibrationFile file, string message) =>
    [
        .. Regex.Matches(message, "(Columns|Parameter) = \"([^\"]*)\"").Select(match => new CalibrationFile(file.Path)
        {
            FrequencyHz = file.FrequencyHz,
            Columns = match.Groups[1].Value == "Columns" ? match.Groups[2].Value : file.Columns,
            Parameter = match.Groups[1].Value == "Parameter" ? match.Groups[2].Value : file.Parameter,
        }),
    ];

    private static Complex Weight(string text) => Array.ConvertAll(text.Split('@'), number => double.Parse(number, CultureInfo.InvariantCulture)) switch
    {
        [var magnitude, var degrees] => Expect.Polar(magnitude, degrees),
        var degrees => Expect.Polar(1, degrees.Single()),
    };
}
