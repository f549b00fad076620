using System.Numerics;
using static System.FormattableString;

namespace DiscreteBeamforming.Checks;

/// <summary>Quick checks that estimation and grouping work in every build. Their own test project goes deeper.</summary>
internal static class EstimationChecks
{
    /// <summary>The states solved from readings without noise come within 0.01 dB of the true channel's optimum.</summary>
    public static void ReadingsGiveTheOptimum(Subject subject, bool fromPower)
    {
        var random = new Random(1);
        (Complex[] channel, Complex direct) = (HardInputs.Channel(Input.Rayleigh, subject.N, 4, random), new(1, -2));
        byte[] states = new byte[subject.N];
        var estimator = new ChannelEstimator(subject.Solver, seed: 1);
        for (int reading = 0; reading < 8 * subject.N; reading++)
        {
            estimator.NextProbe(states);
            Complex sum = direct + Oracle.Sum(subject.Alphabets, states, channel);
            if (fromPower)
            {
                estimator.AddPower(states, 20 * Math.Log10(sum.Magnitude));
            }
            else
            {
                estimator.AddSum(states, sum);
            }
        }

        ChannelEstimate fit = estimator.Fit();
        subject.Solver.Solve(fit.Channel, states, fit.Direct);

        double best = direct.Magnitude + Oracle.BestGain(Oracle.Candidates(subject.Alphabets, channel), direct);
        double lossDb = 20 * Math.Log10(best / (direct + Oracle.Sum(subject.Alphabets, states, channel)).Magnitude);
        Contract.Require(lossDb < 0.01, Invariant($"{subject.Name}: the states from {(fromPower ? "powers" : "sums")} lose {lossDb:G3} dB."));
    }

    /// <summary>Four groups of four elements reach what exhaustive search over the groups reaches.</summary>
    public static void GroupsReachTheirOptimum()
    {
        Subject subject = GeneratedSolvers.Named(nameof(UnevenN16));
        Complex[] channel = HardInputs.Channel(Input.Rayleigh, 16, 4, new Random(1)), combined = new Complex[4];
        var groups = new ElementGroups(subject.Solver, [.. Enumerable.Range(0, 16).Select(element => element % 4)]);
        byte[] groupStates = new byte[4], states = new byte[16];

        groups.Combine(channel, combined);
        groups.Solve(combined, groupStates);
        groups.Expand(groupStates, states);

        double best = Enumerable.Range(0, 256).Max(choice => Oracle.Sum(subject.Alphabets, [.. states.Select((_, n) => (byte)((choice >> (2 * (n % 4))) & 3))], channel).Magnitude);
        double reached = Oracle.Sum(subject.Alphabets, states, channel).Magnitude;
        Contract.Require(Math.Abs(reached - best) < 1e-12 * best, Invariant($"The groups reach {reached}, but their optimum is {best}."));
    }
}
