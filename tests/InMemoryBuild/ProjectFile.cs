using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace DiscreteBeamforming.InMemoryBuild;

/// <summary>An <c>AdditionalFiles</c> item, decoded as the compiler decodes it. Without content it is a file that cannot be read.</summary>
internal sealed class ProjectFile(string path, byte[]? content) : AdditionalText
{
    private readonly SourceText? _text = content is null ? null : Decode(content);

    public ProjectFile(string name, string text)
        : this(Project.DefaultDirectory + name, Encoding.UTF8.GetBytes(text))
    {
    }

    public override string Path => path;

    public override SourceText? GetText(CancellationToken cancellationToken = default) => _text;

    private static SourceText Decode(byte[] bytes)
    {
        try
        {
            return SourceText.From(bytes, bytes.Length, new UTF8Encoding(false, throwOnInvalidBytes: true));
        }
        catch (DecoderFallbackException)
        {
            return SourceText.From(bytes, bytes.Length, Encoding.Latin1);
        }
    }
}
