using System.Numerics;
using DiscreteBeamforming.Shaping;
using static System.FormattableString;

namespace DiscreteBeamforming;

/// <summary>
/// Finds states that serve several outputs, or that keep some outputs quiet: nulls, side lobes, several receivers, a wide band.
/// Unlike <c>Solve</c> it is a search, so each result comes with a bound that proves how near the best it is.
/// </summary>
/// <remarks>The same call gives the same states. Several threads may search at once, while none adds to the shaper or sets its properties.</remarks>
public sealed class BeamShaper
{
    private readonly Elements _elements;
    private readonly List<Output> _beams = [];
    private readonly List<Output> _limits = [];

    /// <summary>A shaper with no beams and no limits yet.</summary>
    /// <param name="solver">The array.</param>
    public BeamShaper(IBeamformer solver)
    {
        ArgumentNullException.ThrowIfNull(solver);
        _elements = new Elements(solver);
    }

    /// <summary>The number of rounds of search, from 1 to 1,000,000, and 16 unless set. The work on the bound, and the time, grow in step with it.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is outside that range.</exception>
    public int Effort
    {
        get;
        set
        {
            ArgumentOutOfRangeException.ThrowIfLessThan(value, 1, nameof(Effort));
            ArgumentOutOfRangeException.ThrowIfGreaterThan(value, 1_000_000, nameof(Effort));
            field = value;
        }
    } = 16;

    /// <summary>An array with no more combinations of states than this has them all tried, which is exact. It is 262,144 unless set, and 0 always searches.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is negative.</exception>
    public int MaxEnumerated
    {
        get;
        set
        {
            ArgumentOutOfRangeException.ThrowIfNegative(value, nameof(MaxEnumerated));
            field = value;
        }
    } = 1 << 18;

    /// <summary>Adds an output whose power counts: a receiver, an antenna or a subcarrier.</summary>
    /// <param name="channel">The channel of each element to that output: exactly N items. They are copied.</param>
    /// <param name="direct">The path to it that no element controls.</param>
    /// <exception cref="ArgumentException">The length is wrong, or a number is NaN, infinite or too large to sum. Nothing is added.</exception>
    public void AddBeam(ReadOnlySpan<Complex> channel, Complex direct = default) =>
        _beams.Add(Output.Checked(_elements, "Beam", _beams.Count, channel, direct, double.PositiveInfinity));

    /// <summary>Adds an output that must stay quiet: an interferer, or a direction among the side lobes.</summary>
    /// <param name="channel">The channel of each element to that output: exactly N items. They are copied.</param>
    /// <param name="maxPowerDb">The most that <see cref="Beam.PowerDb"/> may be there. It is on the channel's own scale, not relative to a beam.</param>
    /// <param name="direct">The path to it that no element controls.</param>
    /// <exception cref="ArgumentException">The length is wrong, or a number is NaN, infinite or too large to sum. Nothing is added.</exception>
    public void AddLimit(ReadOnlySpan<Complex> channel, double maxPowerDb, Complex direct = default) => _limits.Add(double.IsFinite(maxPowerDb)
        ? Output.Checked(_elements, "Limit", _limits.Count, channel, direct, maxPowerDb)
        : throw new ArgumentException(Invariant($"Limit {_limits.Count}: maxPowerDb is {maxPowerDb}, but must be a finite number of decibels."), nameof(maxPowerDb)));

    /// <summary>Makes the summed power of the beams largest, within the limits. With one beam and no limit, this is one exact solve.</summary>
    /// <param name="states">Receives the state of each element: at least N items. Bad input or cancelling leaves it untouched.</param>
    /// <param name="progress">Is told the share of the work that is done, from 0 to 1.</param>
    /// <param name="cancellationToken">Stops the search.</param>
    /// <returns>What those states reach. Check <see cref="ShapedBeam.MeetsLimits"/> before you use them.</returns>
    /// <exception cref="ArgumentException"><paramref name="states"/> is too short.</exception>
    /// <exception cref="InvalidOperationException">No beam has been added.</exception>
    /// <exception cref="OperationCanceledException">The search was cancelled.</exception>
    public ShapedBeam MaximizeTotal(Span<byte> states, IProgress<double>? progress = null, CancellationToken cancellationToken = default) =>
        Shape(Goal.LargestTotal, states, new Meter(progress, cancellationToken));

    /// <summary>Makes the power of the weakest beam largest, within the limits.</summary>
    /// <inheritdoc cref="MaximizeTotal"/>
    public ShapedBeam MaximizeWeakest(Span<byte> states, IProgress<double>? progress = null, CancellationToken cancellationToken = default) =>
        Shape(_beams.Count == 1 ? Goal.LargestTotal : Goal.LargestWeakest, states, new Meter(progress, cancellationToken));

    /// <summary>Makes the summed power of the beams smallest, within the limits. <see cref="ShapedBeam.BoundDb"/> is then a lower bound.</summary>
    /// <inheritdoc cref="MaximizeTotal"/>
    public ShapedBeam MinimizeTotal(Span<byte> states, IProgress<double>? progress = null, CancellationToken cancellationToken = default) =>
        Shape(Goal.SmallestTotal, states, new Meter(progress, cancellationToken));

    private ShapedBeam Shape(Goal goal, Span<byte> states, Meter meter)
    {
        if (states.Length < _elements.N)
        {
            throw new ArgumentException(Invariant($"The length of states is {states.Length}, but must be at least N = {_elements.N}."), nameof(states));
        }

        if (_beams.Count == 0)
        {
            throw new InvalidOperationException("There is no beam to shape. Call AddBeam first.");
        }

        var problem = new Problem(_elements, goal, [.. _beams], [.. _limits]);
        var best = new BestStates(problem);
        double bound = new Strategy(problem, best, meter, Effort).Run(MaxEnumerated);
        ShapedBeam result = problem.Report(best.States, bound);
        meter.Finish();
        best.States.CopyTo(states);
        return result;
    }
}
