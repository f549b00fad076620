using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace DiscreteBeamforming.Kernels;

/// <summary>
/// <see cref="Ranks.Count"/> at 512 bits. Vector&lt;T&gt; stays at 256 on processors that have 512, and counting is the one step that gains much from the rest.
/// </summary>
internal static unsafe class WideRanks
{
    [MethodImpl(Compile.Inline)]
    public static void Count<TKey>(int* keys, int count, int* ranks)
    {
        int lanes = Vector512<TKey>.Count;
        int vectors = (int)((uint)(count + lanes - 1) / (uint)lanes), whole = (vectors & ~1) * lanes;
        for (int first = 0; first < whole; first += 2 * lanes)
        {
            CountVectors<TKey>(keys, count, first, isPair: true, ranks);
        }

        if ((vectors & 1) != 0)
        {
            CountVectors<TKey>(keys, count, whole, isPair: false, ranks);
        }
    }

    [MethodImpl(Compile.Inline)]
    private static void CountVectors<TKey>(int* keys, int count, int first, bool isPair, int* ranks)
    {
        int lanes = Vector512<TKey>.Count;
        Vector512<TKey> k0 = Load<TKey>(keys + first), k1 = isPair ? Load<TKey>(keys + first + lanes) : default;
        Vector512<TKey> r0 = default, r1 = default;
        Vector512<TKey> s0 = (count & 1) == 0 ? default : See(k0, keys, default), s1 = (count & 1) == 0 ? default : See(k1, keys, default);

        // Two sets of counts, so that no add waits for the one before it.
        for (int* key = keys + (count & 1); key < keys + count; key += 2)
        {
            r0 = See(k0, key, r0);
            r1 = isPair ? See(k1, key, r1) : default;
            s0 = See(k0, key + 1, s0);
            s1 = isPair ? See(k1, key + 1, s1) : default;
        }

        Store(r0 + s0, ranks + first);
        if (isPair)
        {
            Store(r1 + s1, ranks + first + lanes);
        }
    }

    [MethodImpl(Compile.Inline)]
    private static Vector512<TKey> See<TKey>(Vector512<TKey> keys, int* other, Vector512<TKey> counts) =>
        Vector512.ConditionalSelect(Vector512.GreaterThan(keys, Vector512.Create(*other).As<int, TKey>()), counts + Vector512<TKey>.One, counts);

    [MethodImpl(Compile.Inline)]
    private static Vector512<TKey> Load<TKey>(int* keys) =>
        (typeof(TKey) == typeof(short) ? (Join(keys) >>> 16) | (Join(keys + 16) << 16) : Join(keys)).As<int, TKey>();

    /// <summary>One load that spans two recent stores would wait until they have left the processor's queue.</summary>
    [MethodImpl(Compile.Inline)]
    private static Vector512<int> Join(int* keys) => Vector256.Load(keys).ToVector512Unsafe().WithUpper(Vector256.Load(keys + 8));

    [MethodImpl(Compile.Inline)]
    private static void Store<TKey>(Vector512<TKey> counted, int* ranks)
    {
        Vector512<int> lanes = counted.As<TKey, int>();
        if (typeof(TKey) == typeof(short))
        {
            (lanes >>> 16).Store(ranks + 16);
            lanes &= Vector512.Create(0xFFFF);
        }

        lanes.Store(ranks);
    }
}
