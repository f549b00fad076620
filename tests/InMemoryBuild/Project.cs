using System.Collections.Immutable;
using Basic.Reference.Assemblies;
using DiscreteBeamforming.Generator;
using DiscreteBeamforming.Generator.Analyzers;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace DiscreteBeamforming.InMemoryBuild;

/// <summary>A user's project. Each source gets <c>using DiscreteBeamforming;</c> in front, on its first line.</summary>
internal sealed record Project(params string[] Sources)
{
    public const string DefaultDirectory = "/home/user/radio/";

    public static ImmutableArray<MetadataReference> DefaultReferences { get; } = [.. Net100.References.All, MetadataReference.CreateFromFile(typeof(Beam).Assembly.Location)];

    public static ImmutableArray<DiagnosticAnalyzer> Analyzers { get; } = [new SpecAnalyzer(), new TargetAnalyzer(), new CallAnalyzer()];

    public string Name { get; init; } = "Radio";

    public string? Directory { get; init; } = DefaultDirectory;

    public ImmutableArray<AdditionalText> Files { get; init; } = [];

    public ImmutableArray<MetadataReference> References { get; init; } = DefaultReferences;

    public CSharpParseOptions Parsing { get; init; } = new(LanguageVersion.CSharp13);

    public CSharpCompilationOptions Options { get; init; } = new(OutputKind.DynamicallyLinkedLibrary, optimizationLevel: OptimizationLevel.Release, nullableContextOptions: NullableContextOptions.Enable, warningLevel: 9999);

    /// <summary>A project of one type, <c>Panel</c>, with these arguments of its spec.</summary>
    public static Project OfSpec(string arguments, params AdditionalText[] files) => new($"[BeamformerSpec({arguments})] public partial class Panel;") { Files = [.. files] };

    public SyntaxTree Parse(string source, int index) => CSharpSyntaxTree.ParseText("using DiscreteBeamforming; " + source, Parsing, $"Source{index}.cs");

    /// <summary>The user's own sources, without the generated ones.</summary>
    public CSharpCompilation CreateCompilation() => CSharpCompilation.Create(Name, Sources.Select(Parse), References, Options);

    public GeneratorDriver CreateDriver(bool trackSteps = false) => CSharpGeneratorDriver.Create(
        [new BeamformerGenerator().AsSourceGenerator()],
        Files,
        Parsing,
        new ProjectOptions(Directory),
        new GeneratorDriverOptions(IncrementalGeneratorOutputKind.None, trackSteps));

    /// <summary>The whole compilation. A generator that throws or reports anything fails here.</summary>
    public Compilation Generate()
    {
        CreateDriver().RunGeneratorsAndUpdateCompilation(CreateCompilation(), out Compilation output, out ImmutableArray<Diagnostic> diagnostics);
        return diagnostics.IsEmpty ? output : throw new InvalidOperationException(string.Join("\n", diagnostics));
    }

    /// <summary>The text of all generated files.</summary>
    public string GeneratedText() => string.Concat(Generate().SyntaxTrees.Skip(Sources.Length));

    /// <summary>What a build reports, from the compiler and the analyzers, in the order of the source.</summary>
    public async Task<Diagnostic[]> DiagnoseAsync(DiagnosticSeverity least = DiagnosticSeverity.Warning)
    {
        ImmutableArray<Diagnostic> all = await Generate().WithAnalyzers(Analyzers, new AnalyzerOptions(Files, new ProjectOptions(Directory))).GetAllDiagnosticsAsync();
        return [.. all.Where(diagnostic => diagnostic.Severity >= least).OrderBy(diagnostic => diagnostic.Location.SourceSpan.Start)];
    }

    /// <summary>The assembly's bytes, whatever the analyzers say.</summary>
    public byte[] Emit()
    {
        using var image = new MemoryStream();
        Microsoft.CodeAnalysis.Emit.EmitResult result = Generate().Emit(image);
        return result.Success ? image.ToArray() : throw new InvalidOperationException(string.Join("\n", result.Diagnostics));
    }
}
