using System.Numerics;

namespace DiscreteBeamforming.Estimation;

/// <summary>
/// Guesses which element is the strongest. The power varies with each pair of elements as the product of their channels, so the
/// strongest has the longest row in Aᴴ·diag(power − mean)·A. Products with random vectors measure the lengths of all rows at once.
/// </summary>
internal static class DominantElement
{
    private const int Products = 24;

    /// <summary>For each lane, the column of the strongest element, judged by the readings that the lane may see.</summary>
    public static Vector<int> Find(FitProblem problem, double[] powers)
    {
        double mean = powers.Average();
        var vector = new ComplexLanes[problem.Matrix.Columns];
        var lengths = new Vector<float>[vector.Length];
        for (int product = 0; product < Products; product++)
        {
            problem.Progress.Cancellation.ThrowIfCancellationRequested();
            foreach (ref ComplexLanes item in vector.AsSpan())
            {
                item = ComplexLanes.Normal(problem.Random);
            }

            problem.Matrix.Apply(vector, default, problem.Changes);
            for (int reading = 0; reading < powers.Length; reading++)
            {
                problem.Changes[reading] *= problem.Mask[reading] * (float)(powers[reading] - mean);
            }

            problem.Matrix.ApplyAdjoint(problem.Changes, vector);
            for (int column = 0; column < vector.Length; column++)
            {
                lengths[column] += vector[column].Power;
            }
        }

        (Vector<int> best, Vector<float> longest) = (default, default);
        for (int column = 0; column < lengths.Length; column++)
        {
            best = Vector.ConditionalSelect(Vector.GreaterThan(lengths[column], longest), new Vector<int>(column), best);
            longest = Vector.Max(lengths[column], longest);
        }

        return best;
    }
}
