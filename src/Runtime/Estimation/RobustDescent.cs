using System.Numerics;
using System.Runtime.CompilerServices;

namespace DiscreteBeamforming.Estimation;

/// <summary>
/// Takes models to the nearest best fit, by conjugate gradients that the Gram factor preconditions. It minimises the residuals under
/// a Cauchy loss, which all but ignores wild readings, plus a ridge on the channel. The noise and the ridge are estimated on the way,
/// by MacKay's evidence rule, so that a channel that noise hides is shrunk and an exact one is not.
/// </summary>
internal sealed class RobustDescent(FitProblem problem)
{
    public const int Steps = 48;

    /// <summary>The steps before the ridge may grow. A start at zero would otherwise stay there.</summary>
    private const int StepsWithLittleRidge = 4;

    /// <summary>A reading counts half at this many times the noise's variance.</summary>
    private const float CauchyWidth = 8;

    /// <summary>No reading is taken for a wild one on the strength of a noise below this.</summary>
    private const float LeastWildNoise = 0.003f;

    /// <summary>The noise that does not grow with the level, as a share of that which does, at the median reading.</summary>
    private const float SteadyNoise = 0.5f;

    /// <summary>A step is negligible if it gains less than this share of the noise's variance for each unknown.</summary>
    private const float NegligibleGain = 0.003f;

    /// <summary>The rounding of floats, as noise.</summary>
    private const float LeastNoise = 3e-7f;

    private readonly ComplexLanes[] _sums = problem.Sums;
    private readonly ComplexLanes[] _changes = problem.Changes;
    private readonly ComplexLanes[] _residuals = problem.Residuals;
    private readonly ComplexLanes[] _targets = new ComplexLanes[problem.Matrix.Rows];

    /// <summary>For each reading, the curvature of its loss along its sum (the real part) and across it.</summary>
    private readonly ComplexLanes[] _curvatures = new ComplexLanes[problem.Matrix.Rows];

    /// <summary>The channel that the ridge pulls toward.</summary>
    private readonly ComplexLanes[] _centre = new ComplexLanes[problem.Matrix.Columns + 1];
    private readonly ComplexLanes[] _gradient = new ComplexLanes[problem.Matrix.Columns + 1];
    private readonly ComplexLanes[] _scaledGradient = new ComplexLanes[problem.Matrix.Columns + 1];
    private readonly ComplexLanes[] _direction = new ComplexLanes[problem.Matrix.Columns + 1];

    /// <summary>The real numbers in a reading.</summary>
    private readonly float _parts = problem.Readings.HasPhase ? 2 : 1;

    /// <summary>No less than a thousandth of the strong readings' power, even where most readings are nulls.</summary>
    private readonly float _medianPower = (float)Math.Max(Math.Pow(problem.Readings.Median.Magnitude, 2), 1e-3);

    /// <summary>Fits the models to the readings, and sets their misfit, noise and channel power.</summary>
    public void Run(ModelBatch models)
    {
        for (int reading = 0; reading < _targets.Length; reading++)
        {
            _targets[reading] = ComplexLanes.All(problem.Readings.Values[reading]);
        }

        Array.Clear(_centre);
        Descend(models, null);
    }

    /// <summary>
    /// Moves fitted models to others that the readings allow as well. Each is fitted to readings with new noise, under a ridge toward
    /// a random channel, so it ends up wherever the readings do not hold it.
    /// </summary>
    public void Resample(ModelBatch models)
    {
        // A channel that is lost in the noise is not known to be weaker than that noise.
        Vector<float> noisePower = models.Noise * models.Noise;
        Vector<float> channelPower = Vector.Max(models.ChannelPower, noisePower * (problem.Matrix.Rows / problem.Gram.Trace));
        for (int column = 0; column < problem.Matrix.Columns; column++)
        {
            _direction[column] = _centre[column] = ComplexLanes.Normal(problem.Random) * Vector.SquareRoot(channelPower);
        }

        // What the probes cannot see at all is taken over at once, since descent is slow there.
        problem.Gram.Solve(_direction);
        for (int column = 0; column < problem.Matrix.Columns; column++)
        {
            models.Unknowns[column] += _direction[column] * problem.Gram.Ridge;
        }

        for (int reading = 0; reading < _targets.Length; reading++)
        {
            ComplexLanes value = ComplexLanes.All(problem.Readings.Values[reading]);
            Vector<float> variance = problem.Readings.HasPhase ? noisePower : noisePower / Precision(value.Real);
            _targets[reading] = value + (ComplexLanes.Normal(problem.Random) * Vector.SquareRoot(variance + variance));
        }

        // The targets now carry the noise twice.
        models.Noise *= MathF.Sqrt(2);
        Descend(models, (noisePower + noisePower) / channelPower);
    }

    /// <summary>The inverse variance of an amplitude, as a share of the median one's. Noise in decibels grows with the level, and other noise does not.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<float> Precision(Vector<float> amplitude) =>
        new Vector<float>((1 + SteadyNoise) * _medianPower) / ((amplitude * amplitude) + new Vector<float>(SteadyNoise * _medianPower));

    private void Descend(ModelBatch models, Vector<float>? fixedRidge)
    {
        Vector<float> ridge = fixedRidge ?? new Vector<float>(problem.Gram.Ridge), lastSize = Vector<float>.One;
        problem.Matrix.Apply(models.Unknowns, models.MeanSum, _sums);
        if (fixedRidge is null)
        {
            models.Noise = Vector<float>.One;
            for (int pass = 0; pass < 3; pass++)
            {
                EstimateNoise(models, Weigh(models.Noise), ridge);
            }
        }

        Array.Clear(_direction);
        Array.Clear(_scaledGradient);
        for (int step = 0, calm = 0; step < Steps && calm < 3; step++)
        {
            problem.Progress.Step();
            Totals totals = Weigh(models.Noise);
            if (fixedRidge is null)
            {
                Vector<float> estimate = EstimateNoise(models, totals, ridge);
                ridge = step < StepsWithLittleRidge ? Vector.Min(ridge, estimate) : estimate;
            }

            Vector<float> slope = Turn(models, totals.Residual, ridge, ref lastSize);
            Vector<float> length = Advance(models, slope, ridge);
            Vector<float> negligible = models.Noise * models.Noise * (NegligibleGain * problem.Gram.Rank);
            calm = step > StepsWithLittleRidge && Vector.LessThanAll(-slope * length, negligible) ? calm + 1 : 0;
        }

        Totals last = Weigh(models.Noise);
        models.Misfit = last.Misfit / (problem.CountSeen() * Freedom(last, ridge).Free);
    }

    /// <summary>Writes the weighted residual and the curvature of each reading.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Totals Weigh(Vector<float> noise)
    {
        Vector<float> scale = Vector.Max(noise, new Vector<float>(LeastWildNoise)), width = scale * scale * (CauchyWidth * _parts), cut = noise * (2.5f * MathF.Sqrt(_parts));
        Vector<float> weights = default, deviations = default, misfits = default, count = default;
        ComplexLanes residuals = default;
        Vector<float>[] masks = problem.Mask;
        (ComplexF[] values, float floor, bool hasPhase) = (problem.Readings.Values, problem.Readings.Floor, problem.Readings.HasPhase);
        for (int reading = 0; reading < masks.Length; reading++)
        {
            ComplexLanes sum = _sums[reading], residual;
            Vector<float> precision = masks[reading], across = Vector<float>.One;
            if (hasPhase)
            {
                residual = sum - _targets[reading];
            }
            else
            {
                Vector<float> fitted = sum.Magnitude, read = _targets[reading].Real, excess = (fitted - read) / fitted;
                across = Vector.MinNative(Vector.MaxNative(excess, default), across);
                residual = sum * excess;
                precision *= Precision((fitted + read) * 0.5f);
                if (values[reading].Real == floor)
                {
                    precision &= Vector.GreaterThan<float>(fitted, read);
                }
            }

            Vector<float> square = residual.Power * precision, deviation = Vector.SquareRoot(square);
            Vector<float> weight = precision * width / (width + square);
            residuals += _residuals[reading] = residual * weight;
            _curvatures[reading] = new ComplexLanes(weight, weight * across);
            weights += weight;
            count += Vector<float>.One & Vector.GreaterThan<float>(precision, default);
            deviations += Vector.MinNative(deviation, cut);
            misfits += Vector.MinNative(deviation, new Vector<float>(0.5f));
        }

        return new Totals(residuals, weights, deviations, misfits, Vector.Max(count, Vector<float>.One));
    }

    /// <summary>
    /// The share of the unknowns that the readings decide, and not the ridge. The fit absorbs a number's worth of noise for each of them,
    /// and the second result is the share of the noise that it leaves.
    /// </summary>
    private (Vector<float> Decided, Vector<float> Free) Freedom(Totals totals, Vector<float> ridge)
    {
        Vector<float> curvature = totals.Weight * (_parts * problem.Gram.Trace / (2 * problem.Gram.Rank * problem.Matrix.Rows));
        Vector<float> decided = Vector.Max(curvature / (curvature + ridge), new Vector<float>(1e-3f));
        return (decided, Vector.Max(Vector<float>.One - (decided * (2 * problem.Gram.Rank / _parts) / totals.Count), new Vector<float>(0.1f)));
    }

    /// <summary>Updates the noise and the channel's power, and returns the ridge that they call for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Vector<float> EstimateNoise(ModelBatch models, Totals totals, Vector<float> ridge)
    {
        (Vector<float> decided, Vector<float> free) = Freedom(totals, ridge);

        // The mean length of normal noise is √(2/π) of its deviation on a line, and √(π/2) in a plane.
        Vector<float> deviation = totals.Deviation / totals.Count * (problem.Readings.HasPhase ? 0.8f : 1.26f);
        models.Noise = Vector.Max(deviation / Vector.SquareRoot(free), new Vector<float>(LeastNoise));

        Vector<float> power = new(1e-20f);
        ComplexLanes meanSum = models.MeanSum;
        foreach (ComplexLanes sum in _sums)
        {
            power += (sum - meanSum).Power;
        }

        models.ChannelPower = power / (decided * problem.Gram.Trace);

        // With one complex reading for each unknown, nothing tells noise from signal, and the readings are taken as exact.
        bool isSquare = problem.Readings.HasPhase && problem.Matrix.Rows <= problem.Matrix.Columns + 1;
        Vector<float> wanted = isSquare ? default : models.Noise * models.Noise * 2 / models.ChannelPower;
        return Vector.Clamp(wanted, new Vector<float>(1e-4f * problem.Gram.Ridge), new Vector<float>(100 * problem.Gram.Trace / problem.Gram.Rank));
    }

    /// <summary>Chooses the next direction by the rule of Polak and Ribière, and returns the slope along it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Vector<float> Turn(ModelBatch models, ComplexLanes residual, Vector<float> ridge, ref Vector<float> lastSize)
    {
        problem.Matrix.ApplyAdjoint(_residuals, _gradient);
        for (int column = 0; column < _gradient.Length - 1; column++)
        {
            _gradient[column] += (models.Unknowns[column] - _centre[column]) * ridge;
        }

        _gradient[^1] = residual;
        Vector<float> overlap = Dot(_gradient, _scaledGradient);
        _gradient.CopyTo(_scaledGradient, 0);
        problem.Gram.Solve(_scaledGradient);
        _scaledGradient[^1] *= 1f / problem.Matrix.Rows;

        Vector<float> size = Dot(_gradient, _scaledGradient);
        Vector<float> kept = Vector.Clamp((size - overlap) / lastSize, Vector<float>.Zero, new Vector<float>(4));
        lastSize = size + new Vector<float>(1e-30f);
        for (int i = 0; i < _direction.Length; i++)
        {
            _direction[i] = (_direction[i] * kept) - _scaledGradient[i];
        }

        return Dot(_gradient, _direction);
    }

    /// <summary>Takes a Newton step along the direction, and returns its length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Vector<float> Advance(ModelBatch models, Vector<float> slope, Vector<float> ridge)
    {
        problem.Matrix.Apply(_direction, _direction[^1], _changes);
        Vector<float> tiny = new(1e-30f), curvature = (ridge * Dot(_direction.AsSpan(..^1), _direction)) + tiny;
        for (int reading = 0; reading < _sums.Length; reading++)
        {
            ComplexLanes sum = _sums[reading], change = _changes[reading], weights = _curvatures[reading];
            Vector<float> along = sum.Dot(change);
            curvature += (weights.Imaginary * change.Power) + ((weights.Real - weights.Imaginary) * along * along / (sum.Power + tiny));
        }

        Vector<float> length = -slope / curvature;
        for (int reading = 0; reading < _sums.Length; reading++)
        {
            _sums[reading] += _changes[reading] * length;
        }

        for (int i = 0; i < _direction.Length; i++)
        {
            models.Unknowns[i] += _direction[i] * length;
        }

        return length;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Vector<float> Dot(ReadOnlySpan<ComplexLanes> a, ReadOnlySpan<ComplexLanes> b)
    {
        Vector<float> sum = default;
        for (int i = 0; i < a.Length; i++)
        {
            sum += a[i].Dot(b[i]);
        }

        return sum;
    }

    /// <summary>Sums over the readings that a lane sees, but for those that are clipped and fitted below the floor.</summary>
    private readonly record struct Totals(ComplexLanes Residual, Vector<float> Weight, Vector<float> Deviation, Vector<float> Misfit, Vector<float> Count);
}
