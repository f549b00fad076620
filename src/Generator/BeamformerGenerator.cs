using DiscreteBeamforming.Generator.Checking;
using DiscreteBeamforming.Generator.Emit;
using DiscreteBeamforming.Generator.Model;
using DiscreteBeamforming.Generator.Reading;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace DiscreteBeamforming.Generator;

/// <summary>Generates a solver for each type with <c>[BeamformerSpec]</c>. It reports nothing: a wrong spec gets a shell, and the analyzers say why.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class BeamformerGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValuesProvider<Declaration> declarations = context.SyntaxProvider
            .ForAttributeWithMetadataName(SpecReader.SpecAttribute, static (node, _) => node is TypeDeclarationSyntax and not InterfaceDeclarationSyntax, Read)
            .Where(static declaration => declaration is not null)
            .WithTrackingName("Declarations")!;
        IncrementalValueProvider<string?> directory = context.AnalyzerConfigOptionsProvider
            .Combine(context.CompilationProvider)
            .Select(static (input, _) => ProjectFiles.DirectoryOf(input.Left, input.Right));

        // Only the files that a spec names get past this step, so an edit of any other regenerates nothing.
        IncrementalValuesProvider<(Declaration Declaration, EquatableArray<AlphabetFiles?> Files)> inputs = declarations
            .Where(static declaration => declaration.Target.Blocks.Count > 0)
            .Combine(context.AdditionalTextsProvider.Collect().Combine(directory))
            .Select(static (input, _) => (input.Left, ProjectFiles.For(input.Left.Spec, input.Right.Left, input.Right.Right)))
            .WithTrackingName("Inputs");

        IncrementalValueProvider<bool> isDebugBuild = context.CompilationProvider.Select(static (compilation, _) => compilation.Options.OptimizationLevel == OptimizationLevel.Debug);
        context.RegisterSourceOutput(inputs.Combine(isDebugBuild), static (output, source) =>
        {
            (Declaration Declaration, EquatableArray<AlphabetFiles?> Files) input = source.Left;
            (Target target, Spec spec) = input.Declaration;
            SpecCheck check = SpecCheck.Of(spec, input.Files, output.CancellationToken);
            output.AddSource(target.HintName, check.Solver is { } solver && target.Fault == TargetFault.None
                ? SolverFile.Write(target, solver, isForDebugBuild: source.Right)
                : ShellFile.Write(target, spec, check.Errors.Count > 0 ? check.Errors[0] : null));
        });

        IncrementalValuesProvider<Declaration> firstUnreachable = declarations
            .Where(static declaration => declaration.Target.Fault == TargetFault.Unreachable)
            .Collect()
            .SelectMany(static (all, _) => all.Take(1));
        context.RegisterSourceOutput(firstUnreachable, static (output, first) => output.AddSource(ShellFile.StandInsHintName, ShellFile.WriteStandIns(first.Target, first.Spec)));
    }

    private static Declaration? Read(GeneratorAttributeSyntaxContext context, CancellationToken cancellation)
    {
        // Where two parts of a type both carry the attribute, only the first speaks.
        if (context.TargetSymbol is not INamedTypeSymbol type
            || SpecReader.SpecsOf(type).FirstOrDefault()?.ApplicationSyntaxReference?.GetSyntax(cancellation).Parent?.Parent != context.TargetNode)
        {
            return null;
        }

        LanguageVersion language = ((CSharpParseOptions)context.TargetNode.SyntaxTree.Options).LanguageVersion;
        return TargetReader.Read(type, context.SemanticModel.Compilation, language, cancellation) is { } target ? new(target, SpecReader.Read(type, cancellation)!) : null;
    }

    private sealed record Declaration(Target Target, Spec Spec);
}
