using System.Numerics;
using DiscreteBeamforming.CompilerServices;
using DiscreteBeamforming.Estimation;
using static System.FormattableString;

namespace DiscreteBeamforming;

/// <summary>
/// Finds an array's channel from readings of the received power, or of the complex sum, so that a solver can find the best states.
/// The caller sets the hardware and reads the meter. One thread at a time may use an estimator.
/// </summary>
public sealed class ChannelEstimator
{
    /// <summary>The most readings times elements.</summary>
    private const int MostEntries = 1 << 27;

    private const int MostReadings = 1 << 20;

    private readonly ElementAlphabet[] _alphabets;
    private readonly ProbeSequence _probes;
    private readonly ReadingLog _log = new();
    private readonly uint _seed;

    /// <summary>An estimator with no readings yet.</summary>
    /// <param name="solver">The array: its size and its alphabets.</param>
    /// <param name="seed">Chooses the probes. The same seed and alphabets give the same ones.</param>
    /// <exception cref="ArgumentException">The array has more than 11,584 elements. Measure it through <see cref="ElementGroups"/>.</exception>
    public ChannelEstimator(IBeamformer solver, int seed = 0)
    {
        ArgumentNullException.ThrowIfNull(solver);
        MaxReadings = Math.Min(MostEntries / solver.N, MostReadings);
        if (MaxReadings <= solver.N)
        {
            throw new ArgumentException(
                Invariant($"{solver.N:N0} elements need at least {solver.N + 1:N0} readings, but the limit on readings times elements is {MostEntries:N0}. Measure the array in groups, with {nameof(ElementGroups)}."),
                nameof(solver));
        }

        _seed = (uint)seed;
        _alphabets = ElementAlphabet.AllOf(solver);
        _probes = new ProbeSequence(_alphabets, new SeededRandom(_seed));
    }

    /// <summary>The number of readings so far.</summary>
    public int ReadingCount => _log.Count;

    /// <summary>The most readings that this estimator takes: 134,217,728 over the number of elements, and at most 1,048,576.</summary>
    public int MaxReadings { get; }

    private int N => _alphabets.Length;

    /// <summary>Writes the next states to measure. They do not depend on the readings, so a whole list can be made ahead.</summary>
    /// <param name="states">Receives the state of each element: at least N items.</param>
    /// <exception cref="ArgumentException"><paramref name="states"/> is too short.</exception>
    public void NextProbe(Span<byte> states)
    {
        CheckLength(states);
        _probes.Next(states);
    }

    /// <summary>Adds a reading of the received power. Bad input leaves the readings so far as they are.</summary>
    /// <param name="states">The state of each element during the reading: any legal ones, in at least N items. They are copied.</param>
    /// <param name="powerDb">The power in decibels, over any reference that all readings share, such as dBm.</param>
    /// <exception cref="ArgumentException"><paramref name="states"/> is too short, a state is illegal, or the power is NaN or infinite.</exception>
    /// <exception cref="InvalidOperationException">The estimator holds complex readings, or <see cref="MaxReadings"/> already.</exception>
    public void AddPower(ReadOnlySpan<byte> states, double powerDb)
    {
        if (!double.IsFinite(powerDb))
        {
            string hint = double.IsNegativeInfinity(powerDb) ? " For no signal, give the lowest level that the meter shows." : "";
            throw new ArgumentException(Invariant($"powerDb is {powerDb}, but it must be finite.{hint}"), nameof(powerDb));
        }

        Add(states, powerDb, hasPhase: false);
    }

    /// <summary>Adds a complex reading, as a network analyser gives. Bad input leaves the readings so far as they are.</summary>
    /// <param name="states">The state of each element during the reading: any legal ones, in at least N items. They are copied.</param>
    /// <param name="sum">direct + Σ w·h, on a linear scale and against a phase reference that all readings share.</param>
    /// <exception cref="ArgumentException"><paramref name="states"/> is too short, a state is illegal, or the sum is NaN or infinite.</exception>
    /// <exception cref="InvalidOperationException">The estimator holds power readings, or <see cref="MaxReadings"/> already.</exception>
    public void AddSum(ReadOnlySpan<byte> states, Complex sum)
    {
        if (!Complex.IsFinite(sum))
        {
            throw new ArgumentException(Invariant($"sum is ({sum.Real}, {sum.Imaginary}), but both parts must be finite."), nameof(sum));
        }

        Add(states, sum, hasPhase: true);
    }

    /// <summary>Fits a channel to all readings so far. It returns one however poor they are, so check <see cref="ChannelEstimate.IsReliable"/>.</summary>
    /// <param name="progress">Receives the share of the work that is done, from 0 to 1.</param>
    /// <param name="cancellationToken">Stops the fit. The readings stay.</param>
    /// <returns>The estimate. More readings may be added, and fitted again.</returns>
    /// <exception cref="InvalidOperationException">There are fewer than N + 1 readings.</exception>
    /// <exception cref="OperationCanceledException">The fit was cancelled.</exception>
    public ChannelEstimate Fit(IProgress<double>? progress = null, CancellationToken cancellationToken = default)
    {
        if (ReadingCount <= N)
        {
            throw new InvalidOperationException(
                Invariant($"A fit of {N} elements needs at least {N + 1} readings, but has {ReadingCount}: add {N + 1 - ReadingCount} more. A good fit of powers takes about {4 * N}."));
        }

        cancellationToken.ThrowIfCancellationRequested();

        // The fit's random numbers are a stream apart from the probes'.
        return ChannelFit.Run(_alphabets, _log, new SeededRandom(_seed | (1UL << 32)), new FitProgress(progress, cancellationToken));
    }

    private void CheckLength(ReadOnlySpan<byte> states)
    {
        if (states.Length < N)
        {
            throw new ArgumentException(Invariant($"states has {states.Length} items, but the array has {N} elements."), nameof(states));
        }
    }

    private void Add(ReadOnlySpan<byte> states, Complex value, bool hasPhase)
    {
        CheckLength(states);
        byte[] copy = states[..N].ToArray();
        for (int element = 0; element < copy.Length; element++)
        {
            StateChecks.Legal(copy, element, _alphabets[element].Weights.Length);
        }

        if (ReadingCount > 0 && hasPhase != _log.HasPhase)
        {
            throw new InvalidOperationException(
                $"{nameof(AddPower)} and {nameof(AddSum)} cannot be mixed in one estimator, because two instruments share no scale. "
                + $"If they do, give each sum to {nameof(AddPower)} as 20·log10 of its magnitude.");
        }

        if (ReadingCount == MaxReadings)
        {
            throw new InvalidOperationException(
                Invariant($"The limit for {N:N0} elements is {MaxReadings:N0} readings: at most {MostReadings:N0}, and {MostEntries:N0} readings times elements. ")
                + $"Fit those so far, or measure the array in groups, with {nameof(ElementGroups)}.");
        }

        _log.HasPhase = hasPhase;
        _log.States.Add(copy);
        _log.Values.Add(value);
    }
}
