using static DiscreteBeamforming.Tests.SuiteTests;

namespace DiscreteBeamforming.Tests;

public sealed class BadInputTests
{
    private const byte Untouched = 0xEE;

    public static TheoryData<string> Names => SuiteTests.Names;

    [Theory]
    [MemberData(nameof(Names))]
    public void A_number_that_is_not_finite_is_named_and_nothing_is_written(string name) => Both(name, subject =>
    {
        Complex[] good = HardInputs.Channel(Input.Rayleigh, subject.N, 4, new Random(1));
        foreach (Complex bad in new Complex[] { new(double.NaN, 0), new(1, double.NaN), new(double.PositiveInfinity, 0), new(-1, double.NegativeInfinity) })
        {
            foreach (int index in new[] { 0, 7, subject.N / 2, subject.N - 1 }.Where(index => index < subject.N))
            {
                Complex[] channel = [.. good];
                channel[index] = bad;
                RefusedInBothPrecisions(subject, channel, 0, subject.N, "channel", $"channel[{index}]");
            }

            RefusedInBothPrecisions(subject, good, bad, subject.N, "direct", "finite");
            RefusedInBothPrecisions(subject, new Complex[subject.N], bad, subject.N, "direct", "finite");
        }
    });

    [Theory]
    [InlineData("Bits2N64")]
    [InlineData("MixedBits")]
    public void A_wrong_length_is_named_with_the_right_one(string name) => Both(name, subject =>
    {
        RefusedInBothPrecisions(subject, new Complex[63], 0, 64, "channel", "63 items, but it must have exactly 64");
        RefusedInBothPrecisions(subject, new Complex[65], 0, 65, "channel", "65 items, but it must have exactly 64");
        RefusedInBothPrecisions(subject, [], 0, 0, "channel", "0 items");
        RefusedInBothPrecisions(subject, new Complex[64], 0, 63, "states", "63 items, but it needs at least 64");
        Refused(subject, subject.Iq, new short[64], default, 64, "channel", "64 items, but it must have exactly 128");
    });

    [Theory]
    [MemberData(nameof(Names))]
    public void Finite_numbers_far_outside_the_contract_still_give_legal_states(string name) => Both(name, subject =>
    {
        Complex[] channel = HardInputs.Channel(Input.Ramp, subject.N, 4, new Random(1));
        byte[] states = new byte[subject.N];
        bool IsLegal() => states.Select((state, n) => state < subject.Alphabets[n].Length).All(isLegal => isLegal);
        foreach ((int size, int direct) in new[] { (0, 0), (0, 1), (1, 0), (1, 1), (2, 0), (2, 1) })
        {
            double[] doubles = [double.Epsilon, double.MaxValue, 1], floats = [float.Epsilon, float.MaxValue, 1];
            Array.Fill(states, Untouched);
            subject.Double.Solve(Array.ConvertAll(channel, h => h * doubles[size]), states, new(doubles[direct], doubles[direct]));
            Assert.True(IsLegal());
            Array.Fill(states, Untouched);
            subject.Single.Solve(Array.ConvertAll(channel, h => (ComplexF)(h * floats[size])), states, (ComplexF)new Complex(floats[direct], floats[direct]));
            Assert.True(IsLegal());
        }
    });

    [Fact]
    public void A_workspace_may_lie_anywhere_but_not_be_short_or_shared()
    {
        Complex[] channel = HardInputs.Channel(Input.Rayleigh, 64, 4, new Random(1));
        byte[] states = new byte[64], memory = new byte[Bits2N64.WorkspaceBytes + 64];
        Beam expected = Bits2N64.Solve(channel, states);

        Assert.All(Enumerable.Range(0, 64), offset => Assert.Equal(expected, Bits2N64.Solve(channel, states, memory.AsSpan(offset, Bits2N64.WorkspaceBytes))));
        Assert.Contains(
            $"{Bits2N64.WorkspaceBytes - 1} bytes, but it needs at least {Bits2N64.WorkspaceBytes}",
            Assert.Throws<ArgumentException>("workspace", () => Bits2N64.Solve(channel, states, memory.AsSpan(65))).Message);
        Assert.Contains("overlaps", Assert.Throws<ArgumentException>("workspace", () => Bits2N64.Solve(channel, memory.AsSpan(8, 64), memory)).Message);
    }

    [Theory]
    [InlineData("Bits2N3")]
    [InlineData("Bits2N65")]
    [InlineData("UnevenN16")]
    public void States_past_N_are_left_alone(string name) => Both(name, subject =>
    {
        byte[] states = [.. Enumerable.Repeat(Untouched, subject.N + 40)];
        subject.Double.Solve(HardInputs.Channel(Input.Rayleigh, subject.N, 4, new Random(1)), states, 0);
        Assert.Equal(subject.N, states.AsSpan().IndexOf(Untouched));
        Assert.Equal(40, states.Count(state => state == Untouched));
    });

    [Fact]
    public void Evaluate_names_an_illegal_state()
    {
        byte[] states = new byte[64];
        states[61] = 2;
        Assert.Contains("states[61] is 2", Assert.Throws<ArgumentException>("states", () => MixedBits.Evaluate(new Complex[64], states)).Message);
    }

    internal static void RefusedInBothPrecisions(Subject subject, Complex[] channel, Complex direct, int stateCount, string argument, string words)
    {
        Refused(subject, subject.Double, channel, direct, stateCount, argument, words);
        Refused(subject, subject.Single, Array.ConvertAll(channel, h => (ComplexF)h), (ComplexF)direct, stateCount, argument, words);
    }

    private static void Refused<TItem, TDirect>(Subject subject, Members<TItem, TDirect> members, TItem[] channel, TDirect direct, int stateCount, string argument, string words)
    {
        byte[] states = new byte[stateCount];
        Array.Fill(states, Untouched);

        Assert.Contains(words, Assert.Throws<ArgumentException>(argument, () => members.Solve(channel, states, direct)).Message);
        Assert.Contains(words, Assert.Throws<ArgumentException>(argument, () => members.SolveOn(channel, states, new byte[subject.WorkspaceBytes], direct)).Message);
        Assert.Contains(words, Assert.Throws<ArgumentException>(argument, () => members.Evaluate(channel, new byte[stateCount], direct)).Message);
        Assert.False(members.TrySolve(channel, states, out Beam beam, direct));
        Assert.Equal(default, beam);
        Assert.False(states.AsSpan().ContainsAnyExcept(Untouched));
    }
}
