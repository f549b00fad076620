using DiscreteBeamforming.CodeFixes;
using DiscreteBeamforming.Generator;
using DiscreteBeamforming.Generator.Analyzers;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Testing;

namespace DiscreteBeamforming.Analyzer.Tests;

/// <summary>Each fix is applied one at a time and by Fix All, in the document, the project and the solution.</summary>
public class CodeFixTests
{
    [Fact]
    public Task Partial_is_added_to_a_type_and_to_its_containers() => VerifyAsync<TargetAnalyzer, AddPartialFix>(
        """
        // The outer type.
        class {|BEAM020:Outer|}
        {
            [BeamformerSpec(N = 4, Bits = 2)]
            public readonly record struct {|BEAM020:One|};

            /// <summary>Two.</summary>
            [BeamformerSpec(N = 4, Bits = 2)]
            struct {|BEAM020:Two|};
        }
        """,
        """
        // The outer type.
        partial class Outer
        {
            [BeamformerSpec(N = 4, Bits = 2)]
            public readonly partial record struct One;

            /// <summary>Two.</summary>
            [BeamformerSpec(N = 4, Bits = 2)]
            partial struct Two;
        }
        """);

    [Fact]
    public Task Radians_become_degrees() => VerifyAsync<SpecAnalyzer, RadiansFix>(
        """
        [BeamformerSpec(N = 4, {|BEAM102:PhasesDegrees = [0, 1.57 /* on */, 3.14, 4.71]|})]
        [ElementAlphabet(First = 0, {|BEAM102:PhasesDegrees = new[] { 0, -System.Math.PI }|})]
        [ElementAlphabet(First = 1, {|BEAM102:PhasesDegrees = new double[] { 0.1234, 1.6057 }|})]
        partial class Panel;
        """,
        """
        [BeamformerSpec(N = 4, PhasesDegrees = [0, 90 /* on */, 180, 270])]
        [ElementAlphabet(First = 0, PhasesDegrees = new[] { 0.0, -180.0 })]
        [ElementAlphabet(First = 1, PhasesDegrees = new double[] { 7.07, 92 })]
        partial class Panel;
        """);

    [Fact]
    public Task Negative_magnitudes_become_decibels() => VerifyAsync<SpecAnalyzer, DecibelsFix>(
        """
        [BeamformerSpec(N = 4, PhasesDegrees = [0, 92], Magnitudes = [{|BEAM007:-5.2|}, -4.8])]
        [ElementAlphabet(First = 0, Magnitudes = new[] { 0, {|BEAM007:-1.0|} }, PhasesDegrees = [0, 180])]
        partial class Panel;
        """,
        """
        [BeamformerSpec(N = 4, PhasesDegrees = [0, 92], MagnitudesDb = [-5.2, -4.8])]
        [ElementAlphabet(First = 0, MagnitudesDb = new[] { 0, -1.0 }, PhasesDegrees = [0, 180])]
        partial class Panel;
        """);

    [Fact]
    public Task A_wrong_length_becomes_the_solvers_constant() => VerifyAsync<CallAnalyzer, BufferLengthFix>(
        """
        namespace Radio { [BeamformerSpec(N = 64, Bits = 2)] partial class Panel; }
        class User
        {
            void Run()
            {
                System.Span<byte> states = stackalloc byte[32];
                Radio.Panel.Solve({|BEAM024:new short[64]|}, {|BEAM024:states|});
                Radio.Panel.Pack(states, {|BEAM024:new byte[64 / 8]|});
            }
        }
        """,
        """
        namespace Radio { [BeamformerSpec(N = 64, Bits = 2)] partial class Panel; }
        class User
        {
            void Run()
            {
                System.Span<byte> states = stackalloc byte[Radio.Panel.N];
                Radio.Panel.Solve(new short[2 * Radio.Panel.N], states);
                Radio.Panel.Pack(states, new byte[Radio.Panel.PackedBytes]);
            }
        }
        """);

    [Fact]
    public Task A_buffer_that_lists_its_items_is_not_resized()
    {
        const string Source = "[BeamformerSpec(N = 4, Bits = 2)] partial class Panel { void Run(byte[] packed) => Pack({|BEAM024:new byte[2] { 0, 1 }|}, packed); }";
        return VerifyAsync<CallAnalyzer, BufferLengthFix>(Source, Source);
    }

    private static Task VerifyAsync<TAnalyzer, TFix>(string before, string after)
        where TAnalyzer : DiagnosticAnalyzer, new()
        where TFix : CodeFixProvider, new()
    {
        const string Using = "using DiscreteBeamforming;\n";
        var test = new FixTest<TAnalyzer, TFix>
        {
            TestCode = Using + before,
            FixedCode = Using + after,
            ReferenceAssemblies = new ReferenceAssemblies("net10.0"),
            TestBehaviors = TestBehaviors.SkipGeneratedSourcesCheck,
        };
        test.TestState.AdditionalReferences.AddRange(Project.DefaultReferences);
        return test.RunAsync();
    }

    private sealed class FixTest<TAnalyzer, TFix> : CSharpCodeFixTest<TAnalyzer, TFix, DefaultVerifier>
        where TAnalyzer : DiagnosticAnalyzer, new()
        where TFix : CodeFixProvider, new()
    {
        protected override IEnumerable<Type> GetSourceGenerators() => [typeof(BeamformerGenerator)];
    }
}
