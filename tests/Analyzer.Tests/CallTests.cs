using Microsoft.CodeAnalysis;

namespace DiscreteBeamforming.Analyzer.Tests;

/// <summary>A call that is sure to fail is an error, and no other call is.</summary>
public class CallTests
{
    private const string Panel = "[BeamformerSpec(N = 8, Bits = 2)] [ElementAlphabet(First = 1, Bits = 1)] public partial class Panel { public static void Solve(int[] channel) { } }";

    [Theory]
    [InlineData("Panel.Solve(h, «BEAM024:stackalloc byte[4]»);")]
    [InlineData("Panel.Solve(«BEAM024:new Complex[9]», s);")]
    [InlineData("Panel.Solve(«BEAM024:new short[Panel.N]», s);")]
    [InlineData("Panel.Solve(states: s, channel: «BEAM024:new ComplexF[] { default }»);")]
    [InlineData("Panel.TrySolve(«BEAM024:[Complex.One, 2]», s, out _);")]
    [InlineData("Panel.Evaluate(h, «BEAM024:stackalloc[] { (byte)1 }»);")]
    [InlineData("Panel.ReachableSums(«BEAM024:h.AsSpan(1, 4)»);")]
    [InlineData("Panel.Solve(h, «BEAM024:new byte[4].AsSpan()»);")]
    [InlineData("Panel.Pack(s, «BEAM024:new byte[1]»); Panel.Weights(s, «BEAM024:new Complex[7]»);")]
    [InlineData("Span<byte> b = stackalloc byte[4]; b[0] = 1; b.Clear(); Panel.Solve(h, «BEAM024:b»); Panel.Pack(b, s);")]
    [InlineData("const int Half = Panel.N / 2; var a = new byte[Half]; Span<byte> b = a; Panel.Solve(h, «BEAM024:b»);")]
    [InlineData("byte[] b = [1, 2]; Action run = () => Panel.Solve(h, «BEAM024:b»);")]
    [InlineData("Span<byte> b = stackalloc byte[4]; if (Panel.TrySolve(h, «BEAM024:b», out _)) { }")]
    [InlineData("if (flag && h.Length > 0) { Panel.Solve(h, «BEAM024:new byte[4]»); }")]
    [InlineData("Panel.Weight(«BEAM025:8», 0); Panel.StateCount(«BEAM025:-1»); Panel.StateSource(«BEAM025:Panel.N», 3);")]
    [InlineData("Panel.Weight(0, «BEAM025:4»); Panel.Weight(state: «BEAM025:2», element: 1); Panel.Weight(s[0], «BEAM025:4»); Panel.Weight(0, «BEAM025:-1»);")]
    public async Task A_wrong_argument_is_marked(string statements) => await Expect.MarkedAsync(Panel + Method(statements));

    [Theory]
    [InlineData("Panel.Solve(new Complex[8], stackalloc byte[9]); Panel.Solve(new short[16], s); Panel.Pack(s, new byte[2]);")]
    [InlineData("Panel.Solve(new int[3]);")]
    [InlineData("Panel.Solve([.. h, Complex.One], new byte[s.Length]);")]
    [InlineData("Panel.Solve(new Complex[16].AsSpan(8), s); Panel.Solve(new Complex[16].AsSpan()[..8], s); Panel.Solve(new Complex[16].AsSpan(length: 8, start: 1), s);")]
    [InlineData("Panel.SolveBatch(new Complex[16], new byte[16], new Beam[2]); Panel.SolveBatch(new Complex[0], new byte[0], new Beam[0]);")]
    [InlineData("Span<byte> b = flag ? stackalloc byte[4] : stackalloc byte[8]; Panel.Solve(h, b);")]
    [InlineData("Span<byte> b = stackalloc byte[4]; b = s; Panel.Solve(h, b);")]
    [InlineData("var b = new byte[4]; for (int i = 0; i < 2; i++) { if (i > 0) Panel.Solve(h, b); b = s; }")]
    [InlineData("var b = new byte[4]; Array.Resize(ref b, 8); Panel.Solve(h, b);")]
    [InlineData("var b = new byte[4]; (b, flag) = (s, true); Panel.Solve(h, b);")]
    [InlineData("byte[] b = new byte[4]; ref byte[] alias = ref b; alias = s; Panel.Solve(h, b);")]
    [InlineData("var b = new byte[4]; Grow(); Panel.Solve(h, b); void Grow() => b = s;")]
    [InlineData("var b = new byte[4]; if (b.Length < Panel.N) { return; } Panel.Solve(h, b);")]
    [InlineData("var b = new byte[4]; Span<byte> c = b; if (b.Length >= Panel.N) { Panel.Solve(h, c); }")]
    [InlineData("_ = Panel.N == 4 ? Panel.Solve(h, new byte[4]) : default;")]
    [InlineData("if (Panel.StateCount(1) > 2) { Panel.Weight(1, 2); }")]
    [InlineData("for (int n = 8; n < Panel.N; n++) { Panel.Weight(n, 3); } Panel.Weight(7, 3); Panel.Weight(s[0], 3);")]
    public async Task A_call_that_may_be_right_is_left_alone(string statements) => Assert.Empty(await new Project(Panel, Method(statements)).DiagnoseAsync());

    [Fact]
    public async Task A_wrong_spec_makes_no_call_wrong() =>
        await Expect.MarkedAsync("[BeamformerSpec(«BEAM001:N = 0», Bits = 2)] partial class Panel;" + Method("Panel.Solve(new Complex[64], s); Panel.Weight(63, 3);"));

    [Fact]
    public async Task A_solver_of_another_assembly_is_checked_too()
    {
        var library = new Project(Panel, "[BeamformerSpec(N = 8, AlphabetFile = \"t.csv\")] public partial class Measured;")
        {
            Name = "Library",
            Files = [new ProjectFile("t.csv", "phase_deg\n0\n90\n")],
        };
        var project = new Project(Method("Panel.Weight(1, «BEAM025:2»); Measured.Weight(0, 1); Measured.Solve(h, «BEAM024:new byte[4]»);"));

        string messages = await Expect.MarkedAsync(project with { References = project.References.Add(MetadataReference.CreateFromImage(library.Emit())) });

        Assert.Equal("There is no state 2: the states are 0 to 1.\nThis buffer has length 4, but 'states' needs at least 8. Give it the length Measured.N.", messages);
    }

    private static string Method(string statements) =>
        $"namespace User {{ using System; using System.Numerics; class Code {{ void Run(Complex[] h, byte[] s, bool flag) {{ _ = (Complex.One, Math.E); {statements} }} }} }}";
}
