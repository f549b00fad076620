using System.Numerics;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.Channels;

/// <summary>
/// Looks at a column beside the elements before it is taken for a label. A channel that is normalised to one element has
/// a real number there, which many programs write with no imaginary part.
/// </summary>
internal static class DoubtfulLabels
{
    private const int MeasuredDigits = 3;

    /// <summary>Refuses a column that may well be an element.</summary>
    /// <param name="header">The headings, if there are any.</param>
    /// <param name="rows">The first rows.</param>
    /// <param name="column">The column just before or after the elements.</param>
    /// <param name="complex">The columns of complex cells.</param>
    /// <param name="emptyIsDead">Whether an empty cell may be an element.</param>
    /// <returns>What to tell the user of a column of numbers under an unfamiliar heading, or null.</returns>
    public static string? Check(List<Cell>? header, List<SampledRow> rows, int column, int[] complex, bool emptyIsDead)
    {
        if (header is not null && PartHeading.IsLabel(header[column]))
        {
            return null;
        }

        List<Cell> cells = rows.ConvertAll(row => row.Cells[column]);
        Cell place = header?[column] ?? cells[0];
        bool before = complex.Length == 0 || column < complex[0];
        FormattableString cure = before
            ? (FormattableString)$"Give LabelCount {column} if it is an element, or LabelCount {column + 1} if it is a label."
            : $"If it is an element, give LabelCount {complex[0]}. If it is a label, name the elements h0,h1 and so on.";
        if (emptyIsDead && cells.TrueForAll(cell => cell.IsEmpty))
        {
            throw place.Error(FileErrorKind.Columns, $"Column {column + 1} is empty, so it may be a dead element or a label. Give the number of label columns with LabelCount.");
        }

        double[] values = [.. cells.Select(cell => NumberReader.TryParse(cell.Text, out double value) ? value : double.NaN).Where(double.IsFinite)];
        if (complex.Length == 0 || values.Length == 0)
        {
            return null;
        }

        if (Array.TrueForAll(values, value => value == 1))
        {
            throw place.Error(FileErrorKind.Columns, $"Column {column + 1} holds a plain 1, so it may be the element that the others are normalised to. {cure}");
        }

        return LooksMeasured(cells, values, rows, complex)
            ? throw place.Error(FileErrorKind.Columns, $"Column {column + 1} holds real numbers of the channel's size, so it may be the element that the phases refer to. {cure}")
            : header is null ? null : FormattableString.Invariant($"Column {place.Shown} is taken for a label. Give LabelCount, or name the elements h0,h1 and so on, to settle it.");
    }

    /// <summary>A label counts up, repeats or is short. An amplitude has many digits, wanders, and is about as large as its neighbours.</summary>
    private static bool LooksMeasured(List<Cell> cells, double[] values, List<SampledRow> rows, int[] complex)
    {
        double[] magnitudes = [.. rows.SelectMany(row => complex.Select(column => ComplexText.TryParse(row.Cells[column].Text, out Complex value) ? value.Magnitude : 0))];
        (double least, double most) = (magnitudes.Min() / 4, magnitudes.Max() * 2);
        bool ordered = values.Length > 2 && (values.SequenceEqual(values.Order()) || values.SequenceEqual(values.OrderDescending())) && values[0] != values[^1];
        return !ordered && Array.TrueForAll(values, value => value > 0 && value >= least && value <= most)
            && Array.Exists(values, value => value != Math.Floor(value))
            && cells.Exists(cell => cell.Text.Trim('0', '.', ',').Count(char.IsAsciiDigit) >= MeasuredDigits);
    }
}
