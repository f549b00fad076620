namespace DiscreteBeamforming.Shared;

/// <summary>Knows the formats that are not read, so that none of them passes for a table.</summary>
internal static class OtherFormats
{
    /// <summary>Refuses such a file by its name, which its first line shows.</summary>
    public static void Refuse(Passage file)
    {
        LineReader lines = file.Open();
        while (lines.Number < HeaderFinder.MaxLinesAbove && lines.Peek() is string skipped && (Comments.MarkerEnd(skipped) > 0 || Characters.SkipBlanks(skipped) == skipped.Length))
        {
            lines.Skip();
        }

        string line = lines.Peek() ?? "";
        string? format = Units.Words(Characters.Printable(line, 100)) switch
        {
            ["citifile", ..] => "a CITIfile",
            ["var", ..] when line.Contains('=') => "an MDIF file",
            ["begin", "acdata"] => "an MDIF file",
            _ => null,
        };
        if (format is not null)
        {
            throw new Cell(line, file.Path, lines.Number, 1, line.Length).Error(FileErrorKind.Format, $"This is {format}, which is not read. Export Touchstone or CSV.");
        }
    }
}
