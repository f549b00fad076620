using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace DiscreteBeamforming.Generator.Tests;

/// <summary>An edit regenerates exactly the solvers that it changes.</summary>
public class CachingTests
{
    private const string Source = """
        namespace Acme;
        [BeamformerSpec(N = 256, PhasesDegrees = [0, 90], Magnitudes = [1, 1], AllowOff = false, MaxStackBytes = 65536, Codes = [0, 1, 2, 3], CodeBits = 2, BitOrder = BitOrder.MostSignificantFirst)]
        [ElementAlphabet(First = 1, Count = 2, Bits = 2)]
        [ElementAlphabet(First = 5, Levels = 3)]
        [ElementAlphabet(First = 6, PhasesDegrees = [10, 20], MagnitudesDb = [-1, -2])]
        [ElementAlphabet(First = 7, AlphabetFile = "V*.s2p", FrequencyHz = 1e9, Parameter = "S21")]
        partial class Panel { }
        [BeamformerSpec(N = 2, Bits = 1, WireOrder = [0, 1])] partial class Other { }
        """;

    private static readonly Project Original = new(Source, "class Unrelated { }")
    {
        Files = [Touchstone("V0.s2p", 1), Touchstone("V1.s2p", -1), Touchstone("W0.s2p", 2), new ProjectFile("notes.txt", "")],
    };

    private readonly CSharpCompilation _compilation = Original.CreateCompilation();
    private readonly GeneratorDriver _driver;

    public CachingTests() => _driver = Original.CreateDriver(trackSteps: true).RunGenerators(_compilation);

    [Theory]
    [InlineData(1, "{ }", "{ int _field; }")]
    [InlineData(0, "namespace Acme;", "// Every attribute moves down.\nnamespace Acme;")]
    [InlineData(0, "class Panel { }", "class Panel { void Method() { } }")]
    [InlineData(0, "N = 256", "N = 16 * 16")]
    public void An_unrelated_edit_leaves_every_step_cached(int file, string before, string after) => AssertCached(_driver.RunGenerators(Edit(file, before, after)));

    [Fact]
    public void An_edit_of_an_unrelated_file_leaves_every_step_cached() =>
        AssertCached(_driver.ReplaceAdditionalText(Original.Files[3], new ProjectFile("notes.txt", "edited")).RunGenerators(_compilation));

    [Theory]
    [InlineData("N = 256", "N = 257")]
    [InlineData("[0, 90]", "[0, 91]")]
    [InlineData("[1, 1]", "[1, 2]")]
    [InlineData("AllowOff = false", "AllowOff = true")]
    [InlineData("65536", "0")]
    [InlineData("[0, 1, 2, 3]", "[0, 1, 3, 2]")]
    [InlineData("CodeBits = 2", "CodeBits = 3")]
    [InlineData("MostSignificantFirst", "LeastSignificantFirst")]
    [InlineData("WireOrder = [0, 1]", "WireOrder = [1, 0]")]
    [InlineData("First = 1", "First = 2")]
    [InlineData("Count = 2", "Count = 3")]
    [InlineData("Bits = 1", "Bits = 3")]
    [InlineData("Levels = 3", "Levels = 2")]
    [InlineData("[-1, -2]", "[-1, -3]")]
    [InlineData("V*", "W*")]
    [InlineData("1e9", "2e9")]
    [InlineData("S21", "S11")]
    [InlineData("class Panel", "struct Panel")]
    public void A_change_of_any_property_regenerates_that_solver_alone(string before, string after) => AssertOneRegenerated(_driver.RunGenerators(Edit(0, before, after)));

    [Fact]
    public void An_edit_of_an_alphabet_file_regenerates() =>
        AssertOneRegenerated(_driver.ReplaceAdditionalText(Original.Files[1], Touchstone("V1.s2p", -2)).RunGenerators(_compilation));

    [Fact]
    public void A_new_file_that_matches_the_pattern_regenerates() =>
        AssertOneRegenerated(_driver.AddAdditionalTexts([Touchstone("V2.s2p", 3)]).RunGenerators(_compilation));

    private static ProjectFile Touchstone(string name, int real) => new(name, $"# GHz S RI\n1 {real} 2 {real} 0 0 0 0 0\n2 {real} 2 {real} 1 0 0 0 0\n");

    private static void AssertCached(GeneratorDriver driver)
    {
        GeneratorRunResult result = Assert.Single(driver.GetRunResult().Results);
        IEnumerable<IncrementalGeneratorRunStep> steps = result.TrackedSteps["Declarations"].Concat(result.TrackedSteps["Inputs"]);
        Assert.All(steps.SelectMany(step => step.Outputs), output => Assert.True(output.Reason is IncrementalStepRunReason.Cached or IncrementalStepRunReason.Unchanged));
        Assert.Equal([IncrementalStepRunReason.Cached, IncrementalStepRunReason.Cached], OutputReasons(result));
    }

    private static IEnumerable<IncrementalStepRunReason> OutputReasons(GeneratorRunResult result) =>
        result.TrackedOutputSteps.SelectMany(kind => kind.Value).SelectMany(step => step.Outputs).Select(output => output.Reason);

    private void AssertOneRegenerated(GeneratorDriver driver)
    {
        static string[] Texts(GeneratorDriver run) => [.. run.GetRunResult().GeneratedTrees.Select(tree => tree.ToString())];

        Assert.Single(OutputReasons(driver.GetRunResult().Results[0]), reason => reason != IncrementalStepRunReason.Cached);
        Assert.DoesNotContain("No solver was generated", Assert.Single(Texts(driver).Except(Texts(_driver))));
    }

    private CSharpCompilation Edit(int file, string before, string after)
    {
        Assert.Contains(before, Original.Sources[file]);
        return _compilation.ReplaceSyntaxTree(_compilation.SyntaxTrees[file], Original.Parse(Original.Sources[file].Replace(before, after, StringComparison.Ordinal), file));
    }
}
