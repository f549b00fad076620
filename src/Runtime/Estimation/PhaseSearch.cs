using System.Numerics;
using System.Runtime.CompilerServices;

namespace DiscreteBeamforming.Estimation;

/// <summary>
/// Finds the phases that power readings lack, from a random start, by expectation propagation. It keeps for each reading a guess p
/// of its complex sum that comes from the other readings alone, with an error of variance v. It alternates between correcting each
/// guess by its own reading, and projecting the corrections onto the sums that a channel can give. While v is large this is a
/// spectral method, and as v falls it turns into alternating reflections. It needs fewer readings than descent does.
/// </summary>
internal sealed class PhaseSearch(FitProblem problem)
{
    public const int Steps = 40;

    /// <summary>The share of each new guess that is taken. The rest stays, which stops oscillation.</summary>
    private const float Damping = 0.85f;

    /// <summary>The error variance falls no lower than this share of its start. On exact readings it would otherwise outrun the guesses.</summary>
    private const float LeastVariance = 0.003f;

    private readonly ComplexLanes[] _guesses = problem.Sums;
    private readonly ComplexLanes[] _corrections = problem.Residuals;
    private readonly ComplexLanes[] _projections = problem.Changes;
    private readonly (float Power, float Noise) _clipped = Clipped(problem.Readings);

    /// <summary>Writes a model into each lane.</summary>
    public void Run(ModelBatch models, SearchStyle style)
    {
        Vector<float> one = Vector<float>.One, seen = problem.CountSeen();
        Vector<float> variance = Start(models, style.Start), leastVariance = variance * LeastVariance;
        float share = Math.Min(problem.Gram.Rank / problem.Matrix.Rows, 0.8f);
        for (int step = 0; step < Steps; step++)
        {
            problem.Progress.Step();
            Totals totals = Correct(models.MeanSum, variance, style.Trust);

            // The correction's slope in its own guess is taken out again, so that no reading is told what it said itself.
            Vector<float> slope = Vector.Min(one - ((seen - totals.Slope) / problem.Matrix.Rows), one);
            ComplexLanes meanCorrection = AddGuesses(one - slope);
            models.MeanSum += totals.Correction * (one / (Vector.Max(one - slope, new Vector<float>(0.3f)) * problem.Matrix.Rows));

            Vector<float> signal = Vector.Max((totals.Power / seen) - models.MeanSum.Power, variance);
            Vector<float> gain = signal / ((signal * (one - slope)) + (slope * variance * share));
            problem.Matrix.ApplyAdjoint(_corrections, models.Unknowns);
            problem.Gram.Solve(models.Unknowns);
            if (step == Steps - 1)
            {
                foreach (ref ComplexLanes unknown in models.Unknowns.AsSpan(..^1))
                {
                    unknown *= gain;
                }

                return;
            }

            problem.Matrix.Apply(models.Unknowns, meanCorrection * share, _projections);
            Update(gain / (one - (gain * (one - slope) * share)), share, signal);
            variance = Vector.Max(totals.Error / seen, leastVariance);
        }
    }

    /// <summary>
    /// The mean power of a sum below the floor, were the channel Rayleigh, and the noise with which a reading of zero would say as much.
    /// </summary>
    private static (float Power, float Noise) Clipped(ScaledReadings readings)
    {
        double share = Math.Clamp(readings.ClippedShare, 0.01, 0.99), height = -Math.Log(1 - share);
        double power = readings.Floor * readings.Floor / height, below = 1 - (height * (1 - share) / share);
        return ((float)(power * below), (float)(power * below / (1 - below)));
    }

    /// <summary>Draws random guesses, and returns their error variance.</summary>
    private Vector<float> Start(ModelBatch models, SearchStart start)
    {
        // The power of a Rician sum fluctuates less the stronger its mean is. The cap keeps wild readings out of the moments.
        double[] powers = Array.ConvertAll(problem.Readings.Values, value => value.Real == problem.Readings.Floor ? _clipped.Power : Math.Min(value.Real * value.Real, 4.0));
        double power = powers.Average(), fluctuation = powers.Average(each => each * each) / (power * power);
        double steady = start == SearchStart.Scattered ? 0.01 : Math.Clamp(Math.Sqrt(Math.Max(2 - fluctuation, 0)), 0.1, 1 - 1e-6);
        float variance = (float)(power * (1 - steady));

        float size = MathF.Sqrt((start == SearchStart.Scattered ? 1 : 0.1f) * variance * problem.Matrix.Rows / problem.Gram.Trace);
        foreach (ref ComplexLanes unknown in models.Unknowns.AsSpan())
        {
            unknown = ComplexLanes.Normal(problem.Random) * size;
        }

        ComplexLanes strongPath = ComplexLanes.All(new ComplexF((float)Math.Sqrt(power * steady), 0));
        if (start == SearchStart.DominantElement)
        {
            Vector<int> dominant = DominantElement.Find(problem, powers);
            for (int column = 0; column < problem.Matrix.Columns; column++)
            {
                models.Unknowns[column] = ComplexLanes.Select(Vector.Equals(dominant, new Vector<int>(column)), strongPath, models.Unknowns[column]);
            }
        }
        else
        {
            models.MeanSum = strongPath;
        }

        problem.Matrix.Apply(models.Unknowns, default, _guesses);
        return new Vector<float>(variance);
    }

    /// <summary>Writes how far each guess moves to its mean given the reading.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Totals Correct(ComplexLanes meanSum, Vector<float> variance, float trust)
    {
        Vector<float> half = new(0.5f), precision = Vector<float>.One / variance, reach = Vector.SquareRoot(variance) * trust;
        Vector<float> slopes = default, errors = default, powers = default;
        ComplexLanes corrections = default;
        Vector<float> kept = new Vector<float>(_clipped.Noise) / (new Vector<float>(_clipped.Noise) + variance);
        (Vector<float>[] masks, ComplexF[] values, float floor) = (problem.Mask, problem.Readings.Values, problem.Readings.Floor);
        for (int reading = 0; reading < masks.Length; reading++)
        {
            ComplexLanes guess = _guesses[reading] + meanSum;
            Vector<float> mask = masks[reading], guessed = guess.Magnitude, read = new(values[reading].Real);
            if (values[reading].Real == floor)
            {
                ComplexLanes shrinkage = guess * ((kept - Vector<float>.One) * mask);
                corrections += _corrections[reading] = shrinkage;
                slopes += kept * mask;
                errors += shrinkage.Power + (kept * variance * mask);
                powers += ((kept * guess.Power) + variance) * kept * mask;
                continue;
            }

            Vector<float> amplitude = Vector.MinNative(Vector.MaxNative(read, guessed - reach), guessed + reach);

            // The phase has a von Mises law of concentration k, whose mean I₁(k)/I₀(k) is close to k/(½ + √(k² + 9/4)).
            Vector<float> pull = (amplitude + amplitude) * precision, k = pull * guessed;
            Vector<float> root = Vector.SquareRoot((k * k) + new Vector<float>(2.25f));
            Vector<float> inverse = Vector<float>.One / (half + root), mean = k * inverse;
            Vector<float> factor = amplitude * pull * inverse;
            Vector<float> radial = factor * inverse * (half + (new Vector<float>(2.25f) / root));
            Vector<float> whenCut = Vector.AndNot(mean, Vector.Equals<float>(amplitude, read));

            ComplexLanes correction = guess * ((factor - Vector<float>.One) * mask);
            _corrections[reading] = correction;
            corrections += correction;
            slopes += (factor + radial + whenCut) * half * mask;

            // E|z − p|² = (y − |p|)² + 2y|p|(1 − mean), with 1 − mean in a form that does not cancel.
            Vector<float> gap = amplitude - guessed, doubt = inverse * (half + (new Vector<float>(2.25f) / (root + k)));
            errors += ((gap * gap) + (k * variance * doubt)) * mask;
            powers += amplitude * amplitude * mask;
        }

        return new Totals(corrections, slopes, errors, powers);
    }

    /// <summary>Adds a share of the guesses to the corrections, and returns the mean of the result.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ComplexLanes AddGuesses(Vector<float> share)
    {
        ComplexLanes sum = default;
        for (int reading = 0; reading < _guesses.Length; reading++)
        {
            sum += _corrections[reading] += _guesses[reading] * share;
        }

        return sum * (1f / _guesses.Length);
    }

    /// <summary>Takes each reading's own part out of the projection, and keeps the new guesses from outgrowing the readings.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Update(Vector<float> gain, float share, Vector<float> signal)
    {
        Vector<float> power = new(1e-30f);
        for (int reading = 0; reading < _guesses.Length; reading++)
        {
            power += (_projections[reading] -= _corrections[reading] * share).Power;
        }

        gain = Vector.Min(gain, Vector.SquareRoot(signal * (2f * _guesses.Length)) / Vector.SquareRoot(power)) * Damping;
        float kept = 1 - Damping;
        for (int reading = 0; reading < _guesses.Length; reading++)
        {
            _guesses[reading] = (_projections[reading] * gain) + (_guesses[reading] * kept);
        }
    }

    /// <summary>Sums over the readings that a lane sees.</summary>
    private readonly record struct Totals(ComplexLanes Correction, Vector<float> Slope, Vector<float> Error, Vector<float> Power);
}
