namespace DiscreteBeamforming.Shared;

/// <summary>Whole lines of a file's text, which can be read any number of times without a copy.</summary>
/// <param name="Path">The file.</param>
/// <param name="Text">All of the file's text.</param>
/// <param name="Start">The passage's first character.</param>
/// <param name="End">One past its last character.</param>
/// <param name="FirstLine">The number of its first line, from 1.</param>
internal sealed record Passage(string Path, string Text, int Start, int End, int FirstLine)
{
    public const int MaxLineLength = 1 << 20;

    public static Passage Of(string path, string text) => new(path, text, 0, text.Length, 1);

    public LineReader Open() => new(Path, new Slice(Text, Start, End), MaxLineLength, FirstLine);

    /// <summary>The lines from one on. It takes time in proportion to those that it leaves out.</summary>
    public Passage From(int line) => this with { Start = StartOf(line), FirstLine = line };

    /// <summary>The lines above one.</summary>
    public Passage Before(int line) => this with { End = StartOf(line) };

    private int StartOf(int line)
    {
        int position = Start;
        for (int number = FirstLine; number < line && position < End; position++)
        {
            bool endsLine = Text[position] == '\n' || (Text[position] == '\r' && (position + 1 == End || Text[position + 1] != '\n'));
            number += endsLine ? 1 : 0;
        }

        return position;
    }

    private sealed class Slice(string text, int start, int end) : TextReader
    {
        private int _position = start;

        public override int Read(char[] buffer, int index, int count)
        {
            count = Math.Min(count, end - _position);
            text.CopyTo(_position, buffer, index, count);
            _position += count;
            return count;
        }
    }
}
