using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace DiscreteBeamforming.Wire;

/// <summary>Little-endian loads and stores of a few bytes. Where the length is a constant, no branch is left.</summary>
internal static class Bytes
{
    /// <summary>Up to 16 bytes, followed by zeros.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<byte> LoadPadded(ReadOnlySpan<byte> bytes) => bytes.Length > 8
        ? Vector128.Create(BinaryPrimitives.ReadUInt64LittleEndian(bytes), BinaryPrimitives.ReadUInt64LittleEndian(bytes[^8..]) >> (8 * (16 - bytes.Length))).AsByte()
        : Vector128.CreateScalar(Load(bytes)).AsByte();

    /// <summary>Fills up to 8 bytes from the bottom of a word, by two stores that may overlap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(Span<byte> bytes, ulong word)
    {
        if (bytes.Length >= 4)
        {
            BinaryPrimitives.WriteUInt32LittleEndian(bytes, (uint)word);
            BinaryPrimitives.WriteUInt32LittleEndian(bytes[^4..], (uint)(word >> (8 * (bytes.Length - 4))));
        }
        else if (bytes.Length >= 2)
        {
            BinaryPrimitives.WriteUInt16LittleEndian(bytes, (ushort)word);
            bytes[^1] = (byte)(word >> (8 * (bytes.Length - 1)));
        }
        else if (bytes.Length == 1)
        {
            bytes[0] = (byte)word;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Load(ReadOnlySpan<byte> bytes) =>
        bytes.Length >= 4 ? BinaryPrimitives.ReadUInt32LittleEndian(bytes) | ((ulong)BinaryPrimitives.ReadUInt32LittleEndian(bytes[^4..]) << (8 * (bytes.Length - 4)))
        : bytes.Length >= 2 ? BinaryPrimitives.ReadUInt16LittleEndian(bytes) | ((ulong)bytes[^1] << (8 * (bytes.Length - 1)))
        : bytes[0];
}
