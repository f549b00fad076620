namespace DiscreteBeamforming.Estimation;

/// <summary>What a search first takes the steady part of the power to be.</summary>
internal enum SearchStart
{
    /// <summary>The direct path.</summary>
    DirectPath,

    /// <summary>One element that is stronger than all the others together, as the largest of unequal groups can be.</summary>
    DominantElement,

    /// <summary>Chance. Strong random guesses lead to more kinds of solution, but less often to the best.</summary>
    Scattered,
}

/// <summary>How one <see cref="PhaseSearch"/> goes about it.</summary>
/// <param name="Start">Where it starts.</param>
/// <param name="Trust">A reading counts as at most this many times √v from its guess, so that a wild one does little harm.</param>
internal readonly record struct SearchStyle(SearchStart Start, float Trust);
