using System.Numerics;
using DiscreteBeamforming.Tool.Arrays;
using DiscreteBeamforming.Tool.Output;

namespace DiscreteBeamforming.Tool.Steering;

/// <summary>Directions that every beam must keep quiet.</summary>
/// <param name="Directions">Their angles.</param>
/// <param name="DepthDb">How far each must lie below the best that the beam could be without nulls.</param>
/// <param name="Effort">The rounds of search, if the user gave them.</param>
internal sealed record Nulls((double First, double Second)[] Directions, double DepthDb, int? Effort);

/// <summary>All that decides a codebook.</summary>
internal sealed record CodebookPlan(Hardware Hardware, Scene Scene, Directions Directions, Nulls? Nulls, bool Single)
{
    /// <summary>The columns that a <see cref="BeamBlock"/> fills.</summary>
    public Figure[] Figures { get; } =
    [
        new($"{Directions.Names.First}_deg", "G15", InComments: true),
        new($"{Directions.Names.Second}_deg", "G15", InComments: true),
        Figure.Magnitude,
        Figure.GainDb,
        .. Nulls is null ? [] : (Figure[])[Figure.Decibels("bound_db"), Figure.Decibels("null_db"), new("meets_nulls", "F0", InComments: true)],
    ];

    /// <summary>The solver's channel toward each null.</summary>
    public Complex[][] NullChannels { get; } = Array.ConvertAll(Nulls?.Directions ?? [], angles =>
    {
        var channel = new Complex[Hardware.N];
        Scene.Steer(Directions.Toward(angles), channel);
        return Hardware.ForSolver(channel, new Complex[Hardware.Solver.N]).ToArray();
    });
}
