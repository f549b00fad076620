namespace DiscreteBeamforming.Shared;

/// <summary>A file's text.</summary>
/// <param name="Path">Its name in errors and state origins. An extension such as <c>.s2p</c> marks it as Touchstone.</param>
/// <param name="Text">Its decoded content. A legacy code page may come as Latin-1 or as U+FFFD.</param>
internal readonly record struct CalibrationText(string Path, string Text);

/// <summary>What the user asks of calibration files.</summary>
/// <param name="FrequencyHz">The frequency at which to read a sweep or a Touchstone file, or null if none was given.</param>
/// <param name="Parameter">The S-parameter to read, such as "S12". Null is S21 of a .s2p file, and the only one of any other file.</param>
/// <param name="Elements">The number of elements that an <c>element</c> column must cover, counting from 0, or null for any.</param>
internal readonly record struct CalibrationRequest(double? FrequencyHz = null, string? Parameter = null, int? Elements = null);

/// <summary>Reads tables, sweeps and Touchstone files, for the compiler and the runtime alike.</summary>
internal static class CalibrationReader
{
    /// <summary>The most bytes, or characters once decoded, in one file: room for four states of every element of the largest array.</summary>
    public const int MaxFileSize = 256 << 20;

    public const int MaxLineLength = 1 << 20;

    /// <summary>Reads a calibration. Bad content never throws.</summary>
    /// <param name="files">One file, or several of one state each in the order of <see cref="FilePattern.Match"/>. Each is taken once, in turn.</param>
    /// <param name="request">What to take from them.</param>
    /// <param name="error">The first fault, exactly when the result is null. Its path is that of one of the files.</param>
    /// <returns>The calibration, or null.</returns>
    /// <exception cref="ArgumentException">There are no files.</exception>
    public static Calibration? Read(IEnumerable<CalibrationText> files, CalibrationRequest request, out FileError? error)
    {
        try
        {
            error = null;
            List<Calibration> parts = [.. files.Select(file => ReadFile(file, request))];
            return parts.Count switch
            {
                0 => throw new ArgumentException("There are no files to read.", nameof(files)),
                1 => parts[0],
                _ => JoinStates(parts),
            };
        }
        catch (FileErrorException exception)
        {
            error = exception.Error;
            return null;
        }
    }

    /// <summary>The error for a file past <see cref="MaxFileSize"/>, for callers that can tell before they have its text.</summary>
    public static FileError TooLarge(string path) =>
        Cell.StartOf(path).Error(FileErrorKind.TooLarge, $"The file is larger than the limit of {MaxFileSize >> 20} MiB.").Error;

    private static Calibration ReadFile(CalibrationText file, CalibrationRequest request)
    {
        Cell start = Cell.StartOf(file.Path);
        if (file.Text.Length > MaxFileSize)
        {
            throw new FileErrorException(TooLarge(file.Path));
        }

        if (request.FrequencyHz is double hertz && !(hertz >= 0 && hertz <= double.MaxValue))
        {
            throw start.Error(FileErrorKind.Selection, $"The frequency must be a finite number of hertz, not below 0, but is {hertz}.");
        }

        var lines = new LineReader(file.Path, new StringReader(PlainText(file)), MaxLineLength);
        if (TouchstoneReader.PortsOf(file.Path) is int ports)
        {
            return new Calibration([new CalibratedAlphabet([TouchstoneReader.Read(lines, ports, request)], [new StateOrigin(file.Path)], null)], false);
        }

        Header header = new HeaderFinder(lines).Find().ForParameter(request.Parameter);
        var rows = new RowReader(lines, header.Separator, header.Columns.Count);
        return header.IsSweep ? SweepReader.Read(header, rows, request) : TableReader.Read(header, rows, request);
    }

    private static string PlainText(CalibrationText file)
    {
        string text = file.Text;

        // UTF-16 without a byte-order mark reaches the compiler with a NUL beside every character.
        if (text.Length >= 4 && (text[0] == 0) != (text[1] == 0) && (text[0] == 0) == (text[2] == 0) && (text[1] == 0) == (text[3] == 0))
        {
            return text.Replace("\0", "");
        }

        return text.IndexOf('\0', 0, Math.Min(text.Length, 16)) < 0
            ? text
            : throw Cell.StartOf(file.Path).Error(FileErrorKind.Format, $"The file is not text. Save a workbook as CSV first.");
    }

    private static Calibration JoinStates(List<Calibration> parts)
    {
        CalibratedAlphabet[] states = [.. parts.Select(part => part.Alphabets[0])];
        int bad = parts.FindIndex(part => part.IsPerElement || part.Alphabets[0].Weights.Length != 1);
        if (bad >= 0)
        {
            throw Cell.StartOf(states[bad].Origins[0].Path)
                .Error(FileErrorKind.Pattern, $"Each file that a pattern matches must give one state, but this one is a whole table. Name it alone, or narrow the pattern.");
        }

        int[]? codes = states.All(state => state.Codes is not null) ? [.. states.Select(state => state.Codes![0])] : null;
        return new Calibration(
            [new CalibratedAlphabet([.. states.Select(state => state.Weights[0])], [.. states.Select(state => new StateOrigin(state.Origins[0].Path))], codes)],
            false);
    }
}
