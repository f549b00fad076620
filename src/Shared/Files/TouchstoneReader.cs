using System.Numerics;

namespace DiscreteBeamforming.Shared;

/// <summary>Reads one S-parameter at one frequency from a Touchstone 1.x file, as the IBIS Open Forum specifies it.</summary>
internal static class TouchstoneReader
{
    private const int NoiseValues = 5;

    /// <summary>The ports that an extension such as <c>.s2p</c> names, 0 for version 2's <c>.ts</c>, and null for any other file.</summary>
    public static int? PortsOf(string path)
    {
        string extension = path.Remove(0, path.LastIndexOf('.') + 1).ToUpperInvariant();
        if (extension.Length is 3 or 4 && extension[0] == 'S' && extension[extension.Length - 1] == 'P' && extension.Skip(1).Take(extension.Length - 2).All(Characters.IsDigit))
        {
            return extension.Where(Characters.IsDigit).Aggregate(0, (ports, digit) => (10 * ports) + digit - '0');
        }

        return extension == "TS" ? 0 : null;
    }

    public static Complex Read(LineReader lines, int ports, CalibrationRequest request)
    {
        TouchstoneOptions options = ReadOptions(lines);
        int pair = PairOf(request.Parameter, ports, Cell.StartOf(lines.Path));
        var numbers = new NumberReader();
        var sampler = new FrequencySampler(request.FrequencyHz);
        double? last = null;
        bool inNoise = false;
        while (NextData(lines) is List<Cell> point)
        {
            double frequency = numbers.Read(point[0], "the frequency") * options.FrequencyUnit.InHertz();

            // Nothing marks the noise data of a two-port but that its frequencies start again.
            inNoise |= ports == 2 && point.Count == NoiseValues && frequency <= last;
            Complete(point, lines, inNoise ? NoiseValues : 1 + (2 * ports * ports), inNoise ? "noise data" : $"a .s{ports}p file");

            // A spoilt number in another column still shows a damaged file.
            point.ForEach(word => numbers.ReadDecibels(word, "a data value"));
            if (!inNoise)
            {
                sampler.Add(frequency, options.ReadWeight(numbers, point[1 + (2 * pair)], point[2 + (2 * pair)]), point[0]);
                last = frequency;
            }
        }

        return last is null ? throw options.Start.Error(FileErrorKind.Format, $"No data follows the option line.") : sampler.Weight();
    }

    /// <summary>Adds the lines that continue a point. They hold whole pairs, so a line with an odd count starts the next point.</summary>
    private static void Complete(List<Cell> point, LineReader lines, int size, string where)
    {
        while (point.Count < size && NextData(lines) is List<Cell> more && more.Count % 2 == 0 && point.Count + more.Count <= size)
        {
            point.AddRange(more);
        }

        if (point.Count != size)
        {
            throw point[Math.Min(size, point.Count - 1)].Error(FileErrorKind.Format, $"A frequency point of {where} has {size} numbers, but this one has {point.Count}.");
        }
    }

    /// <summary>The words of the next line of data. Option lines after the first are ignored.</summary>
    private static List<Cell>? NextData(LineReader lines)
    {
        List<Cell>? words;
        do
        {
            words = NextWords(lines);
        }
        while (words?[0].Text == "#");

        return words;
    }

    private static TouchstoneOptions ReadOptions(LineReader lines)
    {
        Cell place = Cell.StartOf(lines.Path);
        while (NextWords(lines) is List<Cell> words)
        {
            if (TouchstoneOptions.Parse(words) is TouchstoneOptions options)
            {
                return options;
            }

            if (words.TrueForAll(word => NumberReader.TryParse(word.Text, out _)))
            {
                place = words[0];
                break;
            }
        }

        throw place.Error(FileErrorKind.Format, $"A Touchstone file needs an option line, such as '# GHz S MA R 50', and then its data.");
    }

    /// <summary>The words of the next line that has any outside a comment, or null at the end.</summary>
    private static List<Cell>? NextWords(LineReader lines)
    {
        var words = new List<Cell>();
        while (words.Count == 0 && lines.Peek() is string line)
        {
            for (int start = Characters.SkipBlanks(line), end; start < line.Length && line[start] != '!'; start = Characters.SkipBlanks(line, end))
            {
                // The option line's # is a word of its own, with or without a space behind it.
                end = start + 1;
                while (line[start] != '#' && end < line.Length && line[end] != '!' && !Characters.IsBlank(line[end]))
                {
                    end++;
                }

                words.Add(new Cell(line.Substring(start, end - start), lines.Path, lines.Number, start + 1, end - start));
            }

            lines.Skip();
        }

        if (words.Count > 0 && words[0].Text.StartsWith("[Version", StringComparison.OrdinalIgnoreCase))
        {
            throw words[0].Error(FileErrorKind.Format, $"This is a Touchstone version 2 file, which is not supported. Export it as Touchstone 1.x (.s1p, .s2p).");
        }

        return words.Count > 0 ? words : null;
    }

    /// <summary>Which pair of numbers in a frequency point is the parameter.</summary>
    private static int PairOf(string? parameter, int ports, Cell start)
    {
        if (ports == 0)
        {
            throw start.Error(FileErrorKind.Format, $"A Touchstone 1.x file gives its number of ports in its extension. Rename this one to .s1p, .s2p and so on.");
        }

        if (parameter is null && ports > 2)
        {
            throw start.Error(FileErrorKind.Selection, $"The file has {ports} ports. Name the S-parameter that is the weight, such as S21.");
        }

        SParameter chosen = SParameter.Parse(parameter ?? (ports == 1 ? "S11" : "S21"), start);
        (int row, int column) = (chosen.Row - 1, chosen.Column - 1);
        if (row >= ports || column >= ports)
        {
            string choice = ports == 1 ? "only S11" : $"S11 to {new SParameter(ports, ports)}";
            throw start.Error(FileErrorKind.Selection, $"'{chosen}' is not a parameter of this file, which has {choice}.");
        }

        // Two-ports alone go by columns: S11, S21, S12, S22.
        return ports == 2 ? (column * 2) + row : (row * ports) + column;
    }
}
