namespace DiscreteBeamforming;

/// <summary>The order in which codes are packed into bytes.</summary>
public enum BitOrder
{
    /// <summary>The first code starts at bit 7 of the first byte, with its highest bit.</summary>
    MostSignificantFirst,

    /// <summary>The first code starts at bit 0 of the first byte, with its lowest bit.</summary>
    LeastSignificantFirst,
}
