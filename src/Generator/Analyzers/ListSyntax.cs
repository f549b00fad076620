using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace DiscreteBeamforming.Generator.Analyzers;

/// <summary>The ways to write a list in an attribute. The code fixes link this file too.</summary>
internal static class ListSyntax
{
    /// <summary>The items of <c>[…]</c>, <c>new[] { … }</c> or <c>new double[] { … }</c>, through any cast or parentheses.</summary>
    public static IEnumerable<ExpressionSyntax> ItemsOf(AttributeArgumentSyntax argument) =>
        argument.Expression.DescendantNodesAndSelf().FirstOrDefault(node => node is CollectionExpressionSyntax or InitializerExpressionSyntax) switch
        {
            CollectionExpressionSyntax collection => collection.Elements.OfType<ExpressionElementSyntax>().Select(element => element.Expression),
            InitializerExpressionSyntax initializer => initializer.Expressions,
            _ => [],
        };
}
