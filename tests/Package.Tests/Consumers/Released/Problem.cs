using System.Numerics;

namespace Released;

/// <summary>A channel and a direct path, with their optimum by a method that shares nothing with the product's.</summary>
internal sealed class Problem
{
    private readonly Complex[][] _terms;
    private double _optimum;

    public Problem(Complex[][] alphabets, Complex[] channel, Complex direct)
    {
        (Channel, Direct) = (channel, direct);
        _terms = [.. alphabets.Select((weights, n) => Array.ConvertAll(weights, weight => weight * channel[n]))];
        Scale = direct.Magnitude + _terms.Sum(choices => choices.Max(term => term.Magnitude));
        for (int quarter = 0; quarter < 4; quarter++)
        {
            Search(Farthest(quarter * Math.PI / 2), Farthest((quarter + 1) * Math.PI / 2));
        }
    }

    public Complex[] Channel { get; }

    public Complex Direct { get; }

    /// <summary>The S of the contract.</summary>
    public double Scale { get; }

    public double Optimum => _optimum;

    public Complex SumOf(byte[] states) => _terms.Select((choices, n) => choices[states[n]]).Aggregate(Direct, Complex.Add);

    /// <summary>The sum that reaches farthest in a direction: each element chooses alone.</summary>
    private (double Angle, Complex Sum, double Reach) Farthest(double angle)
    {
        (double sin, double cos) = Math.SinCos(angle);
        double Reach(Complex z) => (z.Real * cos) + (z.Imaginary * sin);
        Complex sum = Direct;
        foreach (Complex[] choices in _terms)
        {
            Complex best = choices[0];
            foreach (Complex term in choices)
            {
                best = Reach(term) > Reach(best) ? term : best;
            }

            sum += best;
        }

        _optimum = Math.Max(_optimum, sum.Magnitude);
        return (angle, sum, Reach(sum));
    }

    /// <summary>An optimum between two directions reaches at least cos(half their gap) of its magnitude along one of them.</summary>
    private void Search((double Angle, Complex Sum, double Reach) from, (double Angle, Complex Sum, double Reach) to)
    {
        if (from.Sum != to.Sum && Math.Max(from.Reach, to.Reach) / Math.Cos((to.Angle - from.Angle) / 2) > _optimum * (1 + 1e-14))
        {
            (double Angle, Complex Sum, double Reach) middle = Farthest((from.Angle + to.Angle) / 2);
            Search(from, middle);
            Search(middle, to);
        }
    }
}
