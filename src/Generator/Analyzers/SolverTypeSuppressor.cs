using System.Collections.Immutable;
using DiscreteBeamforming.Generator.Reading;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace DiscreteBeamforming.Generator.Analyzers;

/// <summary>Silences the design rules that a type breaks merely by holding a solver, as <c>public partial class Panel;</c> does.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class SolverTypeSuppressor : DiagnosticSuppressor
{
    /// <inheritdoc/>
    public override ImmutableArray<SuppressionDescriptor> SupportedSuppressions { get; } =
    [
        new(RuleIds.StaticHolder, "CA1052", "A solver's static members are generated, and its type need not be static."),
        new(RuleIds.StructEquality, "CA1815", "A struct that only holds a solver has no values to compare."),
    ];

    /// <inheritdoc/>
    public override void ReportSuppressions(SuppressionAnalysisContext context)
    {
        foreach (Diagnostic diagnostic in context.ReportedDiagnostics)
        {
            if (diagnostic.Location.SourceTree is { } tree
                && context.GetSemanticModel(tree).GetDeclaredSymbol(tree.GetRoot(context.CancellationToken).FindNode(diagnostic.Location.SourceSpan), context.CancellationToken) is INamedTypeSymbol type
                && SpecReader.SpecsOf(type).Any()
                && type.GetMembers().OfType<IFieldSymbol>().All(field => field.IsStatic))
            {
                context.ReportSuppression(Suppression.Create(SupportedSuppressions.First(rule => rule.SuppressedDiagnosticId == diagnostic.Id), diagnostic));
            }
        }
    }
}
