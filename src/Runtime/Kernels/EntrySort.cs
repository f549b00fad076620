using System.Numerics;
using System.Runtime.CompilerServices;

namespace DiscreteBeamforming.Kernels;

/// <summary>Orders the edges that <see cref="Refinement"/> selects. They are usually few, but where every vertex ties they are all of them.</summary>
internal static unsafe class EntrySort
{
    private const int IndexBits = 6;

    /// <summary>Sorts entries by <paramref name="bits"/> of their bits, from <paramref name="shift"/> up, and returns the buffer that then holds them.</summary>
    [MethodImpl(Compile.Kernel)]
    public static ulong* Sort(ulong* entries, ulong* spare, int count, int shift, int bits, int* counters)
    {
        if (count <= 1 << IndexBits)
        {
            for (int i = 0; i < KeySort.Length<float>(count); i += Vector<int>.Count)
            {
                new Vector<float>(float.MaxValue).Store((float*)counters + i);
            }

            for (int i = 0; i < count; i++)
            {
                counters[i] = (((int)(entries[i] >> shift) & ((1 << bits) - 1)) << IndexBits) + i + KeySort.LeastKey;
            }

            KeySort.Sort((float*)counters, count);
            for (int i = 0; i < count; i++)
            {
                spare[i] = entries[counters[i] & ((1 << IndexBits) - 1)];
            }

            return spare;
        }

        for (int passes = (bits + 7) / 8; passes > 0; passes--)
        {
            int digitBits = bits / passes;
            RadixPass(entries, spare, count, shift, digitBits, counters);
            ulong* sorted = spare;
            spare = entries;
            entries = sorted;
            shift += digitBits;
            bits -= digitBits;
        }

        return entries;
    }

    [MethodImpl(Compile.Inline)]
    private static void RadixPass(ulong* from, ulong* to, nint count, int shift, int bits, int* counters)
    {
        uint mask = (1u << bits) - 1;
        new Span<int>(counters, 1 << bits).Clear();
        for (nint i = 0; i < count; i++)
        {
            counters[(from[i] >> shift) & mask]++;
        }

        for (int digit = 0, before = 0; digit <= mask; digit++)
        {
            (counters[digit], before) = (before, before + counters[digit]);
        }

        for (nint i = 0; i < count; i++)
        {
            ulong entry = from[i];
            to[(uint)counters[(entry >> shift) & mask]++] = entry;
        }
    }
}
