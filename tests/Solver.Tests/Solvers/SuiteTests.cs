namespace DiscreteBeamforming.Tests;

/// <summary>One suite, through each generated solver and through the run-time solver of the same alphabets.</summary>
public sealed class SuiteTests
{
    public static TheoryData<string> Names => [.. GeneratedSolvers.All.Select(subject => subject.Name)];

    [Theory]
    [MemberData(nameof(Names))]
    public void Hard_inputs_are_solved_within_the_contract(string name) =>
        OptimumChecks.OnHardInputs(GeneratedSolvers.Named(name).Twins(), rounds: Math.Clamp(2000 / GeneratedSolvers.Named(name).N, 2, 10), seed: 1);

    [Theory]
    [MemberData(nameof(Names))]
    public void Iq_samples_are_solved_as_the_integers_they_are(string name) => Both(name, subject => OptimumChecks.OnIq(subject, seed: 2));

    [Theory]
    [MemberData(nameof(Names))]
    public void Every_channel_of_a_batch_is_solved(string name) =>
        OptimumChecks.InBatches(GeneratedSolvers.Named(name).Twins(), count: Math.Clamp(4000 / GeneratedSolvers.Named(name).N, 1, 45), seed: 3);

    [SkippableTheory]
    [MemberData(nameof(Names))]
    public void No_span_is_overrun(string name)
    {
        Skip.IfNot(GuardedMemory.IsSupported, "Guard pages are set with mprotect.");
        Both(name, MemoryChecks.NoSpanIsOverrun);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Nothing_is_allocated(string name) => Both(name, MemoryChecks.NothingIsAllocated);

    [SkippableFact]
    public void StackBytes_is_a_true_bound()
    {
        Skip.IfNot(Vector.IsHardwareAccelerated, "StackBytes does not cover the frames of software vectors.");
        Assert.All(GeneratedSolvers.All, generated => Both(generated.Name, MemoryChecks.StackBytesIsABound));
    }

    [Fact]
    public void Sixty_four_elements_of_two_bits_take_at_most_4_KiB() => Assert.InRange(Bits2N64.StackBytes, 1, 4096);

    [Theory]
    [MemberData(nameof(Names))]
    public void The_weights_are_those_declared(string name) => Both(name, AssertWeights);

    [Theory]
    [MemberData(nameof(Names))]
    public void Evaluate_gives_the_sum_of_any_states(string name) => Both(name, AssertEvaluates);

    [Fact]
    public void The_vectors_are_as_wide_as_this_run_asked()
    {
        string? asked = Environment.GetEnvironmentVariable("DOTNET_MaxVectorTBitWidth");
        Assert.Equal(asked ?? (System.Runtime.Intrinsics.X86.Avx2.IsSupported ? "256" : "128"), $"{8 * Vector<byte>.Count}");
        Assert.Equal(Environment.GetEnvironmentVariable("DOTNET_EnableHWIntrinsic") != "0", Vector.IsHardwareAccelerated);
    }

    internal static void AssertWeights(Subject subject)
    {
        foreach (int n in Enumerable.Range(0, Math.Min(subject.N, 300)).Append(subject.N - 1))
        {
            Assert.Equal(subject.Alphabets[n].Length, subject.Solver.StateCount(n));
            Assert.All(subject.Alphabets[n], (weight, state) => Assert.InRange(((weight * subject.Gain(n)) - subject.Solver.Weight(n, state)).Magnitude, 0, 1e-15 * subject.Gain(n).Magnitude));
        }

        Assert.Throws<ArgumentOutOfRangeException>("element", () => subject.Solver.StateCount(subject.N));
        Assert.Throws<ArgumentOutOfRangeException>("element", () => subject.Solver.Weight(-1, 0));
        Assert.Throws<ArgumentOutOfRangeException>("state", () => subject.Solver.Weight(0, subject.Alphabets[0].Length));
    }

    internal static void AssertEvaluates(Subject subject)
    {
        var random = new Random(4);
        ComplexF[] single = Array.ConvertAll(HardInputs.Channel(Input.Rayleigh, subject.N, 4, random), h => (ComplexF)h);
        Complex[] channel = Array.ConvertAll(single, h => (Complex)h);
        byte[] states = Array.ConvertAll(subject.Alphabets, weights => (byte)random.Next(weights.Length));
        var direct = (ComplexF)(new Complex(1, -2) * subject.Reach(channel) / 8);
        Complex expected = direct + Oracle.Sum(subject.Alphabets, states, [.. channel.Select((h, n) => h * subject.Gain(n))]);
        double bound = 1e-12 * subject.Reach(channel);

        Assert.InRange((subject.Double.Evaluate(channel, states, direct).Sum - expected).Magnitude, 0, bound);
        Assert.InRange((subject.Single.Evaluate(single, states, direct).Sum - expected).Magnitude, 0, bound);
    }

    internal static void Both(string name, Action<Subject> check) => Array.ForEach(GeneratedSolvers.Named(name).Twins(), check);
}
