using System.Numerics;
using System.Runtime.CompilerServices;

namespace DiscreteBeamforming.Checks;

/// <summary>The optimum, by code that shares nothing with the product. Results are gains, |direct + P| − |direct|, which keep their digits under a strong direct path.</summary>
internal static class Oracle
{
    private const int MostCombinations = 1024;

    private static readonly ConditionalWeakTable<Complex[], (double Angle, Complex Weight)[]> TurnsOf = [];

    public static double BestGain(Complex[][] alphabets, Complex[] channel, Complex direct) =>
        alphabets.Aggregate(1.0, (product, weights) => product * weights.Length) <= MostCombinations
            ? Exhaustive(alphabets, channel, direct)
            : Reference(alphabets, channel, direct);

    public static double Exhaustive(Complex[][] alphabets, Complex[] channel, Complex direct)
    {
        double Best(int n, Complex sum) => n == channel.Length ? Gain(sum, direct) : alphabets[n].Max(weight => Best(n + 1, sum + (weight * channel[n])));
        return Best(0, Complex.Zero);
    }

    /// <summary>Turns a direction once around the circle, and keeps each element in the state that reaches farthest along it.</summary>
    public static double Reference(Complex[][] alphabets, Complex[] channel, Complex direct)
    {
        var events = new List<(double Angle, int Element, Complex Weight)>();
        for (int n = 0; n < channel.Length; n++)
        {
            double phase = channel[n].Phase + (2 * Math.PI);
            foreach ((double angle, Complex weight) in TurnsOf.GetValue(alphabets[n], Turns))
            {
                events.Add(((angle + phase) % (2 * Math.PI), n, weight));
            }
        }

        (double Angle, int Element, Complex Weight)[] sorted = [.. events];
        Array.Sort(Array.ConvertAll(sorted, turn => turn.Angle), sorted);
        var weights = new Complex[channel.Length];
        Array.ForEach(sorted, turn => weights[turn.Element] = turn.Weight);
        Complex sum = Sum(n => weights[n], channel), lost = 0;
        double best = double.NegativeInfinity;
        foreach ((_, int n, Complex weight) in sorted)
        {
            Add(ref sum, ref lost, (weight - weights[n]) * channel[n]);
            weights[n] = weight;
            best = Math.Max(best, Gain(sum, direct));
        }

        return best;
    }

    public static Complex Sum(Func<int, Complex> weightOf, Complex[] channel)
    {
        Complex sum = 0, lost = 0;
        for (int n = 0; n < channel.Length; n++)
        {
            Add(ref sum, ref lost, weightOf(n) * channel[n]);
        }

        return sum;
    }

    public static double Gain(Complex sum, Complex direct) =>
        sum == 0 ? 0 : (sum * Complex.Conjugate(sum + (2 * direct))).Real / ((sum + direct).Magnitude + direct.Magnitude);

    private static void Add(ref Complex sum, ref Complex lost, Complex term)
    {
        Complex next = sum + (term + lost);
        lost = term + lost - (next - sum);
        sum = next;
    }

    /// <summary>The directions at which another weight becomes the farthest. That happens only where two tie, so it is enough to look between the ties of all pairs.</summary>
    private static (double Angle, Complex Weight)[] Turns(Complex[] weights)
    {
        double[] ties = [.. (from a in weights from b in weights where a != b select ((a - b).Phase + (2.5 * Math.PI)) % (2 * Math.PI)).Order()];
        var turns = new List<(double Angle, Complex Weight)>();
        for (int i = 0; i < ties.Length; i++)
        {
            double next = i + 1 < ties.Length ? ties[i + 1] : ties[0] + (2 * Math.PI);
            if (next - ties[i] > 1e-13)
            {
                Complex back = HardInputs.Unit(-(ties[i] + next) / 2);
                Complex farthest = weights.MaxBy(weight => (weight * back).Real);
                if (turns.Count == 0 || turns[^1].Weight != farthest)
                {
                    turns.Add((ties[i], farthest));
                }
            }
        }

        return turns.Count > 0 ? [.. turns] : [(0, weights[0])];
    }
}
