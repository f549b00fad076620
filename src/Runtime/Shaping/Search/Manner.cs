namespace DiscreteBeamforming.Shaping;

/// <summary>How a walk treats the limits. Neither way suits every problem, so the rounds try both.</summary>
internal enum Manner
{
    /// <summary>Presses until the limits are kept. It suits limits that are wide beside one move, such as a side-lobe mask.</summary>
    Strict,

    /// <summary>
    /// Stays within about a move of the limits, and now and then moves at random. It suits nulls, which are met by a lucky neighbour:
    /// a walk that presses harder only trades pairs of moves that cancel, and sees the same few sums again and again.
    /// </summary>
    Roaming,
}
