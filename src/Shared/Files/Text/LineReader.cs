using System.Text;

namespace DiscreteBeamforming.Shared;

/// <summary>Streams the lines of a text, whatever ends them, with look-ahead and a limit on their length.</summary>
internal sealed class LineReader(string path, TextReader reader, int maxLineLength, int firstLine = 1)
{
    private readonly char[] _buffer = new char[4096];
    private readonly StringBuilder _line = new();
    private readonly List<string> _ahead = [];
    private int _position;
    private int _filled;
    private bool _afterCarriageReturn;

    public string Path => path;

    /// <summary>The number, from 1, of the line that <c>Peek(0)</c> gives.</summary>
    public int Number { get; private set; } = firstLine;

    /// <summary>A line that has not been skipped yet, or null past the end.</summary>
    public string? Peek(int ahead = 0)
    {
        while (_ahead.Count <= ahead)
        {
            if (ReadLine() is not string line)
            {
                return null;
            }

            _ahead.Add(line);
        }

        return _ahead[ahead];
    }

    /// <summary>Moves past lines that <see cref="Peek"/> has given.</summary>
    public void Skip(int count = 1)
    {
        _ahead.RemoveRange(0, count);
        Number += count;
    }

    private string? ReadLine()
    {
        _line.Clear();
        while (_position < _filled || Fill())
        {
            if (_afterCarriageReturn && _buffer[_position] == '\n')
            {
                _position++;
            }

            _afterCarriageReturn = false;
            int start = _position;
            while (_position < _filled && _buffer[_position] is not ('\r' or '\n'))
            {
                _position++;
            }

            _line.Append(_buffer, start, _position - start);
            if (_line.Length > maxLineLength)
            {
                throw new Cell("", path, Number + _ahead.Count, 1, 0)
                    .Error(FileErrorKind.TooLarge, $"The line is longer than the limit of {maxLineLength:N0} characters.");
            }

            if (_position < _filled)
            {
                _afterCarriageReturn = _buffer[_position++] == '\r';
                return _line.ToString();
            }
        }

        return _line.Length > 0 ? _line.ToString() : null;
    }

    private bool Fill()
    {
        _position = 0;
        _filled = reader.Read(_buffer, 0, _buffer.Length);
        return _filled > 0;
    }
}
