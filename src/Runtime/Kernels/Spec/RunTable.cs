using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace DiscreteBeamforming.Kernels;

/// <summary>Elements First to End − 1, and where their alphabet lies in the tables of weights and of hull edges.</summary>
internal readonly record struct Run(int First, int End, int Alphabet, int FirstWeight, int StateCount, int FirstEdge, int EdgeCount);

/// <summary>Reads a spec's Runs and Alphabets tables.</summary>
[method: MethodImpl(Inlining.Always)]
internal readonly ref struct RunTable(ReadOnlySpan<int> runs, ReadOnlySpan<int> alphabets)
{
    private readonly ref int _runs = ref MemoryMarshal.GetReference(runs);
    private readonly ref int _alphabets = ref MemoryMarshal.GetReference(alphabets);

    public int Count { get; } = runs.Length >> 1;

    public Run this[int index]
    {
        [MethodImpl(Inlining.Always)]
        get
        {
            ref int run = ref Unsafe.Add(ref _runs, 2 * index);
            int alphabet = Unsafe.Add(ref run, 1);
            ref int starts = ref Unsafe.Add(ref _alphabets, 2 * alphabet);
            int firstEdge = Unsafe.Add(ref starts, 1);
            return new Run(run, Unsafe.Add(ref run, 2), alphabet, starts, Unsafe.Add(ref starts, 2) - starts, firstEdge, Unsafe.Add(ref starts, 3) - firstEdge);
        }
    }

    /// <summary>The run of an element of the array.</summary>
    [MethodImpl(Inlining.Always)]
    public Run Of(int element)
    {
        // No run is empty, so none past this one can hold the element; with one run per element it is the one.
        int low = Math.Min(element, Count - 1);
        if (Unsafe.Add(ref _runs, 2 * low) > element)
        {
            // Refinement asks in the order of angles, which no branch predictor can follow.
            int size = low;
            for (low = 0; size > 1; size -= size >> 1)
            {
                low += (size >> 1) & ((Unsafe.Add(ref _runs, 2 * (low + (size >> 1))) - element - 1) >> 31);
            }
        }

        return this[low];
    }
}
