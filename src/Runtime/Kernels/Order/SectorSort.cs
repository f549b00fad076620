using System.Numerics;
using System.Runtime.CompilerServices;
using DiscreteBeamforming.CompilerServices;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.Kernels;

/// <summary>
/// Sorts the folded edges of a symmetric array. It is chosen for so few that this is faster than a sweep of buckets.
/// Each position is rewritten as its sector above its key, so that a key is a threshold. Single precision needs only 2,048 steps in a turn
/// to meet its bound, so 16 bits hold the index too.
/// </summary>
internal static unsafe class SectorSort
{
    /// <summary>The bits of a key. In double precision they leave 24 for a whole turn and 6 for the index.</summary>
    [MethodImpl(Inlining.Always)]
    public static int Bits<T>(int levels) => typeof(T) == typeof(float) ? 16 : 29 - BitOperations.Log2((uint)levels - 1);

    /// <summary>Sorts the keys. It stays a call, so that the walk is well under the JIT's limit of locals.</summary>
    [MethodImpl(Inlining.Never)]
    public static void Sort<TSpec, T>(TSpec spec, int* positions, int* keys)
        where TSpec : struct, ISolverSpec
    {
        int count = spec.N, levels = spec.Levels;
        bool isShort = typeof(T) == typeof(float);
        int lanes = Vector<int>.Count, length = isShort ? BranchlessSort.Length<short>(count) : BranchlessSort.Length<float>(count);
        Vector<int> index = Vector<int>.Indices, mask = new((1 << Bits<T>(levels)) - 1);
        var output = (Vector<int>*)keys;
        for (int* at = positions; at < positions + ScratchLayout.Padded(count); at += 2 * lanes, index += new Vector<int>(2 * lanes))
        {
            Vector<int> first = Rewrite(at, index, count, length, Bits<T>(levels)), second = Rewrite(at + lanes, index + new Vector<int>(lanes), count, length, Bits<T>(levels));
            if (isShort)
            {
                *output++ = ((first & mask) | (second << 16)) ^ new Vector<short>(short.MinValue).As<short, int>();
            }
            else
            {
                *output++ = (first & mask) + new Vector<int>(BranchlessSort.LeastKey);
                *output++ = (second & mask) + new Vector<int>(BranchlessSort.LeastKey);
            }
        }

        if (isShort)
        {
            for (; ScratchLayout.Padded(count) < length && output < keys + (length / 2); output++)
            {
                *output = new Vector<short>(short.MaxValue).As<short, int>();
            }

            BranchlessSort.Sort((short*)keys, count);
        }
        else
        {
            BranchlessSort.Sort((float*)keys, count);
        }
    }

    /// <summary>The threshold below which exactly so many sorted keys lie.</summary>
    [MethodImpl(Inlining.Always)]
    public static uint Threshold<T>(int* keys, uint taken) =>
        taken == 0 ? 0 : (uint)(typeof(T) == typeof(float) ? ((short*)keys)[taken - 1] - short.MinValue : keys[taken - 1] - BranchlessSort.LeastKey) + 1;

    /// <summary>Puts the index into a vector of positions. A place past the last element gets the largest angle.</summary>
    [MethodImpl(Inlining.Always)]
    private static Vector<int> Rewrite(int* positions, Vector<int> index, int count, int length, int bits)
    {
        Vector<int> position = Vector.Load(positions);
        position = bits < Angles.SectorBits ? position >>> (Angles.SectorBits - bits) : position << (bits - Angles.SectorBits);
        position = count == ScratchLayout.Padded(count) ? position : position | Vector.GreaterThan(index, new Vector<int>(count - 1));
        position = (position & new Vector<int>(-length)) | index;
        position.Store(positions);
        return position;
    }
}
