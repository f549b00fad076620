using System.Text;
using DiscreteBeamforming.Files;

namespace Codebook.Channels;

/// <summary>The text of a channel file, or of standard input.</summary>
internal sealed class ChannelFile : IDisposable
{
    /// <param name="path">The file, or "-".</param>
    /// <param name="encoding">The name of its code page, if the user gave one.</param>
    /// <param name="standardInput">What "-" stands for.</param>
    public ChannelFile(string path, string? encoding, Stream standardInput)
    {
        Encoding? named = encoding is null ? null : EncodingNamed(encoding);
        (Name, Stream) = path == "-" ? ("stdin", standardInput) : (path, TextFile.Open(path));
        Text = named is null ? TextFile.Decode(Stream, () => CodePageWasGuessed = true) : new StreamReader(Stream, named);
    }

    public string Name { get; }

    public Stream Stream { get; }

    public TextReader Text { get; }

    /// <summary>Whether any of the text so far was not Unicode. Numbers come out right in every code page, but labels may not.</summary>
    public bool CodePageWasGuessed { get; private set; }

    public void Dispose() => Text.Dispose();

    private static Encoding EncodingNamed(string name) =>
        CodePagesEncodingProvider.Instance.GetEncoding(name)
        ?? Array.Find(Encoding.GetEncodings(), known => known.Name.Equals(name, StringComparison.OrdinalIgnoreCase))?.GetEncoding()
        ?? throw new ArgumentException($"--encoding takes a name such as windows-1251, gbk or shift_jis, but got '{name}'.");
}
