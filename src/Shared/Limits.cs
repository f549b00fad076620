namespace DiscreteBeamforming.Shared;

/// <summary>The sizes past which a spec is refused.</summary>
internal static class Limits
{
    /// <summary>Room for a spatial light modulator of 2,048 × 2,048 pixels. Refinement numbers an edge by its element and 8 more bits, in 32.</summary>
    public const int MaxElements = 1 << 22;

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

    /// <summary>The least gain but zero, which a float still holds with all its digits.</summary>
    public const double MinGain = 1e-30;
}
