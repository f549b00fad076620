using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using DiscreteBeamforming.Wire;
using static System.FormattableString;

namespace DiscreteBeamforming.CompilerServices;

/// <summary>Pack, PackBatch and Unpack for generated code. They check all their input before they write.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Packing
{
    /// <summary>Writes the code of each element's state.</summary>
    /// <typeparam name="TTables">The format.</typeparam>
    /// <param name="tables">Its tables.</param>
    /// <param name="states">At least N states.</param>
    /// <param name="packed">Receives the codes.</param>
    [MethodImpl(MethodImplOptions.NoInlining)] // Inside a small caller, the JIT's inlining budget would run out halfway through the kernel.
    public static void Pack<TTables>(TTables tables, ReadOnlySpan<byte> states, Span<byte> packed)
        where TTables : struct, IWireTables
    {
        CheckSpans(tables, states, packed);
        states = states[..tables.N];
        packed = packed[..PackedBytes(tables)];
        if (!AreLegal(tables, states))
        {
            ThrowIllegalState(tables, states, first: 0);
        }

        Write(tables, states, packed);
    }

    /// <summary>Packs many beams, each from a byte border.</summary>
    /// <typeparam name="TTables">The format.</typeparam>
    /// <param name="tables">Its tables.</param>
    /// <param name="states">Exactly N states for each beam.</param>
    /// <param name="packed">Receives the codes of each beam.</param>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void PackBatch<TTables>(TTables tables, ReadOnlySpan<byte> states, Span<byte> packed)
        where TTables : struct, IWireTables
    {
        int n = tables.N, bytes = PackedBytes(tables), count = CountBeams(n, bytes, states, packed);
        for (int beam = 0; beam < count; beam++)
        {
            if (!AreLegal(tables, states.Slice(beam * n, n)))
            {
                ThrowIllegalState(tables, states, first: beam * n);
            }
        }

        for (int beam = 0; beam < count; beam++)
        {
            Write(tables, states.Slice(beam * n, n), packed.Slice(beam * bytes, bytes));
        }
    }

    /// <summary>Reads the state of each element from its code.</summary>
    /// <typeparam name="TTables">The format.</typeparam>
    /// <param name="tables">Its tables.</param>
    /// <param name="packed">The codes.</param>
    /// <param name="states">Receives N states.</param>
    public static void Unpack<TTables>(TTables tables, ReadOnlySpan<byte> packed, Span<byte> states)
        where TTables : struct, IWireTables
    {
        CheckSpans(tables, states, packed);

        // The first pass only looks for an illegal code.
        SlotPacker.Unpack(tables, packed, states: default);
        SlotPacker.Unpack(tables, packed, states);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Write<TTables>(TTables tables, ReadOnlySpan<byte> states, Span<byte> packed)
        where TTables : struct, IWireTables
    {
        if (tables.WireOrder.IsEmpty && tables.RunCodeStarts.IsEmpty)
        {
            VectorPacker.Pack(tables, states, packed);
        }
        else
        {
            SlotPacker.Pack(tables, states, packed);
        }
    }

    /// <summary>The number of beams in a batch. Throws unless both spans agree with it.</summary>
    private static int CountBeams(int n, int bytes, ReadOnlySpan<byte> states, ReadOnlySpan<byte> packed)
    {
        (int count, int rest) = Math.DivRem(states.Length, n);
        long needed = (long)count * bytes;
        if (rest != 0)
        {
            throw new ArgumentException(Invariant($"states has {states.Length} items, which is not a whole number of beams of N = {n}."), nameof(states));
        }

        if (packed.Length < needed)
        {
            throw new ArgumentException(Invariant($"packed has {packed.Length} bytes, but {count} beams of PackedBytes = {bytes} need at least {needed}."), nameof(packed));
        }

        if (packed[..(int)needed].Overlaps(states))
        {
            ThrowOverlap(nameof(packed));
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static int PackedBytes<TTables>(TTables tables)
        where TTables : struct, IWireTables => ((tables.N * tables.CodeBits) + 7) >> 3;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void CheckSpans<TTables>(TTables tables, ReadOnlySpan<byte> states, ReadOnlySpan<byte> packed)
        where TTables : struct, IWireTables
    {
        if (states.Length < tables.N)
        {
            ThrowTooShort(nameof(states), states.Length, "N", tables.N);
        }

        if (packed.Length < PackedBytes(tables))
        {
            ThrowTooShort(nameof(packed), packed.Length, nameof(PackedBytes), PackedBytes(tables));
        }

        // Span.Overlaps is a call, which would be a third of a small Pack.
        nint distance = Unsafe.ByteOffset(in states[0], in packed[0]);
        if (distance < tables.N && -distance < PackedBytes(tables))
        {
            ThrowOverlap(nameof(packed));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool AreLegal<TTables>(TTables tables, ReadOnlySpan<byte> states)
        where TTables : struct, IWireTables
    {
        ReadOnlySpan<int> ends = tables.RunEnds;
        ReadOnlySpan<int> counts = tables.RunStateCounts;
        if (counts.Length == 1)
        {
            return AreBelow(states, counts[0]);
        }

        if (ends.IsEmpty)
        {
            return AreEachBelow(states, counts);
        }

        for (int run = 0, start = 0; run < ends.Length; start = ends[run++])
        {
            if (!AreBelow(states[start..ends[run]], counts[run]))
            {
                return false;
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool AreBelow(ReadOnlySpan<byte> states, int count)
    {
        Vector128<byte> largest = states.Length < 16 ? Bytes.LoadPadded(states) : Vector128.Create(states[^16..]);
        for (int n = 0; n < states.Length - 16; n += 16)
        {
            largest = Vector128.Max(largest, Vector128.LoadUnsafe(in states[0], (nuint)n));
        }

        return Vector128.LessThanOrEqualAll(largest, Vector128.Create((byte)(count - 1)));
    }

    private static bool AreEachBelow(ReadOnlySpan<byte> states, ReadOnlySpan<int> counts)
    {
        // A legal state less its count is negative, so the sign bit survives only if all are legal.
        Vector128<int> signs = Vector128<int>.AllBitsSet;
        int n = 0;
        for (; n <= states.Length - 4; n += 4)
        {
            Vector128<byte> four = Vector128.CreateScalar(MemoryMarshal.Read<uint>(states[n..])).AsByte();
            signs &= Vector128.WidenLower(Vector128.WidenLower(four)).AsInt32() - Vector128.Create(counts[n..]);
        }

        for (; n < states.Length; n++)
        {
            signs &= Vector128.Create(states[n] - counts[n]);
        }

        return Vector128.LessThanAll(signs, Vector128<int>.Zero);
    }

    [DoesNotReturn]
    private static void ThrowIllegalState<TTables>(TTables tables, ReadOnlySpan<byte> states, int first)
        where TTables : struct, IWireTables
    {
        for (int n = 0, run = 0; ; n++)
        {
            run = SlotPacker.RunOf(tables.RunEnds, n, run);
            StateChecks.Legal(states, first + n, tables.RunStateCounts[run]);
        }
    }

    [DoesNotReturn]
    private static void ThrowTooShort(string argument, int length, string size, int needed) =>
        throw new ArgumentException(Invariant($"The length of {argument} is {length}, but must be at least {size} = {needed}."), argument);

    [DoesNotReturn]
    private static void ThrowOverlap(string argument) => throw new ArgumentException("packed and states overlap in memory.", argument);
}
