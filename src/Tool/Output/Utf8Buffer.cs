using System.Globalization;
using System.Text;

namespace DiscreteBeamforming.Tool.Output;

/// <summary>Gathers UTF-8 for a stream. Its bytes are the same in every culture and on every system.</summary>
internal sealed class Utf8Buffer(Stream stream)
{
    private const int MaxNumberLength = 400;

    private byte[] _bytes = new byte[1 << 16];
    private int _length;

    /// <summary>Room for at least so many bytes, of which <see cref="Advance"/> keeps the first.</summary>
    public Span<byte> Reserve(int count)
    {
        if (_bytes.Length - _length < count)
        {
            Flush();
            _bytes = count > _bytes.Length ? new byte[count] : _bytes;
        }

        return _bytes.AsSpan(_length);
    }

    public void Advance(int count) => _length += count;

    public void Write(ReadOnlySpan<byte> text)
    {
        text.CopyTo(Reserve(text.Length));
        _length += text.Length;
    }

    public void Write(string text) => Advance(Encoding.UTF8.GetBytes(text, Reserve(Encoding.UTF8.GetMaxByteCount(text.Length))));

    public void Write(double number, string format)
    {
        number.TryFormat(Reserve(MaxNumberLength), out int count, format, CultureInfo.InvariantCulture);
        _length += count;
    }

    public void Append(Stream more)
    {
        Flush();
        more.CopyTo(stream);
    }

    public void Flush()
    {
        int length = _length;
        _length = 0;
        stream.Write(_bytes, 0, length);
        stream.Flush();
    }
}
