using System.Numerics;
using static System.FormattableString;

namespace DiscreteBeamforming.Checks;

/// <summary>Every way to solve finds the optimum, within the contract.</summary>
internal static class OptimumChecks
{
    private static readonly Contract[] Contracts = [Contract.Single, Contract.Double];

    /// <summary>Each kind of channel, alone and then with a direct path and a scale.</summary>
    public static void OnHardInputs(Subject[] twins, int rounds, int seed)
    {
        var random = new Random(seed);
        for (int round = 0; round < rounds; round++)
        {
            foreach (Input input in Enum.GetValues<Input>())
            {
                OnInput(twins, input, isPlain: round % 2 == 0, random, Invariant($"seed {seed}, round {round}"));
            }
        }
    }

    public static void OnInput(Subject[] twins, Input input, bool isPlain, Random random, string what)
    {
        Subject subject = twins[0];
        Complex[] channel = HardInputs.Channel(input, subject.N, subject.Alphabets[0].Length, random);
        double reach = subject.Reach(channel);
        Complex direct = isPlain || random.Next(5) == 0 ? 0 : DirectPaths.For(subject, channel, reach, random);
        double exponent = isPlain ? 0 : random.Pick([-1, 0, 0, 1, (2 * random.NextDouble()) - 1]);
        foreach (Contract contract in Contracts)
        {
            // The largest item is what is scaled, and the direct path must still be finite.
            double largest = Math.Max(channel.Max(h => h.Magnitude), exponent > 0 ? direct.Magnitude / 1e8 : 0);
            double scale = exponent == 0 || largest == 0 ? 1 : Math.Pow(contract.LargestScale, exponent) / largest;
            contract.Check(twins, Array.ConvertAll(channel, h => h * scale), direct * scale, Invariant($"{input}, direct {direct.Magnitude / reach:G2}·R, scale {scale:G2}, {what}"));
        }
    }

    /// <summary>A run-time solver for seeded, mixed and degenerate alphabets.</summary>
    public static void OnMixedAlphabets(int n, int seed)
    {
        var random = new Random(seed);
        var subject = Subject.AtRunTime(Invariant($"alphabets of seed {seed}"), Shapes.Mixed(n, random));
        OnInput([subject], Input.Rayleigh, isPlain: true, random, "first");
        OnInput([subject], random.Pick<Input>(), isPlain: true, random, "second");
        OnInput([subject], random.Pick<Input>(), isPlain: false, random, "third");
    }

    /// <summary>Run-time solvers for turned and rounded alphabets of one kind. Their sizes rise from a few elements to a few thousand.</summary>
    public static void OnHardAlphabets(Hardware kind, Sharing sharing, int arrays, int seed)
    {
        for (int index = 0; index < arrays; index++)
        {
            Random random = Draws.Seeded(seed, (((100 * (int)kind) + (int)sharing) * 1000) + index);
            int n = (int)Math.Pow(2500, (index + random.NextDouble()) / arrays), states = HardAlphabets.StateCount(Math.Clamp(20_000 / n, 2, 256), random);
            var subject = Subject.AtRunTime(Invariant($"{kind} of {states} states, {sharing}, array {index} of seed {seed}"), RandomArrays.Of(n, kind, states, sharing, random));
            new Trial(subject, random, new Tally()).Run(channels: Math.Clamp(5000 / (n * states), 2, 8));
        }
    }

    /// <summary>A run-time solver with gains on the alphabets of a generated one.</summary>
    public static void WithGains(Subject plain, Feed feed, int seed)
    {
        Random random = Draws.Seeded(seed, (100 * plain.N) + (int)feed);
        var subject = Subject.AtRunTime($"{plain.Name} with gains {feed}", plain.Alphabets, Feeds.Gains(feed, plain.N, random));
        new Trial(subject, random, new Tally()).Run(channels: Math.Clamp(4000 / plain.Alphabets.Sum(weights => weights.Length), 2, 24));
    }

    public static void OnIq(Subject subject, int seed)
    {
        var random = new Random(seed);
        foreach (short[] values in new short[][] { [short.MinValue], [short.MinValue, short.MaxValue, 0, -1, 1], [0], [.. Enumerable.Range(0, 999).Select(_ => (short)random.Next())] })
        {
            short[] samples = random.GetItems(values, 2 * subject.N);
            Complex[] channel = [.. samples.Chunk(2).Select(iq => new Complex(iq[0], iq[1]))];
            var direct = (ComplexF)(random.Next(2) * 1e5 * HardInputs.Gaussian(random));
            byte[] states = new byte[subject.N];
            var scene = new Scene(subject, channel);
            Contract.Single.Verify(subject, scene, direct, states, subject.Iq.Solve(samples, states, direct).Sum, "I/Q");
            Contract.Single.Verify(subject, scene, direct, states, subject.Iq.Evaluate(samples, states, direct).Sum, "I/Q, evaluated");
        }
    }

    /// <summary>Batches of all kinds of channel, some far out of scale, in a number that fills no whole vector.</summary>
    public static void InBatches(Subject[] twins, int count, int seed)
    {
        Subject subject = twins[0];
        var random = new Random(seed);
        Input[] inputs = Enum.GetValues<Input>();
        Complex[] channels = [.. Enumerable.Range(0, count).SelectMany(c =>
        {
            double scale = random.Next(12) switch { 0 => 1e-30, 1 => 1e22, _ => 1 };
            return HardInputs.Channel(inputs[c % inputs.Length], subject.N, subject.Alphabets[0].Length, random).Select(h => (Complex)(ComplexF)(h * scale));
        })];
        short[] samples = [.. Enumerable.Range(0, 2 * channels.Length).Select(_ => (short)random.Next())];
        Scene[] Scenes(IEnumerable<Complex> all) => [.. all.Chunk(subject.N).Select(channel => new Scene(subject, channel))];
        Scene[] scenes = Scenes(channels), sampled = Scenes(Enumerable.Range(0, channels.Length).Select(i => new Complex(samples[2 * i], samples[(2 * i) + 1])));
        foreach (ComplexF[] directs in new ComplexF[][] { [], [.. Enumerable.Range(0, count).Select(_ => (ComplexF)(random.Next(4) * HardInputs.Gaussian(random)))] })
        {
            Complex[] exact = Array.ConvertAll(directs, direct => (Complex)direct);
            foreach (Subject twin in twins)
            {
                InBatch(twin, Contract.Double, twin.Double, channels, exact, scenes, exact);
                InBatch(twin, Contract.Single, twin.Single, Array.ConvertAll(channels, h => (ComplexF)h), directs, scenes, exact);
                InBatch(twin, Contract.Single, twin.Iq, samples, directs, sampled, exact);
            }
        }
    }

    private static void InBatch<TItem, TDirect>(Subject subject, Contract contract, Members<TItem, TDirect> members, TItem[] items, TDirect[] given, Scene[] scenes, Complex[] directs)
    {
        int n = subject.N, count = scenes.Length;
        byte[] states = new byte[count * n], parallelStates = new byte[count * n];
        Beam[] beams = new Beam[count], parallelBeams = new Beam[count];
        members.SolveBatch(items, states, beams, given);
        members.SolveParallel(items, parallelStates, parallelBeams, given, CancellationToken.None);
        Contract.Require(states.SequenceEqual(parallelStates) && beams.SequenceEqual(parallelBeams), $"{subject.Name}: all cores and one disagree.");
        for (int c = 0; c < count; c++)
        {
            contract.Verify(subject, scenes[c], directs.ElementAtOrDefault(c), states.AsSpan(c * n), beams[c].Sum, Invariant($"channel {c} of a batch of {typeof(TItem).Name}"));
        }
    }
}
