using System.Collections.Immutable;
using DiscreteBeamforming.Generator.Checking;
using DiscreteBeamforming.Generator.Reading;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace DiscreteBeamforming.Generator.Analyzers;

/// <summary>Reports a type that cannot receive a solver.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class TargetAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => Rules.OfTargets;

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.EnableConcurrentExecution();
        context.RegisterSymbolAction(Analyze, SymbolKind.NamedType);
    }

    private static void Analyze(SymbolAnalysisContext context)
    {
        var type = (INamedTypeSymbol)context.Symbol;
        void Report(DiagnosticDescriptor rule, Location location, string message) => context.ReportDiagnostic(Diagnostic.Create(rule, location, message));
        Location FirstAttribute() => AttributePlaces.Locate(type, new Place(0), context.CancellationToken);

        // A containing type answers for itself, so that it gets one diagnostic however many solvers it holds.
        if (HoldsSpec(type))
        {
            if (type.IsFileLocal)
            {
                Report(Rules.FileLocal, type.Locations[0], $"'{type.Name}' is file-local, but a solver is generated in another file. Replace 'file' with 'internal'.");
            }

            if (!TargetRules.IsPartial(type, context.CancellationToken))
            {
                Report(Rules.NotPartial, type.Locations[0], $"'{type.Name}' is not partial, so no solver can be generated in it. Add 'partial' to its declaration.");
            }
        }

        if (SpecReader.SpecsOf(type).Any())
        {
            foreach (ISymbol symbol in TargetRules.Collisions(type).Select(collision => collision.Symbol).Distinct(SymbolEqualityComparer.Default))
            {
                Report(Rules.Collision, symbol.Locations.FirstOrDefault() ?? type.Locations[0], $"'{symbol.Name}' collides with the generated member of that name. Rename it.");
            }

            if (context.Compilation is CSharpCompilation { LanguageVersion: < TargetRules.OldestLanguage and var version })
            {
                string oldest = TargetRules.OldestLanguage.ToDisplayString();
                Report(Rules.LanguageVersion, FirstAttribute(), $"The generated solver needs C# {oldest}, but the project uses C# {version.ToDisplayString()}. Set <LangVersion> to {oldest} or later, or remove it.");
            }
        }
        else if (SpecReader.RangesOf(type).Any() && !type.GetAttributes().Any(attribute => attribute.AttributeClass is IErrorTypeSymbol))
        {
            Report(Rules.RangeWithoutSpec, FirstAttribute(), $"[ElementAlphabet] changes elements of a [BeamformerSpec], but '{type.Name}' has none. Add one, with N and the alphabet of the other elements.");
        }
    }

    private static bool HoldsSpec(INamedTypeSymbol type) => SpecReader.SpecsOf(type).Any() || type.GetTypeMembers().Any(HoldsSpec);
}
