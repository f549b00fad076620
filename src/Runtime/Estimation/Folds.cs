using System.Numerics;

namespace DiscreteBeamforming.Estimation;

/// <summary>Deals the readings into folds. Each fold is kept from one model, and then tests it.</summary>
internal sealed class Folds
{
    private readonly byte[] _foldOfReading;

    public Folds(ProbedElement[] elements, int[] probeOfReading, SeededRandom random)
    {
        // Repeats of a probe stay together, or a model would be tested on what it has seen.
        // But where a tiny array has been through nearly all its states, every future reading is a repeat too.
        int probes = probeOfReading.Max() + 1;
        bool isExhaustive = probes >= 0.9 * elements.Aggregate(1.0, (product, element) => product * element.UsedStates.Length);
        Independent = isExhaustive ? probeOfReading.Length : probes;
        int[] order = random.Permutation(Independent);
        _foldOfReading = [.. probeOfReading.Select((probe, reading) => (byte)(order[isExhaustive ? reading : probe] % Count))];
    }

    /// <summary>The number of folds, and of models: a whole number of vectors.</summary>
    public static int Count => Math.Max(8, ComplexLanes.Count);

    /// <summary>The number of readings that can test each other.</summary>
    public int Independent { get; }

    public int this[int reading] => _foldOfReading[reading];

    /// <summary>For each reading, 1 in the lanes of a batch of models that may see it, and 0 in the one that it tests.</summary>
    public void WriteMask(int batch, Span<Vector<float>> mask)
    {
        Vector<float> folds = Vector<float>.Indices + new Vector<float>(batch * ComplexLanes.Count);
        for (int reading = 0; reading < mask.Length; reading++)
        {
            mask[reading] = Vector.AndNot(Vector<float>.One, Vector.Equals<float>(folds, new Vector<float>(_foldOfReading[reading])));
        }
    }
}
