using System.Numerics;

namespace DiscreteBeamforming.Shared;

/// <summary>Consecutive elements that share an alphabet.</summary>
/// <param name="First">The first element.</param>
/// <param name="Count">How many elements.</param>
/// <param name="Alphabet">An index into <see cref="ArrayLayout.Alphabets"/>.</param>
internal readonly record struct ElementRun(int First, int Count, int Alphabet);

/// <summary>Which element has which alphabet and gain. Without gains, its size follows the number of runs, not N.</summary>
internal sealed class ArrayLayout
{
    /// <summary>Takes runs in element order. Equal alphabets become one, and so do neighbouring runs of it.</summary>
    public ArrayLayout(IEnumerable<(int Count, AlphabetShape Shape)> runs, Complex[]? gains = null)
    {
        var indices = new Dictionary<AlphabetShape, int>();
        var alphabets = new List<AlphabetShape>();
        var merged = new List<ElementRun>();
        foreach ((int count, AlphabetShape shape) in runs)
        {
            if (!indices.TryGetValue(shape, out int index))
            {
                indices[shape] = index = alphabets.Count;
                alphabets.Add(shape);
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
        Gains = gains;
    }

    /// <summary>The same from the weights of each run.</summary>
    public ArrayLayout(IEnumerable<(int Count, Complex[] Weights)> runs, Complex[]? gains = null)
        : this(Shapes(runs), gains)
    {
    }

    public int N { get; }

    /// <summary>The distinct alphabets, in order of first use.</summary>
    public AlphabetShape[] Alphabets { get; }

    public ElementRun[] Runs { get; }

    /// <summary>What multiplies all weights of each element, or null for none.</summary>
    public Complex[]? Gains { get; }

    /// <summary>The same alphabets behind other gains.</summary>
    public ArrayLayout WithGains(Complex[] gains) => new(Runs.Select(run => (run.Count, Alphabets[run.Alphabet])), gains);

    private static IEnumerable<(int Count, AlphabetShape Shape)> Shapes(IEnumerable<(int Count, Complex[] Weights)> runs)
    {
        // Many runs can be of one array of weights, whose hull is then found once.
        var shapes = new Dictionary<Complex[], AlphabetShape>();
        foreach ((int count, Complex[] weights) in runs)
        {
            yield return (count, shapes.TryGetValue(weights, out AlphabetShape? shape) ? shape : shapes[weights] = new AlphabetShape(weights));
        }
    }
}
