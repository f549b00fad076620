using DiscreteBeamforming.InMemoryBuild;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Emit;
using Project = DiscreteBeamforming.InMemoryBuild.Project;

namespace DiscreteBeamforming.Benchmarks;

/// <summary>The parts of a build. Each starts from text, so that none finds the work of an earlier call cached.</summary>
internal static class Steps
{
    /// <summary>Parses and binds the specs, and writes their solvers as text.</summary>
    public static GeneratorDriver Generate(Project project) => project.CreateDriver().RunGenerators(project.CreateCompilation());

    /// <summary>The same project with its generated files as plain sources.</summary>
    public static Project WithOutput(Project project) => project with
    {
        Sources = [.. project.Sources, .. Generate(project).GetRunResult().GeneratedTrees.Select(tree => "\n" + tree)],
    };

    public static long Compile(Compilation compilation)
    {
        using var image = new MemoryStream();
        EmitResult result = compilation.Emit(image);
        return result.Success ? image.Length : throw new InvalidOperationException(string.Join("\n", result.Diagnostics));
    }

    /// <summary>Generates, analyzes and compiles a project of one source.</summary>
    public static async Task<long> BuildAsync(Project project)
    {
        Compilation compilation = project.Generate();
        var options = new AnalyzerOptions(project.Files, new ProjectOptions(project.Directory));

        // Asking about the whole compilation would bind the generated tables a second time, which the compiler does not do.
        SemanticModel spec = compilation.GetSemanticModel(compilation.SyntaxTrees.First());
        IEnumerable<Diagnostic> diagnostics = await compilation.WithAnalyzers(Project.Analyzers, options).GetAnalyzerSemanticDiagnosticsAsync(spec, null, CancellationToken.None);
        return diagnostics.FirstOrDefault(found => found.Severity > DiagnosticSeverity.Info) is { } fault ? throw new InvalidOperationException(fault.ToString()) : Compile(compilation);
    }

    /// <summary>Makes sure that a benchmark times solvers, and not the shells of wrong specs.</summary>
    public static Project Valid(Project project) =>
        project.GeneratedText().Contains("No solver was generated", StringComparison.Ordinal) ? throw new InvalidOperationException("A spec is wrong.") : project;
}
