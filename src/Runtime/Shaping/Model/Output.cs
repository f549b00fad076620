using System.Numerics;
using static System.FormattableString;

namespace DiscreteBeamforming.Shaping;

/// <summary>A beam or a limit, as the user gave it.</summary>
/// <param name="Channel">The channel of each element.</param>
/// <param name="Direct">The path that no element controls.</param>
/// <param name="MaxPowerDb">The limit, or infinity for a beam.</param>
/// <param name="Reach">At least |direct| + Σ |h|·max|w|, the S of the solver's contract. It is zero only if every sum is.</param>
internal sealed record Output(Complex[] Channel, Complex Direct, double MaxPowerDb, double Reach)
{
    /// <summary>Below this, products underflow, and their errors no longer shrink with them.</summary>
    private const double SmallestReach = 1e-280;

    private const double LargestReach = 1e300;

    public static Output Checked(Elements elements, string kind, int index, ReadOnlySpan<Complex> channel, Complex direct, double maxPowerDb)
    {
        if (channel.Length != elements.N)
        {
            throw new ArgumentException(Invariant($"{kind} {index}: the length of channel is {channel.Length}, but must be N = {elements.N}."), nameof(channel));
        }

        if (!Complex.IsFinite(direct))
        {
            throw new ArgumentException(Invariant($"{kind} {index}: direct is NaN or infinite."), nameof(direct));
        }

        double reach = direct.Magnitude;
        bool silent = reach == 0;
        for (int n = 0; n < channel.Length; n++)
        {
            Complex h = channel[n];
            if (!Complex.IsFinite(h))
            {
                throw new ArgumentException(Invariant($"{kind} {index}: channel[{n}] is NaN or infinite."), nameof(channel));
            }

            if (elements.Peaks[n] > 0 && h != Complex.Zero)
            {
                reach += elements.Peaks[n] * (h.Power() is > 1e-280 and < 1e280 and double power ? Math.Sqrt(power) : h.Magnitude);
                silent = false;
            }
        }

        return reach <= LargestReach
            ? new(channel.ToArray(), direct, maxPowerDb, silent ? 0 : Math.Max(reach, SmallestReach))
            : throw new ArgumentException(Invariant($"{kind} {index}: the magnitudes of channel and direct add up to more than 1e300. Scale them down."), nameof(channel));
    }

    public Beam Evaluate(IBeamformer solver, ReadOnlySpan<byte> states) => solver.Evaluate(Channel, states, Direct);
}
