using System.Reflection;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Testing;
using Microsoft.CodeAnalysis.Text;

namespace DiscreteBeamforming.Generator.Tests;

/// <summary>
/// Shows what the generator writes, so that a change of it is seen in review. To accept one, run
/// <c>dotnet test tests/Generator.Tests --filter Snapshot -e BEAM_UPDATE_SNAPSHOTS=1</c>.
/// </summary>
public class SnapshotTests
{
    private const string Table = "element,state,phase_deg,magnitude_db\n0,0,0,-1\n0,1,95,-1.5\n0,2,200,-1.2\n1,0,4,-1.1\n1,1,99,-1.4\n1,2,207,-1.3\n";

    private static readonly string Folder = typeof(SnapshotTests).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(item => item.Key == "Snapshots").Value!;

    [Theory]
    [InlineData("Uniform", "[BeamformerSpec(N = 64, Bits = 2)]")]
    [InlineData("Calibrated", "[BeamformerSpec(N = 2, AlphabetFile = \"panel.csv\", Codes = [0, 1, 3])]")]
    [InlineData("Wrong", "[BeamformerSpec(N = 64, Bits = 9)]")]
    public async Task The_generated_file_is_its_snapshot(string name, string attribute)
    {
        string source = $"namespace Acme; {attribute} public partial class {name};";
        var project = new Project(source) { Files = [new ProjectFile("panel.csv", Table)] };
        GeneratedSourceResult generated = Assert.Single(project.CreateDriver().RunGenerators(project.CreateCompilation()).GetRunResult().Results[0].GeneratedSources);
        string snapshot = Path.Combine(Folder, name + ".g.cs");
        if (Environment.GetEnvironmentVariable("BEAM_UPDATE_SNAPSHOTS") == "1")
        {
            await File.WriteAllTextAsync(snapshot, generated.SourceText.ToString());
        }

        var test = new GeneratorTest { TestCode = "using DiscreteBeamforming; " + source, ReferenceAssemblies = new ReferenceAssemblies("net10.0") };
        test.TestState.AdditionalReferences.AddRange(Project.DefaultReferences);
        test.TestState.AdditionalFiles.Add(("panel.csv", Table));
        test.TestState.GeneratedSources.Add((typeof(BeamformerGenerator), generated.HintName, SourceText.From(await File.ReadAllTextAsync(snapshot), Encoding.UTF8)));
        await test.RunAsync();
    }

    private sealed class GeneratorTest : CSharpSourceGeneratorTest<BeamformerGenerator, DefaultVerifier>
    {
        protected override ParseOptions CreateParseOptions() => new CSharpParseOptions(LanguageVersion.CSharp12);

        protected override CompilationOptions CreateCompilationOptions() => base.CreateCompilationOptions().WithOptimizationLevel(OptimizationLevel.Release);
    }
}
