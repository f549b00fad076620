namespace DiscreteBeamforming.Checks;

/// <summary>A buffer between guard bytes. Unlike <see cref="GuardedMemory"/> it lies at any alignment and costs no system call, but it sees only writes.</summary>
internal sealed class FencedBuffer
{
    private const byte Fence = 0xC3;
    private const int FenceBytes = 512;

    private readonly byte[] _bytes;
    private readonly int _start;
    private readonly int _length;

    public FencedBuffer(int length, Random random)
    {
        (_start, _length) = (FenceBytes + random.Next(64), length);
        _bytes = new byte[_start + length + FenceBytes];
        Array.Fill(_bytes, Fence);

        // All ones is NaN as a float and far out of range as an index or a state, should a kernel trust what it has not written.
        Span.Fill(0xFF);
    }

    public Span<byte> Span => _bytes.AsSpan(_start, _length);

    public bool IsIntact => !_bytes.AsSpan(0, _start).ContainsAnyExcept(Fence) && !_bytes.AsSpan(_start + _length).ContainsAnyExcept(Fence);
}
