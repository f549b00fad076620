using System.Diagnostics.CodeAnalysis;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace DiscreteBeamforming.InMemoryBuild;

/// <summary>The one MSBuild property that the generator reads.</summary>
internal sealed class ProjectOptions(string? directory) : AnalyzerConfigOptionsProvider
{
    public override AnalyzerConfigOptions GlobalOptions { get; } = new Properties(directory);

    public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => new Properties(null);

    public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => new Properties(null);

    private sealed class Properties(string? directory) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, [NotNullWhen(true)] out string? value) =>
            (value = key == "build_property.ProjectDir" ? directory : null) is not null;
    }
}
