using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace DiscreteBeamforming.Kernels;

/// <summary>
/// The paper's sort, for few edges, with no branch on the data. A key holds an angle above its edge's index. It is a short,
/// or the bits of a positive float: every processor has a vector minimum for those two, but not for ints.
/// </summary>
internal static unsafe class BranchlessSort
{
    /// <summary>Added to 30 bits, this makes a key that is no subnormal float.</summary>
    public const int LeastKey = 1 << 23;

    /// <summary>Up to this many float keys, counting is faster than a block of the network.</summary>
    private const int MaxCounted = 16;

    /// <summary>Up to this many keys past one block, inserting them is faster than a second block.</summary>
    private const int MaxInserted = 4;

    /// <summary>The keys that <see cref="Sort"/> reads for so many edges: one block or two.</summary>
    [MethodImpl(Inlining.Always)]
    public static int Length<TKey>(int count) => count > BitonicNetwork.Length<TKey>() ? 2 * BitonicNetwork.Length<TKey>() : BitonicNetwork.Length<TKey>();

    /// <summary>
    /// Sorts distinct keys that larger ones pad to <see cref="Length"/>. Float keys come in the order of their indices,
    /// and short ones as two vectors of indices interleaved.
    /// </summary>
    [MethodImpl(Inlining.Always)]
    public static void Sort<TKey>(TKey* keys, int count)
        where TKey : unmanaged
    {
        int block = BitonicNetwork.Length<TKey>();
        if (typeof(TKey) == typeof(float) && count <= MaxCounted)
        {
            Count((int*)keys, count);
        }
        else if (count > block + MaxInserted)
        {
            BitonicNetwork.SortTwoBlocks(keys);
        }
        else
        {
            BitonicNetwork.SortBlock(keys);
            if (count > block)
            {
                Insert(keys, count);
            }
        }
    }

    /// <summary>A key's place is the number of keys below it. On the way there, a copy of the key holds the place instead of the index.</summary>
    [MethodImpl(Inlining.Always)]
    private static void Count(int* keys, int count)
    {
        int* copy = keys + MaxCounted;
        int lanes = Vector<int>.Count;
        for (nint first = 0; first < count; first += 2 * lanes)
        {
            nint second = lanes < MaxCounted ? first + lanes : first;
            Vector<int> a = Vector.Load(keys + first), b = Vector.Load(keys + second), belowA = a & new Vector<int>(-MaxCounted), belowB = b & new Vector<int>(-MaxCounted);
            for (nint i = 0; i < count; i++)
            {
                var other = new Vector<int>(keys[i]);
                belowA -= Vector.GreaterThan(a, other);
                belowB -= Vector.GreaterThan(b, other);
            }

            belowA.Store(copy + first);
            belowB.Store(copy + second);
        }

        for (nint i = 0; i < count; i++)
        {
            int place = copy[i] & (MaxCounted - 1);
            keys[(uint)place] = copy[i] - place + (int)i;
        }
    }

    /// <summary>Inserts the keys after a sorted block. Each place keeps its key, takes the new one, or takes the key before it.</summary>
    [MethodImpl(Inlining.Never)]
    private static void Insert<TKey>(TKey* keys, int count)
        where TKey : unmanaged
    {
        bool isShort = typeof(TKey) == typeof(short);
        int lanes = Vector128<TKey>.Count;
        TKey* end = keys + BitonicNetwork.Length<TKey>();
        Vector128<TKey> waiting = Vector128.Load(end);
        Vector128<TKey> padding = isShort ? Vector128.Create((short)(0x7F80 | count)).As<short, TKey>() : Vector128.Create(0x7F000000 | count).As<int, TKey>();
        padding.Store(end);
        padding.Store(end + lanes);
        for (int i = 0; i < count - BitonicNetwork.Length<TKey>(); i++)
        {
            var key = Vector128.Create(waiting[isShort ? 2 * i : i]);
            for (TKey* at = end; at > keys; at -= lanes)
            {
                Vector128.MaxNative(Vector128.Load(at - 1), Vector128.MinNative(Vector128.Load(at), key)).Store(at);
            }

            // The first place has no key before it, only scratch.
            Vector128<TKey> least = Vector128.MinNative(Vector128.Load(keys), key);
            Vector128.MaxNative(Vector128.Load(keys - 1), least).WithElement(0, least.ToScalar()).Store(keys);
        }
    }
}
