using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using Basic.Reference.Assemblies;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace DiscreteBeamforming.Tests;

/// <summary>Builds a program as a project that references the package would, with every generator and analyzer.</summary>
internal static class UserBuild
{
    private static readonly Type[] CompilerTypes = Assembly.Load("DiscreteBeamforming.Generator").GetTypes();
    private static readonly MetadataReference[] References = [.. Net100.References.All, MetadataReference.CreateFromFile(typeof(Beam).Assembly.Location)];

    /// <summary>Two blocks may have the same using, and a page may declare a variable or a function only to show how.</summary>
    private static readonly string[] HarmlessWarnings = ["CS0105", "CS0168", "CS0219", "CS8321"];

    /// <summary>Takes every file under the folder as an AdditionalFile. Returns the diagnostics that a user would see.</summary>
    public static async Task<(Compilation Compilation, Diagnostic[] Diagnostics)> CompileAsync(PageProgram program, string folder)
    {
        var compilation = CSharpCompilation.Create(
            "Page",
            [CSharpSyntaxTree.ParseText(program.Source, path: Path.Combine(folder, "Program.cs"))],
            References,
            new(program.HasStatements ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary, optimizationLevel: OptimizationLevel.Release, nullableContextOptions: NullableContextOptions.Enable));
        ImmutableArray<AdditionalText> files = [.. Directory.EnumerateFiles(folder, "*", SearchOption.AllDirectories).Select(path => new TextFile(path))];
        var options = new ProjectOptions(folder);
        CSharpGeneratorDriver.Create(All<IIncrementalGenerator>().Select(generator => generator.AsSourceGenerator()), files, optionsProvider: options)
            .RunGeneratorsAndUpdateCompilation(compilation, out Compilation generated, out ImmutableArray<Diagnostic> fromGenerators);
        ImmutableArray<Diagnostic> others = await generated.WithAnalyzers([.. All<DiagnosticAnalyzer>()], new AnalyzerOptions(files, options)).GetAllDiagnosticsAsync();
        return (generated, [.. fromGenerators.Concat(others).Where(found => found.Severity > DiagnosticSeverity.Hidden && !HarmlessWarnings.Contains(found.Id))]);
    }

    private static IEnumerable<T> All<T>() =>
        CompilerTypes.Where(type => !type.IsAbstract && type.IsAssignableTo(typeof(T))).Select(type => (T)Activator.CreateInstance(type, nonPublic: true)!);

    private sealed class TextFile(string path) : AdditionalText
    {
        public override string Path => path;

        public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(File.ReadAllText(path));
    }

    private sealed class ProjectOptions(string folder) : AnalyzerConfigOptionsProvider
    {
        public override AnalyzerConfigOptions GlobalOptions { get; } = new ProjectFolder(folder);

        public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => GlobalOptions;

        public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => GlobalOptions;
    }

    private sealed class ProjectFolder(string folder) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, [NotNullWhen(true)] out string? value)
        {
            value = KeyComparer.Equals(key, "build_property.ProjectDir") ? folder + Path.DirectorySeparatorChar : null;
            return value is not null;
        }
    }
}
