using System.Globalization;

namespace DiscreteBeamforming.Shared;

/// <summary>Reads the hardware codes of a table: 12, 0x0C or 0b1100.</summary>
internal sealed class CodeReader
{
    private bool _allLookBinary = true;
    private Cell? _padded;

    public int Read(Cell cell)
    {
        string text = cell.Text;
        _allLookBinary &= text.All(IsBit);
        _padded ??= text.Length > 1 && text[0] == '0' ? cell : null;
        if (text.Length < 3 || text[0] != '0' || text[1] is not ('x' or 'X' or 'b' or 'B'))
        {
            return NumberReader.ReadWhole(cell, "the code", int.MaxValue);
        }

        string digits = text.Remove(0, 2);
        if (text[1] is 'b' or 'B' && digits.Length < 32 && digits.All(IsBit))
        {
            return Convert.ToInt32(digits, 2);
        }

        return text[1] is 'x' or 'X' && int.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out int code) && code >= 0
            ? code
            : throw cell.Error(FileErrorKind.Value, $"Expected a code such as 12, 0x0C or 0b1100, but found {cell.Shown}.");
    }

    /// <summary>Refuses 00, 01, 11, 10, which read as decimal would drive the wrong pins.</summary>
    public void CheckBase()
    {
        if (_allLookBinary && _padded is Cell cell)
        {
            throw cell.Error(FileErrorKind.Value, $"The codes look binary. Write {cell.Shown} with 0b in front, or in decimal without leading zeros.");
        }
    }

    private static bool IsBit(char c) => c is '0' or '1';
}
