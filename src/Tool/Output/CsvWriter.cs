using System.Numerics;
using static System.FormattableString;

namespace DiscreteBeamforming.Tool.Output;

/// <summary>Writes beams as CSV, with all the states of a row in one cell.</summary>
internal sealed class CsvWriter : BeamWriter
{
    private readonly Utf8Buffer _output;
    private readonly ByteList _states = ByteList.Decimal(' ');

    /// <summary>The cells that end every row, and the end of the line.</summary>
    private readonly string _ending;

    public CsvWriter(Utf8Buffer output, BeamTable table, bool showsWords)
        : base(table, showsWords)
    {
        _output = output;
        List<(string Name, string Cell)> last = table.Command is string command ? [("command", Csv.Cell(command))] : [];
        if (table.Fit is ChannelEstimate fit)
        {
            last.AddRange(fit.Channel.ToArray().SelectMany((h, n) => Parts(Invariant($"re{n}"), Invariant($"im{n}"), h)));
            last.AddRange(Parts("direct_re", "direct_im", fit.Direct));
        }

        string[] names = [.. table.LabelNames.Select(Csv.Cell), .. table.Figures.Select(figure => figure.Name), showsWords ? "states,packed" : "states", .. last.Select(column => column.Name)];
        output.Write(string.Join(',', names) + "\n");
        _ending = string.Concat(last.Select(column => "," + column.Cell)) + "\n";
    }

    protected override void WriteRow(IReadOnlyList<string> labels, ReadOnlySpan<double> figures, ReadOnlySpan<byte> states, ReadOnlySpan<byte> words)
    {
        for (int column = 0; column < labels.Count; column++)
        {
            _output.Write(Csv.Cell(labels[column]) + ",");
        }

        for (int column = 0; column < figures.Length; column++)
        {
            _output.Write(figures[column], Table.Figures[column].Format);
            _output.Write(","u8);
        }

        _states.Write(_output, states);
        if (!words.IsEmpty)
        {
            // Without the prefix, a spreadsheet would take 0012 or 1E10 for a number.
            _output.Write(",0x"u8);
            Convert.TryToHexString(words, _output.Reserve(2 * words.Length), out int length);
            _output.Advance(length);
        }

        _output.Write(_ending);
    }

    private static (string Name, string Cell)[] Parts(string real, string imaginary, Complex value) => [(real, Invariant($"{value.Real:R}")), (imaginary, Invariant($"{value.Imaginary:R}"))];
}
