using System.Composition;
using DiscreteBeamforming.Generator;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace DiscreteBeamforming.CodeFixes;

/// <summary>Sizes a buffer by the solver's constant.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(BufferLengthFix))]
[Shared]
public sealed class BufferLengthFix() : SyntaxFix<ExpressionSyntax>(RuleIds.BufferLength)
{
    /// <summary>The analyzer adds the place of the size, which a buffer that lists its items does not have.</summary>
    private protected override Location? PlaceOf(Diagnostic diagnostic) => diagnostic.AdditionalLocations.Count > 0 ? diagnostic.AdditionalLocations[0] : null;

    private protected override (string Title, SyntaxNode Node)? Fix(ExpressionSyntax node, string replacement) =>
        ($"Use the length {replacement}", SyntaxFactory.ParseExpression(replacement).WithTriviaFrom(node));
}
