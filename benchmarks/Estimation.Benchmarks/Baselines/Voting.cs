namespace DiscreteBeamforming.Benchmarks;

/// <summary>Reads random states, and gives each element the state under which the mean reading was highest.</summary>
internal static class Voting
{
    /// <summary>Returns the states that win.</summary>
    /// <param name="link">The meter.</param>
    /// <param name="readings">The readings that it may take.</param>
    /// <param name="exponent">What it averages: 1 for the power, or ½ for the amplitude.</param>
    public static byte[] Run(Link link, int readings, double exponent)
    {
        byte[] states = new byte[link.Solver.N];
        (double Total, int Count)[][] votes = [.. Enumerable.Range(0, states.Length).Select(n => new (double, int)[link.Solver.StateCount(n)])];
        for (int reading = 0; reading < readings; reading++)
        {
            link.WriteRandom(states);
            double value = Math.Pow(10, exponent * link.Read(states) / 10);
            for (int n = 0; n < states.Length; n++)
            {
                votes[n][states[n]].Total += value;
                votes[n][states[n]].Count++;
            }
        }

        return Array.ConvertAll(votes, element => (byte)element.Index().MaxBy(state => state.Item.Total / Math.Max(state.Item.Count, 1)).Index);
    }
}
