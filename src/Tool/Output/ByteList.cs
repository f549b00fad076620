using System.Buffers.Binary;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Text;

namespace DiscreteBeamforming.Tool.Output;

/// <summary>Spells a list of bytes. A large codebook is little else, and formatting each number would take longer than solving it.</summary>
internal sealed class ByteList
{
    /// <summary>Each byte's text with the separator after it, and in the top byte the length of both.</summary>
    private readonly ulong[] _spellings = new ulong[256];
    private readonly byte _separator;
    private readonly bool _isDecimal;

    private ByteList(char separator, bool isDecimal)
    {
        (_separator, _isDecimal) = ((byte)separator, isDecimal);
        for (int value = 0; value < _spellings.Length; value++)
        {
            byte[] text = new byte[sizeof(ulong)];
            text[^1] = (byte)Encoding.ASCII.GetBytes((isDecimal ? "" : "0x") + value.ToString(isDecimal ? "D" : "X2", CultureInfo.InvariantCulture) + separator, text);
            _spellings[value] = BinaryPrimitives.ReadUInt64LittleEndian(text);
        }
    }

    public static ByteList Decimal(char separator) => new(separator, isDecimal: true);

    public static ByteList Hexadecimal(char separator) => new(separator, isDecimal: false);

    /// <summary>Writes one or more bytes, with the separator between them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Write(Utf8Buffer output, ReadOnlySpan<byte> values)
    {
        Span<byte> text = output.Reserve((5 * values.Length) + sizeof(ulong));
        int done = _isDecimal && BitConverter.IsLittleEndian ? WriteDigits(values, text) : 0;
        int length = 2 * done;
        ulong[] spellings = _spellings;
        foreach (byte value in values[done..])
        {
            ulong spelling = spellings[value];
            BinaryPrimitives.WriteUInt64LittleEndian(text.Slice(length, sizeof(ulong)), spelling);
            length += (int)(spelling >> 56);
        }

        output.Advance(length - 1);
    }

    /// <summary>Writes 16 values at a time for as long as they have one digit, and returns how many.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int WriteDigits(ReadOnlySpan<byte> values, Span<byte> text)
    {
        ReadOnlySpan<Vector128<byte>> blocks = MemoryMarshal.Cast<byte, Vector128<byte>>(values);
        Span<Vector128<ushort>> pairs = MemoryMarshal.Cast<byte, Vector128<ushort>>(text);
        var zero = Vector128.Create((ushort)('0' | (_separator << 8)));
        int block = 0;
        for (; block < blocks.Length && Vector128.LessThanAll(blocks[block], Vector128.Create((byte)10)); block++)
        {
            pairs[2 * block] = Vector128.WidenLower(blocks[block]) + zero;
            pairs[(2 * block) + 1] = Vector128.WidenUpper(blocks[block]) + zero;
        }

        return block * Vector128<byte>.Count;
    }
}
