using System.Runtime.InteropServices;

namespace DiscreteBeamforming.Checks;

/// <summary>Memory between two pages that fault on any access, on Linux and macOS. A kernel that overruns a span here ends the process.</summary>
internal sealed unsafe partial class GuardedMemory : IDisposable
{
    private const int NoAccess = 0;
    private const int ReadAndWrite = 3;

    private readonly nuint _page = (nuint)Environment.SystemPageSize;
    private readonly nuint _bytes;
    private readonly byte* _start;

    public GuardedMemory(int bytes)
    {
        _bytes = ((nuint)bytes + _page) / _page * _page;
        _start = (byte*)NativeMemory.AlignedAlloc(_bytes + (2 * _page), _page) + _page;

        // All ones is NaN as a float and far out of range as an index, should a kernel trust what it has not written.
        NativeMemory.Fill(_start, _bytes, 0xFF);
        Guard(NoAccess);
    }

    public static bool IsSupported => !OperatingSystem.IsWindows();

    /// <summary>A span that touches the page after it, or the page before it.</summary>
    public Span<T> Span<T>(int length, bool atEnd)
        where T : unmanaged => new(atEnd ? _start + _bytes - (length * sizeof(T)) : _start, length);

    public void Dispose()
    {
        Guard(ReadAndWrite);
        NativeMemory.AlignedFree(_start - _page);
    }

    [LibraryImport("libc", EntryPoint = "mprotect")]
    private static partial int Protect(void* address, nuint bytes, int access);

    private void Guard(int access) => Contract.Require(Protect(_start - _page, _page, access) == 0 && Protect(_start + _bytes, _page, access) == 0, "mprotect failed.");
}
