using System.Numerics;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.Channels;

/// <summary>
/// Streams a file with one channel a row: as columns of re and im, in polar form, or as complex cells or <c>(re,im)</c> tuples.
/// Every other column is a label. The file may be saved in all the ways that a calibration table may.
/// </summary>
/// <example><code>
/// using FileStream file = File.OpenRead(path);
/// var reader = new ChannelReader(file, path);
/// while (reader.Read() is ChannelRow row)
/// {
///     solver.Solve(row.Channel, states, row.Direct);
/// }
/// </code></example>
public sealed class ChannelReader
{
    private readonly TextSource _source;
    private readonly ChannelLayout _layout;
    private readonly RowReader _rows;
    private readonly bool _emptyIsDead;

    /// <summary>Reads as much of the file as it takes to tell what each column is.</summary>
    /// <param name="stream">The file, or a pipe. The caller closes it.</param>
    /// <param name="name">What errors call the file.</param>
    /// <param name="options">Settings for what the file leaves open.</param>
    /// <exception cref="TableFileException">The file has no channels, or does not settle which columns they are.</exception>
    public ChannelReader(Stream stream, string name, ChannelFileOptions? options = null)
    {
        options ??= new ChannelFileOptions();
        _emptyIsDead = options.EmptyIsDead;
        _source = new TextSource(stream, name, options.Encoding, joinTuples: true);
        try
        {
            _layout = LayoutFinder.Find(_source.Lines, options);
        }
        catch (FileErrorException exception)
        {
            throw new TableFileException(exception.Error, isBadRow: false);
        }

        _rows = new RowReader(_source.Lines, _layout.Separator, _layout.Width) { Labels = _layout.Labels };
        LabelNames = [.. _layout.LabelNames.Select(TupleJoiner.Restore)];
    }

    /// <summary>The number of elements.</summary>
    public int N => _layout.N;

    /// <summary>The heading of each label column. Without a header they are <c>label0</c>, <c>label1</c> and so on.</summary>
    public IReadOnlyList<string> LabelNames { get; }

    /// <summary>How columns were read that the header does not plainly name, for the user to check. It is null if there are none.</summary>
    public string? Assumption => _layout.Assumption is string assumption ? TupleJoiner.Restore(assumption) : null;

    /// <summary>Whether any of the text so far was taken for Windows-1252. Numbers come out right in every code page, but labels may not.</summary>
    public bool CodePageWasGuessed => _source.CodePageWasGuessed;

    /// <summary>Reads the next channel.</summary>
    /// <returns>The row, or null at the end of the file.</returns>
    /// <exception cref="TableFileException">The row is bad. If <see cref="TableFileException.IsBadRow"/>, the next call goes on behind it.</exception>
    public ChannelRow? Read()
    {
        try
        {
            return _rows.MoveNext() ? ReadRow() : null;
        }
        catch (FileErrorException exception)
        {
            throw new TableFileException(exception.Error, isBadRow: true);
        }
    }

    /// <summary>A label that is a number is spelled with ASCII and a decimal point. Any other stays as it is.</summary>
    private static string Respell(string label, bool decimalCommas) => NumberReader.TryParse(label, out _)
        ? string.Concat(label.Select(c => Characters.IsMinus(c) ? '-' : c == ',' && decimalCommas ? '.' : Characters.Narrow(c)))
        : TupleJoiner.Restore(label);

    private ChannelRow ReadRow()
    {
        // Each row stands alone, so that a bad one cannot set the decimal mark for the rest.
        var numbers = new NumberReader();
        Complex[] channel = Array.ConvertAll(_layout.Elements, columns => ReadValue(numbers, columns));
        Complex direct = _layout.Direct is ValueColumns columns ? ReadValue(numbers, columns) : Complex.Zero;
        return new ChannelRow(Array.ConvertAll(_layout.Labels, column => Respell(_rows[column].Text, numbers.HasDecimalCommas)), channel, direct, new TableCell(_rows[0]));
    }

    private Complex ReadValue(NumberReader numbers, ValueColumns columns)
    {
        if (_emptyIsDead && IsLeftEmpty(columns.First) && IsLeftEmpty(columns.Second ?? columns.First))
        {
            return Complex.Zero;
        }

        if (columns.Angle != Unit.None)
        {
            double magnitude = columns.Second is null ? 1 : ReadMagnitude(numbers, columns.First, columns.Scale);
            int column = columns.Second ?? columns.First;
            double phase = numbers.Read(_rows[column], NameOf(column), columns.Angle);
            (double sin, double cos) = columns.Angle == Unit.Degrees ? double.SinCosPi(phase / 180) : Math.SinCos(phase);
            return new Complex(magnitude * cos, magnitude * sin);
        }

        return columns.Second is int imaginary
            ? new Complex(numbers.Read(_rows[columns.First], NameOf(columns.First)), numbers.Read(_rows[imaginary], NameOf(imaginary)))
            : ComplexText.Read(_rows[columns.First], NameOf(columns.First));
    }

    private double ReadMagnitude(NumberReader numbers, int column, Unit scale)
    {
        Cell cell = _rows[column];
        if (scale == Unit.Decibels && cell.Text.ToUpperInvariant() is "-INF" or "-INFINITY")
        {
            return 0;
        }

        double value = numbers.Read(cell, NameOf(column), scale);
        double magnitude = scale == Unit.Decibels ? Math.Pow(10, value / 20) : value;
        return magnitude < 0 ? throw cell.Error(FileErrorKind.Value, $"The magnitude {cell.Shown} is negative. If the column is in decibels, say so in its heading.")
            : double.IsFinite(magnitude) ? magnitude
            : throw cell.Error(FileErrorKind.Value, $"{cell.Shown} decibels is out of range.");
    }

    /// <summary>An empty cell has a separator before it. A row that was cut short has none, and is no row of dead elements.</summary>
    private bool IsLeftEmpty(int column) => _rows[column].IsEmpty && (column == 0 || _rows[column].Column > _rows[column - 1].Column + _rows[column - 1].Length);

    private string NameOf(int column) => _layout.Names?[column] ?? "the channel";
}
