using System.Collections.Immutable;
using DiscreteBeamforming.Generator.Checking;
using DiscreteBeamforming.Generator.Reading;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace DiscreteBeamforming.Generator.Analyzers;

/// <summary>Silences the warnings that a type gets merely by holding a solver, as <c>public partial class Panel;</c> does, or by deriving from one.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class SolverTypeSuppressor : DiagnosticSuppressor
{
    /// <inheritdoc/>
    public override ImmutableArray<SuppressionDescriptor> SupportedSuppressions { get; } =
    [
        new(RuleIds.StaticHolder, "CA1052", "A solver's static members are generated, and its type need not be static."),
        new(RuleIds.StructEquality, "CA1815", "A struct that only holds a solver has no values to compare."),
        new(RuleIds.HiddenMember, "CS0108", "This generated member yields to a member of the same name."),
    ];

    /// <inheritdoc/>
    public override void ReportSuppressions(SuppressionAnalysisContext context)
    {
        foreach (Diagnostic diagnostic in context.ReportedDiagnostics)
        {
            if (diagnostic.Location.SourceTree is { } tree
                && context.GetSemanticModel(tree).GetDeclaredSymbol(tree.GetRoot(context.CancellationToken).FindNode(diagnostic.Location.SourceSpan), context.CancellationToken) is { } symbol
                && (diagnostic.Id == "CS0108" ? HidesOnlyWhatYields(symbol, context.Compilation) : OnlyHoldsSolver(symbol)))
            {
                context.ReportSuppression(Suppression.Create(SupportedSuppressions.First(rule => rule.SuppressedDiagnosticId == diagnostic.Id), diagnostic));
            }
        }
    }

    private static bool OnlyHoldsSolver(ISymbol symbol) =>
        symbol is INamedTypeSymbol type && SpecReader.SpecsOf(type).Any() && type.GetMembers().OfType<IFieldSymbol>().All(field => field.IsStatic);

    private static bool HidesOnlyWhatYields(ISymbol symbol, Compilation compilation) =>
        symbol.ContainingType is { } type && Yielding.Inherited(type, symbol.Name, compilation).Any(Yielding.IsGenerated);
}
