namespace DiscreteBeamforming.Shared;

/// <summary>Tells comment lines of delimited text from rows.</summary>
internal static class Comments
{
    /// <summary>What a spreadsheet saves for a failed formula. Taking it for a comment would drop the row in silence.</summary>
    private static readonly string[] SpreadsheetErrors = ["#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#NULL!", "#NV", "#WERT!"];

    /// <summary>The index just past the <c>#</c>, <c>!</c>, <c>%</c> or <c>//</c> that opens a comment line, or 0 for any other line.</summary>
    public static int MarkerEnd(string line)
    {
        int start = Characters.SkipBlanks(line);

        // A spreadsheet puts a comment in quotes when it holds the separator.
        bool quoted = Has(line, start, "\"");
        start += quoted ? 1 : 0;
        if (Has(line, start, "#") && SpreadsheetErrors.Any(error => Has(line, start, error)))
        {
            return 0;
        }

        int end = Has(line, start, "//") ? start + 2 : start < line.Length && line[start] is '#' or '!' or '%' ? start + 1 : 0;
        return quoted && !Has(line, end, " ") ? 0 : end;
    }

    private static bool Has(string line, int index, string text) => string.CompareOrdinal(line, index, text, 0, text.Length) == 0;
}
