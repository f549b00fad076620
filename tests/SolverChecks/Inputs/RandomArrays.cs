using System.Numerics;
using static DiscreteBeamforming.Checks.HardInputs;

namespace DiscreteBeamforming.Checks;

/// <summary>How the alphabets of an array's elements relate.</summary>
public enum Sharing
{
    /// <summary>One for all.</summary>
    Shared,

    /// <summary>One for all but a few elements, which are stuck or dead.</summary>
    Faulty,

    /// <summary>Runs of unrelated ones.</summary>
    Runs,

    /// <summary>One shape, turned and rounded anew for each element.</summary>
    Turned,

    /// <summary>One shape, with noise of each element's own.</summary>
    Measured,

    /// <summary>An unrelated one for each element, of any size and strength.</summary>
    Unrelated,
}

/// <summary>The alphabets of whole arrays, drawn at random.</summary>
internal static class RandomArrays
{
    /// <summary>Past this many states in all, an array's elements take alphabets that earlier ones have, which keeps it quick to build.</summary>
    private const int MostDistinctStates = 4096;

    public static Complex[][] Of(int n, Hardware kind, int states, Sharing sharing, Random random)
    {
        Complex[] shape = HardAlphabets.Shape(kind, states, random);
        Func<Complex, Complex> rounding = HardAlphabets.Rounding(random);
        double noise = LogUniform(1e-9, 0.1, random), spread = random.Pick([1, 1, 100, 1e9]), strength = random.Next(8) == 0 ? LogUniform(1e-5, 1e5, random) : 1;
        Complex[] Scaled(Complex[] weights, double factor) => Array.ConvertAll(weights, weight => weight * factor);
        Complex[] Unrelated() => Scaled(
            HardAlphabets.Saved(HardAlphabets.Shape(random.Pick<Hardware>(), HardAlphabets.StateCount(states, random), random), rounding, random),
            Math.Pow(spread, random.NextDouble() - 0.5));

        Complex[] first = Scaled(HardAlphabets.Saved(shape, rounding, random), strength);
        Complex[][] alphabets = Shapes.Repeat(n, first);
        int longestRun = sharing == Sharing.Runs ? random.Pick([3, 40, n]) : 1;
        for (int element = 1, distinct = 0; element < n && sharing != Sharing.Shared;)
        {
            Complex[] weights = sharing switch
            {
                Sharing.Faulty => random.Next(Math.Min(n, 50)) > 1 ? first : [random.Next(2) * random.Pick<Complex>(first)],
                _ when distinct > MostDistinctStates => alphabets[random.Next(element)],
                Sharing.Turned => Scaled(HardAlphabets.Saved(shape, rounding, random), strength),
                Sharing.Measured => Array.ConvertAll(first, weight => strength * rounding((weight / strength) + (noise * Gaussian(random)))),
                _ => Unrelated(),
            };

            // A largest magnitude below 1e-12 is past the limit, unless it is 0.
            int run = Math.Min(n - element, 1 + random.Next(longestRun));
            Array.Fill(alphabets, weights is [{ Magnitude: < 1e-11 }] ? [0] : weights, element, run);
            (element, distinct) = (element + run, distinct + weights.Length);
        }

        return alphabets;
    }

    /// <summary>An array of any kind, of clean alphabets or hard ones, with gains or without, on a run-time solver.</summary>
    public static Subject Any(int mostElements, Random random)
    {
        // Methods switch near powers of two.
        int n = Math.Clamp(random.Next(4) == 0 ? (1 << random.Next(int.Log2(mostElements) + 1)) + random.Next(-1, 2) : (int)LogUniform(1, mostElements + 1, random), 1, mostElements);
        int states = HardAlphabets.StateCount(random.Pick([8, 64, 256]), random);
        (Hardware kind, Sharing sharing) = (random.Pick<Hardware>(), random.Next(4) == 0 ? Sharing.Shared : random.Pick<Sharing>());
        (string name, Complex[][] alphabets) = random.Next(8) switch
        {
            0 => ($"{states}-PSK", Shapes.Repeat(n, Shapes.Uniform(states))),
            1 => ("small degenerate alphabets", Shapes.Mixed(n, random)),
            _ => ($"{kind} of {states} states, {sharing}", Of(n, kind, states, sharing, random)),
        };
        Feed feed = random.Pick<Feed>();
        return random.Next(4) == 0 ? Subject.AtRunTime($"{name}, gains {feed}", alphabets, Feeds.Gains(feed, n, random)) : Subject.AtRunTime(name, alphabets);
    }
}
