namespace DiscreteBeamforming.Shared;

/// <summary>All that stands above the data of a Touchstone file: the option line, and the keywords of version 2.</summary>
internal sealed class TouchstoneHead
{
    private const int MaxPorts = 9999;

    private readonly TouchstoneLines _lines;
    private TouchstoneOptions? _options;
    private FileErrorException? _badOptions;

    /// <summary>Reads up to the first line of data.</summary>
    public TouchstoneHead(TouchstoneLines lines)
    {
        _lines = lines;
        while (lines.Peek() is List<Cell> words && !IsData(words))
        {
            lines.Next();
            if (TouchstoneLines.KeywordOf(words) is string keyword && (Version is not null || keyword == "version"))
            {
                if (keyword == "network data")
                {
                    break;
                }

                ReadKeyword(keyword, words);
            }
            else if (_options is null or { IsBare: true })
            {
                ReadOptions(words);
            }
        }

        Options = _options is { IsBare: false } ? _options : _badOptions is not null ? throw _badOptions : _options
            ?? throw (lines.Peek()?[0] ?? Cell.StartOf(lines.Path)).Error(FileErrorKind.Format, $"A Touchstone file needs an option line, such as '# GHz S MA R 50', and then its data.");
    }

    public TouchstoneOptions Options { get; }

    /// <summary>The value of <c>[Version]</c>, or null in a file of version 1.</summary>
    public Cell? Version { get; private set; }

    public int? Ports { get; private set; }

    /// <summary>The value of <c>[Number of Frequencies]</c>.</summary>
    public (int Count, Cell Cell)? Frequencies { get; private set; }

    /// <summary>FULL, LOWER or UPPER.</summary>
    public string Matrix { get; private set; } = "FULL";

    /// <summary>12_21 or 21_12, or null if the file does not say.</summary>
    public string? TwoPortOrder { get; private set; }

    private static Cell ValueOf(List<Cell> words, params string[] allowed) =>
        words.Count > 1 && (allowed.Length == 0 || allowed.Contains(words[1].Text.ToUpperInvariant()))
            ? words[1]
            : throw words[Math.Min(1, words.Count - 1)].Error(FileErrorKind.Format, $"{words[0].Shown} must be followed by {(allowed.Length == 0 ? "its value" : string.Join(" or ", allowed))}.");

    /// <summary>A line that starts with a number is a title only above the options. Below them it is data, however damaged.</summary>
    private bool IsData(List<Cell> words) =>
        words.TrueForAll(NumberReader.IsNumber) || (_options is not null && words[0].Text[0] is not ('#' or '[') && (!_options.IsBare || NumberReader.IsNumber(words[0])));

    /// <summary>People frame their titles with #, so a bare # or a line that is no options yields to a proper option line below it.</summary>
    private void ReadOptions(List<Cell> words)
    {
        try
        {
            _options = TouchstoneOptions.Parse(words) ?? _options;
        }
        catch (FileErrorException fault) when (!TouchstoneOptions.IsMeant(words))
        {
            _badOptions ??= fault;
        }
    }

    private void ReadKeyword(string keyword, List<Cell> words)
    {
        switch (keyword)
        {
            case "version":
                Version = ValueOf(words, "2.0", "2.1");
                break;
            case "number of ports":
                Ports = NumberReader.ReadWhole(ValueOf(words), "the number of ports", MaxPorts);
                break;
            case "two port data order":
                TwoPortOrder = ValueOf(words, "12_21", "21_12").Text;
                break;
            case "number of frequencies":
                Frequencies = (NumberReader.ReadWhole(ValueOf(words), "the number of frequencies", int.MaxValue), words[1]);
                break;
            case "matrix format":
                Matrix = ValueOf(words, "FULL", "LOWER", "UPPER").Text.ToUpperInvariant();
                break;
            case "number of noise frequencies":
                break;
            case "reference":
                SkipReferences(words);
                break;
            case "begin information":
                SkipInformation(words[0]);
                break;
            case "mixed mode order":
                throw words[0].Error(FileErrorKind.Format, $"The file holds mixed-mode data ([Mixed-Mode Order]), which is not read. Export single-ended S-parameters.");
            default:
                throw words[0].Error(FileErrorKind.Format, $"{words[0].Shown} is not a keyword of Touchstone 2.0 or 2.1 that may stand above the data.");
        }
    }

    /// <summary>There is a resistance for each port, on any number of lines.</summary>
    private void SkipReferences(List<Cell> words)
    {
        int count = words.Count - 1;
        while (count < Ports && _lines.Peek() is List<Cell> more && TouchstoneLines.KeywordOf(more) is null)
        {
            count += _lines.Next()!.Count;
        }

        if (count != Ports)
        {
            throw words[0].Error(FileErrorKind.Format, $"[Reference] must come after [Number of Ports], and give one resistance for each port.");
        }
    }

    private void SkipInformation(Cell begin)
    {
        while (TouchstoneLines.KeywordOf(_lines.Next() ?? throw begin.Error(FileErrorKind.Format, $"[Begin Information] has no [End Information].")) != "end information")
        {
        }
    }
}
