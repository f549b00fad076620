using System.Globalization;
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
    private const int NumbersPerLine = 16;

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
        WriteTable(writer, "int", nameof(layout.RunEnds), layout.RunEnds);
        WriteTable(writer, "int", nameof(layout.RunStateCounts), layout.RunStateCounts);
        WriteTable(writer, "int", nameof(layout.RunCodeStarts), layout.RunCodeStarts);
        WriteTable(writer, "ushort", nameof(layout.Codes), [.. layout.Codes]);
        WriteTable(writer, "int", nameof(layout.WireOrder), layout.WireOrder);
        writer.Close();
        writer.Close();
        writer.Close();
    }

    private static void WriteTable(SourceWriter writer, string type, string name, int[] items)
    {
        string header = $"public global::System.ReadOnlySpan<{type}> {name} =>";
        if (items.Length <= NumbersPerLine)
        {
            writer.Line($"{header} [{Numbers(items, 0)}];");
            return;
        }

        writer.Open(header, "[");
        for (int first = 0; first < items.Length; first += NumbersPerLine)
        {
            writer.Line(Numbers(items, first) + ",");
        }

        writer.Close("];");
    }

    private static string Numbers(int[] items, int first) =>
        string.Join(", ", new ArraySegment<int>(items, first, Math.Min(NumbersPerLine, items.Length - first)).Select(item => item.ToString(CultureInfo.InvariantCulture)));
}
