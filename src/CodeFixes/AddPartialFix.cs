using System.Composition;
using DiscreteBeamforming.Generator;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace DiscreteBeamforming.CodeFixes;

/// <summary>Makes a solver's type, or a type around it, partial.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(AddPartialFix))]
[Shared]
public sealed class AddPartialFix() : SyntaxFix<TypeDeclarationSyntax>(RuleIds.NotPartial)
{
    private protected override (string Title, SyntaxNode Node)? Fix(TypeDeclarationSyntax node, string replacement)
    {
        // The new word goes just before the keyword, so it takes over the comments and indentation there.
        SyntaxToken partial = SyntaxFactory.Token(node.Keyword.LeadingTrivia, SyntaxKind.PartialKeyword, [SyntaxFactory.Space]);
        return ("Add 'partial'", node.WithKeyword(node.Keyword.WithLeadingTrivia()).AddModifiers(partial));
    }
}
