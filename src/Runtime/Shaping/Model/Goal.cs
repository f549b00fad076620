namespace DiscreteBeamforming.Shaping;

/// <summary>What is wanted of the beams' powers.</summary>
internal enum Goal
{
    LargestTotal,
    LargestWeakest,
    SmallestTotal,
}
