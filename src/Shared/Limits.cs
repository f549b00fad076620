namespace DiscreteBeamforming.Shared;

/// <summary>The sizes past which a spec is refused.</summary>
internal static class Limits
{
    public const int MaxElements = 1 << 20;

    /// <summary>A state is one byte.</summary>
    public const int MaxStates = 256;

    /// <summary>The most hull edges, K, that one solve walks. A symmetric array walks one for each element.</summary>
    public const int MaxEdges = 1 << 24;

    /// <summary>A C thread on musl has 128 KiB of stack in all.</summary>
    public const int DefaultMaxStackBytes = 32 * 1024;

    /// <summary>The range of an alphabet's largest magnitude, ±240 dB, in which no product with a channel overflows.</summary>
    public const double MinPeakMagnitude = 1e-12;

    /// <inheritdoc cref="MinPeakMagnitude"/>
    public const double MaxPeakMagnitude = 1e12;
}
