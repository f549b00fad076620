namespace DiscreteBeamforming.Shared;

/// <summary>Streams the words of a Touchstone file, a line at a time and without its comments.</summary>
internal sealed class TouchstoneLines(LineReader lines)
{
    private List<Cell>? _ahead;

    public string Path => lines.Path;

    /// <summary>The words of the next line that has any, or null at the end. A keyword in brackets is one word.</summary>
    public List<Cell>? Peek()
    {
        while (_ahead is null && lines.Peek() is string line)
        {
            var words = new List<Cell>();
            for (int start = Characters.SkipBlanks(line), end; start < line.Length && line[start] != '!'; start = Characters.SkipBlanks(line, end))
            {
                end = EndOfWord(line, start, isFirst: words.Count == 0);
                words.Add(new Cell(line.Substring(start, end - start), lines.Path, lines.Number, start + 1, end - start));
            }

            lines.Skip();
            _ahead = words.Count > 0 ? words : null;
        }

        return _ahead;
    }

    public List<Cell>? Next()
    {
        List<Cell>? words = Peek();
        _ahead = null;
        return words;
    }

    /// <summary>The next line that is no option line, left unread. The specification ignores all but the first of those.</summary>
    public List<Cell>? PeekData()
    {
        while (Peek()?[0].Text == "#")
        {
            Next();
        }

        return Peek();
    }

    /// <summary>The keyword that opens a line, as words in lower case, or null.</summary>
    public static string? KeywordOf(List<Cell> words) => words[0].Text[0] == '[' ? string.Join(" ", Units.Words(words[0].Text)) : null;

    private static int EndOfWord(string line, int start, bool isFirst)
    {
        if (isFirst && line[start] == '[' && line.IndexOf(']', start) is >= 0 and int bracket)
        {
            return bracket + 1;
        }

        // The option line's # is a word of its own, with or without a space behind it.
        int end = start + 1;
        while (line[start] != '#' && end < line.Length && line[end] != '!' && !Characters.IsBlank(line[end]))
        {
            end++;
        }

        return end;
    }
}
