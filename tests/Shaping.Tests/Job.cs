using System.Numerics;

namespace DiscreteBeamforming.Tests;

public enum Aim
{
    Total,
    Weakest,
    Smallest,
}

/// <summary>A beam, or a limit if it has a power.</summary>
internal sealed record Link(Complex[] Channel, Complex Direct = default, double MaxPowerDb = double.NaN);

/// <summary>A problem for the shaper, with an exhaustive search that shares no code with it.</summary>
internal sealed record Job(IBeamformer Solver, Aim Aim, Link[] Beams, Link[] Limits)
{
    public static ShapedBeam Run(BeamShaper shaper, Aim aim, Span<byte> states, IProgress<double>? progress = null, CancellationToken cancellation = default) => aim switch
    {
        Aim.Total => shaper.MaximizeTotal(states, progress, cancellation),
        Aim.Weakest => shaper.MaximizeWeakest(states, progress, cancellation),
        _ => shaper.MinimizeTotal(states, progress, cancellation),
    };

    public BeamShaper Shaper()
    {
        var shaper = new BeamShaper(Solver);
        Array.ForEach(Beams, beam => shaper.AddBeam(beam.Channel, beam.Direct));
        Array.ForEach(Limits, limit => shaper.AddLimit(limit.Channel, limit.MaxPowerDb, limit.Direct));
        return shaper;
    }

    /// <summary>Runs the shaper, and checks that it reports what a user finds with <c>Evaluate</c> on the states that it wrote.</summary>
    public ShapedBeam Shape(bool enumerate = true, int effort = 16)
    {
        BeamShaper shaper = Shaper();
        (shaper.Effort, shaper.MaxEnumerated) = (effort, enumerate ? shaper.MaxEnumerated : 0);
        byte[] states = new byte[Solver.N];
        ShapedBeam result = Run(shaper, Aim, states);

        double[] powersDb = Array.ConvertAll(Beams, beam => Solver.Evaluate(beam.Channel, states, beam.Direct).PowerDb);
        double top = powersDb.Max();
        double expected = Aim == Aim.Weakest || double.IsInfinity(top) ? powersDb.Min() : top + (10 * Math.Log10(powersDb.Sum(power => Math.Pow(10, (power - top) / 10))));
        Assert.Equal(expected, result.PowerDb, 1e-9);
        double[] excessesDb = Array.ConvertAll(Limits, limit => Solver.Evaluate(limit.Channel, states, limit.Direct).PowerDb - limit.MaxPowerDb);
        Assert.Equal(excessesDb.All(excess => excess <= 0), result.MeetsLimits);
        Assert.Equal(excessesDb.DefaultIfEmpty(double.NegativeInfinity).Max(), result.ExcessDb);
        Assert.False(double.IsNaN(result.BoundDb));
        Assert.False(result.MeetsLimits && Beats(result.PowerDb, result.BoundDb), $"The states written, at {result.PowerDb:R}, beat the bound {result.BoundDb:R}.");
        return result;
    }

    public bool Beats(double powerDb, double otherDb) => Aim == Aim.Smallest ? powerDb < otherDb : powerDb > otherDb;

    /// <summary>The best power within the limits, if any states are, and the least worst excess of all states.</summary>
    public (double? BestDb, double LeastExcessDb) Exhaust()
    {
        Complex[][] alphabets = [.. Enumerable.Range(0, Solver.N).Select(n => Enumerable.Range(0, Solver.StateCount(n)).Select(state => Solver.Weight(n, state)).ToArray())];
        int[] states = new int[Solver.N];
        (double? best, double leastExcess) = (null, double.PositiveInfinity);
        do
        {
            double excess = double.NegativeInfinity;
            foreach (Link limit in Limits)
            {
                excess = Math.Max(excess, (20 * Math.Log10(Amplitude(limit))) - limit.MaxPowerDb);
            }

            leastExcess = Math.Min(leastExcess, excess);
            if (excess <= 0)
            {
                double amplitude = Amplitude(Beams[0]);
                foreach (Link beam in Beams.AsSpan(1))
                {
                    amplitude = Aim == Aim.Weakest ? Math.Min(amplitude, Amplitude(beam)) : Complex.Abs(new(amplitude, Amplitude(beam)));
                }

                best = best is null || Beats(amplitude, best.Value) ? amplitude : best;
            }
        }
        while (Advance(states, alphabets));

        return (best is null ? null : 20 * Math.Log10(best.Value), leastExcess);

        double Amplitude(Link link)
        {
            Complex sum = Complex.Zero;
            for (int n = 0; n < states.Length; n++)
            {
                sum += alphabets[n][states[n]] * link.Channel[n];
            }

            return (sum + link.Direct).Magnitude;
        }
    }

    /// <summary>|direct| + Σ |h|·max|w|, which rounding errors are a share of.</summary>
    public double Reach(Link link) =>
        link.Direct.Magnitude + link.Channel.Select((h, n) => h.Magnitude * Enumerable.Range(0, Solver.StateCount(n)).Max(state => Solver.Weight(n, state).Magnitude)).Sum();

    private static bool Advance(int[] states, Complex[][] alphabets)
    {
        for (int n = 0; n < states.Length; n++)
        {
            if (++states[n] < alphabets[n].Length)
            {
                return true;
            }

            states[n] = 0;
        }

        return false;
    }
}
