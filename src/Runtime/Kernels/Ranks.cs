using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace DiscreteBeamforming.Kernels;

/// <summary>The paper's sort, for few edges: a key's rank is the number of keys below it, counted with vector compares and no branch.</summary>
internal static unsafe class Ranks
{
    /// <summary>
    /// Ranks distinct signed keys. Both arrays are padded as <see cref="Shared.ScratchLayout.Padded"/> says. With <typeparamref name="TKey"/> short,
    /// each key holds its 16 bits twice, so that a plain 32-bit broadcast fills every lane.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public static void Count<TKey>(int* keys, int count, int* ranks)
        where TKey : unmanaged
    {
        if (Vector512.IsHardwareAccelerated)
        {
            WideRanks.Count<TKey>(keys, count, ranks);
            return;
        }

        // Written so that a constant count leaves only the calls that it needs.
        int lanes = Vector<TKey>.Count;
        int vectors = (int)((uint)(count + lanes - 1) / (uint)lanes), whole = (vectors & ~3) * lanes;
        for (int first = 0; first < whole; first += 4 * lanes)
        {
            CountVectors<TKey>(keys, count, first, 4, ranks);
        }

        if ((vectors & 2) != 0)
        {
            CountVectors<TKey>(keys, count, whole, 2, ranks);
        }

        if ((vectors & 1) != 0)
        {
            CountVectors<TKey>(keys, count, (vectors - 1) * lanes, 1, ranks);
        }
    }

    /// <summary>Moves each edge to the slot of its rank, and pads the slots for <see cref="RankSweep"/>.</summary>
    [MethodImpl(Compile.Inline)]
    public static void Place<T>(int* ranks, int count, T* edges, T* slots)
        where T : unmanaged
    {
        if (count % Vector<T>.Count != 0)
        {
            Scratch.ClearVectors((byte*)(slots + (2 * (count & -Vector<T>.Count))), 2 * Vector<byte>.Count);
        }

        for (nint n = 0; n < (count & ~3); n += 4)
        {
            Pair.Copy(edges + (2 * n), slots + (2 * (nuint)(uint)ranks[n]));
            Pair.Copy(edges + (2 * n) + 2, slots + (2 * (nuint)(uint)ranks[n + 1]));
            Pair.Copy(edges + (2 * n) + 4, slots + (2 * (nuint)(uint)ranks[n + 2]));
            Pair.Copy(edges + (2 * n) + 6, slots + (2 * (nuint)(uint)ranks[n + 3]));
        }

        for (nint n = count & ~3; n < count; n++)
        {
            Pair.Copy(edges + (2 * n), slots + (2 * (nuint)(uint)ranks[n]));
        }
    }

    [MethodImpl(Compile.Inline)]
    private static void CountVectors<TKey>(int* keys, int count, int first, int vectors, int* ranks)
        where TKey : unmanaged
    {
        int lanes = Vector<TKey>.Count;
        Vector<TKey> k0 = Load<TKey>(keys + first);
        Vector<TKey> k1 = vectors > 1 ? Load<TKey>(keys + first + lanes) : default;
        Vector<TKey> k2 = vectors > 2 ? Load<TKey>(keys + first + (2 * lanes)) : default;
        Vector<TKey> k3 = vectors > 2 ? Load<TKey>(keys + first + (3 * lanes)) : default;
        Vector<TKey> r0 = default, r1 = default, r2 = default, r3 = default;
        if ((count & 1) != 0)
        {
            See(keys, vectors, k0, k1, k2, k3, ref r0, ref r1, ref r2, ref r3);
        }

        // A loop of one key a round is so short that its speed hangs on where it lies in memory.
        for (int* key = keys + (count & 1); key < keys + count; key += 2)
        {
            See(key, vectors, k0, k1, k2, k3, ref r0, ref r1, ref r2, ref r3);
            See(key + 1, vectors, k0, k1, k2, k3, ref r0, ref r1, ref r2, ref r3);
        }

        Store(r0, ranks + first);
        if (vectors > 1)
        {
            Store(r1, ranks + first + lanes);
        }

        if (vectors > 2)
        {
            Store(r2, ranks + first + (2 * lanes));
            Store(r3, ranks + first + (3 * lanes));
        }
    }

    [MethodImpl(Compile.Inline)]
    private static void See<TKey>(
        int* key, int vectors, Vector<TKey> k0, Vector<TKey> k1, Vector<TKey> k2, Vector<TKey> k3, ref Vector<TKey> r0, ref Vector<TKey> r1, ref Vector<TKey> r2, ref Vector<TKey> r3)
    {
        Vector<TKey> other = new Vector<int>(*key).As<int, TKey>();
        r0 -= Vector.GreaterThan(k0, other);
        r1 -= vectors > 1 ? Vector.GreaterThan(k1, other) : default;
        r2 -= vectors > 2 ? Vector.GreaterThan(k2, other) : default;
        r3 -= vectors > 2 ? Vector.GreaterThan(k3, other) : default;
    }

    /// <summary>Short keys come from two vectors, one in the low halves and one in the high, which needs no shuffle.</summary>
    [MethodImpl(Compile.Inline)]
    private static Vector<TKey> Load<TKey>(int* keys) =>
        (typeof(TKey) == typeof(short) ? (Vector.Load(keys) >>> 16) | (Vector.Load(keys + Vector<int>.Count) << 16) : Vector.Load(keys)).As<int, TKey>();

    [MethodImpl(Compile.Inline)]
    private static void Store<TKey>(Vector<TKey> counted, int* ranks)
    {
        Vector<int> lanes = counted.As<TKey, int>();
        if (typeof(TKey) == typeof(short))
        {
            (lanes >>> 16).Store(ranks + Vector<int>.Count);
            lanes &= new Vector<int>(0xFFFF);
        }

        lanes.Store(ranks);
    }
}
