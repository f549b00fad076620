using System.Numerics;

namespace DiscreteBeamforming.Estimation;

/// <summary>
/// One fit. Several models are fitted from nothing, each without one fold of the readings, which then tests it. They go on to all the
/// readings, and the best is the estimate. Last they are resampled, to see how far the readings leave other states open.
/// </summary>
internal sealed class ChannelFit
{
    /// <summary>The spread of a Rayleigh channel's readings. With no more readings than unknowns, no smaller error can be believed.</summary>
    private const double UncheckedErrorDb = 5.6;

    /// <summary>The trust of each search. The later ones believe more of the strong readings, which a log of beams depends on.</summary>
    private static readonly float[] Trusts = [2, 4, 3];

    private readonly ElementAlphabet[] _alphabets;
    private readonly ProbedElement[] _elements;
    private readonly FitProblem _problem;
    private readonly Folds _folds;
    private readonly PhaseSearch _search;
    private readonly RobustDescent _descent;
    private readonly ModelBatch[] _batches;

    /// <summary>Every model of all the readings that has been found.</summary>
    private readonly List<(Complex[] Model, float Misfit)> _candidates = [];

    private ChannelFit(ElementAlphabet[] alphabets, ProbedElement[] elements, ReadingLog log, ScaledReadings readings, SeededRandom random, FitProgress progress)
    {
        (_alphabets, _elements) = (alphabets, elements);
        progress.BeginStage(0.15);
        var matrix = new ProbeMatrix(elements, log, progress.Cancellation);

        // This is about the ridge that a power meter's noise calls for. Complex readings may be exact.
        float ridge = readings.HasPhase ? 0 : 0.003f * elements.Length;
        _problem = new FitProblem(matrix, new GramFactor(matrix, ridge, random, progress), readings, random, progress);
        _folds = new Folds(elements, log, random);
        _search = new PhaseSearch(_problem);
        _descent = new RobustDescent(_problem);
        _batches = [.. Enumerable.Range(0, Folds.Count / ComplexLanes.Count).Select(_ => new ModelBatch(elements.Length))];
    }

    /// <summary>Whether there are no more readings than unknowns, so that any readings at all would fit.</summary>
    private bool IsUnchecked => _folds.Independent <= ((_problem.Readings.HasPhase ? 1 : 2) * _elements.Length) + 1;

    public static ChannelEstimate Run(ElementAlphabet[] alphabets, ReadingLog log, SeededRandom random, FitProgress progress)
    {
        ProbedElement[] elements = ProbedElement.AllOf(alphabets, log);
        int[] unprobed = [.. Enumerable.Range(0, alphabets.Length).Where(element => alphabets[element].Radius > 0).Except(elements.Select(element => element.Index))];
        ScaledReadings readings = log.HasPhase ? ScaledReadings.OfSums([.. log.Values]) : ScaledReadings.OfPowers([.. log.Values.Select(value => value.Real)]);

        // Where the states or the readings never change, nothing has been learnt of any element.
        Complex middle = readings.HasPhase ? Complex.Zero : readings.Values.Select(value => value.Real).Order().ElementAt(log.Count / 2);
        Complex[] model = [.. new Complex[elements.Length], middle];
        double errorDb = LevelErrors.LargestDb;
        bool varies = log.Values.Exists(value => value != log.Values[0]);
        if (elements.Length > 0 && varies)
        {
            (model, errorDb) = new ChannelFit(alphabets, elements, log, readings, random, progress).Fit(log);
        }

        var spread = new LevelErrors(readings);
        for (int reading = 0; reading < log.Count; reading++)
        {
            spread.AddReading(middle, reading);
        }

        var channel = new Complex[alphabets.Length];
        Complex direct = readings.Offset + (model[^1] * readings.Scale);
        for (int column = 0; column < elements.Length; column++)
        {
            ProbedElement element = elements[column];
            channel[element.Index] = model[column] * readings.Scale / element.Alphabet.Radius;
            direct -= channel[element.Index] * element.Mean;
        }

        progress.Finish();
        return new ChannelEstimate(channel, direct, errorDb, varies ? spread.TypicalDb : 0, unprobed);
    }

    private (Complex[] Model, double ErrorDb) Fit(ReadingLog log)
    {
        double heldOutDb = FitFolds();
        Array.Fill(_problem.Mask, Vector<float>.One);
        Complex[] model = FitAll();
        if (_problem.Readings.HasPhase)
        {
            SumRefinement.Apply(_problem, _elements, log, model);
        }

        _problem.Progress.BeginStage(1);
        _problem.Progress.Expect(_batches.Length * RobustDescent.Steps);
        Array.ForEach(_batches, _descent.Resample);
        float tolerated = AsGoodAs(_candidates.Min(candidate => candidate.Misfit));
        Complex[][] rivals = [.. _candidates.Where(candidate => candidate.Misfit <= tolerated).Select(candidate => candidate.Model)];
        double errorDb = Math.Max(heldOutDb, new Ambiguity(_problem, _alphabets, _elements, model).ErrorDb(_batches, rivals));
        return (model, Math.Clamp(errorDb, IsUnchecked ? UncheckedErrorDb : 0, LevelErrors.LargestDb));
    }

    /// <summary>Fits each model without its fold, and returns their error on those folds.</summary>
    private double FitFolds()
    {
        var errors = new LevelErrors(_problem.Readings);
        for (int batch = 0; batch < _batches.Length; batch++)
        {
            ModelBatch models = _batches[batch];
            _problem.Progress.BeginStage(0.15 + (0.55 * (batch + 1) / _batches.Length));
            _folds.WriteMask(batch, _problem.Mask);
            if (_problem.Readings.HasPhase)
            {
                _problem.Progress.Expect(RobustDescent.Steps);
                _descent.Run(models);
            }
            else
            {
                _problem.Progress.Expect(Trusts.Length * (PhaseSearch.Steps + RobustDescent.Steps));
                foreach (float trust in Trusts)
                {
                    ModelBatch found = Search(trust, isScattered: false);
                    bool isConfirmed = models.FitsAsWellAs(found);
                    models.KeepBetter(found);
                    if (isConfirmed)
                    {
                        break;
                    }
                }
            }

            _problem.Matrix.Apply(models.Unknowns, models.MeanSum, _problem.Sums);
            for (int reading = 0; reading < _problem.Sums.Length; reading++)
            {
                if (_folds[reading] / ComplexLanes.Count == batch)
                {
                    errors.AddReading(_problem.Sums[reading][_folds[reading] % ComplexLanes.Count], reading);
                }
            }
        }

        return errors.TypicalDb;
    }

    /// <summary>Takes every model on to all the readings, and returns the one that fits them best.</summary>
    private Complex[] FitAll()
    {
        _problem.Progress.BeginStage(0.93);
        _problem.Progress.Expect(_batches.Length * (PhaseSearch.Steps + (2 * RobustDescent.Steps)));
        foreach (ModelBatch models in _batches)
        {
            _descent.Run(models);
            AddCandidates(models);
        }

        (Complex[] Model, float Misfit) usual = _candidates.MinBy(candidate => candidate.Misfit);
        if (_problem.Readings.HasPhase)
        {
            return usual.Model;
        }

        foreach (ModelBatch models in _batches)
        {
            ModelBatch found = Search(Trusts[0], isScattered: true);
            AddCandidates(found);
            models.KeepBetter(found);
        }

        // Of solutions that the readings cannot tell apart, one from the usual start is the likelier.
        (Complex[] Model, float Misfit) best = _candidates.MinBy(candidate => candidate.Misfit);
        return usual.Misfit <= AsGoodAs(best.Misfit) || IsUnchecked ? usual.Model : best.Model;
    }

    /// <summary>The largest misfit that the readings cannot tell from the given one.</summary>
    private static float AsGoodAs(float misfit) => (misfit * 1.15f) + 0.002f;

    private void AddCandidates(ModelBatch models) => _candidates.AddRange(Enumerable.Range(0, ComplexLanes.Count).Select(lane => (models.Lane(lane), models.Misfit[lane])));

    private ModelBatch Search(float trust, bool isScattered)
    {
        var found = new ModelBatch(_elements.Length);
        _search.Run(found, trust, isScattered);
        _descent.Run(found);
        return found;
    }
}
