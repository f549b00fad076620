using System.Numerics;

namespace DiscreteBeamforming.Estimation;

/// <summary>Takes a fit of nearly exact complex readings beyond the digits of a float, by fitting what it leaves over in double precision.</summary>
internal static class SumRefinement
{
    /// <summary>Above this share of the readings, what is left over is noise and not rounding.</summary>
    private const double NearlyExact = 1e-3;

    private const int Rounds = 2;

    public static void Apply(FitProblem problem, ProbedElement[] elements, ReadingLog log, Complex[] model)
    {
        for (int round = 0; round < Rounds; round++)
        {
            Complex[] leftOver = [.. log.Values.Select(value => ((value - problem.Readings.Offset) / problem.Readings.Scale) - model[^1])];
            for (int column = 0; column < elements.Length; column++)
            {
                problem.Progress.Cancellation.ThrowIfCancellationRequested();
                ProbedElement element = elements[column];
                Complex[] terms = [.. Enumerable.Range(0, element.Alphabet.Weights.Length).Select(state => element.Centred(state) * model[column])];
                for (int reading = 0; reading < leftOver.Length; reading++)
                {
                    leftOver[reading] -= terms[log.States[reading][element.Index]];
                }
            }

            if (!Array.TrueForAll(leftOver, Complex.IsFinite) || ScaledReadings.OfSums(leftOver) is not { Scale: < NearlyExact } rest)
            {
                return;
            }

            var correction = new ModelBatch(elements.Length);
            new RobustDescent(problem with { Readings = rest }).Run(correction);
            for (int i = 0; i < model.Length; i++)
            {
                model[i] += correction.Unknowns[i][0] * rest.Scale;
            }

            model[^1] += rest.Offset;
        }
    }
}
