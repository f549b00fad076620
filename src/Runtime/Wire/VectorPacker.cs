using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using DiscreteBeamforming.CompilerServices;
using DiscreteBeamforming.Kernels;

namespace DiscreteBeamforming.Wire;

/// <summary>
/// Packs elements that are in wire order, a block at a time. Eight codes of b bits fill exactly b bytes, so blocks are independent.
/// Above 2 bits, neighbouring lanes are joined, and joined again, until the block is one or a few words.
/// </summary>
internal static class VectorPacker
{
    /// <summary>Packs elements that share their codes, 16 at a time. Takes N legal states and exactly the bytes that they fill.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Pack<TTables>(TTables tables, ReadOnlySpan<byte> states, Span<byte> packed)
        where TTables : struct, IWireTables
    {
        int blocks = tables.N >> 4;
        int blockBytes = 2 * tables.CodeBits;
        for (int block = 0; block < blocks; block++)
        {
            PackBlock(tables, Vector128.LoadUnsafe(in states[0], (nuint)block * 16), Vector128<byte>.AllBitsSet, packed.Slice(block * blockBytes, blockBytes));
        }

        int rest = tables.N & 15;
        if (rest != 0)
        {
            Vector128<byte> used = Vector128.LessThan(Vector128<byte>.Indices, Vector128.Create((byte)rest));
            PackBlock(tables, Bytes.LoadPadded(states.Slice(blocks * 16, rest)), used, packed[(blocks * blockBytes)..]);
        }
    }

    /// <summary>Packs elements that each have their own codes, eight at a time, and returns how many it took.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int PackOwnCodes<TTables>(TTables tables, ReadOnlySpan<byte> states, Span<byte> packed)
        where TTables : struct, IWireTables
    {
        int bits = tables.CodeBits;
        ReadOnlySpan<ushort> codes = tables.Codes;
        ReadOnlySpan<int> codeStarts = tables.RunCodeStarts;
        int blocks = states.Length / 8;
        for (int block = 0; block < blocks; block++)
        {
            ReadOnlySpan<int> start = codeStarts.Slice(8 * block, 8);
            ReadOnlySpan<byte> state = states.Slice(8 * block, 8);
            var fields = Vector128.Create(
                codes[start[0] + state[0]], codes[start[1] + state[1]], codes[start[2] + state[2]], codes[start[3] + state[3]],
                codes[start[4] + state[4]], codes[start[5] + state[5]], codes[start[6] + state[6]], codes[start[7] + state[7]]);
            WriteLanes(tables, fields, bits, packed.Slice(block * bits, bits));
        }

        return 8 * blocks;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void PackBlock<TTables>(TTables tables, Vector128<byte> states, Vector128<byte> used, Span<byte> bytes)
        where TTables : struct, IWireTables
    {
        Vector128<byte> low = tables.Codes.IsEmpty ? states : LookUp(tables.Codes, states, shift: 0) & used;
        if (tables.CodeBits <= 2)
        {
            Bytes.Store(bytes, tables.CodeBits == 1 ? GatherBits(low, tables.LeastSignificantFirst) : GatherPairs(low, tables.LeastSignificantFirst));
            return;
        }

        if (tables.CodeBits <= 8)
        {
            WriteLanes(tables, Join(tables, low.AsUInt16(), tables.CodeBits), 2 * tables.CodeBits, bytes);
            return;
        }

        Vector128<byte> high = tables.Codes.IsEmpty ? Vector128<byte>.Zero : LookUp(tables.Codes, states, shift: 8) & used;
        int half = Math.Min(bytes.Length, tables.CodeBits);
        WriteLanes(tables, Vector128.WidenLower(low) | (Vector128.WidenLower(high) << 8), tables.CodeBits, bytes[..half]);
        WriteLanes(tables, Vector128.WidenUpper(low) | (Vector128.WidenUpper(high) << 8), tables.CodeBits, bytes[half..]);
    }

    /// <summary>One byte of each state's code. A shuffle reads 16 entries, and gives zero for an index outside them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> LookUp(ReadOnlySpan<ushort> codes, Vector128<byte> states, int shift)
    {
        if (codes.Length == 16)
        {
            return ByteShuffle.Pick(Entries(codes, 0, shift), states);
        }

        Vector128<byte> found = Vector128<byte>.Zero;
        for (int first = 0; first < codes.Length; first += 16)
        {
            found |= ByteShuffle.PickOrZero(Entries(codes, first, shift), states - Vector128.Create((byte)first));
        }

        return found;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> Entries(ReadOnlySpan<ushort> codes, int first, int shift) =>
        Vector128.Narrow(Vector128.LoadUnsafe(in codes[0], (nuint)first) >>> shift, Vector128.LoadUnsafe(in codes[0], (nuint)first + 8) >>> shift);

    /// <summary>Sixteen 1-bit codes as two bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint GatherBits(Vector128<byte> codes, bool leastFirst)
    {
        Vector128<byte> ordered = leastFirst ? codes : ByteShuffle.Pick(codes, Vector128.Create((byte)7, 6, 5, 4, 3, 2, 1, 0, 15, 14, 13, 12, 11, 10, 9, 8));
        return (ordered.AsUInt16() << 7).AsByte().ExtractMostSignificantBits();
    }

    /// <summary>Sixteen 2-bit codes as four bytes. One product shifts each of a lane's four codes to its place in the top byte, and no other term carries into that.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint GatherPairs(Vector128<byte> codes, bool leastFirst)
    {
        Vector128<uint> products = codes.AsUInt32() * (leastFirst ? Vector128.Create((1u << 24) | (1 << 18) | (1 << 12) | (1 << 6)) : Vector128.Create((1u << 30) | (1 << 20) | (1 << 10) | 1));
        return ByteShuffle.Pick(products.AsByte(), Vector128.Create(0x0F0B0703).AsByte()).AsUInt32().ToScalar();
    }

    /// <summary>Closes the gap between the fields, each of this width, in the two halves of every lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<T> Join<TTables, T>(TTables tables, Vector128<T> lanes, int width)
        where TTables : struct, IWireTables
    {
        Vector128<T> earlier = lanes & (Vector128<T>.AllBitsSet >>> (4 * Unsafe.SizeOf<T>()));
        Vector128<T> later = lanes >>> (4 * Unsafe.SizeOf<T>());
        return tables.LeastSignificantFirst ? earlier | (later << width) : (earlier << width) | later;
    }

    /// <summary>Writes eight fields of this width, or as many of their bytes as there is room for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void WriteLanes<TTables>(TTables tables, Vector128<ushort> fields, int width, Span<byte> bytes)
        where TTables : struct, IWireTables
    {
        Vector128<ulong> halves = Join(tables, Join(tables, fields.AsUInt32(), width).AsUInt64(), 2 * width);
        int bits = 4 * width;
        int spare = 64 - bits;

        // A shift by 64 would do nothing, so the one that can be that long is made in two steps.
        ulong head = tables.LeastSignificantFirst
            ? halves[0] | (halves[1] << 1 << (bits - 1))
            : BinaryPrimitives.ReverseEndianness((halves[0] << spare) | (halves[1] << spare >> 1 >> (bits - 1)));
        if (bytes.Length <= 8)
        {
            Bytes.Store(bytes, head);
            return;
        }

        BinaryPrimitives.WriteUInt64LittleEndian(bytes, head);
        Bytes.Store(bytes[8..], tables.LeastSignificantFirst ? halves[1] >> spare : BinaryPrimitives.ReverseEndianness(halves[1] << (2 * spare)));
    }
}
