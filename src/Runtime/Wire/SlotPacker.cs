using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using DiscreteBeamforming.CompilerServices;
using static System.FormattableString;

namespace DiscreteBeamforming.Wire;

/// <summary>Packs and unpacks one code at a time, which serves any wire order and any codes.</summary>
internal static class SlotPacker
{
    /// <summary>Takes N legal states and exactly the bytes that they fill.</summary>
    public static void Pack<TTables>(TTables tables, ReadOnlySpan<byte> states, Span<byte> packed)
        where TTables : struct, IWireTables
    {
        // In locals, because a store to packed would make the compiler read the tables again.
        (int bits, bool leastFirst) = (tables.CodeBits, tables.LeastSignificantFirst);
        ReadOnlySpan<int> order = tables.WireOrder;
        ReadOnlySpan<int> runEnds = tables.RunEnds;
        ReadOnlySpan<int> codeStarts = tables.RunCodeStarts;
        ReadOnlySpan<ushort> codes = tables.Codes;
        int packedElements = order.IsEmpty && runEnds.IsEmpty ? VectorPacker.PackOwnCodes(tables, states, packed) : 0;
        packed = packed[(packedElements / 8 * bits)..];
        ulong queue = 0;
        int queued = 0;
        for (int slot = packedElements, run = 0; slot < states.Length; slot++)
        {
            int element = order.IsEmpty ? slot : order[slot];
            int entry = states[element];
            if (!codeStarts.IsEmpty)
            {
                run = RunOf(runEnds, element, run);
                entry += codeStarts[run];
            }

            ulong code = codes.IsEmpty ? (uint)entry : codes[entry];
            queue = leastFirst ? queue | (code << queued) : (queue << bits) | code;
            queued += bits;
            if (queued >= 32)
            {
                BinaryPrimitives.WriteUInt32LittleEndian(packed, (uint)Oldest(queue, queued, leastFirst));
                packed = packed[4..];
                queue >>= leastFirst ? 32 : 0;
                queued -= 32;
            }
        }

        Bytes.Store(packed, Oldest(queue, queued, leastFirst));
    }

    /// <summary>Throws at the first illegal code. With empty <paramref name="states"/> it writes nothing.</summary>
    public static void Unpack<TTables>(TTables tables, ReadOnlySpan<byte> packed, Span<byte> states)
        where TTables : struct, IWireTables
    {
        (int bits, bool leastFirst) = (tables.CodeBits, tables.LeastSignificantFirst);
        ReadOnlySpan<int> order = tables.WireOrder;
        ReadOnlySpan<int> runEnds = tables.RunEnds;
        ReadOnlySpan<int> stateCounts = tables.RunStateCounts;
        ReadOnlySpan<int> codeStarts = tables.RunCodeStarts;
        ReadOnlySpan<ushort> codes = tables.Codes;
        uint queue = 0;
        int queued = 0;
        int read = 0;
        for (int slot = 0, run = 0; slot < tables.N; slot++)
        {
            for (; queued < bits; queued += 8)
            {
                queue = leastFirst ? queue | ((uint)packed[read++] << queued) : (queue << 8) | packed[read++];
            }

            queued -= bits;
            int code = (int)(leastFirst ? queue : queue >> queued) & ((1 << bits) - 1);
            queue >>= leastFirst ? bits : 0;

            int element = order.IsEmpty ? slot : order[slot];
            run = RunOf(runEnds, element, run);
            int state = codes.IsEmpty ? code : codes.Slice(codeStarts.IsEmpty ? 0 : codeStarts[run], stateCounts[run]).IndexOf((ushort)code);
            if (state < 0 || state >= stateCounts[run])
            {
                throw new ArgumentException(Invariant($"The code for element {element}, which starts in packed[{slot * bits / 8}], is {code}, but no state of that element has it."), nameof(packed));
            }

            if (!states.IsEmpty)
            {
                states[element] = (byte)state;
            }
        }
    }

    /// <summary>The run of an element. It is mostly that of the previous one, or the next.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int RunOf(ReadOnlySpan<int> ends, int element, int previous)
    {
        if (ends.IsEmpty)
        {
            return element;
        }

        if (element == ends[previous])
        {
            return previous + 1;
        }

        if (element < ends[previous] && (previous == 0 || element >= ends[previous - 1]))
        {
            return previous;
        }

        int found = ends.BinarySearch(element);
        return found < 0 ? ~found : found + 1;
    }

    /// <summary>The queued bits as the wire wants them, with the first byte at the bottom and zeros after the last bit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Oldest(ulong queue, int queued, bool leastFirst) => leastFirst ? queue : BinaryPrimitives.ReverseEndianness(queue << (64 - queued));
}
