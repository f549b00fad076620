using System.Numerics;

namespace DiscreteBeamforming.Estimation;

/// <summary>The readings so far, and the states of each.</summary>
internal sealed class ReadingLog
{
    public List<byte[]> States { get; } = [];

    /// <summary>Complex sums, or powers in decibels as the real part.</summary>
    public List<Complex> Values { get; } = [];

    public bool HasPhase { get; set; }

    public int Count => States.Count;
}
