using DiscreteBeamforming.Shared;
using static System.FormattableString;

namespace DiscreteBeamforming.Generator.Emit;

/// <summary>Writes the file-local struct that holds a spec's wire format.</summary>
internal static class WireEmitter
{
    /// <summary>The struct that the public members pass to the packers.</summary>
    public const string StructName = "global::DiscreteBeamforming.Generated.Wire";

    /// <summary>Writes a whole namespace block, at the top level of the file.</summary>
    public static void Write(SourceWriter writer, WireLayout layout)
    {
        writer.Open("namespace DiscreteBeamforming.Generated");
        writer.Open("file readonly struct Wire : global::DiscreteBeamforming.CompilerServices.IWireTables");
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
    }
}
