using System.Globalization;

namespace DiscreteBeamforming.Shared;

/// <summary>Reads finite numbers as people and programs write them, in any culture.</summary>
internal sealed class NumberReader
{
    private static readonly char[] DecimalMarks = ['.', ','];

    /// <summary>The first number with a decimal mark. Were both marks allowed, 1,234 could be misread a thousandfold.</summary>
    private Cell? _firstMarked;
    private char _mark;

    /// <summary>Whether the numbers so far had decimal commas.</summary>
    public bool HasDecimalCommas => _mark == ',';

    /// <summary>Parses a number with a decimal point or comma, any minus sign, and an exponent in E or Fortran's D.</summary>
    public static bool TryParse(string text, out double value)
    {
        bool parsed = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value)
            || double.TryParse(Respell(text), NumberStyles.Float, CultureInfo.InvariantCulture, out value);
        return parsed && !double.IsNaN(value) && !double.IsInfinity(value);
    }

    public static bool IsNumber(Cell cell) => TryParse(cell.Text, out _);

    /// <summary>Reads a cell's number, or throws its error.</summary>
    /// <param name="cell">The cell.</param>
    /// <param name="what">What it should hold, for the message: "the phase".</param>
    /// <param name="unit">The unit of its column, which the cell may repeat.</param>
    public double Read(Cell cell, string what, Unit unit = Unit.None)
    {
        if (cell.IsEmpty)
        {
            throw cell.Error(FileErrorKind.Value, $"The cell for {what} is empty.");
        }

        if (!TryParse(cell.Text, out double value) && !TryParse(WithoutUnit(cell.Text, unit), out value))
        {
            // The compiler loses the bytes of a legacy code page, and one of them may have been a minus sign.
            string hint = cell.Text.Contains('\uFFFD') ? " A character could not be decoded: save the file as UTF-8." : "";
            throw cell.Error(FileErrorKind.Value, $"Expected a finite number for {what}, but found {cell.Shown}.{hint}");
        }

        CheckDecimalMark(cell);
        return value;
    }

    /// <summary>Reads a whole number from 0 to <paramref name="max"/>. Programs that know only floats write 3 as 3.0e+00.</summary>
    public static int ReadWhole(Cell cell, string what, int max)
    {
        double value = new NumberReader().Read(cell, what);
        return value >= 0 && value <= max && value == Math.Floor(value)
            ? (int)value
            : throw cell.Error(FileErrorKind.Value, $"Expected a whole number from 0 to {max} for {what}, but found {cell.Shown}.");
    }

    private static string Respell(string text)
    {
        char[] characters = text.ToCharArray();
        for (int i = 0; i < characters.Length; i++)
        {
            char c = Characters.Narrow(characters[i]);
            characters[i] = Characters.IsMinus(c) ? '-' : c == ',' ? '.' : c is 'd' or 'D' ? 'e' : c;
        }

        return new string(characters);
    }

    private static string WithoutUnit(string text, Unit unit)
    {
        int end = text.Length;
        while (end > 0 && !char.IsDigit(text[end - 1]))
        {
            end--;
        }

        return unit != Unit.None && Units.OfText(text.Remove(0, end)) == unit ? Characters.Trim(text, 0, end) : text;
    }

    private void CheckDecimalMark(Cell cell)
    {
        int index = cell.Text.IndexOfAny(DecimalMarks);
        if (index < 0)
        {
            return;
        }

        if (_firstMarked is not Cell first)
        {
            (_firstMarked, _mark) = (cell, cell.Text[index]);
        }
        else if (cell.Text[index] != _mark)
        {
            throw cell.Error(FileErrorKind.Value, $"{cell.Shown} and {first.Shown} on line {first.Line} have different decimal marks. Use one mark, and no thousands separators.");
        }
    }
}
