using System.Numerics;
using System.Runtime.CompilerServices;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.Kernels;

/// <summary>
/// Sorts the folded edges of a small symmetric array. Each position is rewritten as its sector above its key, so that a key is a threshold.
/// Single precision needs so few bits of angle that 16 hold the index too.
/// </summary>
internal static unsafe class SectorKeys
{
    /// <summary>The bits of a key. In double precision they leave 24 for a whole turn and 6 for the index.</summary>
    [MethodImpl(Compile.Inline)]
    public static int Bits<T>(int levels) => typeof(T) == typeof(float) ? 16 : 29 - BitOperations.Log2((uint)levels - 1);

    [MethodImpl(Compile.Inline)]
    public static void Sort<T>(int* positions, int count, int levels, int* keys)
    {
        bool isShort = typeof(T) == typeof(float);
        int lanes = Vector<int>.Count, length = isShort ? KeySort.Length<short>(count) : KeySort.Length<float>(count);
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
                *output++ = (first & mask) + new Vector<int>(KeySort.LeastKey);
                *output++ = (second & mask) + new Vector<int>(KeySort.LeastKey);
            }
        }

        if (isShort)
        {
            for (; ScratchLayout.Padded(count) < length && output < keys + (length / 2); output++)
            {
                *output = new Vector<short>(short.MaxValue).As<short, int>();
            }

            KeySort.Sort((short*)keys, count);
        }
        else
        {
            KeySort.Sort((float*)keys, count);
        }
    }

    /// <summary>The threshold below which exactly so many sorted keys lie.</summary>
    [MethodImpl(Compile.Inline)]
    public static uint Threshold<T>(int* keys, uint taken) =>
        taken == 0 ? 0 : (uint)(typeof(T) == typeof(float) ? ((short*)keys)[taken - 1] - short.MinValue : keys[taken - 1] - KeySort.LeastKey) + 1;

    /// <summary>Puts the index into a vector of positions. A place past the last element gets the largest angle.</summary>
    [MethodImpl(Compile.Inline)]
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
