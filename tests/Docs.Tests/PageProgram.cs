using System.Text;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace DiscreteBeamforming.Tests;

/// <summary>
/// Snippets joined into one program: their usings, then their statements, then their types. Each statement that ends in a
/// <c>// prints:</c> comment is wrapped so that its output can be told from the rest.
/// </summary>
internal sealed class PageProgram
{
    private const string ClaimPrefix = "// prints:";

    /// <summary>A console project's implicit usings, and the two that the manual takes for granted.</summary>
    private static readonly string[] Namespaces =
        ["System", "System.Collections.Generic", "System.IO", "System.Linq", "System.Threading", "System.Threading.Tasks", "System.Numerics", "DiscreteBeamforming"];

    private readonly List<(string Place, string Text)> _claims = [];
    private readonly List<string> _strayClaims = [];

    public PageProgram(IEnumerable<Snippet> snippets)
    {
        var usings = new StringBuilder().AppendJoin(' ', Namespaces.Select(name => $"global using {name};")).Append('\n');
        var statements = new StringBuilder();
        var types = new StringBuilder();
        foreach (Snippet snippet in snippets)
        {
            CompilationUnitSyntax unit = SyntaxFactory.ParseCompilationUnit(WithMarkedClaims(snippet));
            foreach (SyntaxNodeOrToken part in unit.ChildNodesAndTokens())
            {
                // The #line makes the compiler's errors point into the page.
                int line = snippet.Line + unit.SyntaxTree.GetLineSpan(part.FullSpan).StartLinePosition.Line;
                StringBuilder section = part.AsNode() switch { UsingDirectiveSyntax => usings, GlobalStatementSyntax => statements, _ => types };
                section.Append(FormattableString.Invariant($"#line {line} \"{snippet.File}\"\n{part.ToFullString()}\n"));
            }
        }

        HasStatements = statements.Length > 0;
        Source = $"{usings}{statements}{types}";
    }

    public string Source { get; }

    public bool HasStatements { get; }

    /// <summary>Each claim that the program's output does not bear out.</summary>
    public IEnumerable<string> FalseClaims(string output) => _strayClaims.Concat(
        from claim in _claims.Index()
        from printed in Regex.Matches(output, $"\u0001{claim.Index}\u0002([^\u0003]*)\u0003").Select(match => match.Groups[1].Value.Trim()).DefaultIfEmpty()
        where printed != claim.Item.Text
        select $"{claim.Item.Place}: the page says '{claim.Item.Text}', but the line {(printed is null ? "never runs" : $"prints '{printed}'")}.");

    private string WithMarkedClaims(Snippet snippet)
    {
        var marked = new StringBuilder(snippet.Code);
        IEnumerable<SyntaxTrivia> comments = SyntaxFactory.ParseCompilationUnit(snippet.Code).DescendantTrivia();

        // From the last to the first, so that what is inserted moves no position that is still needed.
        foreach (SyntaxTrivia comment in comments.Where(trivia => trivia.ToString().StartsWith(ClaimPrefix, StringComparison.Ordinal)).Reverse())
        {
            string place = $"{snippet.File}({snippet.Line + comment.GetLocation().GetLineSpan().StartLinePosition.Line})";
            if (comment.Token.Parent is ExpressionStatementSyntax statement)
            {
                marked.Insert(statement.Span.End, """ Console.Write("\u0003"); }""");
                marked.Insert(statement.SpanStart, $$"""{ Console.Write("\u0001{{_claims.Count}}\u0002"); """);
                _claims.Add((place, comment.ToString()[ClaimPrefix.Length..].Trim()));
            }
            else
            {
                _strayClaims.Add($"{place}: '{ClaimPrefix}' must follow the statement that prints, on its line.");
            }
        }

        return marked.ToString();
    }
}
