using System.Globalization;

namespace DiscreteBeamforming.Generator.Emit;

/// <summary>
/// Writes a property whose span is constant data in the assembly. Unoptimised code allocates for every read of such a span,
/// so a Debug build gets an array that is filled once.
/// </summary>
internal static class ConstantTable
{
    /// <summary>The weights of any one alphabet stay legible.</summary>
    private const int MostLegible = 1024;

    private const int WordsPerLine = 8;

    /// <summary>Writes a table of whole numbers, in decimal.</summary>
    public static void Write<T>(SourceWriter writer, string modifiers, string type, string name, T[] items)
        where T : unmanaged, IFormattable => Write(writer, modifiers, type, name, items, item => item.ToString(null, CultureInfo.InvariantCulture), perLine: 16);

    /// <summary>Writes a table as a list of literals or, if it is too long to read anyway, as its bytes.</summary>
    /// <param name="writer">Receives the property.</param>
    /// <param name="modifiers">The property's modifiers.</param>
    /// <param name="type">The keyword of <typeparamref name="T"/>.</param>
    /// <param name="name">The property's name.</param>
    /// <param name="items">The table.</param>
    /// <param name="literal">Spells an item.</param>
    /// <param name="perLine">The number of literals on a line.</param>
    public static void Write<T>(SourceWriter writer, string modifiers, string type, string name, T[] items, Func<T, string> literal, int perLine)
        where T : unmanaged
    {
        string header = $"{modifiers} global::System.ReadOnlySpan<{type}> {name} =>";
        if (writer.IsForDebugBuild && items.Length is > 0 and <= MostLegible)
        {
            writer.Line($"{header} {name}Array;");
            header = $"private static readonly {type}[] {name}Array =";
        }

        if (items.Length <= perLine)
        {
            writer.Line($"{header} [{string.Join(", ", items.Select(literal))}];");
        }
        else if (items.Length <= MostLegible)
        {
            writer.Open(header, "[");
            WriteRows(writer, items, literal, perLine);
            writer.Close("];");
        }
        else
        {
            WriteWords(writer, header, type, name, items);
        }
    }

    /// <summary>
    /// The compiler is several times faster over these words than over the list: it has fewer literals, parses no decimal fraction,
    /// binds an array initializer faster than a collection expression, and skips nullable analysis. No array is allocated for either.
    /// </summary>
    private static void WriteWords(SourceWriter writer, string header, string type, string name, Array items)
    {
        int bytes = Buffer.ByteLength(items);
        ulong[] words = new ulong[(bytes + sizeof(ulong) - 1) / sizeof(ulong)];
        Buffer.BlockCopy(items, 0, words, 0, bytes);
        writer.Line(FormattableString.Invariant($"{header} global::System.Runtime.InteropServices.MemoryMarshal.Cast<ulong, {type}>({name}Words).Slice(0, {items.Length});"));
        writer.Line("#nullable disable");
        writer.Open(writer.IsForDebugBuild ? $"private static readonly ulong[] {name}Words =" : $"private static global::System.ReadOnlySpan<ulong> {name}Words => new ulong[]");
        WriteRows(writer, words, word => $"0x{word.ToString("X16", CultureInfo.InvariantCulture)}UL", WordsPerLine);
        writer.Close("};");
        writer.Line("#nullable enable");
    }

    private static void WriteRows<T>(SourceWriter writer, T[] items, Func<T, string> literal, int perLine)
    {
        for (int first = 0; first < items.Length; first += perLine)
        {
            writer.Line(string.Join(", ", new ArraySegment<T>(items, first, Math.Min(perLine, items.Length - first)).Select(literal)) + ",");
        }
    }
}
