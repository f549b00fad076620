using System.Numerics;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.Channels;

/// <summary>Complex numbers as NumPy and MATLAB write them: <c>(1e-3+2e-3j)</c>, <c>0.1 - 0.2i</c>, <c>2j</c>, or just <c>1</c>; and as C++ does: <c>(1,0)</c>.</summary>
internal static class ComplexText
{
    /// <summary>Whether the text is a number with an imaginary part, which no label is likely to be.</summary>
    public static bool IsComplex(string text) => TryParse(text, out _) && text.AsSpan().ContainsAny("ijIJ") && text.Any(char.IsDigit);

    /// <summary>Whether the text is a pair of numbers in brackets, which may also be a label such as a row and a column.</summary>
    public static bool IsTuple(string text) => text is ['(', .., ')'] && text.Contains(TupleJoiner.Comma, StringComparison.Ordinal);

    public static Complex Read(Cell cell, string what) => TryParse(cell.Text, out Complex value)
        ? value
        : throw (cell.IsEmpty
            ? cell.Error(FileErrorKind.Value, $"The cell for {what} is empty.")
            : cell.Error(FileErrorKind.Value, $"Expected a finite complex number such as 0.1-0.2j for {what}, but found {cell.Shown}."));

    public static bool TryParse(string text, out Complex value)
    {
        if (IsTuple(text) && TupleJoiner.Restore(text[1..^1]).Split(',') is [string first, string second])
        {
            bool finite = NumberReader.TryParse(first, out double x) & NumberReader.TryParse(second, out double y);
            value = new Complex(x, y);
            return finite;
        }

        string body = text is ['(' or '（', .., ')' or '）'] ? text[1..^1].Trim() : text;
        double imaginary = 0;
        bool parsed = true;
        if (body is [.., 'i' or 'j' or 'I' or 'J'])
        {
            int sign = SignOfImaginaryPart(body);
            parsed = TryParseImaginary(body[sign..^1], out imaginary);

            // Older NumPy writes a negative imaginary part as +-2j.
            body = sign == 0 ? "0" : body[..sign].TrimEnd('+');
        }

        parsed &= NumberReader.TryParse(body, out double real);
        value = new Complex(real, imaginary);
        return parsed;
    }

    /// <summary>The last sign that does not belong to an exponent, or else 0.</summary>
    private static int SignOfImaginaryPart(string body)
    {
        int index = body.Length - 1;
        while (index > 0 && !(IsSign(body[index]) && body[index - 1] is not ('e' or 'E')))
        {
            index--;
        }

        return index;
    }

    private static bool TryParseImaginary(string text, out double value)
    {
        string sign = text.Length > 0 && IsSign(text[0]) ? text[..1] : "";
        string digits = text[sign.Length..].Trim();
        return NumberReader.TryParse(sign + (digits.Length == 0 ? "1" : digits), out value);
    }

    private static bool IsSign(char c) => c == '+' || Characters.IsMinus(c);
}
