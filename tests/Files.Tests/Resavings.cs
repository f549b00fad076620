using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace DiscreteBeamforming.Tests;

/// <summary>The ways in which editors, spreadsheets and people save a comma-separated file with a header again.</summary>
public static class Resavings
{
    private static readonly Dictionary<string, Func<string, byte[]>> Encodings = new()
    {
        ["UTF-8"] = Encoding.UTF8.GetBytes,
        ["UTF-8 with a mark"] = text => Encoding.UTF8.GetBytes('\uFEFF' + text),
        ["UTF-16"] = text => Encoding.Unicode.GetBytes('\uFEFF' + text),
        ["UTF-16, big-endian"] = text => Encoding.BigEndianUnicode.GetBytes('\uFEFF' + text),
        ["UTF-16 without a mark"] = Encoding.Unicode.GetBytes,
        ["Windows-1252"] = text => CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetBytes(text.Replace('−', '–')),
    };

    private static readonly Dictionary<string, Func<string, string>> Edits = new()
    {
        ["unchanged"] = text => text,
        ["CRLF"] = text => text.Replace("\n", "\r\n"),
        ["CR"] = text => text.Replace('\n', '\r'),
        ["no last line end"] = text => text.TrimEnd(),
        ["tabs"] = text => text.Replace(',', '\t'),
        ["aligned with spaces"] = text => Cells(text, cell => cell.PadLeft(14)).Replace(',', ' '),
        ["semicolons"] = text => text.Replace(',', ';'),
        ["semicolons and decimal commas"] = text => text.Replace(',', ';').Replace('.', ','),
        ["tabs and decimal commas"] = text => text.Replace(',', '\t').Replace('.', ','),
        ["quoted decimal commas"] = text => Cells(text, cell => $"\"{cell.Replace('.', ',')}\""),
        ["a sep line"] = text => "sep=;\n" + text.Replace(',', ';'),
        ["quotes"] = text => Cells(text, cell => $"\"{cell}\""),
        ["spaces"] = text => Cells(text, cell => $"  {cell}\u00A0"),
        ["spaces around quotes"] = text => Cells(text, cell => $" \"{cell}\" "),
        ["Unicode minus"] = text => text.Replace('-', '−'),
        ["exponents"] = text => Regex.Replace(text, @"\d+\.\d+", number => double.Parse(number.Value, CultureInfo.InvariantCulture).ToString("0.0#######E+00", CultureInfo.InvariantCulture)),
        ["comments"] = text => "# phase, in degrees\n! a 5\" horn\n" + text.Replace("\n", "\n% 1,2,3\n\"# saved, again\",,\n// re,im\n"),
        ["titles"] = text => "Phase calibration of panel 7\nDate,2024-05-01\nAngle (deg),30\nFrequency (GHz),5.8\n,,,\n" + text,
        ["a commented header"] = text => "# " + text,
        ["empty rows"] = text => "\n\n" + text.Replace("\n", "\n\n , ,,\n \t\n"),
        ["trailing separators"] = text => text.Replace("\n", ",,\n"),
    };

    public static TheoryData<string> Names => [.. Edits.Keys];

    /// <summary>The text after one edit, in every encoding.</summary>
    public static IEnumerable<byte[]> Of(string text, string edit) => Encodings.Values.Select(encode => encode(Edits[edit](text)));

    /// <summary>A few random edits of the bytes, mostly with the characters that the formats give a meaning.</summary>
    public static byte[] Mutate(string text, Random random)
    {
        string[] pieces = [",", ";", "\t", " ", "\n", "\r", "\"", "#", "!", "-", "+", ".", "e", "0", "1", "9", "j", "(", ")", "[", "°", "1e999", "1e300", "NaN", "99999999999", "\0", "R", "re1"];
        List<byte> bytes = [.. Encoding.UTF8.GetBytes(text)];
        for (int edits = random.Next(1, 5); edits > 0; edits--)
        {
            int at = random.Next(bytes.Count + 1);
            int count = Math.Min(bytes.Count - at, random.Next(4) == 0 ? random.Next(60) : random.Next(3));
            byte[] inserted = random.Next(5) switch
            {
                0 => [],
                1 => [(byte)random.Next(256)],
                2 => [.. bytes.GetRange(at, count), .. bytes.GetRange(at, count)],
                _ => Encoding.UTF8.GetBytes(pieces[random.Next(pieces.Length)]),
            };
            bytes.RemoveRange(at, count);
            bytes.InsertRange(at, inserted);
        }

        return [.. bytes];
    }

    private static string Cells(string text, Func<string, string> change) => Regex.Replace(text, "[^,\n]+", cell => change(cell.Value));
}
