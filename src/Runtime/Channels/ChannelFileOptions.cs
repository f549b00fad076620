using System.Text;

namespace DiscreteBeamforming.Channels;

/// <summary>Settles what a channel file leaves open.</summary>
public sealed class ChannelFileOptions
{
    /// <summary>The number of label columns that come first, where no header names the elements.</summary>
    public int? LabelCount { get; init; }

    /// <summary>Whether an element whose cells are empty has the channel 0. Otherwise its row is bad.</summary>
    public bool EmptyIsDead { get; init; }

    /// <summary>The unit of the phase columns whose headings give none.</summary>
    public PhaseUnit? PhaseUnit { get; init; }

    /// <summary>The code page. Unless given, it is UTF-8 or UTF-16, and Windows-1252 for any bytes that are neither.</summary>
    public Encoding? Encoding { get; init; }
}

/// <summary>The unit of a phase.</summary>
public enum PhaseUnit
{
    /// <summary>A turn is 360.</summary>
    Degrees,

    /// <summary>A turn is 2π.</summary>
    Radians,
}
