using System.Numerics;

namespace DiscreteBeamforming.Estimation;

/// <summary>
/// One fit. Several models are fitted from nothing, each without one fold of the readings, which then tests it. They go on to all the
/// readings, and the best is the estimate. Last they are resampled, to see how far the readings leave other states open.
/// </summary>
internal sealed class ChannelFit
{
    /// <summary>The spread of a Rayleigh channel's readings. With hardly more readings than unknowns, no smaller error can be believed.</summary>
    private const double UncheckedErrorDb = 5.6;

    /// <summary>So many readings beyond the number of unknowns may agree with a wrong fit by luck.</summary>
    private const int LuckyReadings = 3;

    /// <summary>A model whose error is below this share of the readings' spread has found the channel.</summary>
    private const double SettledShare = 0.45;

    /// <summary>The ratio of two misfits from which the lower one is clearly better.</summary>
    private const float ClearMargin = 1.15f;

    /// <summary>The searches, in turn. The third believes more of the strong readings, which a log of beams depends on.</summary>
    private static readonly SearchStyle[] Searches =
        [new(SearchStart.DirectPath, Trust: 2), new(SearchStart.DominantElement, Trust: 3), new(SearchStart.DirectPath, Trust: 4), new(SearchStart.Scattered, Trust: 2)];

    private readonly ElementAlphabet[] _alphabets;
    private readonly ProbedElement[] _elements;
    private readonly FitProblem _problem;
    private readonly Folds _folds;
    private readonly PhaseSearch _search;
    private readonly RobustDescent _descent;
    private readonly ModelBatch[] _batches;

    /// <summary>Every model of all the readings that has been found.</summary>
    private readonly List<(Complex[] Model, float Misfit)> _candidates = [];

    private ChannelFit(ElementAlphabet[] alphabets, ProbedElement[] elements, ReadingLog log, ScaledReadings readings, Folds folds, SeededRandom random, FitProgress progress)
    {
        (_alphabets, _elements, _folds) = (alphabets, elements, folds);
        progress.BeginStage(0.15);
        var matrix = new ProbeMatrix(elements, log, progress.Cancellation);

        // This is about the ridge that a power meter's noise calls for. Complex readings may be exact.
        float ridge = readings.HasPhase ? 0 : 0.003f * elements.Length;
        _problem = new FitProblem(matrix, new GramFactor(matrix, ridge, random, progress), readings, random, progress);

        // A clipped reading tells the less, the more of them there are.
        IsUnchecked = _folds.Independent * (1 - Math.Pow(readings.ClippedShare, 2)) <= ((readings.HasPhase ? 1 : 2) * elements.Length) + 1 + LuckyReadings;
        _search = new PhaseSearch(_problem);
        _descent = new RobustDescent(_problem);
        _batches = [.. Enumerable.Range(0, Folds.Count / ComplexLanes.Count).Select(_ => new ModelBatch(elements.Length))];
    }

    private double SpreadDb { get; init; }

    /// <summary>Whether there are hardly more readings than unknowns, so that any readings at all would fit.</summary>
    private bool IsUnchecked { get; }

    public static ChannelEstimate Run(ElementAlphabet[] alphabets, ReadingLog log, SeededRandom random, FitProgress progress)
    {
        ProbedElement[] elements = ProbedElement.AllOf(alphabets, log);
        int[] unprobed = [.. Enumerable.Range(0, alphabets.Length).Where(element => alphabets[element].Radius > 0).Except(elements.Select(element => element.Index))];
        int[] probeOfReading = log.NumberProbes(elements);
        ScaledReadings readings = log.HasPhase ? ScaledReadings.OfSums([.. log.Values]) : ScaledReadings.OfPowers([.. log.Values.Select(value => value.Real)], probeOfReading);

        // Where the states or the readings never change, nothing has been learnt of any element.
        (Complex[] model, double errorDb) = ([.. new Complex[elements.Length], readings.Median], LevelErrors.LargestDb);
        bool varies = log.Values.Exists(value => value != log.Values[0]);
        double spreadDb = varies ? LevelErrors.SpreadDb(readings) : 0;
        if (elements.Length > 0 && varies)
        {
            var folds = new Folds(elements, probeOfReading, random);
            (model, errorDb) = new ChannelFit(alphabets, elements, log, readings, folds, random, progress) { SpreadDb = spreadDb }.Fit(log);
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
        return new ChannelEstimate(channel, direct, errorDb, spreadDb, unprobed);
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

        if (IsUnchecked)
        {
            return (model, Math.Max(heldOutDb, UncheckedErrorDb));
        }

        _problem.Progress.BeginStage(1);
        _problem.Progress.Expect(_batches.Length * RobustDescent.Steps);
        Array.ForEach(_batches, _descent.Resample);
        float tolerated = AsGoodAs(_candidates.Min(candidate => candidate.Misfit));
        Complex[][] rivals = [.. _candidates.Where(candidate => candidate.Misfit <= tolerated).Select(candidate => candidate.Model)];
        double errorDb = Math.Max(heldOutDb, new Ambiguity(_problem, _alphabets, _elements, model).ErrorDb(_batches, rivals, SpreadDb));
        return (model, Math.Min(errorDb, LevelErrors.LargestDb));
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
                _problem.Progress.Expect(Searches.Length * (PhaseSearch.Steps + RobustDescent.Steps));
                SearchUntilSettled(models, batch);
            }

            Test(models, batch, errors);
        }

        return errors.TypicalDb;
    }

    /// <summary>Searches again while a model may be stuck. Only the readings that a model has seen decide which find it keeps.</summary>
    private void SearchUntilSettled(ModelBatch models, int batch)
    {
        foreach (SearchStyle style in IsUnchecked ? Searches[..1] : Searches)
        {
            ModelBatch found = Search(style);
            bool isConfirmed = models.FitsAsWellAs(found);
            models.KeepBetter(found, style.Start == SearchStart.DirectPath ? 1 : ClearMargin);
            if (isConfirmed || Test(models, batch, new LevelErrors(_problem.Readings)) < SettledShare * SpreadDb)
            {
                return;
            }
        }
    }

    /// <summary>Adds the errors of a batch of models on their folds, and returns the typical one of the worst model.</summary>
    private double Test(ModelBatch models, int batch, LevelErrors errors)
    {
        LevelErrors[] each = [.. Enumerable.Range(0, ComplexLanes.Count).Select(_ => new LevelErrors(_problem.Readings))];
        _problem.Matrix.Apply(models.Unknowns, models.MeanSum, _problem.Sums);
        for (int reading = 0; reading < _problem.Sums.Length; reading++)
        {
            (int owner, int lane) = Math.DivRem(_folds[reading], ComplexLanes.Count);
            if (owner == batch)
            {
                each[lane].AddReading(_problem.Sums[reading][lane], reading);
            }
        }

        Array.ForEach(each, errors.Add);
        return each.Max(lane => lane.TypicalDb);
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
        if (_problem.Readings.HasPhase || IsUnchecked)
        {
            return usual.Model;
        }

        foreach (ModelBatch models in _batches)
        {
            ModelBatch found = Search(Searches[^1]);
            AddCandidates(found);
            models.KeepBetter(found, margin: 1);
        }

        // Of solutions that the readings cannot tell apart, one from the usual start is the likelier.
        (Complex[] Model, float Misfit) best = _candidates.MinBy(candidate => candidate.Misfit);
        return usual.Misfit <= AsGoodAs(best.Misfit) ? usual.Model : best.Model;
    }

    /// <summary>The largest misfit that the readings cannot tell from the given one. Descent may stop a little short of an exact fit.</summary>
    private float AsGoodAs(float misfit) => (misfit * ClearMargin) + (float)(4e-4 * SpreadDb);

    private void AddCandidates(ModelBatch models) => _candidates.AddRange(Enumerable.Range(0, ComplexLanes.Count).Select(lane => (models.Lane(lane), models.Misfit[lane])));

    private ModelBatch Search(SearchStyle style)
    {
        var found = new ModelBatch(_elements.Length);
        _search.Run(found, style);
        _descent.Run(found);
        return found;
    }
}
