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

    /// <summary>Solves in this precision and checks the answer.</summary>
    public void Check(Subject subject, Complex[] channel, Complex direct, string what) => Check([subject], channel, direct, what);

    /// <summary>The same for several solvers of one array, which the oracle then works out only once.</summary>
    public void Check(Subject[] twins, Complex[] channel, Complex direct, string what)
    {
        ComplexF[]? single = this == Single ? Array.ConvertAll(channel, h => (ComplexF)h) : null;
        (channel, direct) = single is null ? (channel, direct) : (Array.ConvertAll(single, h => (Complex)h), (ComplexF)direct);
        var scene = new Scene(twins[0], channel);
        foreach (Subject subject in twins)
        {
            byte[] states = new byte[subject.N];
            Beam beam = single is null ? subject.Double.Solve(channel, states, direct) : subject.Single.Solve(single, states, (ComplexF)direct);
            Verify(subject, scene, direct, states, beam.Sum, what);
        }
    }

    /// <summary>Throws unless the states are legal and optimal and the beam is theirs, within the bounds.</summary>
    public void Verify(Subject subject, Complex[] channel, Complex direct, ReadOnlySpan<byte> states, Beam beam, string what) =>
        Verify(subject, new Scene(subject, channel), direct, states, beam.Sum, what);

    /// <summary>The same for a channel that the oracle has already seen.</summary>
    /// <returns>The share of its bound that the sum's error used, and the share of the tighter of its two that the shortfall used.</returns>
    public (double OfSum, double OfStates) Verify(Subject subject, Scene scene, Complex direct, ReadOnlySpan<byte> states, Complex sum, string what)
    {
        CheckFailedException Failure(FormattableString fault) => new(Invariant($"{subject.Name}, N = {subject.N}, {Name}, {what}: {Invariant(fault)}."));
        for (int n = 0; n < subject.N; n++)
        {
            if (states[n] >= subject.Alphabets[n].Length)
            {
                throw Failure($"states[{n}] is {states[n]}, which is illegal");
            }
        }

        double reach = scene.Reach, total = direct.Magnitude + reach, allowed = Math.Min(OfTotal * total, OfReach * reach);
        (double error, double shortfall) = scene.Judge(direct, states, sum);

        // Each test is written so that NaN fails it.
        return !(error <= OfTotal * total) ? throw Failure($"Sum is off by {error / total:G3}·S")
            : !(shortfall <= allowed) ? throw Failure($"short by {shortfall / total:G3}·S, {shortfall / reach:G3}·R")
            : !(shortfall >= -1e-13 * reach) ? throw Failure($"the states beat the oracle by {-shortfall / reach:G3}·R")
            : (error == 0 ? 0 : error / (OfTotal * total), shortfall <= 0 ? 0 : shortfall / allowed);
    }
}
