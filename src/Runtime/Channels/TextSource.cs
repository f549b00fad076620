using System.Text;
using DiscreteBeamforming.Files;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.Channels;

/// <summary>The lines of a stream, decoded as a calibration file is.</summary>
internal sealed class TextSource
{
    /// <summary>Room for 1,048,576 elements at full precision, or 4,194,304 at four decimals.</summary>
    public const int MaxLineLength = 1 << 26;

    /// <summary>How far down a header or the first row may be.</summary>
    public const int MaxLinesAbove = 1000;

    public TextSource(Stream stream, string name, Encoding? encoding, bool joinTuples)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(name);
        TextReader text = encoding is null ? TextFile.Decode(stream, () => CodePageWasGuessed = true) : new StreamReader(stream, encoding);
        Lines = new LineReader(name, joinTuples ? new TupleJoiner(text) : text, MaxLineLength);
    }

    public LineReader Lines { get; }

    /// <summary>Whether any of the text so far was not Unicode. Numbers come out right in every code page, but labels may not.</summary>
    public bool CodePageWasGuessed { get; private set; }

    /// <summary>A line near the top of the file, or null past its end.</summary>
    public static string? PeekText(LineReader lines, int ahead) => lines.Peek(ahead) is string line && line.AsSpan(0, Math.Min(line.Length, 16)).Contains('\0')
        ? throw Cell.StartOf(lines.Path).Error(FileErrorKind.Format, $"The file is not text. Save a workbook or an array as CSV first.")
        : lines.Peek(ahead);
}
