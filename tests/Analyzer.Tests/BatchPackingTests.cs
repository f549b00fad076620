using Microsoft.CodeAnalysis;

namespace DiscreteBeamforming.Analyzer.Tests;

/// <summary>Pack on the states of a whole batch is pointed out, as information.</summary>
public class BatchPackingTests
{
    private const string Panel = "[BeamformerSpec(N = 8, Bits = 2)] public partial class Panel;";

    [Fact]
    public async Task The_buffer_of_a_batch_is_marked()
    {
        string messages = await Expect.MarkedAsync(
            new Project(Panel + Methods(
                "Panel.SolveBatch(h, s, beams); Panel.Pack(«BEAM205:s», p);",
                "Span<byte> b = stackalloc byte[3 * Panel.N]; Panel.SolveBatch(h, b, beams); Panel.Pack(packed: p, states: «BEAM205:b»);",
                "Panel.SolveBatchParallel(h, s.AsMemory(), beams); Panel.Pack(«BEAM205:s.AsSpan()», p);",
                "Memory<byte> m = s; Panel.SolveBatchParallel(h, m, beams); Panel.Pack(«BEAM205:s», p); Panel.Pack(«BEAM205:m.Span», p);",
                "Panel.SolveBatch(h, Kept, beams); if (s.Length > 0) { Panel.Pack(«BEAM205:Kept», p); }",
                "Panel.Solve(h, s); s = new byte[80]; Panel.SolveBatch(h, s, beams); Panel.Pack(«BEAM205:s», p);",
                "solver.SolveBatch(h, s, beams); solver.Pack(«BEAM205:s», p);")),
            DiagnosticSeverity.Info);

        Assert.StartsWith("'s' holds the beams of a whole SolveBatch, but Pack packs only the first. Call PackBatch", messages);
    }

    [Fact]
    public async Task Code_that_means_one_beam_is_left_alone() => Assert.Empty(await new Project(Panel + Methods(
        "Panel.SolveBatch(h, s, beams); Panel.PackBatch(s, p); Panel.PackBatch([], []);",
        "Panel.Pack(new byte[80], new byte[20]);",
        "Panel.Pack(s, p); Panel.SolveBatch(h, s, beams);",
        "Panel.SolveBatch(h, s, beams); Panel.Pack(s.AsSpan(0, Panel.N), p); Panel.Pack(Kept, p);",
        "Panel.SolveBatch(h, s, beams); Panel.Pack(s, p); Panel.Pack(s.AsSpan(Panel.N), p.AsSpan(2));",
        "Panel.SolveBatch(h, s, beams); Panel.Solve(h, s); Panel.Pack(s, p);",
        "Panel.SolveBatch(h, s, new Beam[1]); Panel.Pack(s, p);",
        "byte[] one = new byte[Panel.N]; Panel.SolveBatch(h, one, beams); Panel.Pack(one, p);",
        "Span<byte> rest = s; Panel.SolveBatch(h, rest, beams); for (; !rest.IsEmpty; ) { Panel.Pack(rest, p); rest = rest[Panel.N..]; }")).DiagnoseAsync(DiagnosticSeverity.Info));

    [Fact]
    public async Task A_type_with_its_own_PackBatch_is_left_alone() => Assert.Empty(await new Project(
        Panel + "partial class Panel { public static void PackBatch(System.ReadOnlySpan<byte> states, System.Span<byte> packed) { } }",
        Methods("Panel.SolveBatch(h, s, beams); Panel.Pack(s, p); Panel.PackBatch(new byte[1], new byte[1]);")).DiagnoseAsync(DiagnosticSeverity.Info));

    private static string Methods(params string[] bodies) =>
        "namespace User { using System; class Code { static readonly byte[] Kept = Array.Empty<byte>(); "
        + string.Concat(bodies.Select((body, i) => $"void Run{i}(Beamformer solver, ComplexF[] h, byte[] s, Beam[] beams, byte[] p) {{ {body} }}\n"))
        + "} }";
}
