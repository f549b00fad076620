using System.Numerics;
using System.Runtime.CompilerServices;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.Kernels;

/// <summary>Orders the edges that <see cref="Refinement"/> selects. Where every vertex ties they are all edges, so the time must be linear. The usual few go to <see cref="BranchlessSort"/>.</summary>
internal static unsafe class RadixSort
{
    private const int IndexBits = 6;

    /// <summary>Sorts entries by <paramref name="bits"/> of their bits, from <paramref name="shift"/> up, and returns the buffer that then holds them.</summary>
    [MethodImpl(Inlining.Never)]
    public static ulong* Sort(ulong* entries, ulong* spare, int count, int shift, int bits, int* counters)
    {
        if (count <= 1 << IndexBits)
        {
            for (int i = 0; i < BranchlessSort.Length<float>(count); i += Vector<int>.Count)
            {
                new Vector<float>(float.MaxValue).Store((float*)counters + i);
            }

            for (int i = 0; i < count; i++)
            {
                counters[i] = (((int)(entries[i] >> shift) & ((1 << bits) - 1)) << IndexBits) + i + BranchlessSort.LeastKey;
            }

            BranchlessSort.Sort((float*)counters, count);
            for (int i = 0; i < count; i++)
            {
                spare[i] = entries[counters[i] & ((1 << IndexBits) - 1)];
            }

            return spare;
        }

        int passes = (bits + 7) / 8, digitBits = (bits + passes - 1) / passes;
        uint mask = (1u << digitBits) - 1;
        Scratch.ClearVectors((byte*)counters, sizeof(int) << digitBits);
        for (nint i = 0; i < count; i++)
        {
            counters[(entries[i] >> shift) & mask]++;
        }

        for (; passes > 1; passes--, shift += digitBits)
        {
            RadixPass(entries, spare, count, shift, digitBits, counters, isLast: false);
            ulong* sorted = spare;
            spare = entries;
            entries = sorted;
        }

        RadixPass(entries, spare, count, shift, digitBits, counters, isLast: true);
        return spare;
    }

    /// <summary>Takes the counts of one digit and leaves those of the next. A last digit may reach into the bucket's bits, which does no harm.</summary>
    [MethodImpl(Inlining.Always)]
    private static void RadixPass(ulong* from, ulong* to, nint count, int shift, int bits, int* counters, bool isLast)
    {
        int* places = counters + (ScratchLayout.RadixCounters / 2);
        uint mask = (1u << bits) - 1;
        for (nint digit = 0, before = 0; digit <= mask; digit++)
        {
            places[digit] = (int)before;
            before += counters[digit];
        }

        Scratch.ClearVectors((byte*)counters, sizeof(int) << bits);
        for (nint i = 0; i < count; i++)
        {
            ulong entry = from[i], digits = entry >> shift;
            to[(uint)places[digits & mask]++] = entry;
            if (!isLast)
            {
                counters[(digits >> bits) & mask]++;
            }
        }
    }
}
