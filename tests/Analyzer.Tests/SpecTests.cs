using Microsoft.CodeAnalysis;

namespace DiscreteBeamforming.Analyzer.Tests;

/// <summary>Each mistake in the attributes gives one diagnostic, at the very argument or item, that says what to write.</summary>
public class SpecTests
{
    private const string Use = "class User { Beam Run(byte[] states) => Panel.Solve(new ComplexF[Panel.N], states); }";

    [Theory]
    [InlineData("«BEAM001:BeamformerSpec»(Bits = 2)", "N is missing")]
    [InlineData("BeamformerSpec(«BEAM001:N = 0», Bits = 2)", "from 1 to 4,194,304")]
    [InlineData("BeamformerSpec(«BEAM001:N = 4194305», Bits = 2)", "N is 4194305")]
    [InlineData("«BEAM002:BeamformerSpec»(N = 4, AllowOff = true)", "Set Bits, Levels, PhasesDegrees or AlphabetFile")]
    [InlineData("BeamformerSpec(N = 4, Bits = 2, «BEAM003:PhasesDegrees = [0, 90]»)", "Bits and PhasesDegrees")]
    [InlineData("BeamformerSpec(N = 4, Levels = 2, «BEAM003:AlphabetFile = \"a.csv\"»)", "Keep one")]
    [InlineData("BeamformerSpec(N = 4, «BEAM004:Bits = 0»)", "from 1 to 8")]
    [InlineData("BeamformerSpec(N = 4, «BEAM004:Bits = 16»)", "write Levels = 16")]
    [InlineData("BeamformerSpec(N = 4, «BEAM004:Levels = 1»)", "from 2 to 256")]
    [InlineData("BeamformerSpec(N = 4, «BEAM004:Levels = 257»)", "Levels is 257")]
    [InlineData("BeamformerSpec(N = 4, «BEAM005:PhasesDegrees = []»)", "PhasesDegrees is empty")]
    [InlineData("BeamformerSpec(N = 4, «BEAM005:PhasesDegrees = null»)", "or null")]
    [InlineData("BeamformerSpec(N = 4, PhasesDegrees = [0, 90], «BEAM005:Magnitudes = null»)", "Magnitudes is empty")]
    [InlineData("BeamformerSpec(N = 4, PhasesDegrees = [0, «BEAM006:double.NaN»])", "PhasesDegrees[1] is NaN")]
    [InlineData("BeamformerSpec(N = 4, PhasesDegrees = new[] { 0, «BEAM006:1 / 0.0» })", "Infinity")]
    [InlineData("BeamformerSpec(N = 4, PhasesDegrees = [0, 0], MagnitudesDb = new double[2] { 0, «BEAM006:-1 / 0.0» })", "use AllowOff")]
    [InlineData("BeamformerSpec(N = 4, PhasesDegrees = [0, 92], Magnitudes = [«BEAM007:-5.2», -4.8])", "use MagnitudesDb")]
    [InlineData("BeamformerSpec(N = 4, PhasesDegrees = [0, 92], «BEAM008:MagnitudesDb = [-1]»)", "length 1, but PhasesDegrees has length 2")]
    [InlineData("BeamformerSpec(N = 4, PhasesDegrees = [0, 92], Magnitudes = [1, 1], «BEAM009:MagnitudesDb = [0, 0]»)", "Keep one")]
    [InlineData("BeamformerSpec(N = 4, Bits = 8, «BEAM010:AllowOff = true»)", "257 states")]
    [InlineData("BeamformerSpec(N = 4, PhasesDegrees = [0, 92], «BEAM011:Magnitudes = [0, 0]»)", "All weights are zero")]
    [InlineData("BeamformerSpec(N = 4, PhasesDegrees = [0], Magnitudes = [0], «BEAM011:AllowOff = true»)", "All weights are zero")]
    [InlineData("BeamformerSpec(N = 4, PhasesDegrees = [0, 92], MagnitudesDb = [0, «BEAM012:1e9»])", "above")]
    [InlineData("BeamformerSpec(N = 4, PhasesDegrees = [0, 92], MagnitudesDb = [«BEAM012:-1e9», -2e9])", "below")]
    [InlineData("«BEAM013:BeamformerSpec»(N = 4, PhasesDegrees = [90])", "anything to choose")]
    [InlineData("«BEAM013:BeamformerSpec»(N = 4, PhasesDegrees = [0, 360])", "two different weights")]
    [InlineData("«BEAM013:BeamformerSpec»(N = 1, Bits = 2), ElementAlphabet(First = 0, PhasesDegrees = [0])", "anything to choose")]
    [InlineData("BeamformerSpec(«BEAM014:N = 1 << 20», Bits = 5), ElementAlphabet(First = 0, PhasesDegrees = [0, 10, 50])", "16,777,216")]
    [InlineData("BeamformerSpec(N = 4, Bits = 1, «BEAM015:Magnitudes = [1, 1]»)", "goes with PhasesDegrees")]
    [InlineData("BeamformerSpec(N = 4, Bits = 1, «BEAM015:FrequencyHz = 1e9»)", "goes with AlphabetFile")]
    [InlineData("BeamformerSpec(N = 4, Bits = 1, «BEAM016:MaxStackBytes = -1»)", "Write 0")]
    [InlineData("BeamformerSpec(N = 4, Bits = 1, «BEAM016:BitOrder = (BitOrder)2»)", "MostSignificantFirst")]
    [InlineData("BeamformerSpec(N = 4, Bits = 1), «BEAM017:ElementAlphabet»(Bits = 2)", "First is missing")]
    [InlineData("BeamformerSpec(N = 4, Bits = 1), ElementAlphabet(«BEAM017:First = -1», Bits = 2)", "count from 0")]
    [InlineData("BeamformerSpec(N = 4, Bits = 1), ElementAlphabet(First = 1, «BEAM017:Count = 0», Bits = 2)", "at least one")]
    [InlineData("BeamformerSpec(N = 4, Bits = 1), ElementAlphabet(«BEAM017:First = 4», Bits = 2)", "Elements count from 0: did you mean First = 3?")]
    [InlineData("BeamformerSpec(N = 4, Bits = 1), ElementAlphabet(First = 1, «BEAM017:Count = 4», Bits = 2)", "did you mean First = 0?")]
    [InlineData("BeamformerSpec(N = 4, Bits = 1), ElementAlphabet(First = 0, «BEAM017:Count = 5», Bits = 2)", "Elements count from 0")]
    [InlineData("BeamformerSpec(N = 4, Bits = 1), ElementAlphabet(First = 2, «BEAM017:Count = int.MaxValue», Bits = 2)", "Lower First or Count")]
    [InlineData("BeamformerSpec(«BEAM001:N = -4», Bits = 1), ElementAlphabet(First = 2, Bits = 2)", "N is -4")]
    [InlineData("BeamformerSpec(N = 9, Bits = 1), ElementAlphabet(First = 3, Bits = 2), ElementAlphabet(First = 5, Bits = 2), ElementAlphabet(«BEAM018:First = 0», Count = 9, Bits = 2)", "Element 3")]
    [InlineData("ElementAlphabet(First = 0, Bits = 2), BeamformerSpec(N = 4, Bits = 1), ElementAlphabet(First = 1, «BEAM004:Bits = 9»)", "Bits is 9")]
    [InlineData("BeamformerSpec(N = 4, Bits = 1), «BEAM002:ElementAlphabet»(First = 1)", "No alphabet")]
    [InlineData("BeamformerSpec(N = 4, Bits = 2, «BEAM034:Codes = [0, 1, 3]»)", "4 states")]
    [InlineData("BeamformerSpec(N = 4, Bits = 2, «BEAM034:Codes = null»)", "4 states")]
    [InlineData("BeamformerSpec(N = 4, Bits = 2, Codes = [0, 1, 3, «BEAM035:1»])", "states 1 and 3")]
    [InlineData("BeamformerSpec(N = 4, Bits = 1, Codes = [0, «BEAM036:4»], CodeBits = 2)", "0 to 3")]
    [InlineData("BeamformerSpec(N = 4, Bits = 1, Codes = [0, «BEAM036:65536»])", "65535")]
    [InlineData("BeamformerSpec(N = 4, Bits = 2, «BEAM037:CodeBits = 1»)", "at least 2")]
    [InlineData("BeamformerSpec(N = 3, Bits = 2, WireOrder = [0, 2, «BEAM038:2»])", "element 1 is missing")]
    [InlineData("BeamformerSpec(«BEAM001:N = 0», «BEAM004:Bits = 0»)", "Bits is 0")]
    [InlineData("BeamformerSpec(N = 4, PhasesDegrees = [0, 90, «BEAM101:360»])", "State 2 has the same weight as state 0")]
    [InlineData("BeamformerSpec(N = 4, PhasesDegrees = [10.1, 90, «BEAM101:370.1»])", "same weight")]
    [InlineData("BeamformerSpec(N = 4, «BEAM102:PhasesDegrees = [0, 1.57, 3.14, 4.71]»)", "[0, 90, 180, 270]")]
    [InlineData("BeamformerSpec(N = 4, «BEAM102:PhasesDegrees = [-System.Math.PI / 8, System.Math.PI]»)", "[-22.5, 180]")]
    [InlineData("BeamformerSpec(N = 4, Bits = 1), ElementAlphabet(First = 1, «BEAM102:PhasesDegrees = [3.1416]»)", "[180]")]
    [InlineData("BeamformerSpec(N = 4, PhasesDegrees = [0, 120, «BEAM201:30», 250], Magnitudes = [1, 1, 0.1, 1])", "never chooses state 2")]
    [InlineData("BeamformerSpec(N = 4, Bits = 2, «BEAM202:AllowOff = true»)", "Remove AllowOff")]
    [InlineData("BeamformerSpec(N = 4, «BEAM203:PhasesDegrees = [0, 51.4, 102.9, 154.3, 205.7, 257.1, 308.6]»)", "Levels = 7")]
    [InlineData("BeamformerSpec(«BEAM204:N = 1 << 20», PhasesDegrees = [0, 10, 50])", "32,768")]
    [InlineData("BeamformerSpec(N = 256, Bits = 2, «BEAM204:MaxStackBytes = 16»)", "Pass a workspace")]
    public async Task A_mistake_is_marked_and_explained(string attributes, string words) =>
        Assert.Contains(words, await Expect.MarkedAsync(new Project($"[{attributes}] partial class Panel; {Use}"), DiagnosticSeverity.Info));

    [Theory]
    [InlineData("N = 1, Bits = 8")]
    [InlineData("N = 4, Levels = 2")]
    [InlineData("N = 4, PhasesDegrees = [0, 92], MagnitudesDb = [-5.2, -4.8]")]
    [InlineData("N = 4, PhasesDegrees = [0, 40, 80], AllowOff = true")]
    [InlineData("N = 4, PhasesDegrees = [0], AllowOff = true")]
    [InlineData("N = 4, PhasesDegrees = [45, 135, 225, 315]")]
    [InlineData("N = 4, PhasesDegrees = [0, 70, 185, 260]")]
    [InlineData("N = 4, PhasesDegrees = [0, 5.625]")]
    [InlineData("N = 4, PhasesDegrees = [0, 1, 2, 3]")]
    [InlineData("N = 4, PhasesDegrees = [0, 2.3], MagnitudesDb = [0, -16]")]
    [InlineData("N = 4, PhasesDegrees = [0, 90], MagnitudesDb = [240, -240]")]
    public async Task A_sound_spec_gets_nothing(string arguments) => Assert.Empty(await Project.OfSpec(arguments).DiagnoseAsync(DiagnosticSeverity.Info));

    [Fact]
    public async Task A_symmetric_array_walks_one_edge_an_element_and_so_is_within_the_limit() => Assert.Empty(await Project.OfSpec("N = 1 << 20, Bits = 8").DiagnoseAsync());

    [Fact]
    public async Task More_than_256_phases_are_too_many() =>
        await Expect.MarkedAsync(Project.OfSpec($"N = 4, «BEAM010:PhasesDegrees = [{string.Join(", ", Enumerable.Range(0, 257))}]»"));

    [Fact]
    public async Task A_spec_in_generated_code_is_checked_too()
    {
        var project = new Project("[System.CodeDom.Compiler.GeneratedCode(\"template\", \"1\"), BeamformerSpec(N = 4, «BEAM004:Bits = 9»)] partial class Panel;");

        await Expect.MarkedAsync(project);
    }

    [Fact]
    public async Task A_rules_severity_can_be_configured()
    {
        Project project = Project.OfSpec("N = 4, PhasesDegrees = [0, 90, 360]");

        Diagnostic[] diagnostics = await (project with { Options = project.Options.WithSpecificDiagnosticOptions([new("BEAM101", ReportDiagnostic.Error)]) }).DiagnoseAsync();

        Assert.Equal(DiagnosticSeverity.Error, Assert.Single(diagnostics).Severity);
    }

    [Fact]
    public void Each_rule_links_to_its_section_of_the_manual()
    {
        DiagnosticDescriptor[] rules = [.. Project.Analyzers.SelectMany(analyzer => analyzer.SupportedDiagnostics).OrderBy(rule => rule.Id, StringComparer.Ordinal)];
        string[] manual = File.ReadAllLines(Path.Combine(AppContext.BaseDirectory, "diagnostics.md"));

        Assert.Equal(rules.Select(rule => "### " + rule.Id), manual.Where(line => line.StartsWith("### BEAM", StringComparison.Ordinal)));
        Assert.All(rules, rule => Assert.EndsWith("docs/diagnostics.md#beam" + rule.Id[4..], rule.HelpLinkUri));
    }
}
