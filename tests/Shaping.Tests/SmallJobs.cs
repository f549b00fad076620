using System.Globalization;
using System.Numerics;

namespace DiscreteBeamforming.Tests;

public enum Hardship
{
    None,
    DirectPaths,
    StrongDirectPaths,
    EqualChannels,
    ZeroChannels,
    ExtremeScales,
    OneDominantElement,
    ImpossibleLimits,
    ManyBeams,
}

/// <summary>Draws problems that exhaustive search can settle.</summary>
internal static class SmallJobs
{
    /// <summary>How many of each kind a test draws. BEAM_SHAPING_CASES makes a longer run.</summary>
    public static int Cases { get; } = int.Parse(Environment.GetEnvironmentVariable("BEAM_SHAPING_CASES") ?? "24", CultureInfo.InvariantCulture);

    /// <summary>A problem of at most about 1,300 combinations.</summary>
    public static Job Draw(Random random, Aim aim, Hardship hardship)
    {
        IBeamformer solver = DrawSolver(random);
        int beams = hardship == Hardship.ManyBeams ? random.Next(4, 10) : random.Next(1, 4);
        int limits = hardship == Hardship.ImpossibleLimits ? random.Next(1, 4) : random.Next(3);
        Link[] links = [.. Scene.Rayleigh(random, solver.N, beams + limits).Beams.Select(channel => new Link(channel))];
        double common = Math.Pow(10, random.Next(-200, 200));
        for (int k = 0; k < links.Length; k++)
        {
            Link link = links[k];
            links[k] = hardship switch
            {
                Hardship.DirectPaths or Hardship.ImpossibleLimits => link with { Direct = Scene.Gaussian(random) * Math.Pow(10, (1.5 * random.NextDouble()) - 0.5) },
                Hardship.StrongDirectPaths when random.Next(4) > 0 => link with { Direct = Scene.Gaussian(random) * Math.Pow(10, random.Next(2, 9)) },
                Hardship.EqualChannels => random.Next(3) == 0 ? new([.. link.Channel.Select(_ => Complex.One)]) : Scaled(links[0], random.Next(2) == 0 ? 1 : Scene.Gaussian(random)),
                Hardship.ZeroChannels => new(random.Next(3) == 0 ? new Complex[solver.N] : [.. link.Channel.Select(h => h * random.Next(2))], random.Next(2) * Scene.Gaussian(random)),
                Hardship.ExtremeScales => Scaled(link with { Direct = random.Next(2) }, random.Next(3) == 0 ? Math.Pow(10, random.Next(-240, 241)) : common * Math.Pow(10, random.Next(-3, 3))),
                Hardship.OneDominantElement => new([.. link.Channel.Select((h, n) => n == k % 2 ? h * 1e8 : h)]),
                Hardship.ManyBeams when k > 1 && beams % 2 == 0 => new([.. links[k - 1].Channel.Zip(link.Channel, (before, h) => before + (0.1 * h))], links[k - 1].Direct + 0.1),
                _ => link,
            };
        }

        // Limits lie just over what one set of states gives, so that they bind and can be met together, or far under it.
        byte[] states = [.. Enumerable.Range(0, solver.N).Select(n => (byte)random.Next(solver.StateCount(n)))];
        var job = new Job(solver, aim, links[..beams], []);
        double LimitDb(Link link)
        {
            double reach = job.Reach(link);
            double amplitude = solver.Evaluate(link.Channel, states, link.Direct).Magnitude + (reach * 1e-9) + (job.Reach(link with { Direct = 0 }) * 0.02 * random.NextDouble());
            return (reach == 0 ? 0 : 20 * Math.Log10(amplitude)) - (hardship == Hardship.ImpossibleLimits ? 30 * random.NextDouble() : 0);
        }

        return job with { Limits = Array.ConvertAll(links[beams..], link => link with { MaxPowerDb = LimitDb(link) }) };
    }

    private static Link Scaled(Link link, Complex factor) => new([.. link.Channel.Select(h => h * factor)], link.Direct * factor);

    private static Alphabet Uneven(Random random, int count) => Alphabet.FromWeights([.. Enumerable.Range(0, count).Select(_ => Scene.Gaussian(random))]);

    private static IBeamformer DrawSolver(Random random) => random.Next(11) switch
    {
        0 => new Beamformer(random.Next(1, 6), Alphabet.Uniform(4)),
        1 => new Beamformer(random.Next(2, 11), Alphabet.Uniform(2)),
        2 => new Beamformer(9, Alphabet.FromPolarDb([0, -92], [-1.9, -3.2])),
        3 => new Beamformer(5, Uneven(random, 4)),
        4 => new Beamformer([Uneven(random, 6), .. Enumerable.Range(0, 4).Select(_ => Uneven(random, random.Next(1, 5)))]),
        5 => new Beamformer(6, Alphabet.Uniform(2).WithOff()),
        6 => new Beamformer(2, Uneven(random, 30)),
        7 => new Beamformer(6, Alphabet.Uniform(3)).WithGains([0, .. Enumerable.Range(0, 5).Select(_ => Scene.Gaussian(random))]),
        8 => new Beamformer(3, Alphabet.FromPolarDb([.. Enumerable.Repeat(20.0, 10)], [.. Enumerable.Range(0, 10).Select(step => -1.5 * step)])),
        9 => new ElementGroups(new Beamformer(9, Uneven(random, 4)), [0, 1, 2, 3, 4, 0, 1, 2, 0]),
        _ => Five.AsBeamformer(),
    };
}

[BeamformerSpec(N = 5, Bits = 2)]
internal sealed partial class Five;
