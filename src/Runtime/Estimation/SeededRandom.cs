namespace DiscreteBeamforming.Estimation;

/// <summary>The SplitMix64 generator. Unlike <see cref="Random"/>, it gives the same numbers in every version of .NET.</summary>
internal sealed class SeededRandom(ulong seed)
{
    private ulong _counter = Mix(seed);

    /// <summary>Scrambles 64 bits, one to one.</summary>
    public static ulong Mix(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }

    /// <summary>A whole number from 0 to <paramref name="count"/> − 1.</summary>
    public int Below(int count) => (int)(((NextBits() >> 32) * (ulong)count) >> 32);

    /// <summary>A nearly normal number of mean 0 and variance 1: the sum of four even ones.</summary>
    public float Normal()
    {
        ulong bits = NextBits();
        int sum = (short)bits + (short)(bits >> 16) + (short)(bits >> 32) + (short)(bits >> 48);
        return (sum + 2) * (1.7320508f / 65536);
    }

    /// <summary>The numbers from 0 to <paramref name="count"/> − 1, in a random order.</summary>
    public int[] Permutation(int count)
    {
        int[] order = new int[count];
        for (int i = 1; i < count; i++)
        {
            int place = Below(i + 1);
            order[i] = order[place];
            order[place] = i;
        }

        return order;
    }

    private ulong NextBits() => Mix(_counter += 0x9E3779B97F4A7C15);
}
