using System.Numerics;

namespace DiscreteBeamforming.Checks;

/// <summary>The checks that the program runs under NativeAOT, where no test framework does.</summary>
internal static class AllChecks
{
    /// <summary>Whether all passed. The last line of the output gives the totals.</summary>
    public static bool Run(TextWriter output)
    {
        int passed = 0, failed = 0;
        IEnumerable<Action> ofSolvers = GeneratedSolvers.All.SelectMany(generated => OfArray(generated.Twins()));
        foreach (Action check in ofSolvers.Concat(OfRandomArrays()).Concat(AroundTheSolver()))
        {
            try
            {
                check();
                passed++;
            }
            catch (CheckFailedException failure)
            {
                output.WriteLine(failure.Message);
                failed++;
            }
        }

        output.WriteLine($"{passed} passed, {failed} failed");
        return failed == 0;
    }

    private static IEnumerable<Action> OfArray(Subject[] twins) =>
    [
        () => OptimumChecks.OnHardInputs(twins, rounds: Math.Clamp(2000 / twins[0].N, 2, 10), seed: twins[0].N),
        () => OptimumChecks.InBatches(twins, count: Math.Clamp(4000 / twins[0].N, 1, 45), seed: twins[0].N),
        .. twins.SelectMany(OfSolver),
    ];

    private static IEnumerable<Action> OfSolver(Subject subject)
    {
        yield return () => OptimumChecks.OnIq(subject, seed: subject.N);
        yield return () => InputChecks.WhatIsNotFiniteIsRefused(subject, tries: 40, new Random(subject.N));
        yield return () => MemoryChecks.NothingIsAllocated(subject);
        if (Vector.IsHardwareAccelerated)
        {
            yield return () => MemoryChecks.StackBytesIsABound(subject);
        }

        if (GuardedMemory.IsSupported)
        {
            yield return () => MemoryChecks.NoSpanIsOverrun(subject);
        }
    }

    private static IEnumerable<Action> OfRandomArrays()
    {
        foreach (int n in Enumerable.Range(1, 140))
        {
            yield return () => Enumerable.Range(1000 * n, n <= 6 ? 200 : 4).ToList().ForEach(seed => OptimumChecks.OnMixedAlphabets(n, seed));
        }

        foreach (Hardware kind in Enum.GetValues<Hardware>())
        {
            foreach (Sharing sharing in Enum.GetValues<Sharing>())
            {
                yield return () => OptimumChecks.OnHardAlphabets(kind, sharing, arrays: 4, seed: 2);
            }
        }

        foreach ((int index, Subject plain) in GeneratedSolvers.All.Where(solver => solver.N < 2000).Index())
        {
            yield return () => OptimumChecks.WithGains(plain, (Feed)(index % Enum.GetValues<Feed>().Length), seed: 2);
        }

        yield return HullCases.TheAttenuatorIsSolvedInEveryDirection;
        yield return HullCases.TheRoundedGridReachesItsKnownOptimum;
    }

    private static IEnumerable<Action> AroundTheSolver()
    {
        foreach (string layouts in SteeringChecks.Layouts.Keys)
        {
            yield return () => SteeringChecks.OnLayouts(layouts);
        }

        foreach (int bits in Enumerable.Range(1, 16))
        {
            yield return () => PackingChecks.WordsMatchTheBitsSpelledOut(bits);
        }

        foreach (Subject subject in new[] { GeneratedSolvers.Named(nameof(Bits2N16)), GeneratedSolvers.Named(nameof(UnevenN16)).AtRunTime() })
        {
            yield return () => EstimationChecks.ReadingsGiveTheOptimum(subject, fromPower: true);
            yield return () => EstimationChecks.ReadingsGiveTheOptimum(subject, fromPower: false);
        }

        yield return EstimationChecks.GroupsReachTheirOptimum;
        yield return () => ShapingChecks.AgreeWithExhaustiveSearch(mayEnumerate: true);
        yield return () => ShapingChecks.AgreeWithExhaustiveSearch(mayEnumerate: false);
    }
}
