using System.Numerics;

namespace DiscreteBeamforming.Shared;

/// <summary>Consecutive elements that share an alphabet.</summary>
/// <param name="First">The first element.</param>
/// <param name="Count">How many elements.</param>
/// <param name="Alphabet">An index into <see cref="ArrayLayout.Alphabets"/>.</param>
internal readonly record struct ElementRun(int First, int Count, int Alphabet);

/// <summary>Which element has which alphabet. Its size follows the number of runs, not N.</summary>
internal sealed class ArrayLayout
{
    /// <summary>Takes runs in element order. Equal alphabets become one, and so do neighbouring runs of it.</summary>
    public ArrayLayout(IEnumerable<(int Count, Complex[] Weights)> runs)
    {
        var indices = new Dictionary<Complex[], int>(new SameWeights());
        var alphabets = new List<AlphabetShape>();
        var merged = new List<ElementRun>();
        foreach ((int count, Complex[] weights) in runs)
        {
            if (!indices.TryGetValue(weights, out int index))
            {
                indices[weights] = index = alphabets.Count;
                alphabets.Add(new AlphabetShape(weights));
            }

            int last = merged.Count - 1;
            if (last >= 0 && merged[last].Alphabet == index)
            {
                merged[last] = merged[last] with { Count = merged[last].Count + count };
            }
            else
            {
                merged.Add(new ElementRun(N, count, index));
            }

            N += count;
        }

        Alphabets = [.. alphabets];
        Runs = [.. merged];
    }

    public int N { get; }

    /// <summary>The distinct alphabets, in order of first use.</summary>
    public AlphabetShape[] Alphabets { get; }

    public ElementRun[] Runs { get; }

    private sealed class SameWeights : IEqualityComparer<Complex[]>
    {
        public bool Equals(Complex[]? x, Complex[]? y) => ReferenceEquals(x, y) || (x is not null && y is not null && x.SequenceEqual(y));

        public int GetHashCode(Complex[] weights) =>
            weights.Aggregate(weights.Length, (hash, w) => unchecked((((hash * 31) + w.Real.GetHashCode()) * 31) + w.Imaginary.GetHashCode()));
    }
}
