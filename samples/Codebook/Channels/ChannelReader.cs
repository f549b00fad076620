using System.Numerics;
using DiscreteBeamforming.Shared;

namespace Codebook.Channels;

/// <summary>One row of a channel file, and its first cell.</summary>
internal sealed record ChannelRow(string[] Labels, Complex[] Channel, Complex Direct, Cell Start);

/// <summary>Streams a channel file, a row at a time.</summary>
internal sealed class ChannelReader
{
    /// <summary>Room for 1,048,576 elements at full precision.</summary>
    public const int MaxLineLength = 1 << 26;

    private readonly RowReader _rows;

    public ChannelReader(string path, TextReader text, int? labels)
    {
        var lines = new LineReader(path, text, MaxLineLength);
        Layout = LayoutFinder.Find(lines, labels);
        _rows = new RowReader(lines, Layout.Separator, Layout.Width) { Labels = Layout.Labels };
    }

    public ChannelLayout Layout { get; }

    /// <summary>The next channel, or null at the end.</summary>
    /// <exception cref="FileErrorException">The row is bad. The next call goes on behind it.</exception>
    public ChannelRow? Read()
    {
        if (!_rows.MoveNext())
        {
            return null;
        }

        // Each row stands alone, so that a bad one cannot set the decimal mark for the rest.
        var numbers = new NumberReader();
        Complex[] channel = Array.ConvertAll(Layout.Elements, columns => ReadValue(numbers, columns));
        Complex direct = Layout.Direct is ValueColumns columns ? ReadValue(numbers, columns) : Complex.Zero;
        return new ChannelRow(Array.ConvertAll(Layout.Labels, column => Respell(_rows[column].Text, numbers.HasDecimalCommas)), channel, direct, _rows[0]);
    }

    /// <summary>A label that is a number is spelled as the output's own numbers are. Any other stays as it is.</summary>
    private static string Respell(string label, bool decimalCommas) => NumberReader.TryParse(label, out _)
        ? string.Concat(label.Select(c => Characters.IsMinus(c) ? '-' : c == ',' && decimalCommas ? '.' : Characters.Narrow(c)))
        : label;

    private Complex ReadValue(NumberReader numbers, ValueColumns columns) => columns.Imaginary is int imaginary
        ? new Complex(numbers.Read(_rows[columns.Real], NameOf(columns.Real)), numbers.Read(_rows[imaginary], NameOf(imaginary)))
        : ComplexText.Read(_rows[columns.Real], NameOf(columns.Real));

    private string NameOf(int column) => Layout.Names?[column] ?? "the channel";
}
