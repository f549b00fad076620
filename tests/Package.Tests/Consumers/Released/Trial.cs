using System.Numerics;
using DiscreteBeamforming;

namespace Released;

/// <summary>Runs every member of a solver. It fails the program where the contract is broken, and prints what must be the same on every runtime.</summary>
internal sealed class Trial<T>(int n, int workspaceBytes, int packedBytes)
    where T : ISolver
{
    private const int GuardBytes = 1 << 14;
    private const byte Guard = 0xA5;

    private readonly Complex[][] _alphabets = [.. Enumerable.Range(0, n).Select(element => Enumerable.Range(0, T.StateCount(element)).Select(state => T.Weight(element, state)).ToArray())];
    private readonly Random _random = new(n);

    public void Run()
    {
        try
        {
            SolveAll();
            PrintTables();
        }
        catch (InvalidOperationException fault)
        {
            Console.Error.WriteLine(fault.Message);
            Environment.ExitCode = 1;
        }
    }

    private void SolveAll()
    {
        // A half-wavelength row from −60° to 60°, and as many noisy channels, every other one with a direct path.
        int count = n <= 32 ? 31 : n <= 300 ? 6 : 2;
        Problem[] exact = [.. Enumerable.Range(0, count).SelectMany(i => new[] { Steered(-60 + (120.0 * i / (count - 1))), Noisy(hasDirect: i % 2 == 0) })];
        Problem[] single = Rounded(exact, z => (ComplexF)z);
        Problem[] counts = Rounded(exact, z => new(Math.Round(4000 * z.Real), Math.Round(4000 * z.Imaginary)));

        SolveEveryWay<T, Complex, Complex>(exact, z => [z], z => z, 1e-12);
        SolveEveryWay<T, ComplexF, ComplexF>(single, z => [(ComplexF)z], z => (ComplexF)z, 2e-6);
        SolveEveryWay<T, short, ComplexF>(counts, z => [(short)z.Real, (short)z.Imaginary], z => (ComplexF)z, 2e-6);
        foreach (MinkowskiSum sums in new[] { T.ReachableSums(single[1].Channel, single[1].Direct), T.ReachableSums(Array.ConvertAll(single[1].Channel, z => (ComplexF)z), (ComplexF)single[1].Direct) })
        {
            Require(Math.Abs(sums.Vertices[sums.FarthestVertex].Magnitude - single[1].Optimum) <= 1e-9 * single[1].Scale, "ReachableSums misses the optimum");
        }
    }

    private static void Require(bool holds, string fault)
    {
        if (!holds)
        {
            throw new InvalidOperationException($"{typeof(T).Name}: {fault}.");
        }
    }

    private Problem Steered(double degrees) =>
        new(_alphabets, [.. Enumerable.Range(0, n).Select(element => Complex.FromPolarCoordinates(1, Math.PI * element * Math.Sin(double.DegreesToRadians(degrees))))], 0);

    private Problem Noisy(bool hasDirect) => new(_alphabets, [.. Enumerable.Range(0, n).Select(_ => Draw())], hasDirect ? Math.Sqrt(n) * Draw() : 0);

    private Complex Draw() => Complex.FromPolarCoordinates(_random.NextDouble(), Math.Tau * _random.NextDouble());

    private Problem[] Rounded(Problem[] problems, Converter<Complex, Complex> round) =>
        Array.ConvertAll(problems, problem => new Problem(_alphabets, Array.ConvertAll(problem.Channel, round), round(problem.Direct)));

    private void SolveEveryWay<TSolver, TItem, TDirect>(Problem[] problems, Func<Complex, TItem[]> toItems, Func<Complex, TDirect> toDirect, double tolerance)
        where TSolver : ISolver<TItem, TDirect>
    {
        void Check(string call, int i, Beam beam, byte[] states)
        {
            (Complex sum, double bound) = (problems[i].SumOf(states), tolerance * problems[i].Scale);
            Require(
                Math.Abs(problems[i].Optimum - sum.Magnitude) <= bound && (beam.Sum - sum).Magnitude <= bound,
                $"{call} of {typeof(TItem).Name} channel {i} reports {beam.Magnitude} for states that give {sum.Magnitude}, and the optimum is {problems[i].Optimum}");
        }

        TItem[][] channels = Array.ConvertAll(problems, problem => problem.Channel.SelectMany(toItems).ToArray());
        TDirect[] directs = Array.ConvertAll(problems, problem => toDirect(problem.Direct));
        for (int i = 0; i < problems.Length; i++)
        {
            // This call comes first, since only here is an overrun caught before it does harm. The workspace starts at every alignment in turn.
            byte[] states = new byte[n], memory = new byte[GuardBytes + workspaceBytes + GuardBytes];
            int start = GuardBytes - (i % 64);
            Array.Fill(memory, Guard);
            Beam beam = TSolver.Solve(channels[i], states, memory.AsSpan(start, workspaceBytes), directs[i]);
            Require(!memory.AsSpan(0, start).ContainsAnyExcept(Guard) && !memory.AsSpan(start + workspaceBytes).ContainsAnyExcept(Guard), $"{typeof(TItem).Name} channel {i} overruns WorkspaceBytes");
            Check("Solve on a workspace", i, beam, states);
            Check("Evaluate", i, TSolver.Evaluate(channels[i], states, directs[i]), states);

            states = new byte[n];
            Check("Solve", i, TSolver.Solve(channels[i], states, directs[i]), states);
            states = new byte[n];
            Require(TSolver.TrySolve(channels[i], states, out beam, directs[i]), "TrySolve refuses a sound channel");
            Check("TrySolve", i, beam, states);
        }

        TItem[] all = [.. channels.SelectMany(channel => channel)];
        (byte[] batch, byte[] parallel) = (new byte[problems.Length * n], new byte[problems.Length * n]);
        (Beam[] beams, Beam[] parallelBeams) = (new Beam[problems.Length], new Beam[problems.Length]);
        TSolver.SolveBatch(all, batch, beams, directs);
        TSolver.SolveBatchParallel(all, parallel, parallelBeams, directs, CancellationToken.None);
        for (int i = 0; i < problems.Length; i++)
        {
            Check("SolveBatch", i, beams[i], batch[(i * n)..((i + 1) * n)]);
            Check("SolveBatchParallel", i, parallelBeams[i], parallel[(i * n)..((i + 1) * n)]);
        }
    }

    private void PrintTables()
    {
        byte[] states = Array.ConvertAll(_alphabets, weights => (byte)_random.Next(weights.Length)), packed = new byte[packedBytes], unpacked = new byte[n];
        var chosen = new Complex[n];
        T.Pack(states, packed);
        T.Unpack(packed, unpacked);
        T.Weights(states, chosen);
        Require(states.SequenceEqual(unpacked), "Unpack does not reverse Pack");
        Require(chosen.SequenceEqual(states.Select((state, element) => _alphabets[element][state])), "Weights and Weight disagree");

        Console.WriteLine($"{typeof(T).Name} packs 0x{Convert.ToHexString(packed)}");
        Console.WriteLine($"{typeof(T).Name} comes from {string.Join(' ', states.Select((state, element) => T.StateSource(element, state)))}");
        Console.WriteLine($"{typeof(T).Name} has {Program.Numbers(_alphabets.SelectMany(weights => weights))}");
    }
}
