using System.Composition;
using DiscreteBeamforming.Generator;
using DiscreteBeamforming.Generator.Analyzers;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace DiscreteBeamforming.CodeFixes;

/// <summary>Rewrites phases in radians as degrees.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(RadiansFix))]
[Shared]
public sealed class RadiansFix() : SyntaxFix<AttributeArgumentSyntax>(RuleIds.Radians)
{
    private protected override (string Title, SyntaxNode Node)? Fix(AttributeArgumentSyntax node, string replacement)
    {
        List<ExpressionSyntax> items = [.. ListSyntax.ItemsOf(node)];
        string[] degrees = replacement.Split(',');
        if (items.Count != degrees.Length)
        {
            return null;
        }

        // new[] { 0, 90 } would be an array of int.
        bool needsDouble = items[0].Parent?.Parent is ImplicitArrayCreationExpressionSyntax && !replacement.Contains(".");
        return ("Convert the radians to degrees", node.ReplaceNodes(items, (item, _) =>
            SyntaxFactory.ParseExpression(degrees[items.IndexOf(item)].Trim() + (needsDouble ? ".0" : "")).WithTriviaFrom(item)));
    }
}
