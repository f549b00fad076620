using System.Numerics;

namespace DiscreteBeamforming.Estimation;

/// <summary>
/// The error to expect on states unlike those of the log. Held-out readings cannot show it where a log keeps to one kind of beam,
/// but other models that fit the log as well then disagree with the estimate on fresh probes.
/// </summary>
internal sealed class Ambiguity
{
    private const int FreshProbes = 128;

    private readonly FitProblem _problem;
    private readonly ProbedElement[] _elements;
    private readonly Complex[] _estimate;

    /// <summary>For each fresh probe, the centred weight of each probed element.</summary>
    private readonly ComplexF[][] _probes = new ComplexF[FreshProbes][];
    private readonly Complex[] _predictions;

    public Ambiguity(FitProblem problem, ElementAlphabet[] alphabets, ProbedElement[] elements, Complex[] estimate)
    {
        (_problem, _elements, _estimate) = (problem, elements, estimate);
        var sequence = new ProbeSequence(alphabets, problem.Random);
        byte[] states = new byte[alphabets.Length];
        for (int probe = 0; probe < FreshProbes; probe++)
        {
            sequence.Next(states);
            _probes[probe] = Array.ConvertAll(elements, element => (ComplexF)element.Centred(states[element.Index]));
        }

        _predictions = Predict(estimate);
    }

    /// <summary>The estimate's error on its own readings, together with its distance from the other models.</summary>
    /// <param name="samples">Models that the noise allows. They count on average.</param>
    /// <param name="rivals">Other solutions that fit as well. Any of them may be the true one, so the farthest counts.</param>
    /// <param name="spreadDb">The spread of the readings, beside which a tiny residual is as good as none.</param>
    public double ErrorDb(ModelBatch[] samples, Complex[][] rivals, double spreadDb)
    {
        double residualDb = ResidualDb(_estimate);
        double distanceDb = samples.SelectMany(models => Enumerable.Range(0, ComplexLanes.Count).Select(models.Lane)).Average(DistanceDb);
        distanceDb = Math.Max(distanceDb, rivals.Select(DistanceDb).DefaultIfEmpty().Max());
        if (!_problem.Readings.HasPhase && Mirrored() is var mirrored && ResidualDb(mirrored) <= (1.15 * residualDb) + (0.005 * spreadDb))
        {
            distanceDb = Math.Max(distanceDb, DistanceDb(mirrored));
        }

        return double.Hypot(residualDb, distanceDb);
    }

    /// <summary>The mirror image of the estimate. It gives the same powers where the log has kept each element's weights on one line.</summary>
    private Complex[] Mirrored()
    {
        Complex[] mirrored = Array.ConvertAll(_estimate, Complex.Conjugate);
        for (int column = 0; column < _elements.Length; column++)
        {
            ProbedElement element = _elements[column];
            Complex squares = element.UsedStates.Aggregate(Complex.Zero, (sum, state) => sum + (element.Centred(state) * element.Centred(state)));
            mirrored[column] *= Complex.FromPolarCoordinates(1, -squares.Phase);
        }

        return mirrored;
    }

    private double ResidualDb(Complex[] model)
    {
        ComplexLanes[] unknowns = Array.ConvertAll(model, unknown => ComplexLanes.All((ComplexF)unknown));
        _problem.Matrix.Apply(unknowns, unknowns[^1], _problem.Sums);
        var errors = new LevelErrors(_problem.Readings);
        for (int reading = 0; reading < _problem.Sums.Length; reading++)
        {
            errors.AddReading(_problem.Sums[reading][0], reading);
        }

        return errors.TypicalDb;
    }

    private double DistanceDb(Complex[] model)
    {
        _problem.Progress.Cancellation.ThrowIfCancellationRequested();
        var errors = new LevelErrors(_problem.Readings);
        foreach ((Complex predicted, Complex other) in _predictions.Zip(Predict(model)))
        {
            errors.Add(predicted, other);
        }

        return errors.TypicalDb;
    }

    private Complex[] Predict(Complex[] model)
    {
        var sums = new Complex[FreshProbes];
        for (int probe = 0; probe < FreshProbes; probe++)
        {
            (ComplexF[] weights, Complex sum) = (_probes[probe], model[^1]);
            for (int column = 0; column < weights.Length; column++)
            {
                sum += (Complex)weights[column] * model[column];
            }

            sums[probe] = sum;
        }

        return sums;
    }
}
