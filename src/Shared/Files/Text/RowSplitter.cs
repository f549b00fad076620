using System.Text;

namespace DiscreteBeamforming.Shared;

/// <summary>Splits a row of delimited text into cells. Quotes follow RFC 4180, so a row may take several lines.</summary>
internal sealed class RowSplitter(LineReader lines, char separator)
{
    /// <summary>The separator that stands for any run of blanks.</summary>
    public const char Blanks = ' ';

    /// <summary>Bounds the search for a closing quote, so that a stray one spoils only its own row.</summary>
    private const int MaxLinesInRow = 64;

    private string _text = "";
    private int _first;
    private int _ahead;
    private int _position;

    /// <summary>The separators to try. Commas come late because they may be decimal marks.</summary>
    public static IReadOnlyList<char> Separators { get; } = [';', '\t', ',', '|', Blanks];

    public char Separator => separator;

    /// <summary>The number of lines that the last row took.</summary>
    public int LineCount => _ahead - _first + 1;

    /// <summary>The quote that made the last split fail.</summary>
    public Cell OpenQuote { get; private set; }

    /// <summary>Splits a row without consuming it.</summary>
    /// <param name="ahead">The row's first line, as <see cref="LineReader.Peek"/> counts.</param>
    /// <param name="start">The number of characters to pass over first.</param>
    /// <param name="cells">Receives the cells.</param>
    /// <returns>False if a quote is not closed.</returns>
    public bool TrySplit(int ahead, int start, List<Cell> cells)
    {
        cells.Clear();
        _first = _ahead = ahead;
        _text = lines.Peek(ahead) ?? "";
        _position = start;
        do
        {
            SkipPadding();
            if (separator == Blanks && _position == _text.Length)
            {
                break;
            }

            if (_position == _text.Length || _text[_position] != '"')
            {
                cells.Add(ReadPlain());
            }
            else if (ReadQuoted() is Cell quoted)
            {
                cells.Add(quoted);
            }
            else
            {
                return false;
            }
        }
        while (_position++ < _text.Length);

        return true;
    }

    private bool AtEndOfCell() =>
        _position == _text.Length || (separator == Blanks ? Characters.IsBlank(_text[_position]) : _text[_position] == separator);

    private void SkipPadding()
    {
        while (_position < _text.Length && Characters.IsBlank(_text[_position]) && (separator == Blanks || _text[_position] != separator))
        {
            _position++;
        }
    }

    private Cell ReadPlain()
    {
        int start = _position;
        while (!AtEndOfCell())
        {
            _position++;
        }

        string text = Characters.Trim(_text, start, _position);
        return new Cell(text, lines.Path, lines.Number + _ahead, start + 1, text.Length);
    }

    private Cell? ReadQuoted()
    {
        OpenQuote = new Cell("\"", lines.Path, lines.Number + _ahead, ++_position, 1);
        var content = new StringBuilder();
        while (true)
        {
            int quote = _text.IndexOf('"', _position);
            if (quote < 0)
            {
                if (LineCount == MaxLinesInRow || lines.Peek(_ahead + 1) is not string next)
                {
                    return null;
                }

                content.Append(_text, _position, _text.Length - _position).Append('\n');
                (_text, _position) = (next, 0);
                _ahead++;
                continue;
            }

            content.Append(_text, _position, quote - _position);
            _position = quote + 1;
            if (_position == _text.Length || _text[_position] != '"')
            {
                break;
            }

            content.Append(_text[_position++]);
        }

        int length = lines.Number + _ahead == OpenQuote.Line ? _position - OpenQuote.Column + 1 : 1;
        if (separator != Blanks)
        {
            SkipPadding();
        }

        return AtEndOfCell() ? OpenQuote with { Text = Characters.Trim(content.ToString(), 0, content.Length), Length = length } : null;
    }
}
