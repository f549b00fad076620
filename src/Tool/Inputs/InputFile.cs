namespace DiscreteBeamforming.Tool.Inputs;

/// <summary>An input file and what errors call it.</summary>
internal sealed record InputFile(Stream Stream, string Name) : IDisposable
{
    /// <summary>Opens a file even while a spreadsheet has it open.</summary>
    /// <param name="path">The file.</param>
    /// <param name="standardInput">What "-" stands for, where it is allowed.</param>
    public static InputFile Open(string path, Stream? standardInput = null) =>
        path == "-" && standardInput is not null ? new(standardInput, "stdin")
        : path.Length == 0 ? throw new ArgumentException("The name of the file is empty.")
        : Directory.Exists(path) ? throw new IOException($"'{path}' is a folder, not a file.")
        : new(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite), path);

    public void Dispose() => Stream.Dispose();
}
