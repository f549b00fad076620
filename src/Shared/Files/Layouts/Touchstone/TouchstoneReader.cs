using System.Numerics;
using System.Text.RegularExpressions;

namespace DiscreteBeamforming.Shared;

/// <summary>Reads one S-parameter from a Touchstone file of version 1.x, 2.0 or 2.1, as the IBIS Open Forum specifies them.</summary>
internal sealed class TouchstoneReader
{
    private const int NoiseValues = 5;

    /// <summary>The ports in <c>cell.s2p</c>, also where a browser or an editor has made it <c>cell.s2p.txt</c>.</summary>
    private static readonly Regex Extension = new(@"\.(?:s(?<ports>[0-9]{1,4})p|ts)(?<added>\.\w+)?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    private readonly TouchstoneLines _lines;
    private readonly TouchstoneHead _head;
    private readonly int _pair;

    public TouchstoneReader(Passage file, string? parameter, CalibrationRequest request)
    {
        _lines = new TouchstoneLines(file.Open());
        _head = new TouchstoneHead(_lines);
        Cell start = Cell.StartOf(file.Path);
        Ports = _head.Version is Cell version
            ? _head.Ports ?? throw version.Error(FileErrorKind.Format, $"A file of Touchstone version 2 needs [Number of Ports].")
            : int.TryParse(Extension.Match(file.Path).Groups["ports"].Value, out int named) ? named : CountPorts(file);
        if (Ports == 0)
        {
            throw start.Error(FileErrorKind.Format, $"The number of ports is not clear. A Touchstone 1.x file gives it in its extension: rename this one to .s1p, .s2p and so on.");
        }

        (int row, int column) = Choose(parameter, start, request);
        Parameter = ParameterName.Of(row, column);
        _pair = PairOf(row - 1, column - 1);
    }

    public int Ports { get; }

    public ParameterName Parameter { get; }

    /// <summary>The version, the ports and the form of the numbers, for a summary.</summary>
    public string Layout => FormattableString.Invariant($"Touchstone {_head.Version?.Text ?? "1.x"} with {Ports} {(Ports == 1 ? "port" : "ports")}, as {_head.Options.Format}");

    /// <summary>Whether a file is Touchstone: by its extension, or by an option line with nothing but numbers or keywords below it.</summary>
    public static bool Recognises(Passage file, bool byNameOnly)
    {
        if (Extension.Match(file.Path) is { Success: true } match && !match.Groups["added"].Success)
        {
            return true;
        }

        LineReader text = file.Open();
        var lines = new TouchstoneLines(text);
        bool hasOptions = false;
        while (!byNameOnly && text.Number <= HeaderFinder.MaxLinesAbove && lines.Next() is List<Cell> words)
        {
            if (words[0].Text != "#")
            {
                return TouchstoneLines.KeywordOf(words) == "version" ? words.Count == 2 && words[1].Text is "2.0" or "2.1" && lines.Peek()?[0].Text[0] is '#' or '['
                    : hasOptions && words.Count > 2 && words.TrueForAll(NumberReader.IsNumber);
            }

            hasOptions |= TouchstoneOptions.IsMeant(words);
        }

        return false;
    }

    /// <summary>The parameter at each frequency, with the cell of that frequency.</summary>
    public IEnumerable<(double Hertz, Complex Weight, Cell Cell)> Points()
    {
        var numbers = new NumberReader();
        double? last = null;
        int count = 0;
        bool inNoise = false;
        int size = 1 + (_head.Matrix == "FULL" ? 2 * Ports * Ports : Ports * (Ports + 1));
        while (NextData() is List<Cell> point)
        {
            double hertz = numbers.ReadHertz(point[0], _head.Options.FrequencyUnit);

            // In version 1, nothing marks the noise data of a two-port but that its frequencies start again.
            inNoise |= _head.Version is null && Ports == 2 && point.Count == NoiseValues && hertz <= last;
            Complete(point, inNoise ? NoiseValues : size, inNoise ? "noise data" : _head.Version is null ? $"a .s{Ports}p file" : "this file");

            // A spoilt number in another column still shows a damaged file.
            point.ForEach(word => numbers.ReadDecibels(word, "a data value"));
            if (!inNoise)
            {
                (last, count) = (hertz, count + 1);
                yield return (hertz, _head.Options.ReadWeight(numbers, point[1 + (2 * _pair)], point[2 + (2 * _pair)]), point[0]);
            }
        }

        if (count == 0)
        {
            throw _head.Options.Start.Error(FileErrorKind.Format, $"No data follows the option line.");
        }

        if (_head.Frequencies is var (declared, cell) && declared != count)
        {
            throw cell.Error(FileErrorKind.Format, $"[Number of Frequencies] is {declared}, but the file has {count}. It may have been cut short.");
        }
    }

    /// <summary>The ports that the numbers of the first frequency imply, or 0.</summary>
    private static int CountPorts(Passage file)
    {
        var lines = new TouchstoneLines(file.Open());
        _ = new TouchstoneHead(lines);
        int count = lines.Next()?.Count ?? 0;
        while (lines.PeekData() is { } more && more.Count % 2 == 0)
        {
            count += lines.Next()!.Count;
        }

        int ports = (int)Math.Sqrt(count / 2);
        return count == 1 + (2 * ports * ports) ? ports : 0;
    }

    /// <summary>The next line of network data. In version 2, a keyword ends them.</summary>
    private List<Cell>? NextData()
    {
        if (_lines.PeekData() is not List<Cell> words || _head.Version is null || TouchstoneLines.KeywordOf(words) is not string keyword)
        {
            return _lines.Next();
        }

        return keyword is "noise data" or "end" ? null : throw words[0].Error(FileErrorKind.Format, $"Only [Noise Data] or [End] may follow the network data, but this is {words[0].Shown}.");
    }

    /// <summary>Adds the lines that continue a point. In version 1 they hold whole pairs, so a line with an odd count starts the next point.</summary>
    private void Complete(List<Cell> point, int size, string where)
    {
        while (point.Count < size && NextData() is List<Cell> more && (more.Count % 2 == 0 || _head.Version is not null) && point.Count + more.Count <= size)
        {
            point.AddRange(more);
        }

        if (point.Count != size)
        {
            throw point[Math.Min(size, point.Count - 1)].Error(FileErrorKind.Format, $"A frequency point of {where} has {size} numbers, but this one has {point.Count}.");
        }
    }

    private (int Row, int Column) Choose(string? parameter, Cell start, CalibrationRequest request)
    {
        if (parameter is null)
        {
            return Ports <= 2 ? (Ports, 1) : throw start.Error(FileErrorKind.Selection, $"The file has {Ports} ports. Name the S-parameter that is the weight, as in {request.ShowParameter("S21")}.");
        }

        ParameterName chosen = ParameterName.Parse(parameter);
        if (chosen.Ports is not var (row, column))
        {
            string shown = (start with { Text = parameter }).Shown;
            throw start.Error(FileErrorKind.Selection, $"{shown} is {(chosen.IsMixedMode ? "a mixed-mode parameter, which is not read. Name a single-ended one" : "not an S-parameter")}, such as S21.");
        }

        return row >= 1 && row <= Ports && column >= 1 && column <= Ports
            ? (row, column)
            : throw start.Error(FileErrorKind.Selection, $"'{chosen}' is not a parameter of this file, which has {(Ports == 1 ? "only S11" : $"S11 to {ParameterName.Of(Ports, Ports)}")}.");
    }

    /// <summary>Which pair of numbers in a frequency point is the entry of a row and a column, both from 0.</summary>
    private int PairOf(int row, int column)
    {
        // Half a matrix stands for a symmetric one.
        (int low, int high) = (Math.Min(row, column), Math.Max(row, column));
        return _head.Matrix switch
        {
            "LOWER" => (high * (high + 1) / 2) + low,
            "UPPER" => (low * Ports) - (low * (low - 1) / 2) + high - low,
            _ when Ports != 2 || row == column || _head.TwoPortOrder == "12_21" => (row * Ports) + column,
            _ when _head is { Version: Cell version, TwoPortOrder: null } =>
                throw version.Error(FileErrorKind.Format, $"A two-port file of Touchstone version 2 needs [Two-Port Data Order], which tells S21 from S12."),

            // Two-ports otherwise go by columns: S11, S21, S12, S22.
            _ => (column * 2) + row,
        };
    }
}
