namespace DiscreteBeamforming.Tests;

/// <summary>The oracle: every combination of states, summed in plain arithmetic.</summary>
internal static class Exhaustive
{
    public static Complex Sum(IBeamformer array, Complex[] channel, byte[] states, Complex direct) =>
        channel.Select((h, n) => array.Weight(n, states[n]) * h).Aggregate(direct, Complex.Add);

    /// <summary>The largest magnitude where the elements of a group share a state. An element with a single state stays in it.</summary>
    public static double Optimum(IBeamformer array, int[] groupOfElement, Complex[] channel, Complex direct)
    {
        int[] counts = [.. Enumerable.Range(0, groupOfElement.Max() + 1).Select(group => Enumerable.Range(0, array.N).Where(n => groupOfElement[n] == group).Max(array.StateCount))];
        return Enumerable.Range(0, counts.Aggregate((a, b) => a * b)).Max(code =>
        {
            int[] chosen = new int[counts.Length];
            for (int group = 0; group < counts.Length; group++)
            {
                (code, chosen[group]) = Math.DivRem(code, counts[group]);
            }

            return Sum(array, channel, [.. groupOfElement.Select((group, n) => (byte)(chosen[group] % array.StateCount(n)))], direct).Magnitude;
        });
    }

    public static Complex[] Points(Random random, int count) =>
        [.. Enumerable.Range(0, count).Select(_ => Complex.FromPolarCoordinates(0.1 + random.NextDouble(), Math.Tau * random.NextDouble()))];
}
