using System.Globalization;
using DiscreteBeamforming.Tool.Arrays;
using static System.FormattableString;

namespace DiscreteBeamforming.Tool.Reports;

/// <summary>Writes the attribute that compiles in the array which the options describe.</summary>
internal static class SpecLine
{
    public static string Of(ArraySpec array, int n)
    {
        (AlphabetChoice alphabet, FileSettings settings, WireFormat? wire) = (array.Alphabet, array.Files.Settings, array.Wire);
        (string Name, string? Value)[] properties =
        [
            ("N", Number(n)),
            ("Bits", Number(alphabet.Bits)),
            ("Levels", Number(alphabet.Levels)),
            ("PhasesDegrees", List(alphabet.PhasesDegrees)),
            ("Magnitudes", List(alphabet.Magnitudes)),
            ("MagnitudesDb", List(alphabet.MagnitudesDb)),
            ("AlphabetFile", Literal(alphabet.File?.Replace('\\', '/'))),
            ("GainsFile", Literal(settings.GainsFile?.Replace('\\', '/'))),
            ("FrequencyHz", settings.FrequencyHz is double hertz ? Hertz(hertz) : null),
            ("Parameter", Literal(settings.Parameter)),
            ("Columns", Literal(settings.Columns)),
            ("GainsParameter", Literal(settings.GainsParameter)),
            ("GainsColumns", Literal(settings.GainsColumns)),
            ("HullOnly", alphabet.HullOnly ? "true" : null),
            ("AllowOff", alphabet.AllowOff ? "true" : null),
            ("Codes", List(wire?.Codes?.Select(code => (double)code))),
            ("CodeBits", Number(wire?.CodeBits)),
            ("BitOrder", wire?.BitOrder == BitOrder.LeastSignificantFirst ? "BitOrder.LeastSignificantFirst" : null),
            ("WireOrder", List(wire?.WireOrder?.Select(element => (double)element))),
        ];
        return $"[BeamformerSpec({string.Join(", ", properties.Where(property => property.Value is not null).Select(property => $"{property.Name} = {property.Value}"))})]";
    }

    private static string? Number(double? value) => value?.ToString("R", CultureInfo.InvariantCulture);

    private static string? List(IEnumerable<double>? values) => values is null ? null : $"[{string.Join(", ", values.Select(value => Number(value)))}]";

    /// <summary>As 5.8e9, where that is the same number to the last bit.</summary>
    private static string Hertz(double hertz) =>
        Invariant($"{hertz / 1e9:R}e9") is string text && double.TryParse(text, CultureInfo.InvariantCulture, out double back) && back == hertz && hertz >= 1e8 ? text : Number(hertz)!;

    private static string? Literal(string? text) => text is null
        ? null
        : $"\"{string.Concat(text.Select(c => c is '"' or '\\' ? $"\\{c}" : c is >= ' ' and <= '~' || char.IsLetterOrDigit(c) ? c.ToString() : $"\\u{(int)c:X4}"))}\"";
}
