using DiscreteBeamforming.Tool.Arrays;

namespace DiscreteBeamforming.Tool.Output;

/// <summary>A column of numbers in a table of beams.</summary>
/// <param name="Name">Its heading.</param>
/// <param name="Format">How its numbers are written.</param>
/// <param name="InComments">Whether it says which beam a row is, or how good, and so stands beside the row in C and C#.</param>
internal sealed record Figure(string Name, string Format, bool InComments = false)
{
    public static Figure Magnitude { get; } = new("magnitude", "G15");

    public static Figure GainDb { get; } = Decibels("gain_db");

    public static Figure Decibels(string name) => new(name, "F6");
}

/// <summary>The columns of a result. Each row has its labels, its figures and its states, in that order.</summary>
/// <param name="Hardware">The array that the states are for.</param>
/// <param name="Figures">The columns of numbers.</param>
internal sealed record BeamTable(Hardware Hardware, Figure[] Figures)
{
    /// <summary>The headings of the user's own columns.</summary>
    public IReadOnlyList<string> LabelNames { get; init; } = [];

    /// <summary>The number of rows, if it is known before they are written.</summary>
    public long? Count { get; init; }

    /// <summary>The command line that describes the array, for a file that the tool will read again.</summary>
    public string? Command { get; init; }

    /// <summary>The channel of a table's only row.</summary>
    public ChannelEstimate? Fit { get; init; }
}
