using System.Text;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.Files;

/// <summary>Finds calibration files on disk and hands their text to the readers that the compiler uses too.</summary>
internal static class FilesOnDisk
{
    public static Calibration Read(string path, CalibrationRequest request) =>
        CalibrationReader.Read(Find(path), Load, request, out FileError? error) ?? throw new CalibrationFileException(error!);

    private static string[] Find(string path)
    {
        string pattern = path.Replace('\\', '/');
        int star = pattern.Replace(FilePattern.Number, "*", StringComparison.Ordinal).IndexOf('*', StringComparison.Ordinal);
        if (star < 0 || File.Exists(path))
        {
            return [File.Exists(path) ? path : pattern];
        }

        // The star may be in a folder's name: cal/*V/cell.s1p.
        string folder = pattern[..(pattern.LastIndexOf('/', star) + 1)];
        int slash = pattern.IndexOf('/', star);
        string below = slash < 0 ? "" : pattern[slash..];
        string searched = folder.Length == 0 ? "." : folder;
        IEnumerable<string> entries = Directory.Exists(searched) ? Directory.EnumerateFileSystemEntries(searched) : [];
        string[] matches = FilePattern.Match(pattern, [.. entries.Select(entry => folder + Path.GetFileName(entry) + below).Where(File.Exists)], out FileError? error);
        if (error is not null)
        {
            throw new CalibrationFileException(error);
        }

        return matches.Length > 0 ? matches : throw new FileNotFoundException($"No file matches '{path}' in '{Path.GetFullPath(searched)}'.", path);
    }

    private static string Load(string path)
    {
        using FileStream stream = TextFile.Open(path);
        if (stream.CanSeek && stream.Length > CalibrationReader.MaxFileSize)
        {
            throw new CalibrationFileException(CalibrationReader.TooLarge(path));
        }

        // A pipe has no length, so it is read only until it is past the limit.
        using TextReader reader = TextFile.Decode(stream);
        var text = new StringBuilder();
        char[] buffer = new char[16384];

        // Nothing behind a line that is too long is needed to refuse it.
        for (int count, lineLength = 0; lineLength <= CalibrationReader.MaxLineLength && (count = reader.Read(buffer)) > 0;)
        {
            int lineEnd = buffer.AsSpan(0, count).LastIndexOfAny('\r', '\n');
            lineLength = lineEnd < 0 ? lineLength + count : count - lineEnd - 1;
            if (text.Append(buffer, 0, count).Length > CalibrationReader.MaxFileSize)
            {
                throw new CalibrationFileException(CalibrationReader.TooLarge(path));
            }
        }

        return text.ToString();
    }
}
