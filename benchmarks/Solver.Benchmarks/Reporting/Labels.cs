using DiscreteBeamforming.Checks;

namespace DiscreteBeamforming.Benchmarks;

/// <summary>What the tables call the cases.</summary>
internal static class Labels
{
    public static string Of(Case item) => string.Join(", ", new[]
    {
        Of(item.Work),
        Of(item.Subject),
        item.AtRunTime ? "run-time" : null,
        item.InDouble ? "double" : null,
        item.Input == Input.Rayleigh ? null : item.Input.ToString(),
        item.Direct == Direct.None ? null : $"{item.Direct.ToString().ToLowerInvariant()} direct path",
    }.OfType<string>());

    public static string Of(Work work) => work switch
    {
        Work.SolveIq => "`Solve` of 16-bit I/Q",
        Work.WholeJob => "Direction to bytes",
        Work.Loop => "A loop of `Solve`",
        Work.Batch => "`SolveBatch`",
        Work.ParallelBatch => "`SolveBatchParallel`",
        Work.Textbook => "Textbook exact method",
        Work.RoundByAngle => "Rounding by `MathF.Atan2`",
        Work.RoundBySigns => "Rounding by vector signs and compares",
        Work.Floor => "One pass over the channel",
        Work.SolveWithGains => "`Solve` with gains",
        Work.SolveByInterface => "`IBeamformer.Solve`",
        _ => $"`{work}`",
    };

    public static string Of(Subject subject) => subject switch
    {
        Subject.Bits1 => "1 bit",
        Subject.Bits2 => "2 bits",
        Subject.Bits3 => "3 bits",
        Subject.Bits6 => "6 bits",
        Subject.Levels3 => "3 levels",
        Subject.Gray => "Gray codes",
        Subject.WithOff => "4 phases and off",
        Subject.OneStuck => "one stuck element",
        Subject.Cell => "92° cell",
        Subject.Uneven => "4 uneven states",
        Subject.Lossy => "12 uneven states",
        Subject.Varactor => "varactor",
        Subject.OwnTwo => "2 states per element",
        Subject.OwnFour => "4 states per element",
        Subject.OwnSixteen => "16 states per element",
        Subject.Square => "square array",
        Subject.TiltedSquare => "tilted square array",
        Subject.Line => "linear array",
        _ => "any positions",
    };
}
