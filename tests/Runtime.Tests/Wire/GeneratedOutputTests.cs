using System.Numerics;
using static DiscreteBeamforming.Tests.Oracle;

namespace DiscreteBeamforming.Tests;

/// <summary>The wire format and the geometry, by way of generated code.</summary>
public partial class GeneratedOutputTests
{
    private delegate void Converter(ReadOnlySpan<byte> from, Span<byte> to);

    [Fact]
    public void An_OpenSourceRIS_panel_takes_its_documented_patterns()
    {
        static string Hex(Func<int, bool> isOn) => Convert.ToHexString(Run(Ris.Pack, [.. Enumerable.Range(0, Ris.N).Select(n => (byte)(isOn(n) ? 1 : 0))], Ris.PackedBytes));
        Vector3D[] positions = ArrayGeometry.Rectangular(16, 16, 1, 1).Positions.ToArray();

        Assert.Equal("80" + new string('0', 62), Hex(n => n == 0));
        Assert.Equal(string.Concat(Enumerable.Repeat("FF00", 16)), Hex(n => positions[n].X < 0));
        Assert.Equal(new string('F', 32) + new string('0', 32), Hex(n => positions[n].Y > 0));
    }

    [Fact]
    public void Least_significant_first_fills_a_byte_from_the_bottom() => Assert.Equal([0x39], Run(LeastFirst.Pack, [1, 2, 3, 0], LeastFirst.PackedBytes));

    [Fact]
    public void Generated_formats_match_the_bits_spelled_out()
    {
        Check(Gray.AsBeamformer(), Gray.PackBatch, [.. Enumerable.Range(0, Gray.N)], (_, state) => state ^ (state >> 1), 3, BitOrder.MostSignificantFirst);
        Check(Dac.AsBeamformer(), Dac.PackBatch, [.. Enumerable.Range(0, Dac.N)], (_, state) => 4095 - (1000 * state), 12, BitOrder.LeastSignificantFirst);
        Check(Snake.AsBeamformer(), Snake.PackBatch, [0, 1, 2, 5, 4, 3], (_, state) => state, 5, BitOrder.MostSignificantFirst);
    }

    [Fact]
    public void A_table_gives_each_element_its_own_codes()
    {
        int[][] codes = [[5, 2], [2, 7, 0], [5, 2]];
        var loaded = new Beamformer(Alphabet.PerElementFromFile(Path.Combine(AppContext.BaseDirectory, "Tables/coded.csv"), 3));
        Beamformer reordered = loaded.WithWireFormat(new() { WireOrder = [2, 0, 1], CodeBits = 16, BitOrder = BitOrder.LeastSignificantFirst });

        Check(Coded.AsBeamformer(), Coded.PackBatch, [0, 1, 2], (n, state) => codes[n][state], 3, BitOrder.MostSignificantFirst);
        Check(loaded, loaded.PackBatch, [0, 1, 2], (n, state) => codes[n][state], 3, BitOrder.MostSignificantFirst);
        Check(reordered, reordered.PackBatch, [2, 0, 1], (n, state) => codes[n][state], 16, BitOrder.LeastSignificantFirst);
        Assert.StartsWith("Element 0 gives state 0 the code 5", Assert.Throws<ArgumentException>(() => loaded.WithWireFormat(new() { CodeBits = 2 })).Message);
        Assert.StartsWith("Codes has no effect", Assert.Throws<ArgumentException>(() => loaded.WithWireFormat(new() { Codes = [0, 1, 2] })).Message);
    }

    [Fact]
    public void An_off_state_that_the_table_gave_no_code_solves_but_does_not_pack()
    {
        var solver = new Beamformer(2, Alphabet.PerElementFromFile(Path.Combine(AppContext.BaseDirectory, "Tables/coded.csv"), 3)[0].WithOff());
        byte[] states = new byte[2];
        solver.Solve([Complex.One, Complex.One], states);

        Assert.EndsWith("give the table a row of magnitude 0 with its code.", Assert.Throws<ArgumentException>(() => solver.Pack(states, new byte[2])).Message);
    }

    [Fact]
    public void Packing_allocates_nothing()
    {
        (byte[] states, byte[] packed) = (new byte[Gray.N], new byte[Gray.PackedBytes]);
        var solver = new Beamformer(Gray.N, Alphabet.Uniform(8));
        Assert.Equal(0, BytesAllocatedBy(() =>
        {
            Gray.Pack(states, packed);
            Gray.Unpack(packed, states);
            Snake.Pack(states, packed);
            Gray.PackBatch(states, packed);
            Gray.AsBeamformer().Pack(states, packed);
            solver.PackBatch(states, packed);
            solver.Pack(states, packed);
            solver.Unpack(packed, states);
        }));
    }

    [Fact]
    public void AsBeamformer_is_one_object_that_answers_as_the_static_members_do()
    {
        IBeamformer solver = Gray.AsBeamformer();
        Complex[] channel = RandomPoints(new Random(1), Gray.N);
        ComplexF[] single = Array.ConvertAll(channel, h => (ComplexF)h);
        byte[] states = new byte[Gray.N], expected = new byte[Gray.N];

        Assert.Same(solver, Gray.AsBeamformer());
        Assert.Equal((Gray.N, Gray.PackedBytes, 2, Gray.Weight(31, 1)), (solver.N, solver.PackedBytes, solver.StateCount(31), solver.Weight(31, 1)));
        Assert.Equal(Gray.Solve(channel, expected, new Complex(3, 1)), solver.Solve(channel, states, new Complex(3, 1)));
        Assert.Equal(expected, states);
        Assert.Equal(Gray.Solve(single, expected, new ComplexF(0, -9)), solver.Solve(single, states, new ComplexF(0, -9)));
        Assert.Equal(expected, states);
        Assert.Equal(Gray.Evaluate(channel, states, 2), solver.Evaluate(channel, states, 2));
        Assert.Equal(Gray.Evaluate(single, states, new ComplexF(2, 1)), solver.Evaluate(single, states, new ComplexF(2, 1)));
    }

    [Fact]
    public void The_whole_way_from_a_direction_to_bytes_allocates_nothing()
    {
        var geometry = ArrayGeometry.Rectangular(16, 16, 0.5, 0.5);
        Assert.Equal(0, BytesAllocatedBy(() =>
        {
            Span<ComplexF> channel = stackalloc ComplexF[Ris.N];
            Span<byte> states = stackalloc byte[Ris.N];
            geometry.FarField(Vector3D.FromAngles(30), 1, channel);
            Ris.Solve(channel, states);
            Ris.Pack(states, stackalloc byte[Ris.PackedBytes]);
        }));
    }

    [Fact]
    public void The_farthest_reachable_sum_is_what_Solve_finds()
    {
        Complex[] channel = RandomPoints(new Random(1), Gray.N);
        byte[] states = new byte[Gray.N];
        Beam beam = Gray.Solve(channel, states, direct: 3);

        MinkowskiSum reach = Gray.ReachableSums(channel, direct: 3);

        AssertNear(beam.Sum, reach.Vertices[reach.FarthestVertex], 1e-11);
        Assert.Equal(states.Select(state => (int)state), reach.IndicesAt(reach.FarthestVertex));
    }

    private static void Check(IBeamformer solver, Converter packBatch, int[] wireOrder, Func<int, int, int> code, int bits, BitOrder order)
    {
        var random = new Random(bits);
        List<byte> allStates = [], allPacked = [];
        for (int trial = 0; trial < 50; trial++)
        {
            byte[] states = [.. wireOrder.Select((_, n) => (byte)random.Next(solver.StateCount(n)))];
            byte[] packed = Run(solver.Pack, states, solver.PackedBytes);

            Assert.Equal(WireOracle.Pack(wireOrder.Select(n => code(n, states[n])), bits, order), packed);
            Assert.Equal(states, Run(solver.Unpack, packed, states.Length));
            allStates.AddRange(states);
            allPacked.AddRange(packed);
        }

        Assert.Equal(allPacked, Run(packBatch, [.. allStates], allPacked.Count));
    }

    private static byte[] Run(Converter converter, byte[] from, int length)
    {
        byte[] to = new byte[length];
        converter(from, to);
        return to;
    }

    [BeamformerSpec(N = 256, PhasesDegrees = [0, 92], MagnitudesDb = [-5.2, -4.8])]
    private static partial class Ris;

    [BeamformerSpec(N = 4, Bits = 2, BitOrder = BitOrder.LeastSignificantFirst)]
    private static partial class LeastFirst;

    [BeamformerSpec(N = 37, Bits = 3, Codes = [0, 1, 3, 2, 6, 7, 5, 4])]
    [ElementAlphabet(First = 7, PhasesDegrees = [90])]
    [ElementAlphabet(First = 30, Count = 3, Bits = 1)]
    private static partial class Gray;

    [BeamformerSpec(N = 21, Bits = 2, Codes = [4095, 3095, 2095, 1095], BitOrder = BitOrder.LeastSignificantFirst)]
    private static partial class Dac;

    [BeamformerSpec(N = 6, Levels = 3, CodeBits = 5, WireOrder = [0, 1, 2, 5, 4, 3])]
    private static partial class Snake;

    [BeamformerSpec(N = 3, AlphabetFile = "Tables/coded.csv")]
    private static partial class Coded;
}
