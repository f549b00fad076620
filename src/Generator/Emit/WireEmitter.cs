using DiscreteBeamforming.Shared;
using static System.FormattableString;

namespace DiscreteBeamforming.Generator.Emit;

/// <summary>Writes the file-local class that holds a spec's wire format.</summary>
internal static class WireEmitter
{
    /// <summary>
    /// The class that the public members forward to. It has <c>void Pack(ReadOnlySpan&lt;byte&gt; states, Span&lt;byte&gt; packed)</c>
    /// and <c>void Unpack(ReadOnlySpan&lt;byte&gt; packed, Span&lt;byte&gt; states)</c>, which check their arguments.
    /// </summary>
    public const string ClassName = "global::DiscreteBeamforming.Generated.Wire";

    private const string Services = "global::DiscreteBeamforming.CompilerServices";

    /// <summary>Writes a whole namespace block, at the top level of the file.</summary>
    public static void Write(SourceWriter writer, WireLayout layout)
    {
        writer.Open("namespace DiscreteBeamforming.Generated");
        writer.Open("file static class Wire");
        writer.Line($"""
            public static void Pack(global::System.ReadOnlySpan<byte> states, global::System.Span<byte> packed) =>
                {Services}.Packing.Pack(default(Tables), states, packed);

            public static void Unpack(global::System.ReadOnlySpan<byte> packed, global::System.Span<byte> states) =>
                {Services}.Packing.Unpack(default(Tables), packed, states);

            """);
        writer.Open($"private readonly struct Tables : {Services}.IWireTables");
        writer.Line(Invariant($"public int N => {layout.N};"));
        writer.Line(Invariant($"public int CodeBits => {layout.CodeBits};"));
        writer.Line($"public bool LeastSignificantFirst => {(layout.LeastSignificantFirst ? "true" : "false")};");
        ConstantTable.Write(writer, "public", "int", nameof(layout.RunEnds), layout.RunEnds);
        ConstantTable.Write(writer, "public", "int", nameof(layout.RunStateCounts), layout.RunStateCounts);
        ConstantTable.Write(writer, "public", "int", nameof(layout.RunCodeStarts), layout.RunCodeStarts);
        ConstantTable.Write(writer, "public", "ushort", nameof(layout.Codes), layout.Codes);
        ConstantTable.Write(writer, "public", "int", nameof(layout.WireOrder), layout.WireOrder);
        writer.Close();
        writer.Close();
        writer.Close();
    }
}
