namespace DiscreteBeamforming.Channels;

/// <summary>
/// Keeps a tuple such as <c>(0.5, -1)</c> in one cell, whatever parts the cells. Its comma and spaces become characters that
/// Unicode reserves for internal use, one for one, so every place in the file stays right.
/// </summary>
internal sealed class TupleJoiner(TextReader text) : TextReader
{
    public const char Comma = '\uFDD0';
    private const char Space = '\uFDD1';
    private const int MaxTupleLength = 256;

    private readonly char[] _buffer = new char[4096];
    private int _position;
    private int _ready;
    private int _filled;

    /// <summary>A text as the file has it.</summary>
    public static string Restore(string joined) => joined.Replace(Comma, ',').Replace(Space, ' ');

    public override int Read(char[] buffer, int index, int count)
    {
        if (_position == _ready)
        {
            Fill();
        }

        count = Math.Min(count, _ready - _position);
        Array.Copy(_buffer, _position, buffer, index, count);
        _position += count;
        return count;
    }

    /// <summary>Joins every whole tuple, and returns where one starts that may go on in the text to come, or else the length.</summary>
    private static int Join(Span<char> text)
    {
        for (int open = text.IndexOf('('); open >= 0;)
        {
            Span<char> rest = text[(open + 1)..];
            int length = rest.IndexOfAny("()\r\n");
            if (length < 0)
            {
                return rest.Length < MaxTupleLength ? open : text.Length;
            }

            if (rest[length] == ')' && length <= MaxTupleLength && IsTuple(rest[..length]))
            {
                rest[..length].Replace(',', Comma);
                rest[..length].Replace(' ', Space);
            }

            open = rest.IndexOf('(') is >= 0 and int next ? open + 1 + next : -1;
        }

        return text.Length;
    }

    /// <summary>NaN and infinity count, so that they are reported as the one bad cell that they are in.</summary>
    private static bool IsTuple(ReadOnlySpan<char> inside) => inside.Count(',') == 1 && inside.IndexOf(',') is int comma
        && SampledRow.IsNumber(inside[..comma].Trim(' ').ToString()) && SampledRow.IsNumber(inside[(comma + 1)..].Trim(' ').ToString());

    private void Fill()
    {
        _buffer.AsSpan(_ready.._filled).CopyTo(_buffer);
        (_position, _ready, _filled) = (0, 0, _filled - _ready);
        for (bool more = true; more && _ready == 0;)
        {
            int read = text.Read(_buffer, _filled, _buffer.Length - _filled);
            _filled += read;
            more = read > 0;
            _ready = more ? Join(_buffer.AsSpan(0, _filled)) : _filled;
        }
    }
}
