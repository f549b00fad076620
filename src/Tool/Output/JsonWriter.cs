using System.Numerics;
using System.Text;
using System.Text.Json;
using static System.FormattableString;

namespace DiscreteBeamforming.Tool.Output;

/// <summary>Writes beams as one JSON object, with a line for each.</summary>
internal sealed class JsonWriter : BeamWriter
{
    private readonly Utf8Buffer _output;
    private readonly ByteList _bytes = ByteList.Decimal(',');
    private readonly string[] _labelKeys;
    private readonly byte[][] _figureKeys;

    public JsonWriter(Utf8Buffer output, BeamTable table, string name)
        : base(table, packs: true)
    {
        _output = output;
        _figureKeys = Array.ConvertAll(table.Figures, figure => Encoding.UTF8.GetBytes($"\"{figure.Name}\": "));

        // Of two members with one name, a reader would keep only the last.
        var taken = new HashSet<string>();
        _labelKeys = [.. table.LabelNames.Select(label => Quote(Enumerable.Range(1, int.MaxValue).Select(count => count == 1 ? label : Invariant($"{label}_{count}")).First(taken.Add)))];
        output.Write(Invariant($"{{\n  \"name\": {Quote(name)},\n  \"elements\": {table.Hardware.N},\n  \"packed_bytes\": {PackedBytes},\n"));
        if (table.Fit is ChannelEstimate fit)
        {
            output.Write($"  \"channel\": [{string.Join(", ", fit.Channel.ToArray().Select(Pair))}],\n  \"direct\": {Pair(fit.Direct)},\n");
        }

        output.Write("  \"beams\": ["u8);
    }

    public static string Quote(string text) => $"\"{JsonEncodedText.Encode(Encoding.UTF8.GetBytes(text))}\"";

    public static string Pair(Complex value) => Invariant($"[{value.Real:R}, {value.Imaginary:R}]");

    public override void Finish() => _output.Write(Invariant($"\n  ],\n  \"count\": {Rows}\n}}\n"));

    protected override void WriteRow(IReadOnlyList<string> labels, ReadOnlySpan<double> figures, ReadOnlySpan<byte> states, ReadOnlySpan<byte> words)
    {
        _output.Write(Rows == 0 ? "\n    {"u8 : ",\n    {"u8);
        if (labels.Count > 0)
        {
            _output.Write($"\"labels\": {{{string.Join(", ", _labelKeys.Zip(labels, (key, label) => $"{key}: {Quote(label)}"))}}}, ");
        }

        for (int column = 0; column < figures.Length; column++)
        {
            _output.Write(_figureKeys[column]);
            if (double.IsFinite(figures[column]))
            {
                _output.Write(figures[column], Table.Figures[column].Format);
            }

            // JSON has no infinity, which is the gain of a channel of zeros.
            _output.Write(double.IsFinite(figures[column]) ? ", "u8 : "null, "u8);
        }

        _output.Write("\"states\": ["u8);
        _bytes.Write(_output, states);
        _output.Write("], \"packed\": ["u8);
        _bytes.Write(_output, words);
        _output.Write("]}"u8);
    }
}
