using System.Numerics;
using Microsoft.CodeAnalysis;

namespace DiscreteBeamforming.Generator.Tests;

/// <summary>A wrong spec gives its members, but never a solver.</summary>
public class ShellTests
{
    private const string Use = """
        static class User
        {
            static double Run()
            {
                System.Span<byte> states = stackalloc byte[Panel.N];
                Panel.Pack(states, stackalloc byte[Panel.PackedBytes]);
                return Panel.Solve(new ComplexF[Panel.N], states).Power + Panel.Weight(0, 0).Real;
            }
        }
        """;

    [Theory]
    [InlineData("BEAM001", "[BeamformerSpec(Bits = 2)] partial class Panel;")]
    [InlineData("BEAM007", "[BeamformerSpec(N = 1, PhasesDegrees = [0, 90], Magnitudes = [-1, -2])] partial class Panel;")]
    [InlineData("BEAM018", "[BeamformerSpec(N = 1, Bits = 1)] [ElementAlphabet(First = 0, Bits = 2)] [ElementAlphabet(First = 0, Bits = 3)] partial class Panel;")]
    [InlineData("BEAM022", "[BeamformerSpec(N = 1, Bits = 1)] partial class Panel { public static int Unpack => 0; }")]
    [InlineData("BEAM026", "[BeamformerSpec(N = 1, AlphabetFile = \"a\\\"\\n*/.csv\")] partial class Panel;")]
    [InlineData("BEAM035", "[BeamformerSpec(N = 1, Bits = 1, Codes = [1, 1])] partial class Panel;")]
    public async Task Suppressing_an_error_yields_a_type_that_throws(string id, string source)
    {
        Assert.Equal(id, Assert.Single(await new Project(source, Use).DiagnoseAsync()).Id);

        LoadedSolver shell = await LoadedSolver.OfAsync(new Project($"\n#pragma warning disable {id}\n{source}", Use));

        var solve = shell.Method<LoadedSolver.SolveMethod<Complex>>("Solve");
        Assert.Contains(id, Assert.Throws<InvalidOperationException>(() => solve([1], new byte[1], 0)).Message);
    }

    [Theory]
    [InlineData("[BeamformerSpec(N = Missing, Bits = 2)]")]
    [InlineData("[BeamformerSpec(N = 4, Bits = )]")]
    [InlineData("[BeamformerSpec(N = 4, Bi)]")]
    [InlineData("[BeamformerSpec(N = 4, Bitz = 2)]")]
    [InlineData("[BeamformerSpec(4, 2)]")]
    [InlineData("[BeamformerSpec(N = \"4\", Bits = 2.5)]")]
    [InlineData("[BeamformerSpec(N = null, Bits = 2)]")]
    [InlineData("[BeamformerSpec(N = [4], Bits = 2)]")]
    [InlineData("[BeamformerSpec(N = 4, N = 5, Bits = 2)]")]
    [InlineData("[BeamformerSpec(N = 4, PhasesDegrees = 90)]")]
    [InlineData("[BeamformerSpec(N = 4, PhasesDegrees = new[] { 0, 90 })]")]
    [InlineData("[BeamformerSpec(N = 4, PhasesDegrees = [0, Missing, \"x\"])]")]
    [InlineData("[BeamformerSpec(N = 4, PhasesDegrees = [0, System.Math.Sqrt(2)])]")]
    [InlineData("[BeamformerSpec(N = 4, PhasesDegrees = [0, ])] [ElementAlphabet(First = )]")]
    [InlineData("[BeamformerSpec(N = 4, AlphabetFile = Missing)]")]
    [InlineData("[BeamformerSpec(N = 4, Bits = 2, BitOrder = BitOrder.)]")]
    [InlineData("[BeamformerSpec(N = 4, Bits = 2)] [BeamformerSpec(N = 8, Bits = 1)]")]
    [InlineData("[BeamformerSpec(N = 4, Bits = 2)] partial class Panel; [BeamformerSpec(N = 8, Bits = 1)]")]
    public async Task Half_typed_attributes_get_only_the_compilers_own_errors(string attributes)
    {
        var project = new Project(attributes + " partial class Panel;", Use);

        Diagnostic[] diagnostics = await project.DiagnoseAsync(DiagnosticSeverity.Info);

        Assert.NotEmpty(diagnostics);
        Assert.All(diagnostics, diagnostic => Assert.Equal(("CS", "Source0.cs"), (diagnostic.Id[..2], diagnostic.Location.SourceTree?.FilePath)));
        Assert.Contains("No solver was generated", project.GeneratedText());
    }

    [Fact]
    public async Task No_prefix_of_a_source_makes_the_generator_or_an_analyzer_throw()
    {
        const string Source = """
            namespace A { [BeamformerSpec(N = 4, PhasesDegrees = [0, 9], Codes = [1, 0])] [ElementAlphabet(First = 1, AlphabetFile = "a")]
            partial class Panel<T> { void M() { System.Span<byte> s = stackalloc byte[2]; Pack(s, s); Weight(9, 9); } } }
            """;
        for (int length = 0; length < Source.Length; length += 3)
        {
            Assert.DoesNotContain(await new Project(Source[..length]).DiagnoseAsync(), diagnostic => diagnostic.Id == "AD0001");
        }
    }
}
