using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.Kernels;

/// <summary>
/// The paper's sort, for many edges: each is added to the bucket of its angle, and the borders between buckets are vertices of the sum.
/// Buckets are doubles in both precisions, because a float sum of a few hundred equal edges already breaks the error bound.
/// </summary>
internal static unsafe class Buckets
{
    /// <summary>The C library clears with the widest stores that the processor has, whatever this code was compiled for.</summary>
    [MethodImpl(Inlining.Always)]
    public static void Clear(double* buckets, int bits) => NativeMemory.Clear(buckets, (nuint)(2 * sizeof(double)) << bits);

    /// <summary>Adds one set of buckets to another, and leaves in it only what that addition rounded away, so that thousands of blocks do not drift.</summary>
    [MethodImpl(Inlining.Never)]
    public static void Empty(double* from, double* to, int bits)
    {
        for (nint i = 0; i < 2 << bits; i += Vector<double>.Count)
        {
            Vector<double> before = Vector.Load(to + i), block = Vector.Load(from + i), after = before + block;
            after.Store(to + i);
            (block - (after - before)).Store(from + i);
        }
    }

    /// <summary>Adds a chunk of folded edges to the buckets of their positions.</summary>
    [MethodImpl(Inlining.Always)]
    public static void Add<T>(int* positions, T* edges, int count, int bits, double* buckets, int* offsets)
        where T : unmanaged
    {
        for (nint i = 0; i < count; i += Vector<int>.Count)
        {
            (BucketsAt(positions + i, bits) << 1).Store(offsets + i);
        }

        uint repeats = count < 2 * Vector<int>.Count ? 0 : Lanes.Bits(Vector.Equals(Vector.Load(offsets), Vector.Load(offsets + Vector<int>.Count)));
        if (repeats == 0)
        {
            AddAll(offsets, edges, count, buckets);
        }
        else
        {
            AddCrowded(positions, edges, count, bits, buckets, offsets, positions[BitOperations.TrailingZeroCount(repeats)] >> (Angles.SectorBits - bits));
        }
    }

    /// <summary>Adds a chunk of numbers at their offsets. Where the first ones crowd into a bucket, it gets four spare slots behind the others, as in <see cref="AddCrowded"/>.</summary>
    [MethodImpl(Inlining.Always)]
    public static void AddSpread(int* offsets, float* numbers, int count, double* buckets, int spare)
    {
        uint repeats = count < 2 * Vector<int>.Count ? 0 : Lanes.Bits(Vector.Equals(Vector.Load(offsets), Vector.Load(offsets + Vector<int>.Count)));
        int crowded = offsets[BitOperations.TrailingZeroCount(repeats) & (Vector<int>.Count - 1)];
        var slots = (Vector128<double>*)(buckets + spare);
        (slots[0], slots[1], slots[2], slots[3]) = (default, default, default, default);
        Vector<int> turns = ((Vector<int>.Indices & new Vector<int>(3)) << 1) + new Vector<int>(spare);
        for (nint i = 0; repeats != 0 && i < count; i += Vector<int>.Count)
        {
            Vector.ConditionalSelect(Vector.Equals(Vector.Load(offsets + i), new Vector<int>(crowded)), turns, Vector.Load(offsets + i)).Store(offsets + i);
        }

        AddAll(offsets, numbers, count, buckets);
        *(Vector128<double>*)(buckets + crowded) += slots[0] + slots[1] + (slots[2] + slots[3]);
    }

    /// <summary>
    /// Adds to one bucket wait for each other, which would make a broadside channel several times slower than a random one.
    /// So the four buckets around a crowded one each get four spare slots, which elements use in turn.
    /// </summary>
    [MethodImpl(Inlining.Never)]
    private static void AddCrowded<T>(int* positions, T* edges, int count, int bits, double* buckets, int* offsets, int crowded)
        where T : unmanaged
    {
        int mask = (1 << bits) - 1;
        int spare = 2 << bits;
        Vector<int> turns = ((Vector<int>.Indices & new Vector<int>(3)) << 1) + new Vector<int>(spare);
        for (nint i = 0; i < count; i += Vector<int>.Count)
        {
            Vector<int> distance = (BucketsAt(positions + i, bits) - new Vector<int>(crowded - 1)) & new Vector<int>(mask);
            Vector.ConditionalSelect(Vector.LessThan(distance, new Vector<int>(4)), turns + (distance << 3), Vector.Load(offsets + i)).Store(offsets + i);
        }

        Scratch.ClearVectors((byte*)(buckets + spare), ScratchLayout.SpareSlots * 2 * sizeof(double));
        AddAll(offsets, edges, count, buckets);
        var slots = (Vector128<double>*)(buckets + spare);
        for (int distance = 0; distance < 4; distance++, slots += 4)
        {
            ((Vector128<double>*)buckets)[(crowded - 1 + distance) & mask] += slots[0] + slots[1] + (slots[2] + slots[3]);
        }
    }

    /// <summary>Adds each edge to the bucket that its offset names, in doubles.</summary>
    [MethodImpl(Inlining.Always)]
    public static void AddAll<T>(int* offsets, T* edges, int count, double* buckets)
        where T : unmanaged
    {
        for (int* end = offsets + (count & -4); offsets < end; offsets += 4, edges += 8)
        {
            AddFour(offsets, edges, buckets);
        }

        for (nint n = 0; n < (count & 3); n++)
        {
            AddAt(buckets, (uint)offsets[n], edges + (2 * n));
        }
    }

    [MethodImpl(Inlining.Always)]
    public static void AddFour<T>(int* offsets, T* edges, double* buckets)
        where T : unmanaged
    {
        AddAt(buckets, (uint)offsets[0], edges);
        AddAt(buckets, (uint)offsets[1], edges + 2);
        AddAt(buckets, (uint)offsets[2], edges + 4);
        AddAt(buckets, (uint)offsets[3], edges + 6);
    }

    [MethodImpl(Inlining.Always)]
    private static void AddAt<T>(double* buckets, nuint offset, T* edge)
        where T : unmanaged => *(Vector128<double>*)(buckets + offset) = ComplexRegister.Load(edge) + *(Vector128<double>*)(buckets + offset);

    [MethodImpl(Inlining.Always)]
    private static Vector<int> BucketsAt(int* positions, int bits) => (Vector.Load(positions) << (32 - Angles.SectorBits)) >>> (32 - bits);
}
