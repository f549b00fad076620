using System.Numerics;
using static DiscreteBeamforming.Checks.HardInputs;

namespace DiscreteBeamforming.Checks;

/// <summary>Kinds of gain for each element.</summary>
public enum Feed
{
    Equal,
    OnAxes,
    Measured,
    HalfDead,
    OneAlive,
    WidelyDiffering,
    AtTheLimits,
}

internal static class Feeds
{
    /// <summary>The first element is never dead, since it may be the only one with a choice.</summary>
    public static Complex[] Gains(Feed feed, int n, Random random)
    {
        Complex common = (random.Next(2) == 0 ? 0.5 : LogUniform(1e-29, 1e11, random)) * Unit(Phase(random));
        return [.. Enumerable.Range(0, n).Select(element => feed switch
        {
            Feed.Equal => common,
            Feed.OnAxes => random.Pick([1, -1, Complex.ImaginaryOne, -Complex.ImaginaryOne]),
            Feed.HalfDead when element > 0 && random.Next(2) == 0 => 0,
            Feed.OneAlive when element > 0 => 0,
            Feed.WidelyDiffering => LogUniform(1e-6, 1e3, random) * Unit(Phase(random)),
            Feed.AtTheLimits => random.Pick([1.001e-30, 1.001e-30, 1e-9, 0.999e12]) * Unit(Phase(random)),
            _ => common * (0.5 + random.NextDouble()) * Unit(Phase(random)),
        })];
    }
}
