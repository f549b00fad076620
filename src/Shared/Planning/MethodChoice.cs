using System.Runtime.CompilerServices;

namespace DiscreteBeamforming.Shared;

/// <summary>
/// How edges are put in order. A sorting network costs K·log²K and buckets a sweep of fixed length, so the network wins for few edges.
/// The bucket counts in single precision follow from the error bound; every other number here is a measured crossover.
/// </summary>
internal static class MethodChoice
{
    /// <summary>The most keys of 32 bits in the network: they have 6 bits for the index. It holds twice as many of 16 bits.</summary>
    public const int MaxSorted = 64;

    /// <summary>Up to this many folded edges, summing all pairs is faster than sorting.</summary>
    public const int MaxPaired = 16;

    /// <summary>2,048 steps of δ around the circle lose δ²/8 = 1.2e-6 of the magnitude, and 1.35e-6 where they are uneven. Float rounding must fit in the rest of 2e-6.</summary>
    public const int SingleCircleBits = 11;

    /// <summary>Rounding an element's part of a sum to integers costs up to 1e-9 of the sum of all magnitudes, which for so many elements is 2.5e-7.</summary>
    private const int MaxRounded = 256;

    /// <summary>Fewer edges are made and sorted faster one at a time.</summary>
    private const int MinCornerEdges = 32;

    /// <summary>A convolution pays for thousands of buckets, and where all vertices tie for as many directions.</summary>
    private const int MinConvolved = 900;

    /// <summary>The marks of the buckets fill at least two of the widest vectors.</summary>
    private const int MinBucketBits = 5;

    /// <summary>The base-2 logarithm of the number of buckets, or 0 for none.</summary>
    public static int BucketBits(int n, int edges, int levels, bool isDouble)
    {
        if (isDouble)
        {
            return edges <= MaxSorted ? 0 : Math.Min(levels == 0 ? 10 : 9, Math.Max(MinBucketBits, CeilingLog2(edges) - 2));
        }

        if (levels == 0)
        {
            return edges <= MaxSorted ? 0 : edges <= 512 ? Math.Max(MinBucketBits, CeilingLog2(edges) - 2) : SingleCircleBits;
        }

        // A 16-bit key holds the angle in its sector and the element's index.
        int bits = Math.Max(MinBucketBits, SingleCircleBits + 1 - CeilingLog2(levels + 1));
        return n <= MaxSorted || (n <= 2 * MaxSorted && bits + CeilingLog2(n) <= 16) ? 0 : bits;
    }

    /// <summary>The fastest method in single precision.</summary>
    /// <param name="n">The elements.</param>
    /// <param name="edges">The edges of the walk.</param>
    /// <param name="levels">M with symmetry, else 0.</param>
    /// <param name="alphabets">The number of different alphabets.</param>
    /// <param name="corners">Without symmetry, the most corners of any hull.</param>
    public static SingleMethod InSinglePrecision(int n, int edges, int levels, int alphabets, int corners)
    {
        if (levels != 0)
        {
            return n <= MaxRounded && BucketBits(n, edges, levels, isDouble: false) >= 7 ? SingleMethod.SectorInIntegerBuckets : SingleMethod.Common;
        }

        // A table by element must not be much longer than the alphabets themselves, nor mostly padding.
        long padded = (long)n * corners;
        if (padded > 2L * edges || (alphabets > 1 && n > 8L * alphabets && padded > 4096) || padded < MinCornerEdges)
        {
            return SingleMethod.Common;
        }

        return padded <= MaxSorted ? SingleMethod.CornersSorted
            : n <= MaxRounded ? SingleMethod.CornersInIntegerBuckets
            : alphabets == 1 && n >= MinConvolved ? SingleMethod.Convolution
            : SingleMethod.CornersInBuckets;
    }

    /// <summary>Whether the edges are so few that they need no order. Doubles have half the lanes, which tips it to sorting.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool SumsAllPairs(int n, int levels, bool isDouble) => !isDouble && levels != 0 && n <= MaxPaired;

    /// <summary>Whether buckets are too wide for the error bound, so that the open ones must be refined.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsCoarse(int levels, int bucketBits, bool isDouble) => isDouble || (levels == 0 && bucketBits < SingleCircleBits);

    private static int CeilingLog2(int value)
    {
        int bits = 0;
        while (1L << bits < value)
        {
            bits++;
        }

        return bits;
    }
}
