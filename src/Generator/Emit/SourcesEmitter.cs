using DiscreteBeamforming.Generator.Checking;
using DiscreteBeamforming.Shared;
using Microsoft.CodeAnalysis.CSharp;
using static System.FormattableString;

namespace DiscreteBeamforming.Generator.Emit;

/// <summary>Writes the file-local class behind <c>StateSource</c>. A table whose rows are in order costs one formula, and any other one number a row.</summary>
internal static class SourcesEmitter
{
    public const string ClassName = "global::DiscreteBeamforming.Generated.Sources";

    public static bool IsNeeded(ValidSolver solver) => solver.Declared.Any(IsFromFiles);

    public static void Write(SourceWriter writer, ValidSolver solver)
    {
        string Call(int attribute, int first) => solver.Declared[attribute] switch
        {
            var declared when !IsFromFiles(declared) => "null",
            { IsPerElement: false } => Invariant($"Alphabet{attribute}(state)"),
            _ => first == 0 ? Invariant($"Alphabet{attribute}(element, state)") : Invariant($"Alphabet{attribute}(element - {first}, state)"),
        };

        writer.Open("namespace DiscreteBeamforming.Generated");
        writer.Open("file static class Sources");
        writer.Open("public static string? Of(int element, int state) => element switch");
        foreach (ElementRange range in solver.Ranges)
        {
            writer.Line(Invariant($">= {range.First} and < {range.End} => {Call(range.Attribute, range.First)},"));
        }

        writer.Line($"_ => {Call(0, 0)},");
        writer.Close("};");
        for (int attribute = 0; attribute < solver.Declared.Count; attribute++)
        {
            Calibration declared = solver.Declared[attribute];
            if (IsFromFiles(declared))
            {
                writer.Line();
                Action<SourceWriter, string, CalibratedAlphabet[]> write = declared.IsPerElement ? WriteRows : WriteStates;
                write(writer, Invariant($"Alphabet{attribute}"), declared.Alphabets);
            }
        }

        writer.Close();
        writer.Close();
    }

    private static bool IsFromFiles(Calibration declared) => declared.Alphabets[0].Origins.Length > 0;

    private static void WriteStates(SourceWriter writer, string name, CalibratedAlphabet[] shared)
    {
        writer.Open($"private static string? {name}(int state) => state switch");
        writer.Line(string.Join("\n", shared[0].Origins.Select((origin, state) => Invariant($"{state} => {Literal(origin.ToString())},"))));
        writer.Line("_ => null,");
        writer.Close("};");
    }

    private static void WriteRows(SourceWriter writer, string name, CalibratedAlphabet[] elements)
    {
        StateOrigin[] first = elements[0].Origins;
        int start = first[0].Line;
        int perElement = elements.Length > 1 ? elements[1].Origins[0].Line - start : 0;
        int perState = first.Length > 1 ? first[1].Line - start : 0;
        bool isInOrder = elements.Select((alphabet, element) => alphabet.Origins.Length == first.Length
            && alphabet.Origins.Select((origin, state) => origin.Line == start + ((long)perElement * element) + ((long)perState * state)).All(fits => fits)).All(fits => fits);
        (string count, string line) = isInOrder
            ? (Invariant($"{first.Length}"), Invariant($"({start} + ({perElement} * element) + ({perState} * state))"))
            : ($"{name}Starts[element + 1] - {name}Starts[element]", $"{name}Lines[{name}Starts[element] + state]");

        // Most tables have one file and no headings. The others number their pairs of the two.
        List<(string Path, string? Heading)> forms = [.. elements.SelectMany(alphabet => alphabet.Origins).Select(origin => (origin.Path, origin.Heading)).Distinct()];
        string number = $"{line}.ToString(global::System.Globalization.CultureInfo.InvariantCulture)";
        static string Text((string Path, string? Heading) form, string number) =>
            $"{Literal(form.Path + ":")} + {number}{(form.Heading is null ? "" : $" + {Literal(": " + form.Heading)}")}";
        writer.Line($"private static string? {name}(int element, int state) => state < {count}");
        writer.Line(forms.Count == 1 ? $"    ? {Text(forms[0], number)}" : $"    ? {name}Text({name}Forms[{name}Starts[element] + state], {number})");
        writer.Line("    : null;");
        if (forms.Count > 1)
        {
            Dictionary<(string, string?), int> indices = forms.Select((form, index) => (form, index)).ToDictionary(item => item.form, item => item.index);
            writer.Line();
            writer.Open($"private static string? {name}Text(int form, string line) => form switch");
            writer.Line(string.Join("\n", forms.Select((form, index) => Invariant($"{index} => {Text(form, "line")},"))));
            writer.Line("_ => null,");
            writer.Close("};");
            writer.Line();
            ConstantTable.Write<int>(writer, "private static", "int", name + "Forms", [.. elements.SelectMany(alphabet => alphabet.Origins).Select(origin => indices[(origin.Path, origin.Heading)])]);
        }

        if (!isInOrder || forms.Count > 1)
        {
            int rows = 0;
            writer.Line();
            ConstantTable.Write<int>(writer, "private static", "int", name + "Starts", [0, .. elements.Select(alphabet => rows += alphabet.Origins.Length)]);
        }

        if (!isInOrder)
        {
            ConstantTable.Write<int>(writer, "private static", "int", name + "Lines", [.. elements.SelectMany(alphabet => alphabet.Origins).Select(origin => origin.Line)]);
        }
    }

    private static string Literal(string text) => SymbolDisplay.FormatLiteral(text, quote: true);
}
