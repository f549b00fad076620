using System.Numerics;
using System.Runtime.CompilerServices;

namespace DiscreteBeamforming.Checks;

/// <summary>
/// The way around an alphabet's convex hull, by Quickhull: each chord is split at the weight farthest outside it. The product uses another
/// method. Here an edge that rounding puts out of order does no harm, because the oracle only ever adds edges up.
/// </summary>
internal sealed class Outline
{
    private static readonly ConditionalWeakTable<Complex[], Outline> Known = [];

    private Outline(Complex[] weights)
    {
        Peak = weights.Max(weight => weight.Magnitude);

        // Between two weights that are each the farthest from the other, all the rest lie abreast of the chord.
        Complex Farthest(Complex from) => weights.MaxBy(weight => Oracle.Square(weight - from));
        Complex start = Farthest(weights[0]), end = Farthest(start);
        while (Oracle.Square(Farthest(end) - end) > Oracle.Square(end - start))
        {
            (start, end) = (end, Farthest(end));
        }

        var edges = new List<(double Turns, Complex Step)>();
        if (start != end)
        {
            double turns = (end - start).Phase / Math.Tau;
            Split(weights, start, end, step => edges.Add((turns + 1 + ((step / (end - start)).Phase / Math.Tau), step)));
            Split(weights, end, start, step => edges.Add((turns + 1.5 + ((step / (start - end)).Phase / Math.Tau), step)));
        }

        (Start, Edges) = (start, [.. edges]);
    }

    /// <summary>The largest magnitude of any weight.</summary>
    public double Peak { get; }

    /// <summary>The weight from which the first edge leaves.</summary>
    public Complex Start { get; }

    /// <summary>The edges, counterclockwise. Their directions are in turns, positive, and rise by at most one turn in all.</summary>
    public (double Turns, Complex Step)[] Edges { get; }

    public static Outline Of(Complex[] weights) => Known.GetValue(weights, static key => new Outline(key));

    private void Split(Complex[] weights, Complex from, Complex to, Action<Complex> addEdge)
    {
        Complex back = Complex.Conjugate(to - from) / (to - from).Magnitude;
        double Outside(Complex weight) => -((weight - from) * back).Imaginary;
        Complex[] beyond = Array.FindAll(weights, weight => Outside(weight) > 2e-15 * Peak);
        if (beyond.Length == 0)
        {
            addEdge(to - from);
            return;
        }

        Complex corner = beyond.MaxBy(Outside);
        Split(beyond, from, corner, addEdge);
        Split(beyond, corner, to, addEdge);
    }
}
