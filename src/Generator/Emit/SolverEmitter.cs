using System.Globalization;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.Generator.Emit;

/// <summary>Writes the file-local class that holds a spec's tables and steps.</summary>
internal static class SolverEmitter
{
    /// <summary>The class that the public members forward to.</summary>
    public const string ClassName = "global::DiscreteBeamforming.Generated.Solver";

    /// <summary>Sentences on the alphabets, the method and the scratch, as plain text.</summary>
    public static IEnumerable<string> Explain(SolverPlan plan) => [FormattableString.Invariant($"{plan.Layout.N} elements, {plan.Edges} edges.")];

    /// <summary>Writes a whole namespace block, at the top level of the file.</summary>
    public static void Write(SourceWriter writer, SolverPlan plan)
    {
        const string Beam = "global::DiscreteBeamforming.Beam";
        const string Complex = "global::System.Numerics.Complex";
        const string Single = "global::DiscreteBeamforming.ComplexF";
        const string States = "global::System.Span<byte> states";
        writer.Open("namespace DiscreteBeamforming.Generated");
        writer.Open("file static class Solver");
        IEnumerable<string> runs = plan.Layout.Runs.Select(run =>
            $".. global::System.Linq.Enumerable.Repeat(global::DiscreteBeamforming.Alphabet.FromWeights([{string.Join(", ", plan.Layout.Alphabets[run.Alphabet].Weights.Select(w => FormattableString.Invariant($"new({w.Real:R}d, {w.Imaginary:R}d)")))}]), {run.Count.ToString(CultureInfo.InvariantCulture)})");
        writer.Line($"private static readonly global::DiscreteBeamforming.Beamformer Plain = new([{string.Join(", ", runs)}]);");
        writer.Line("public static int StateCount(int element) => Plain.StateCount(element);");
        writer.Line($"public static {Complex} Weight(int element, int state) => Plain.Weight(element, state);");
        foreach ((string item, string direct) in new[] { (Complex, Complex), (Single, Single), ("short", Single) })
        {
            string channel = $"global::System.ReadOnlySpan<{item}> channel";
            string input = item == "short" ? $"[.. global::System.Linq.Enumerable.Select(global::System.Linq.Enumerable.Chunk(channel.ToArray(), 2), iq => new {Single}(iq[0], iq[1]))]" : "channel";
            writer.Line($"public static {Beam} Solve({channel}, {States}, {direct} direct) => Plain.Solve({input}, states, direct);");
            writer.Line($"public static {Beam} Solve({channel}, {States}, global::System.Span<byte> workspace, {direct} direct) => Solve(channel, states, direct);");
            writer.Line($"public static bool TrySolve({channel}, {States}, out {Beam} beam, {direct} direct) => double.IsFinite((beam = Solve(channel, states, direct)).Magnitude);");
            writer.Line($"public static {Beam} Evaluate({channel}, global::System.ReadOnlySpan<byte> states, {direct} direct) => Plain.Evaluate({input}, states, direct);");
            writer.Line($"public static void SolveBatch(global::System.ReadOnlySpan<{item}> channels, {States}, global::System.Span<{Beam}> beams, global::System.ReadOnlySpan<{direct}> directs) => throw new global::System.NotSupportedException();");
            writer.Line($"public static void SolveBatchParallel(global::System.ReadOnlyMemory<{item}> channels, global::System.Memory<byte> states, global::System.Memory<{Beam}> beams, global::System.ReadOnlyMemory<{direct}> directs, global::System.Threading.CancellationToken cancellationToken) => throw new global::System.NotSupportedException();");
        }

        writer.Close();
        writer.Close();
    }
}
