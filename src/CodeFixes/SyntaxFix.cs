using System.Collections.Immutable;
using DiscreteBeamforming.Generator;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace DiscreteBeamforming.CodeFixes;

/// <summary>A fix that replaces one node in the document of its diagnostic.</summary>
/// <typeparam name="TNode">The kind of node.</typeparam>
public abstract class SyntaxFix<TNode> : CodeFixProvider
    where TNode : SyntaxNode
{
    private protected SyntaxFix(string id) => FixableDiagnosticIds = [id];

    /// <inheritdoc/>
    public sealed override ImmutableArray<string> FixableDiagnosticIds { get; }

    /// <inheritdoc/>
    public sealed override FixAllProvider GetFixAllProvider() => WellKnownFixAllProviders.BatchFixer;

    /// <inheritdoc/>
    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        SyntaxNode? root = await context.Document.GetSyntaxRootAsync(context.CancellationToken).ConfigureAwait(false);
        foreach (Diagnostic diagnostic in context.Diagnostics)
        {
            diagnostic.Properties.TryGetValue(RuleIds.ReplacementKey, out string? replacement);
            if (PlaceOf(diagnostic) is { } place
                && root?.FindNode(place.SourceSpan, getInnermostNodeForTie: true).FirstAncestorOrSelf<TNode>() is { } node
                && Fix(node, replacement ?? "") is var (title, fixedNode))
            {
                context.RegisterCodeFix(
                    CodeAction.Create(title, _ => Task.FromResult(context.Document.WithSyntaxRoot(root.ReplaceNode(node, fixedNode))), equivalenceKey: diagnostic.Id),
                    diagnostic);
            }
        }
    }

    /// <summary>A place inside the node to replace, or null where there is nothing to fix.</summary>
    private protected virtual Location? PlaceOf(Diagnostic diagnostic) => diagnostic.Location;

    /// <summary>The fix's title and the new node, or null where the fix does not apply.</summary>
    private protected abstract (string Title, SyntaxNode Node)? Fix(TNode node, string replacement);
}
