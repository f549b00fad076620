using System.Text.RegularExpressions;

namespace DiscreteBeamforming.Shared;

/// <summary>
/// Reads the headings of scikit-rf: <c>S21 Log Mag(dB)</c> in a spreadsheet, and <c>s_db 21</c> in a data frame.
/// Their first column is the frequency, even where it has no heading.
/// </summary>
internal static class ScikitRfExport
{
    private static readonly Regex Spreadsheet = new(@"^S[0-9]{2,4} (?:Log Mag\(dB\)|Mag\(lin\)|Real)$");
    private static readonly Regex Frame = new(@"^(?<family>[szy])_(?<format>db|mag|deg|rad|re|im)(?:_unwrap)? (?<ports>[0-9]+_?[0-9]+)$");

    public static Header? TryRead(char separator, IReadOnlyList<Cell> cells) =>
        cells.Count > 2 && (Frame.IsMatch(cells[1].Text) || (cells[0].IsEmpty && Spreadsheet.IsMatch(cells[1].Text)))
            ? new(separator, [.. cells.Select(Read)], "a scikit-rf export")
            : null;

    private static Column Read(Cell cell, int index) => Frame.Match(cell.Text) is { Success: true } match
        ? Headings.Parse(index, cell, $"{match.Groups["family"].Value}{match.Groups["ports"].Value} {match.Groups["format"].Value}")
        : Headings.Parse(index, cell, index == 0 && cell.IsEmpty ? "frequency" : cell.Text);
}
