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
        uint queue = 0;
        int queued = 0;
        int written = 0;
        for (int slot = 0, run = 0; slot < tables.N; slot++)
        {
            int element = tables.WireOrder.IsEmpty ? slot : tables.WireOrder[slot];
            int entry = states[element];
            if (!tables.RunCodeStarts.IsEmpty)
            {
                run = RunOf(tables, element, run);
                entry += tables.RunCodeStarts[run];
            }

            uint code = tables.Codes.IsEmpty ? (uint)entry : tables.Codes[entry];
            queue = tables.LeastSignificantFirst ? queue | (code << queued) : (queue << tables.CodeBits) | code;
            for (queued += tables.CodeBits; queued >= 8; queued -= 8)
            {
                packed[written++] = (byte)(tables.LeastSignificantFirst ? queue : queue >> (queued - 8));
                queue >>= tables.LeastSignificantFirst ? 8 : 0;
            }
        }

        if (queued > 0)
        {
            packed[written] = (byte)(tables.LeastSignificantFirst ? queue : queue << (8 - queued));
        }
    }

    /// <summary>Throws at the first illegal code. With empty <paramref name="states"/> it writes nothing.</summary>
    public static void Unpack<TTables>(TTables tables, ReadOnlySpan<byte> packed, Span<byte> states)
        where TTables : struct, IWireTables
    {
        uint queue = 0;
        int queued = 0;
        int read = 0;
        for (int slot = 0, run = 0; slot < tables.N; slot++)
        {
            for (; queued < tables.CodeBits; queued += 8)
            {
                queue = tables.LeastSignificantFirst ? queue | ((uint)packed[read++] << queued) : (queue << 8) | packed[read++];
            }

            queued -= tables.CodeBits;
            int code = (int)(tables.LeastSignificantFirst ? queue : queue >> queued) & ((1 << tables.CodeBits) - 1);
            queue >>= tables.LeastSignificantFirst ? tables.CodeBits : 0;

            int element = tables.WireOrder.IsEmpty ? slot : tables.WireOrder[slot];
            run = RunOf(tables, element, run);
            int count = tables.RunStateCounts[run];
            int state = tables.Codes.IsEmpty ? code : tables.Codes.Slice(tables.RunCodeStarts.IsEmpty ? 0 : tables.RunCodeStarts[run], count).IndexOf((ushort)code);
            if (state < 0 || state >= count)
            {
                throw new ArgumentException(Invariant($"The code for element {element}, which starts in packed[{slot * tables.CodeBits / 8}], is {code}, but no state of that element has it."), nameof(packed));
            }

            if (!states.IsEmpty)
            {
                states[element] = (byte)state;
            }
        }
    }

    /// <summary>The run of an element. It is mostly that of the previous one, or the next.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int RunOf<TTables>(TTables tables, int element, int previous)
        where TTables : struct, IWireTables
    {
        ReadOnlySpan<int> ends = tables.RunEnds;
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
}
