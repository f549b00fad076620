using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Emit;

namespace DiscreteBeamforming.Tests;

/// <summary>
/// Checks the C# of a page. Its blocks form one program, which must build without a warning, run, and print what its
/// <c>// prints:</c> comments say. A block fenced with a diagnostic's ID is built alone, and must give that diagnostic and no other.
/// </summary>
internal static class CodeChecker
{
    /// <summary>What is wrong, each with its line. The files under <paramref name="examples"/> are there at build time and at run time.</summary>
    public static async Task<List<string>> ProblemsAsync(Snippet[] snippets, string? examples = null)
    {
        DirectoryInfo scratch = Directory.CreateTempSubdirectory("page");
        try
        {
            // A copy, because a page's program may write files.
            string project = scratch.CreateSubdirectory("project").FullName;
            foreach (string file in Directory.Exists(examples) ? Directory.GetFiles(examples, "*", SearchOption.AllDirectories) : [])
            {
                var copy = new FileInfo(Path.Combine(project, Path.GetRelativePath(examples!, file)));
                copy.Directory!.Create();
                File.Copy(file, copy.FullName);
            }

            List<string> problems = [];
            foreach (Snippet mistake in snippets.Where(snippet => snippet.Mistake is not null))
            {
                (_, Diagnostic[] found) = await UserBuild.CompileAsync(new PageProgram([mistake]), project);
                if (!found.Select(diagnostic => diagnostic.Id).Distinct().SequenceEqual([mistake.Mistake]))
                {
                    problems.Add($"{mistake.File}({mistake.Line}): expected only {mistake.Mistake}, but got [{string.Join("; ", found.AsEnumerable())}].");
                }
            }

            problems.AddRange(await BuildAndRunAsync(new PageProgram(snippets.Where(snippet => snippet.Mistake is null)), project, scratch.FullName));
            return problems;
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    private static async Task<IEnumerable<string>> BuildAndRunAsync(PageProgram program, string project, string output)
    {
        (Compilation compilation, Diagnostic[] found) = await UserBuild.CompileAsync(program, project);
        string[] complaints = [.. found.Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning).Select(diagnostic => diagnostic.ToString())];
        if (complaints.Length > 0)
        {
            return complaints;
        }

        if (!program.HasStatements)
        {
            return program.FalseClaims(output: "");
        }

        string assembly = Path.Combine(output, "Page.dll");
        EmitResult emitted = compilation.Emit(assembly);
        Assert.True(emitted.Success, string.Join('\n', emitted.Diagnostics));
        File.Copy(typeof(Beam).Assembly.Location, Path.Combine(output, "DiscreteBeamforming.dll"));
        await File.WriteAllTextAsync(Path.Combine(output, "Page.runtimeconfig.json"), """
            {
              "runtimeOptions": {
                "framework": { "name": "Microsoft.NETCore.App", "version": "10.0.0" },
                "configProperties": { "System.Globalization.Invariant": true }
              }
            }
            """);

        Command run = await Command.RunAsync(project, "dotnet", assembly);
        return run.ExitCode == 0 ? program.FalseClaims(run.Output) : [$"The page's program ends with exit code {run.ExitCode}: {run.Error}"];
    }
}
