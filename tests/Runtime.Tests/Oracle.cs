using System.Numerics;

namespace DiscreteBeamforming.Tests;

/// <summary>Plain references that share no code with the product.</summary>
internal static class Oracle
{
    /// <summary>Every sum that takes one point from each set.</summary>
    public static IEnumerable<Complex> AllSums(IEnumerable<IEnumerable<Complex>> sets) =>
        sets.Aggregate((IEnumerable<Complex>)[Complex.Zero], (sums, set) => [.. sums.SelectMany(sum => set.Select(point => sum + point))]);

    public static Complex[] RandomPoints(Random random, int count) =>
        [.. Enumerable.Range(0, count).Select(_ => new Complex((2 * random.NextDouble()) - 1, (2 * random.NextDouble()) - 1))];

    public static void AssertNear(Complex expected, Complex actual, double tolerance) =>
        Assert.True((expected - actual).Magnitude <= tolerance, $"Expected {expected} within {tolerance}, but got {actual}.");

    /// <summary>The bytes that an action allocates once it has been compiled.</summary>
    public static long BytesAllocatedBy(Action action)
    {
        action();
        long before = GC.GetAllocatedBytesForCurrentThread();
        action();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }
}
