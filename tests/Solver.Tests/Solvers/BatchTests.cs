using System.Buffers;
using System.Runtime.InteropServices;
using static DiscreteBeamforming.Tests.SuiteTests;

namespace DiscreteBeamforming.Tests;

public sealed class BatchTests
{
    private const int Count = 5000;

    [Theory]
    [InlineData(0, 0)]
    [InlineData(2500, 3)]
    [InlineData(Count - 1, 15)]
    public void A_bad_channel_is_named_by_its_index(int channel, int element)
    {
        ComplexF[] channels = Channels();
        channels[(16 * channel) + element] = new(0, float.NaN);
        Refused(channels, 16 * Count, Count, [], "channels", $"Element {element} of channel {channel},");
    }

    [Fact]
    public void An_infinity_is_found_in_every_lane()
    {
        for (int index = 0; index < 64; index++)
        {
            var channels = new ComplexF[64];
            channels[index] = index % 3 == 0 ? new(0, float.NegativeInfinity) : new(float.PositiveInfinity, 0);
            Refused(channels, 64, 4, [], "channels", $"channels[{index}]");
        }
    }

    [Fact]
    public void A_bad_direct_path_is_named_by_its_channel()
    {
        var directs = new ComplexF[Count];
        directs[77] = new(float.PositiveInfinity, 0);
        Refused(Channels(), 16 * Count, Count, directs, "directs", "channel 77,");
    }

    [Fact]
    public void Lengths_must_agree()
    {
        Refused(Channels()[1..], 16 * Count, Count, [], "channels", "79999 items, which is not a whole number of channels of 16");
        Refused(Channels(), (16 * Count) - 1, Count, [], "states", "79999 items, but 5000 channels need at least 80000");
        Refused(Channels(), 16 * Count, Count - 1, [], "beams", "4999 items, but there are 5000");
        Refused(Channels(), 16 * Count, Count, new ComplexF[3], "directs", "3 items, but it must have none or 5000");
    }

    [Theory]
    [InlineData("states", "channels", 255, 400, 500)]
    [InlineData("states", "directs", 469, 400, 500)]
    [InlineData("beams", "channels", 300, 248, 500)]
    [InlineData("beams", "directs", 300, 400, 424)]
    [InlineData("beams", "states", 369, 400, 500)]
    public void An_output_that_overlaps_another_argument_is_refused(string output, string other, int states, int beams, int directs) => Both("Bits2N16", subject =>
    {
        byte[] memory = [.. Enumerable.Repeat((byte)0x3F, 600)];
        foreach (Action solve in TwoChannelsIn(memory, subject, states, beams, directs))
        {
            Assert.StartsWith($"{output} overlaps {other}.", Assert.Throws<ArgumentException>(output, solve).Message);
            Assert.False(memory.AsSpan().ContainsAnyExcept((byte)0x3F));
        }
    });

    [Fact]
    public void Arguments_may_touch_and_inputs_may_overlap() => Both("Bits2N16", subject =>
    {
        byte[] memory = [.. Enumerable.Repeat((byte)0x3F, 600)];
        foreach (Action solve in TwoChannelsIn(memory, subject, states: 256, beams: 288, directs: 0))
        {
            memory.AsSpan(256).Clear();
            solve();
            Assert.Equal(17 * new Complex(0.7470588f, 0.7470588f).Magnitude, MemoryMarshal.Read<Beam>(memory.AsSpan(304)).Magnitude, 1e-4);
        }
    });

    [Fact]
    public void An_empty_batch_writes_nothing()
    {
        Beam[] beams = [new(7)];
        Bits2N16.SolveBatch(Array.Empty<ComplexF>().AsSpan(), [], beams);
        Bits2N16.SolveBatchParallel(ReadOnlyMemory<ComplexF>.Empty, default, beams);
        Assert.Equal(new Beam(7), beams[0]);
    }

    [Fact]
    public void A_cancelled_batch_stops()
    {
        var beams = new Beam[Count];
        Assert.ThrowsAny<OperationCanceledException>(() => Bits2N16.SolveBatchParallel(Channels(), new byte[16 * Count], beams, default, new CancellationToken(canceled: true)));
        Assert.All(beams, beam => Assert.Equal(default, beam));
    }

    [Theory]
    [InlineData("Bits2N64")]
    [InlineData("UnevenN1024")]
    public void Many_threads_may_share_a_solver(string name) => Both(name, subject =>
    {
        var random = new Random(1);
        Complex[][] channels = [.. Enumerable.Range(0, 200).Select(_ => HardInputs.Channel(Input.Rayleigh, subject.N, 4, random))];
        (Beam, string) Solve(Complex[] channel)
        {
            byte[] states = new byte[subject.N];
            return (subject.Double.Solve(channel, states, 0), Convert.ToHexString(states));
        }

        Assert.Equal(channels.Select(Solve), channels.AsParallel().AsOrdered().WithDegreeOfParallelism(8).Select(Solve));
    });

    private static ComplexF[] Channels() => Array.ConvertAll(HardInputs.Channel(Input.Rayleigh, 16 * Count, 4, new Random(1)), h => (ComplexF)h);

    /// <summary>Both calls on a batch of two whose channels are the first 256 bytes. The outputs run on to the end of the memory, past the part that is written.</summary>
    private static Action[] TwoChannelsIn(byte[] memory, Subject subject, int states, int beams, int directs)
    {
        Memory<ComplexF> h = new View<ComplexF>(memory, 0).Memory[..32], paths = new View<ComplexF>(memory, directs).Memory[..2];
        Memory<Beam> sums = new View<Beam>(memory, beams).Memory;
        return [() => subject.Single.SolveBatch(h.Span, memory.AsSpan(states), sums.Span, paths.Span), () => subject.Single.SolveParallel(h, memory.AsMemory(states), sums, paths, default)];
    }

    private static void Refused(ComplexF[] channels, int stateCount, int beamCount, ComplexF[] directs, string argument, string words) => Both("Bits2N16", subject =>
    {
        byte[] states = new byte[stateCount];
        var beams = new Beam[beamCount];

        Assert.Contains(words, Assert.Throws<ArgumentException>(argument, () => subject.Single.SolveBatch(channels, states, beams, directs)).Message);
        Assert.Contains(words, Assert.Throws<ArgumentException>(argument, () => subject.Single.SolveParallel(channels, states, beams, directs, default)).Message);
        Assert.False(states.AsSpan().ContainsAnyExcept((byte)0));
        Assert.False(beams.AsSpan().ContainsAnyExcept(default(Beam)));
    });

    private sealed class View<T>(byte[] bytes, int start) : MemoryManager<T>
        where T : unmanaged
    {
        public override Span<T> GetSpan() => MemoryMarshal.Cast<byte, T>(bytes.AsSpan(start));

        public override MemoryHandle Pin(int elementIndex = 0) => throw new NotSupportedException();

        public override void Unpin()
        {
        }

        protected override void Dispose(bool disposing)
        {
        }
    }
}
