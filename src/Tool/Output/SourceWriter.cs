using System.Text;

namespace DiscreteBeamforming.Tool.Output;

/// <summary>Writes the packed words of beams as a table in C or C#, each with a comment that says which beam it is.</summary>
internal abstract class SourceWriter : BeamWriter
{
    private readonly Utf8Buffer _output;
    private readonly Utf8Buffer _body;
    private readonly ByteList _words = ByteList.Hexadecimal(',');
    private readonly byte[][] _figureNames;

    /// <summary>Holds the rows until their number is known, which the declaration above them gives.</summary>
    private readonly FileStream? _spool;

    protected SourceWriter(Utf8Buffer output, BeamTable table)
        : base(table, packs: true)
    {
        _output = output;
        _figureNames = Array.ConvertAll(table.Figures, figure => Encoding.UTF8.GetBytes($" {figure.Name}="));
        _spool = table.Count is null ? OpenSpool() : null;
        _body = _spool is null ? output : new Utf8Buffer(_spool);
    }

    public override bool IsIndexed => true;

    protected abstract ReadOnlySpan<byte> RowStart { get; }

    /// <summary>What stands between a row's words and its comment.</summary>
    protected abstract ReadOnlySpan<byte> RowEnd { get; }

    public override void Finish()
    {
        if (_spool is not null)
        {
            _body.Flush();
            _spool.Position = 0;
            _output.Write(Opening(Rows));
            _output.Append(_spool);
        }

        _output.Write(Closing());
    }

    public override void Dispose()
    {
        _spool?.Dispose();
        base.Dispose();
    }

    protected abstract string Opening(long count);

    protected abstract string Closing();

    protected override void WriteRow(IReadOnlyList<string> labels, ReadOnlySpan<double> figures, ReadOnlySpan<byte> states, ReadOnlySpan<byte> words)
    {
        if (Rows == 0 && Table.Count is long count)
        {
            _output.Write(Opening(count));
        }

        _body.Write(RowStart);
        _words.Write(_body, words);
        _body.Write(RowEnd);
        _body.Write(" /* "u8);
        _body.Write(Rows, "F0");
        _body.Write(":"u8);
        for (int column = 0; column < labels.Count; column++)
        {
            _body.Write($" {InComment(Table.LabelNames[column])}={InComment(labels[column])}");
        }

        for (int column = 0; column < figures.Length; column++)
        {
            if (Table.Figures[column].InComments)
            {
                _body.Write(_figureNames[column]);
                _body.Write(figures[column], Table.Figures[column].Format);
            }
        }

        _body.Write(" */\n"u8);
    }

    /// <summary>
    /// Spells out every character that is not plain ASCII, and those that could end the comment, join lines or start a trigraph.
    /// No compiler's code page then matters.
    /// </summary>
    private static string InComment(string text) =>
        string.Concat(text.EnumerateRunes().Select(rune => rune.Value is >= ' ' and <= '~' and not ('*' or '\\' or '?') ? rune.ToString() : $"<U+{rune.Value:X4}>"));

    /// <summary>The file has no name once it is open, or goes with its handle, so not even a signal leaves it behind.</summary>
    private static FileStream OpenSpool()
    {
        string path = Path.GetTempFileName();
        var spool = new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.Delete, bufferSize: 0);
        File.Delete(path);
        return spool;
    }
}
