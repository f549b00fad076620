using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace DiscreteBeamforming.Analyzer.Tests;

/// <summary>Checks all that a build reports against marks in the source: <c>«BEAM001:N = 0»</c>.</summary>
internal static partial class Expect
{
    /// <summary>Asserts that the marked places, and no others, get their diagnostics, from the compiler as well as from the analyzers.</summary>
    public static async Task<string> MarkedAsync(Project marked, DiagnosticSeverity least = DiagnosticSeverity.Warning)
    {
        Diagnostic[] diagnostics = await (marked with { Sources = [Mark().Replace(marked.Sources.Single(), "$2")] }).DiagnoseAsync(least);

        int prefix = marked.Parse("", 0).Length;
        string source = Mark().Replace(marked.Sources[0], "$2");
        foreach (Diagnostic diagnostic in diagnostics.Reverse())
        {
            Assert.True(diagnostic.Location.SourceTree?.FilePath == "Source0.cs", diagnostic.ToString());
            source = source.Insert(diagnostic.Location.SourceSpan.End - prefix, "»").Insert(diagnostic.Location.SourceSpan.Start - prefix, $"«{diagnostic.Id}:");
        }

        string messages = string.Join("\n", diagnostics.Select(Message));
        Assert.True(marked.Sources[0] == source, $"{source}\n{messages}");
        return messages;
    }

    public static Task<string> MarkedAsync(string source) => MarkedAsync(new Project(source));

    public static string Message(Diagnostic diagnostic) => diagnostic.GetMessage(CultureInfo.InvariantCulture);

    [GeneratedRegex(@"«(\w+):(.*?)»")]
    private static partial Regex Mark();
}
