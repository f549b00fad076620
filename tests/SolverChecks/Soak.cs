using System.Diagnostics;
using System.Numerics;
using static System.FormattableString;

namespace DiscreteBeamforming.Checks;

/// <summary>
/// Runs random arrays through <see cref="Trial"/> on all cores until enough solves have passed. Array k of a seed is the same in every run,
/// so one that fails can be repeated alone.
/// </summary>
internal sealed class Soak(int seed, TextWriter output)
{
    private const int MostElements = 6000;
    private const int MostFailures = 20;

    /// <summary>An array gets as many channels as have about this many states in all.</summary>
    private const int StatesPerArray = 20_000;

    private readonly Lock _gate = new();
    private readonly (double Share, long Array)[] _worst = new (double, long)[Tally.Bounds.Count];
    private long _nextArray;
    private long _solves;
    private int _failures;

    /// <summary>Draws array number <paramref name="index"/> of a seed and checks it.</summary>
    private static Tally CheckArray(int seed, long index)
    {
        Random random = Draws.Seeded(seed, index);
        Subject subject = random.Next(20) == 0 ? random.Pick<Subject>(Array.FindAll(GeneratedSolvers.All, solver => solver.N <= MostElements)) : RandomArrays.Any(MostElements, random);
        var tally = new Tally();
        new Trial(subject, random, tally).Run(channels: Math.Clamp(StatesPerArray / subject.Alphabets.Sum(weights => weights.Length), 2, 28));
        return tally;
    }

    /// <summary>Whether at least that many solves passed and none failed.</summary>
    public bool Run(long solves)
    {
        var clock = Stopwatch.StartNew();
        Parallel.For(0, Environment.ProcessorCount, _ =>
        {
            while (Volatile.Read(ref _solves) < solves && Volatile.Read(ref _failures) < MostFailures)
            {
                Check(Interlocked.Increment(ref _nextArray) - 1, progressEvery: Math.Max(solves / 20, 100_000));
            }
        });
        return Report(_nextArray, clock);
    }

    /// <summary>Whether these arrays pass. Each is named before it runs, which finds one that ends the process.</summary>
    public bool Repeat(long first, long last)
    {
        var clock = Stopwatch.StartNew();
        for (long index = first; index <= last; index++)
        {
            output.WriteLine(Invariant($"Array {index}"));
            Check(index, progressEvery: long.MaxValue);
        }

        return Report(last - first + 1, clock);
    }

    private void Check(long index, long progressEvery)
    {
        try
        {
            Tally tally = CheckArray(seed, index);
            lock (_gate)
            {
                for (int bound = 0; bound < _worst.Length; bound++)
                {
                    _worst[bound] = tally.Worst[bound] > _worst[bound].Share ? (tally.Worst[bound], index) : _worst[bound];
                }

                _solves += tally.Solves;
                if (_solves % progressEvery < tally.Solves && _solves >= progressEvery)
                {
                    output.WriteLine(Invariant($"{_solves:N0} solves, at array {index}"));
                }
            }
        }
        catch (Exception failure)
        {
            Interlocked.Increment(ref _failures);
            output.WriteLine(Invariant($"FAILED {(failure is CheckFailedException ? failure.Message : failure)}\n  Repeat it at {8 * Vector<byte>.Count} bits with: repeat {index} --seed {seed}"));
        }
    }

    private bool Report(long arrays, Stopwatch clock)
    {
        output.WriteLine(Invariant($"Seed {seed}: {_solves:N0} solves passed on {arrays:N0} arrays in {clock.Elapsed.TotalSeconds:F0} s, and {_failures} arrays failed."));
        output.WriteLine("The largest share of each bound that a passing solve used:");
        foreach ((string bound, (double share, long array)) in Tally.Bounds.Zip(_worst))
        {
            output.WriteLine(Invariant($"  {bound,-22}{100 * share,6:F1}%  in array {array}"));
        }

        return _failures == 0;
    }
}
