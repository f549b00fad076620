using System.Text.RegularExpressions;
using Markdig;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace DiscreteBeamforming.Tests;

/// <summary>A fenced block of C#.</summary>
/// <param name="File">The page that it is on.</param>
/// <param name="Line">The line of that page, from 1, on which the code starts.</param>
/// <param name="Code">The code.</param>
/// <param name="Mistake">The diagnostic that the fence names, as in <c>```csharp BEAM001</c>, or null.</param>
internal sealed record Snippet(string File, int Line, string Code, string? Mistake);

/// <summary>The code, commands, links and anchors of a Markdown page.</summary>
internal sealed partial class Page(string file, string markdown)
{
    private readonly MarkdownDocument _document = Markdown.Parse(markdown, new MarkdownPipelineBuilder().UsePipeTables().UsePreciseSourceLocation().Build());

    public IEnumerable<Snippet> Snippets => _document.Descendants<FencedCodeBlock>()
        .Where(block => block.Info?.ToUpperInvariant() is "CSHARP" or "CS" or "C#")
        .Select(block => new Snippet(file, block.Line + 2, block.Lines.ToString(), string.IsNullOrEmpty(block.Arguments) ? null : block.Arguments));

    /// <summary>The names that GitHub gives the headings, and those set in HTML.</summary>
    private IEnumerable<string> Anchors => _document.Descendants<HeadingBlock>()
        .Select(heading => NotInAnchor().Replace(PlainText(heading).ToLowerInvariant(), "").Replace(' ', '-'))
        .GroupBy(name => name)
        .SelectMany(same => same.Select((name, repeat) => repeat == 0 ? name : $"{name}-{repeat}"))
        .Concat(HtmlAttributes("id|name").Select(attribute => attribute.Value));

    public static Page Load(string file) => new(file, File.ReadAllText(file));

    /// <summary>Each relative link or image whose file or anchor is missing.</summary>
    public IEnumerable<string> BrokenLinks() => _document.Descendants<LinkInline>()
        .Select(link => (link.Line, Value: link.Url ?? ""))
        .Concat(HtmlAttributes("href|src"))
        .Where(link => !Scheme().IsMatch(link.Value) && !Resolves(link.Value))
        .Select(link => $"{file}({link.Line + 1}): the link to {link.Value} leads nowhere.");

    /// <summary>Each project or script of the checkout that a shell command names, but that is not there.</summary>
    public IEnumerable<string> BrokenCommands() =>
        from block in _document.Descendants<FencedCodeBlock>()
        where block.Info is "sh" or "bash" or "shell" or "console"
        from line in block.Lines.ToString().Split('\n').Index()
        from path in PathInCheckout().Matches(line.Item)
        where !Path.Exists(Checkout.PathOf(path.Value))
        select $"{file}({block.Line + 2 + line.Index}): the command names {path.Value}, which does not exist.";

    private static string PlainText(HeadingBlock heading) => string.Concat(heading.Inline!.Descendants().Select(inline => inline switch
    {
        LiteralInline literal => literal.Content.ToString(),
        CodeInline code => code.Content,
        _ => "",
    }));

    [GeneratedRegex(@"[^\w\- ]")]
    private static partial Regex NotInAnchor();

    [GeneratedRegex("^[a-z]+:")]
    private static partial Regex Scheme();

    [GeneratedRegex(@"(?<=^|\s)(?:\.ci|benchmarks|samples|src|tests)/[\w./-]+(?=$|\s)")]
    private static partial Regex PathInCheckout();

    private bool Resolves(string url)
    {
        string[] parts = Array.ConvertAll(url.Split('#', 2), Uri.UnescapeDataString);
        string target = Path.Combine(url.StartsWith('/') ? Checkout.Root : Path.GetDirectoryName(file)!, parts[0].TrimStart('/'));
        return parts switch
        {
            ["", var anchor] => Anchors.Contains(anchor),
            [var path, var anchor] when path.EndsWith(".md", StringComparison.Ordinal) => File.Exists(target) && Load(target).Anchors.Contains(anchor),
            _ => url.Length > 0 && Path.Exists(target),
        };
    }

    private IEnumerable<(int Line, string Value)> HtmlAttributes(string names) =>
        from node in _document.Descendants()
        let html = (node as HtmlInline)?.Tag ?? (node as HtmlBlock)?.Lines.ToString() ?? ""
        from match in Regex.Matches(html, $"""\s(?:{names})="([^"]*)""")
        select (node.Line, match.Groups[1].Value);
}
