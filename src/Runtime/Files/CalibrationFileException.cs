using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming;

/// <summary>
/// A fault in a calibration file, with the place and the words of the compile error for the same file.
/// Like every invalid alphabet, it is an <see cref="ArgumentException"/>.
/// </summary>
public sealed class CalibrationFileException : ArgumentException
{
    private readonly FileError _error;

    internal CalibrationFileException(FileError error)
        : base(error.ToString()) => _error = error;

    /// <summary>The file at fault.</summary>
    public string Path => _error.Path;

    /// <summary>The line, from 1.</summary>
    public int Line => _error.Line;

    /// <summary>The character in that line, from 1.</summary>
    public int Column => _error.Column;

    /// <summary>What is wrong, without the place that <see cref="Exception.Message"/> puts first.</summary>
    public string Reason => _error.Message;
}
