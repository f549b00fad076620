namespace DiscreteBeamforming.Shared;

/// <summary>The many ways in which editors and code pages spell a few characters.</summary>
internal static class Characters
{
    /// <summary>White space, a byte-order mark, a zero-width space or the end-of-file mark of DOS.</summary>
    public static bool IsBlank(char c) => char.IsWhiteSpace(c) || c is '\uFEFF' or '\u200B' or '\u001A';

    /// <summary>The minus sign, the dashes that stand in for it, and Windows-1252's en dash read as Latin-1.</summary>
    public static bool IsMinus(char c) => c is '-' or '\u2212' or (>= '\u2010' and <= '\u2014') or '\uFF0D' or '\u0096';

    /// <summary>The degree sign, its look-alikes, its first byte in DOS, Mac and East Asian code pages read as Latin-1, and a byte that was not decoded at all.</summary>
    public static bool IsDegree(char c) => c is '\u00B0' or '\u00BA' or '\u02DA' or '\u00F8' or '\u00A1' or '\u0081' or '\uFFFD';

    public static bool IsDigit(char c) => c is >= '0' and <= '9';

    /// <summary>The ASCII character for a full-width one, as East Asian keyboards type them.</summary>
    public static char Narrow(char c) => c is >= '\uFF01' and <= '\uFF5E' ? (char)(c - 0xFEE0) : c;

    /// <summary>A text cut to a length, with a question mark for each character that would end a line, turn it round or break XML.</summary>
    public static string Printable(string text, int maxLength)
    {
        string cut = text.Length > maxLength ? text.Remove(maxLength) + "..." : text;
        return new string([.. cut.Select(c => char.IsControl(c) || char.IsSurrogate(c) || c is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069') or >= '\uFFFE' ? '?' : c)]);
    }

    /// <summary>The index of the first character from <paramref name="start"/> that is not blank, or the length.</summary>
    public static int SkipBlanks(string text, int start = 0)
    {
        while (start < text.Length && IsBlank(text[start]))
        {
            start++;
        }

        return start;
    }

    /// <summary>The characters from <paramref name="start"/> up to <paramref name="end"/>, without blanks at either end.</summary>
    public static string Trim(string text, int start, int end)
    {
        while (start < end && IsBlank(text[start]))
        {
            start++;
        }

        while (end > start && IsBlank(text[end - 1]))
        {
            end--;
        }

        return text.Substring(start, end - start);
    }
}
