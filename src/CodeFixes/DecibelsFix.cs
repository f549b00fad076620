using System.Composition;
using DiscreteBeamforming.Generator;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace DiscreteBeamforming.CodeFixes;

/// <summary>Turns negative <c>Magnitudes</c> into <c>MagnitudesDb</c>, which is what they mostly are.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(DecibelsFix))]
[Shared]
public sealed class DecibelsFix() : SyntaxFix<AttributeArgumentSyntax>(RuleIds.NegativeMagnitude)
{
    private protected override (string Title, SyntaxNode Node)? Fix(AttributeArgumentSyntax node, string replacement) => node.NameEquals?.Name is { } name
        ? ("Use MagnitudesDb", node.ReplaceNode(name, SyntaxFactory.IdentifierName("MagnitudesDb").WithTriviaFrom(name)))
        : null;
}
