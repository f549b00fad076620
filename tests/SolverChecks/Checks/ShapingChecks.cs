using System.Numerics;
using static System.FormattableString;

namespace DiscreteBeamforming.Checks;

/// <summary>A quick check that shaping works in every build. Its own test project goes deeper.</summary>
internal static class ShapingChecks
{
    /// <summary>Two beams and one limit on eight elements of two bits, against exhaustive search. The shaper may enumerate too, or be made to search.</summary>
    public static void AgreeWithExhaustiveSearch(bool mayEnumerate)
    {
        const double LimitDb = -6;
        Subject subject = GeneratedSolvers.Named(nameof(Bits2N8));
        var random = new Random(1);
        Complex[][] channels = [.. Enumerable.Range(0, 3).Select(_ => HardInputs.Channel(Input.Rayleigh, subject.N, 4, random))];
        Complex[][] sums = Array.ConvertAll(channels, channel => Oracle.AllSums(subject.Alphabets, channel));
        var shaper = new BeamShaper(subject.Solver);
        shaper.MaxEnumerated = mayEnumerate ? shaper.MaxEnumerated : 0;
        shaper.AddBeam(channels[0]);
        shaper.AddBeam(channels[1]);
        shaper.AddLimit(channels[2], LimitDb);
        byte[] states = new byte[subject.N];

        Check("total", shaper.MaximizeTotal(states), (a, b) => a + b);
        Check("weakest", shaper.MaximizeWeakest(states), Math.Min);

        void Check(string goal, ShapedBeam result, Func<double, double, double> combine)
        {
            double[] powers = Array.ConvertAll(channels, channel => Oracle.Square(Oracle.Sum(subject.Alphabets, states, channel)));
            double reached = Db(combine(powers[0], powers[1]));
            double best = Db(sums[2].Select((sum, k) => Db(Oracle.Square(sum)) <= LimitDb ? combine(Oracle.Square(sums[0][k]), Oracle.Square(sums[1][k])) : 0).Max());
            string what = Invariant($"The {goal} power is {reached} dB and at best {best} dB, but the shaper says {result}");

            Contract.Require(result.MeetsLimits && Db(powers[2]) <= LimitDb, $"{what}: the limit is not met.");
            Contract.Require(Math.Abs(result.PowerDb - reached) < 1e-9 && result.BoundDb >= best - 1e-9, $"{what}: its power or its bound is false.");
            Contract.Require(best - reached < (mayEnumerate ? 1e-9 : 0.5), $"{what}: it falls short.");
        }
    }

    private static double Db(double power) => 10 * Math.Log10(power);
}
