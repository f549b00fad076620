using System.Numerics;
using static System.FormattableString;

namespace DiscreteBeamforming.Checks;

/// <summary>A check that did not hold.</summary>
internal sealed class CheckFailedException(string message) : Exception(message);

/// <summary>The bounds of one precision: on the shortfall and the sum as a share of S, and on the shortfall as a share of R.</summary>
internal sealed record Contract(string Name, double OfTotal, double OfReach, double LargestScale)
{
    public static Contract Single { get; } = new("ComplexF", 2e-6, 1e-2, 1e30);

    public static Contract Double { get; } = new("Complex", 1e-12, 1e-5, 1e250);

    public static void Require(bool condition, string message)
    {
        if (!condition)
        {
            throw new CheckFailedException(message);
        }
    }

    /// <summary>R = Σ |h|·max|w|.</summary>
    public static double Reach(Subject subject, Complex[] channel)
    {
        double reach = 0, peak = 0;
        for (int n = 0; n < channel.Length; n++)
        {
            peak = n > 0 && subject.Alphabets[n] == subject.Alphabets[n - 1] ? peak : subject.Alphabets[n].Max(weight => weight.Magnitude);
            reach += channel[n].Magnitude * peak;
        }

        return reach;
    }

    /// <summary>Solves in this precision and checks the answer.</summary>
    public void Check(Subject subject, Complex[] channel, Complex direct, string what)
    {
        byte[] states = new byte[subject.N];
        if (this == Double)
        {
            Verify(subject, channel, direct, states, subject.Double.Solve(channel, states, direct), what);
            return;
        }

        ComplexF[] rounded = Array.ConvertAll(channel, h => (ComplexF)h);
        Beam beam = subject.Single.Solve(rounded, states, (ComplexF)direct);
        Verify(subject, Array.ConvertAll(rounded, h => (Complex)h), (ComplexF)direct, states, beam, what);
    }

    /// <summary>Throws unless the states are legal and optimal and the beam is theirs, within the bounds.</summary>
    public void Verify(Subject subject, Complex[] channel, Complex direct, byte[] states, Beam beam, string what)
    {
        what = Invariant($"{subject.Name}, N = {subject.N}, {Name}, {what}");
        Require(Enumerable.Range(0, subject.N).All(n => states[n] < subject.Alphabets[n].Length), $"{what}: a state is illegal.");

        // A power of two brings any scale to where the oracle's squares are safe.
        double reach = Reach(subject, channel);
        double scale = reach == 0 ? 1 : Math.ScaleB(1, -Math.ILogB(reach));
        channel = Array.ConvertAll(channel, h => h * scale);
        (direct, reach) = (direct * scale, reach * scale);
        double total = direct.Magnitude + reach;

        Complex sum = Oracle.Sum(n => subject.Alphabets[n][states[n]], channel);
        double error = ((beam.Sum * scale) - direct - sum).Magnitude;
        double shortfall = Oracle.BestGain(subject.Alphabets, channel, direct) - Oracle.Gain(sum, direct);
        Require(error <= OfTotal * total, Invariant($"{what}: Sum is off by {error / total:G3}·S."));
        Require(shortfall <= OfTotal * total && shortfall <= OfReach * reach, Invariant($"{what}: short by {shortfall / total:G3}·S, {shortfall / reach:G3}·R."));
        Require(shortfall >= -1e-13 * total, Invariant($"{what}: the states beat the oracle by {-shortfall / total:G3}·S."));
    }
}
