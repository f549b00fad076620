namespace DiscreteBeamforming.Checks;

/// <summary>Counts the solves that the oracle has passed, and keeps the largest share of each bound that one of them used.</summary>
internal sealed class Tally
{
    public static IReadOnlyList<string> Bounds { get; } = ["ComplexF, the states", "ComplexF, the sum", "Complex, the states", "Complex, the sum"];

    public long Solves { get; private set; }

    /// <summary>The largest share of each of <see cref="Bounds"/>.</summary>
    public double[] Worst { get; } = new double[Bounds.Count];

    public void Add(Contract contract, (double OfSum, double OfStates) shares)
    {
        int first = ReferenceEquals(contract, Contract.Single) ? 0 : 2;
        Worst[first] = Math.Max(Worst[first], shares.OfStates);
        Worst[first + 1] = Math.Max(Worst[first + 1], shares.OfSum);
        Solves++;
    }
}
