using System.Numerics;

namespace DiscreteBeamforming.Generator.Tests;

/// <summary>Each property of a spec reaches the generated members.</summary>
public class MemberTests
{
    private static readonly Project Mixed = new("""
        [BeamformerSpec(N = 6, PhasesDegrees = [0, 90, 180], Magnitudes = [1, 0.5, 2], AllowOff = true)]
        [ElementAlphabet(First = 4, Count = 2, PhasesDegrees = [0, 180], MagnitudesDb = [-20, 0])]
        [ElementAlphabet(First = 0, PhasesDegrees = [90])]
        [ElementAlphabet(First = 2, PhasesDegrees = [0], Magnitudes = [0])]
        public partial class Panel;
        """);

    private static readonly Complex[] Own = [1, new(0, 0.5), -2, 0];
    private static readonly Complex[][] MixedAlphabets = [[Complex.ImaginaryOne], Own, [0], Own, [0.1, -1], [0.1, -1]];

    [Fact]
    public async Task Ranges_in_any_order_give_stuck_dead_and_other_elements() => (await LoadedSolver.OfAsync(Mixed)).AssertSolves(MixedAlphabets);

    [Fact]
    public async Task A_Debug_build_solves_and_allocates_nothing_after_its_first_call()
    {
        LoadedSolver solver = await LoadedSolver.OfAsync(Mixed with { Options = Mixed.Options.WithOptimizationLevel(Microsoft.CodeAnalysis.OptimizationLevel.Debug) });
        solver.AssertSolves(MixedAlphabets);
        var solve = solver.Method<LoadedSolver.SolveMethod<Complex>>("Solve");
        (Complex[] channel, byte[] states) = (LoadedSolver.Degrees(1, 2, 3, 4, 5, 6), new byte[6]);

        long before = GC.GetAllocatedBytesForCurrentThread();
        solve(channel, states, 0);

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    [Fact]
    public async Task Weights_gives_each_elements_weight_and_writes_nothing_for_bad_input()
    {
        var weightsOf = (await LoadedSolver.OfAsync(Mixed)).Method<LoadedSolver.CopyMethod<Complex>>("Weights");
        var weights = new Complex[7];
        Complex[] expected = [Complex.ImaginaryOne, -2, 0, new(0, 0.5), -1, -1, 0];

        weightsOf([0, 2, 0, 1, 1, 1], weights);

        Assert.Equal(expected, weights);
        Assert.Contains("states[5] is 2", Assert.Throws<ArgumentException>("states", () => weightsOf([0, 0, 0, 0, 0, 2], weights)).Message);
        Assert.Throws<ArgumentException>("states", () => weightsOf(new byte[5], weights));
        Assert.Throws<ArgumentException>("weights", () => weightsOf(new byte[6], weights.AsSpan(0, 5)));
        Assert.Equal(expected, weights);
    }

    [Fact]
    public async Task StateSource_is_null_for_typed_states_and_checks_its_arguments()
    {
        LoadedSolver solver = await LoadedSolver.OfAsync(Mixed);

        Assert.Null(solver.StateSource(1, 3));
        Assert.Throws<ArgumentOutOfRangeException>("element", () => solver.StateSource(6, 0));
        Assert.Throws<ArgumentOutOfRangeException>("state", () => solver.StateSource(0, 1));
    }

    [Fact]
    public async Task ReachableSums_is_the_polygon_of_the_solvers_own_alphabets()
    {
        LoadedSolver solver = await LoadedSolver.OfAsync(Project.OfSpec("N = 2, Bits = 1"));

        MinkowskiSum polygon = solver.Method<LoadedSolver.ReachMethod>("ReachableSums")([1, new(0, 2)], 10);

        Assert.Equal([new(9, -2), new(9, 2), new(11, -2), new Complex(11, 2)], polygon.Vertices.ToArray().OrderBy(vertex => (vertex.Real, vertex.Imaginary)));
    }

    [Theory]
    [InlineData("", "6C")]
    [InlineData(", BitOrder = BitOrder.LeastSignificantFirst", "39")]
    [InlineData(", Codes = [0, 1, 3, 2]", "78")]
    [InlineData(", CodeBits = 3", "2980")]
    [InlineData(", WireOrder = [3, 0, 1, 2]", "1B")]
    [InlineData(", Codes = [0xFFFF, 0x0102, 0, 0x8000]", "010200008000FFFF")]
    public async Task Pack_and_Unpack_follow_the_wire_format(string format, string hex)
    {
        LoadedSolver solver = await LoadedSolver.OfAsync(Project.OfSpec("N = 4, Bits = 2" + format));
        byte[] packed = new byte[solver.Constant("PackedBytes")];
        byte[] states = new byte[4];

        solver.Method<LoadedSolver.CopyMethod<byte>>("Pack")([1, 2, 3, 0], packed);
        solver.Method<LoadedSolver.CopyMethod<byte>>("Unpack")(packed, states);

        Assert.Equal(hex, Convert.ToHexString(packed));
        Assert.Equal([1, 2, 3, 0], states);
    }

    [Fact]
    public async Task MaxStackBytes_keeps_scratch_off_the_stack()
    {
        LoadedSolver roomy = await LoadedSolver.OfAsync(Project.OfSpec("N = 256, Bits = 2"));
        LoadedSolver tight = await LoadedSolver.OfAsync(Project.OfSpec("N = 256, Bits = 2, MaxStackBytes = 0"));

        Assert.True(tight.Constant("StackBytes") < roomy.Constant("StackBytes"));
    }

    [Theory]
    [InlineData("Bits = 2")]
    [InlineData("PhasesDegrees = [0, 80, 170, 300]")]
    public void The_source_does_not_grow_with_N(string alphabet)
    {
        int SizeAt(int n) => new Project($"[BeamformerSpec(N = {n}, {alphabet})] [ElementAlphabet(First = 7, Count = {n / 2}, Bits = 1)] partial class Panel;").GeneratedText().Length;

        Assert.InRange(SizeAt(1 << 22), 0, SizeAt(64) * 1.1);
    }

    [Fact]
    public void The_file_opens_with_the_explanation_the_steps_and_the_tables()
    {
        string text = Mixed.GeneratedText();
        string[] landmarks = ["// N = 6", "bool TryWalk", "Weights =>", "struct Wire", "partial class Panel"];

        Assert.All(landmarks, landmark => Assert.Contains(landmark, text));
        Assert.Equal(landmarks, landmarks.OrderBy(landmark => text.IndexOf(landmark, StringComparison.Ordinal)));
    }

    [Fact]
    public void The_users_type_gains_only_public_members()
    {
        var panel = Mixed.Generate().GetTypeByMetadataName("Panel")!;

        Assert.All(panel.GetMembers(), member => Assert.Equal(Microsoft.CodeAnalysis.Accessibility.Public, member.DeclaredAccessibility));
    }
}
