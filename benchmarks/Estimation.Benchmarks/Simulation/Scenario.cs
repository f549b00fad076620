using System.Numerics;

namespace DiscreteBeamforming.Benchmarks;

/// <summary>An array, a kind of channel and a meter. By default the channel is Rayleigh, and the meter is off by 0.5 dB rms and shows whole decibels.</summary>
/// <param name="Solver">The array as it is declared.</param>
/// <param name="Direct">The direct path's magnitude, as a share of ‖h‖.</param>
internal sealed record Scenario(IBeamformer Solver, double Direct)
{
    /// <summary>A measured two-state cell.</summary>
    public static readonly Alphabet RealCell = Alphabet.FromPolarDb([0, -92], [-1.9, -3.2]);

    /// <summary>The channel of each trial, in place of a Rayleigh one.</summary>
    public Func<int, Complex[]>? Channel { get; init; }

    /// <summary>The meter's rms error. At 0 it is exact, and shows every digit.</summary>
    public double NoiseDb { get; init; } = 0.5;

    /// <summary>What the meter shows for a power of ‖h‖².</summary>
    public double OffsetDb { get; init; } = -60;

    /// <summary>The lowest level that the meter shows, against ‖h‖².</summary>
    public double FloorDb { get; init; } = -300;

    /// <summary>The share of the readings that are off by up to 15 dB.</summary>
    public double WildShare { get; init; }

    /// <summary>The rms by which each state of each element is off its declared weight.</summary>
    public (double Degrees, double Db) WeightError { get; init; }

    /// <summary>The rms angle by which each path turns, at its own steady rate, from the first reading to the last.</summary>
    public double DriftDegrees { get; init; }

    /// <summary>How far the meter's level rises from the first reading to the last.</summary>
    public double DriftDb { get; init; }

    public static Scenario Uniform(int n, int bits, double direct) => new(new Beamformer(n, Alphabet.Uniform(1 << bits)), direct);
}
