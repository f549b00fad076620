namespace DiscreteBeamforming.Tests;

/// <summary>The checks themselves are right, and can fail.</summary>
public sealed class OracleTests
{
    [Fact]
    public void The_polygon_agrees_with_exhaustive_search()
    {
        for (int index = 0; index < 4000; index++)
        {
            Random random = Draws.Seeded(1, index);
            int n = random.Next(1, 5), states = HardAlphabets.StateCount(n switch { 1 => 256, 2 => 64, 3 => 16, _ => 8 }, random);
            Complex[][] alphabets = index % 4 == 0 ? Shapes.Mixed(n, random) : RandomArrays.Of(n, random.Pick<Hardware>(), states, random.Pick<Sharing>(), random);
            Complex[] channel = HardInputs.Channel(random.Pick<Input>(), n, states, random);
            double reach = channel.Zip(alphabets, (h, weights) => h.Magnitude * weights.Max(weight => weight.Magnitude)).Sum();
            Complex[] all = Oracle.AllSums(alphabets, channel), corners = Oracle.Corners(alphabets, channel);

            foreach (double strength in new[] { 0, 0.3, 2, 1e8 })
            {
                Complex direct = strength * reach * HardInputs.Gaussian(random);
                Assert.Equal(Oracle.BestGain(all, direct), Oracle.BestGain(corners, direct), 1e-14 * reach);
            }
        }
    }

    [Fact]
    public void A_gain_is_what_the_sum_adds_to_the_magnitude_of_the_direct_path() =>
        Assert.Equal(2, Oracle.BestGain([new(1, 0), new(0, 4), new(-7, 0)], direct: 3), 1e-15);

    [Fact]
    public void The_contract_refuses_a_wrong_state_and_a_wrong_sum()
    {
        Subject subject = GeneratedSolvers.Named("Bits2N64");
        Complex[] channel = HardInputs.Channel(Input.Rayleigh, 64, 4, new Random(1));
        byte[] states = new byte[64];
        Beam beam = Bits2N64.Solve(channel, states);

        Assert.Throws<CheckFailedException>(() => Contract.Double.Verify(subject, channel, 0, states, new Beam(beam.Sum + 1e-9), "wrong sum"));
        Assert.Throws<CheckFailedException>(() => Contract.Double.Verify(subject, channel, 0, states, new Beam(double.NaN), "no sum"));
        states[5] ^= 1;
        Assert.Throws<CheckFailedException>(() => Contract.Single.Verify(subject, channel, 0, states, Bits2N64.Evaluate(channel, states), "wrong state"));
    }

    [Theory]
    [InlineData(-1)]
    [InlineData(Bits2N64.WorkspaceBytes)]
    public void A_trial_sees_one_byte_written_outside_the_workspace(int offset)
    {
        Subject subject = GeneratedSolvers.Named("Bits2N64");
        Beam Overrunning(ReadOnlySpan<Complex> channel, Span<byte> states, Span<byte> workspace, Complex direct)
        {
            System.Runtime.CompilerServices.Unsafe.Add(ref workspace[0], offset) = 0;
            return Bits2N64.Solve(channel, states, workspace, direct);
        }

        var trial = new Trial(subject with { Double = subject.Double with { SolveOn = Overrunning } }, new Random(1), new Tally());

        Assert.Contains("guard bytes", Assert.Throws<CheckFailedException>(() => trial.Run(channels: 1)).Message);
    }
}
