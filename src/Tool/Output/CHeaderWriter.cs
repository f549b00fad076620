using static System.FormattableString;

namespace DiscreteBeamforming.Tool.Output;

/// <summary>Writes beams as a header that needs only <c>stdint.h</c>, for C and C++.</summary>
internal sealed class CHeaderWriter(Utf8Buffer output, BeamTable table, string name) : SourceWriter(output, table)
{
    private readonly string _prefix = name.ToUpperInvariant();

    protected override ReadOnlySpan<byte> RowStart => "    {"u8;

    protected override ReadOnlySpan<byte> RowEnd => "},"u8;

    protected override string Opening(long count) => Invariant($$"""
        /* Written by beamform. Each row is the words that set the array to one beam. */
        #ifndef {{_prefix}}_H_INCLUDED
        #define {{_prefix}}_H_INCLUDED

        #include <stdint.h>

        #define {{_prefix}}_COUNT {{count}}
        #define {{_prefix}}_ELEMENTS {{Table.Hardware.N}}
        #define {{_prefix}}_PACKED_BYTES {{PackedBytes}}

        #ifdef __GNUC__
        __attribute__((__unused__))
        #endif
        static const uint8_t {{name}}[{{count}}][{{PackedBytes}}] = {

        """).ReplaceLineEndings("\n");

    protected override string Closing() => "};\n\n#endif\n";
}
