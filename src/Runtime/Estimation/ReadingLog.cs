using System.Numerics;

namespace DiscreteBeamforming.Estimation;

/// <summary>The readings so far, and the states of each.</summary>
internal sealed class ReadingLog
{
    public List<byte[]> States { get; } = [];

    /// <summary>Complex sums, or powers in decibels as the real part.</summary>
    public List<Complex> Values { get; } = [];

    public bool HasPhase { get; set; }

    public int Count => States.Count;

    /// <summary>Numbers the different probes from 0, and returns the number of each reading's. Only the given elements tell probes apart.</summary>
    public int[] NumberProbes(ProbedElement[] elements)
    {
        var numbers = new Dictionary<ulong, int>();
        int[] probeOfReading = new int[Count];
        for (int reading = 0; reading < Count; reading++)
        {
            ulong hash = 0;
            foreach (ProbedElement element in elements)
            {
                hash = SeededRandom.Mix(hash + States[reading][element.Index] + 1);
            }

            numbers.TryAdd(hash, numbers.Count);
            probeOfReading[reading] = numbers[hash];
        }

        return probeOfReading;
    }
}
