namespace DiscreteBeamforming.Shared;

/// <summary>Reads calibration files, for the compiler and the runtime alike. It chooses the layout's reader, and hands on what that finds.</summary>
internal static class CalibrationReader
{
    /// <summary>The most bytes, or characters once decoded, in one file.</summary>
    public const int MaxFileSize = 256 << 20;

    public const int MaxLineLength = Passage.MaxLineLength;

    /// <summary>Reads a calibration. Bad content never throws.</summary>
    /// <param name="paths">One file, or several in the order of <see cref="FilePattern.Match"/>. These are their names in errors and state origins.</param>
    /// <param name="load">Gives a file's decoded content, once for each. A legacy code page may come as Latin-1 or as U+FFFD.</param>
    /// <param name="request">What to take from them.</param>
    /// <param name="error">The first fault, exactly when the result is null. Its path is that of one of the files.</param>
    /// <returns>The calibration, or null.</returns>
    public static Calibration? Read(IReadOnlyList<string> paths, Func<string, string> load, CalibrationRequest request, out FileError? error)
    {
        try
        {
            error = null;
            if (request.FrequencyHz is double hertz && !(hertz >= 0 && hertz <= double.MaxValue))
            {
                throw Cell.StartOf(paths[0]).Error(FileErrorKind.Frequency, $"The frequency must be a finite number of hertz, not below 0, but is {hertz}.");
            }

            Calibration calibration = paths.Count == 1 ? ReadFile(paths[0], load(paths[0]), request) : FileSeries.Read(paths, (path, each) => ReadFile(path, load(path), each), request);
            return request.ForGains ? Gains.Of(calibration, request) : request.HullOnly ? HullThinning.Apply(calibration) : calibration;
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

    private static Calibration ReadFile(string path, string text, CalibrationRequest request)
    {
        if (text.Length > MaxFileSize)
        {
            throw new FileErrorException(TooLarge(path));
        }

        var file = Passage.Of(path, PlainText(path, text));
        if (TouchstoneReader.Recognises(file, byNameOnly: request.Columns is not null))
        {
            return TouchstoneState.Read(file, request);
        }

        OtherFormats.Refuse(file);
        return Sheet.Read(DelimitedReader.Read(file, request), request);
    }

    private static string PlainText(string path, string text)
    {
        // UTF-16 without a byte-order mark reaches the compiler with a NUL beside every character.
        if (text.Length >= 4 && (text[0] == 0) != (text[1] == 0) && (text[0] == 0) == (text[2] == 0) && (text[1] == 0) == (text[3] == 0))
        {
            return text.Replace("\0", "");
        }

        return text.IndexOf('\0', 0, Math.Min(text.Length, 16)) < 0
            ? text
            : throw Cell.StartOf(path).Error(FileErrorKind.Format, $"The file is not text. Save a workbook as CSV first.");
    }
}
