using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace DiscreteBeamforming.Kernels;

/// <summary>Batcher's odd-even merge sort, in every lane at once. Each two numbers are a comparator's wires, and a line is a layer.</summary>
internal static unsafe class SortingNetwork
{
    private static ReadOnlySpan<byte> Eight =>
    [
        0, 1, 2, 3, 4, 5, 6, 7,
        0, 2, 1, 3, 4, 6, 5, 7,
        1, 2, 5, 6,
        0, 4, 1, 5, 2, 6, 3, 7,
        2, 4, 3, 5,
        1, 2, 3, 4, 5, 6,
    ];

    private static ReadOnlySpan<byte> Sixteen =>
    [
        0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15,
        0, 2, 1, 3, 4, 6, 5, 7, 8, 10, 9, 11, 12, 14, 13, 15,
        1, 2, 5, 6, 9, 10, 13, 14,
        0, 4, 1, 5, 2, 6, 3, 7, 8, 12, 9, 13, 10, 14, 11, 15,
        2, 4, 3, 5, 10, 12, 11, 13,
        1, 2, 3, 4, 5, 6, 9, 10, 11, 12, 13, 14,
        0, 8, 1, 9, 2, 10, 3, 11, 4, 12, 5, 13, 6, 14, 7, 15,
        4, 8, 5, 9, 6, 10, 7, 11,
        2, 4, 3, 5, 6, 8, 7, 9, 10, 12, 11, 13,
        1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14,
    ];

    /// <summary>Sorts up to 16 wires, each a vector of keys followed by a vector of values. Wires past the last count as larger than all.</summary>
    [MethodImpl(Compile.Inline)]
    public static void Sort<T>(Vector<T>* wires, int count)
        where T : unmanaged
    {
        ReadOnlySpan<byte> network = count <= 8 ? Eight : Sixteen;
        for (nint i = 0; i < network.Length; i += 2)
        {
            ref byte comparator = ref Unsafe.Add(ref MemoryMarshal.GetReference(network), i);
            nuint lower = comparator, higher = Unsafe.Add(ref comparator, 1);
            if (count is 8 or 16 || higher < (nuint)count)
            {
                var low = (Vector<T>*)((byte*)wires + (lower * (nuint)(2 * Vector<byte>.Count)));
                var high = (Vector<T>*)((byte*)wires + (higher * (nuint)(2 * Vector<byte>.Count)));
                Vector<T> a = low[0], b = high[0], first = low[1], second = high[1];
                Vector<T> exchange = (first ^ second) & Vector.GreaterThan(a, b);
                low[0] = Vector.MinNative(a, b);
                high[0] = Vector.MaxNative(a, b);
                low[1] = first ^ exchange;
                high[1] = second ^ exchange;
            }
        }
    }
}
