using System.Collections.Immutable;
using DiscreteBeamforming.Generator.Checking;
using DiscreteBeamforming.Generator.Reading;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace DiscreteBeamforming.Generator.Analyzers;

/// <summary>Reports what is wrong or doubtful in the attributes' arguments and in the files that they name.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class SpecAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => Rules.OfSpecs;

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        // A spec that a template or another tool wrote can be wrong too.
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.EnableConcurrentExecution();
        context.RegisterSymbolAction(Analyze, SymbolKind.NamedType);
    }

    private static void Analyze(SymbolAnalysisContext context)
    {
        var type = (INamedTypeSymbol)context.Symbol;
        if (SpecReader.Read(type, context.CancellationToken) is not { } spec)
        {
            return;
        }

        SpecCheck check = SpecCheck.Of(spec, ProjectFiles.For(spec, context.Options, context.Compilation), context.CancellationToken);
        foreach (Finding finding in check.Errors.Concat(Advice.For(spec, check)))
        {
            Location inSource = AttributePlaces.Locate(type, finding.Place, context.CancellationToken);
            context.ReportDiagnostic(Diagnostic.Create(
                finding.Rule,
                finding.InFile ?? inSource,
                finding.InFile is null ? null : [inSource],
                finding.Replacement is null ? null : ImmutableDictionary<string, string?>.Empty.Add(RuleIds.ReplacementKey, finding.Replacement),
                finding.Message));
        }
    }
}
