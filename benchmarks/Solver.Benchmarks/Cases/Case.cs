using DiscreteBeamforming.Checks;

namespace DiscreteBeamforming.Benchmarks;

/// <summary>The call that is timed.</summary>
internal enum Work
{
    Solve,
    SolveIq,
    Pack,

    /// <summary>A direction's channel, its states, and their bytes.</summary>
    WholeJob,

    /// <summary>A batch, by one call of Solve for each channel.</summary>
    Loop,
    Batch,
    ParallelBatch,
    FarField,
    NearField,
    Reflection,
    Pattern,
    Textbook,
    RoundByAngle,
    RoundBySigns,
    Floor,
    SolveWithGains,
    SolveByInterface,
}

/// <summary>The alphabets of a solver, or the layout of an array.</summary>
internal enum Subject
{
    Bits1,
    Bits2,
    Bits3,
    Bits6,
    Levels3,

    /// <summary>Two bits with Gray codes.</summary>
    Gray,

    /// <summary>Two bits and an off state.</summary>
    WithOff,

    /// <summary>Two bits, with one element stuck in one state.</summary>
    OneStuck,

    /// <summary>A real 1-bit cell, whose states are 92° apart.</summary>
    Cell,

    /// <summary>Four uneven states that all elements share.</summary>
    Uneven,

    /// <summary>Twelve uneven states that all elements share.</summary>
    Lossy,

    /// <summary>The 44 measured states of a varactor, of which 30 are on the hull.</summary>
    Varactor,

    /// <summary>Two measured states for each element.</summary>
    OwnTwo,

    /// <summary>Four measured states for each element.</summary>
    OwnFour,

    /// <summary>Sixteen measured states for each element.</summary>
    OwnSixteen,
    Square,
    TiltedSquare,
    Line,
    Scattered,
}

/// <summary>The direct path beside a channel.</summary>
internal enum Direct
{
    None,

    /// <summary>As strong as the channel's random sum, and another in each call.</summary>
    Comparable,
    Weak,
    Strong,
}

/// <summary>One thing to time.</summary>
internal sealed record Case(Work Work, Subject Subject, int N = 0, bool AtRunTime = false, bool InDouble = false, Input Input = Input.Rayleigh, Direct Direct = Direct.None)
{
    /// <summary>The channels in one call: for the parallel batch, enough that starting the workers is a small part.</summary>
    public int ChannelsInCall => Work switch { Work.Loop or Work.Batch => 1 << 12, Work.ParallelBatch => 1 << 16, _ => 1 };

    public override string ToString() => FormattableString.Invariant(
        $"{Work} {Subject} N={N}{(AtRunTime ? " run-time" : "")}{(InDouble ? " double" : "")}{(Input == Input.Rayleigh ? "" : $" {Input}")}{(Direct == Direct.None ? "" : $" direct={Direct}")}");
}
