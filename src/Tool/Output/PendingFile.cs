using System.Runtime.InteropServices;

namespace DiscreteBeamforming.Tool.Output;

/// <summary>A file that is written beside its place under another name, and moved there only when it is whole.</summary>
internal sealed class PendingFile : IDisposable
{
    private readonly Lock _gate = new();
    private readonly string _target;
    private readonly PosixSignalRegistration[] _signals = [];

    /// <summary>The temporary file, for as long as it is there.</summary>
    private string? _temporary;

    /// <exception cref="IOException">The file cannot be written.</exception>
    public PendingFile(string path)
    {
        _target = Resolve(path);
        string folder = Path.GetDirectoryName(_target) ?? _target;
        if (Directory.Exists(_target) || !Directory.Exists(folder))
        {
            throw new IOException(Directory.Exists(_target) ? $"'{path}' is a folder, not a file." : $"'{path}' cannot be written, because its folder does not exist.");
        }

        // Opening the old file changes nothing, and shows whether it may be written. A device or a pipe must be written to, not replaced.
        FileStream? old = File.Exists(path) ? new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0) : null;
        if (old is not null && (!old.CanSeek || IsDevice(path) || IsDevice(_target)))
        {
            Stream = old;
            return;
        }

        old?.Dispose();

        // After these handlers the signal ends the process, as it would without them.
        _signals = Array.ConvertAll([PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP, PosixSignal.SIGQUIT], signal => PosixSignalRegistration.Create(signal, _ => Discard()));
        lock (_gate)
        {
            string temporary = Path.Combine(folder, $".beamform-{Guid.NewGuid():N}.tmp");
            try
            {
                Stream = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write, FileShare.Delete, bufferSize: 0);
            }
            catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
            {
                Array.ForEach(_signals, signal => signal.Dispose());
                throw new IOException($"'{path}' cannot be written: {exception.Message.Replace(temporary, folder, StringComparison.Ordinal)}", exception);
            }

            _temporary = temporary;
            if (old is not null && !OperatingSystem.IsWindows())
            {
                File.SetUnixFileMode(temporary, File.GetUnixFileMode(_target));
            }
        }
    }

    public Stream Stream { get; }

    public static bool IsSameFile(string path, string other) =>
        !IsDevice(path) && string.Equals(Resolve(path), Resolve(other), OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);

    /// <summary>Puts the file in its place.</summary>
    public void Commit()
    {
        lock (_gate)
        {
            Stream.Dispose();
            if (_temporary is not null)
            {
                File.Move(_temporary, _target, overwrite: true);
                _temporary = null;
            }
        }
    }

    public void Dispose()
    {
        Stream.Dispose();
        Discard();
        Array.ForEach(_signals, signal => signal.Dispose());
    }

    private static bool IsDevice(string path) => path.StartsWith("/dev/", StringComparison.Ordinal) && !path.StartsWith("/dev/shm/", StringComparison.Ordinal);

    /// <summary>A link stays a link, and the file that it leads to is replaced.</summary>
    private static string Resolve(string path) => new FileInfo(path) is { LinkTarget: not null } link ? link.ResolveLinkTarget(returnFinalTarget: true)!.FullName : Path.GetFullPath(path);

    private void Discard()
    {
        lock (_gate)
        {
            if (_temporary is not null)
            {
                File.Delete(_temporary);
                _temporary = null;
            }
        }
    }
}
