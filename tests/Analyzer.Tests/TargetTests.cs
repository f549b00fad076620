using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace DiscreteBeamforming.Analyzer.Tests;

/// <summary>A type that cannot receive a solver gets one diagnostic.</summary>
public class TargetTests
{
    private const string Spec = "[BeamformerSpec(N = 4, Bits = 2)]";

    [Theory]
    [InlineData("[«BEAM019:ElementAlphabet»(First = 0, Bits = 1)] [ElementAlphabet(First = 1, Bits = 1)] partial class Panel;")]
    [InlineData("# class «BEAM020:Panel»;")]
    [InlineData("# readonly record struct «BEAM020:Panel»;")]
    [InlineData("class «BEAM020:Outer» { partial class Middle { # partial class One; # partial class Two; } }")]
    [InlineData("# class «BEAM020:One» { Beam Run() => Solve(new ComplexF[N], new byte[N - 2]); } # struct «BEAM020:Two» { const int Size = PackedBytes; }")]
    [InlineData("# file partial class «BEAM021:Panel» { int Run() => StateCount(N - 1); }")]
    [InlineData("# file partial class «BEAM021:Panel»;")]
    [InlineData("file partial class «BEAM021:Outer» { # partial class Panel; }")]
    [InlineData("# partial class Panel { public const int «BEAM022:N» = 8; Beam Run() => Solve(new ComplexF[N], new byte[N]); }")]
    [InlineData("# partial class Panel { public int «BEAM022:Solve» { get; set; } }")]
    [InlineData("# partial class Panel { public double «BEAM022:Weight»(int a, int b) => 0; }")]
    [InlineData("# partial class Panel { public void «BEAM022:StackBytes»(string text) { } }")]
    [InlineData("# partial class Panel { public class «BEAM022:Pack»; }")]
    [InlineData("# partial class Panel<«BEAM022:N»>;")]
    [InlineData("# partial class «BEAM022:Weights»;")]
    [InlineData("# partial record Panel(int «BEAM022:N»);")]
    [InlineData("class Outer { class Inner; } [ElementAlphabet(First = 0, Bits = 1)] partial class Panel; # partial class Panel;")]
    public async Task The_name_at_fault_is_marked(string source) => await Expect.MarkedAsync(source.Replace("#", Spec, StringComparison.Ordinal));

    [Theory]
    [InlineData(LanguageVersion.CSharp7_3)]
    [InlineData(LanguageVersion.CSharp11)]
    public async Task An_old_language_gets_one_error_and_none_from_generated_code(LanguageVersion language)
    {
        var project = new Project("[«BEAM023:BeamformerSpec»(N = 4, Bits = 2)] partial class Panel { string Run() => StateSource(0, 0); }");

        string message = await Expect.MarkedAsync(project with { Parsing = new(language), Options = project.Options.WithNullableContextOptions(NullableContextOptions.Disable) });

        Assert.Contains("Set <LangVersion> to 12", message);
    }
}
