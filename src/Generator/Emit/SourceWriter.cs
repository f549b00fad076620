using System.Text;

namespace DiscreteBeamforming.Generator.Emit;

/// <summary>Indented C# text with the same line ends on every platform.</summary>
internal sealed class SourceWriter
{
    private readonly StringBuilder _text = new();
    private int _depth;

    /// <summary>Whether the text will be compiled without optimisation.</summary>
    public bool IsForDebugBuild { get; init; }

    /// <summary>Writes each line of <paramref name="lines"/> at the current depth.</summary>
    public void Line(string lines = "")
    {
        foreach (string line in lines.Split('\n'))
        {
            string trimmed = line.TrimEnd('\r');
            _text.Append(' ', trimmed.Length == 0 ? 0 : 4 * _depth).Append(trimmed).Append('\n');
        }
    }

    /// <summary>Writes a header and opens its block.</summary>
    public void Open(string header, string bracket = "{")
    {
        Line(header);
        Line(bracket);
        _depth++;
    }

    /// <summary>Closes the innermost block.</summary>
    public void Close(string bracket = "}")
    {
        _depth--;
        Line(bracket);
    }

    public override string ToString() => _text.ToString();
}
