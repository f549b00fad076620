using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using DiscreteBeamforming.Kernels;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.CompilerServices;

/// <summary>The steps for regular hulls, whose sum has M-fold symmetry: one edge per element, and one sector to walk. Not for direct use.</summary>
/// <typeparam name="TSpec">The array.</typeparam>
/// <typeparam name="T"><see cref="float"/> or <see cref="double"/>.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public unsafe ref struct SectorWalk<TSpec, T>
    where TSpec : struct, ISolverSpec
    where T : unmanaged
{
    private readonly TSpec _spec;
    private readonly Problem<T> _problem;
    private readonly ScratchLayout _layout;

    // The true sum is _direct + _gain·Σ ω^k·_turn·_channel[n] / scale. The walk sees the direct path at _seenDirect·ω.
    private T* _channel;
    private Vector128<double> _direct;
    private Vector128<double> _gain;
    private Vector128<double> _turn;
    private double _seenDirect;
    private bool _isTurned;
    private bool _isInRange;
    private Vertex _best;

    /// <summary>Starts a walk.</summary>
    /// <param name="spec">The array.</param>
    /// <param name="problem">The call.</param>
    [MethodImpl(Compile.Inline)]
    public SectorWalk(TSpec spec, Problem<T> problem)
    {
        _spec = spec;
        _problem = problem;
        _layout = Problem<T>.Layout(spec);
        _channel = (T*)problem.Channel;
        _direct = problem.Direct;
        _gain = Vector128.CreateScalar(spec.Peak);
        _turn = Vector128.CreateScalar(problem.Scale);
        _isTurned = problem.IsChecked;
    }

    private readonly int* Positions => (int*)_problem.Scratch;

    private readonly byte* Slots => _problem.Scratch + _layout.Slots;

    private readonly byte* Work => _problem.Scratch + _layout.Work;

    /// <summary>Makes M-PSK of hulls c + r·ω^k: c·h joins the direct path, and r the channel.</summary>
    [MethodImpl(Compile.Inline)]
    public void ReduceHulls()
    {
        ReadOnlySpan<double> centres = _spec.Centres, radii = _spec.Radii;
        if (radii.Length > 2)
        {
            var reduced = (T*)(_problem.Scratch + _layout.Channel);
            _direct += RegularHulls.Reduce(_spec, _channel, _problem.Scale, reduced) * _spec.Peak * (1 / _problem.Scale);
            _channel = reduced;
            _turn = Vector128.CreateScalar(1.0);
            return;
        }

        if (!centres.IsEmpty)
        {
            _direct += RegularHulls.Sum(_channel, _spec.N, _problem.Scale).Times(Vector128.Create(centres) * _spec.Peak) * (1 / _problem.Scale);
        }

        if (!radii.IsEmpty)
        {
            _gain = Vector128.Create(radii) * _spec.Peak;
        }
    }

    /// <summary>The optimum lies within half a sector of the direct path, so this turns the plane until that is the sector walked.</summary>
    [MethodImpl(Compile.Inline)]
    public void TurnToDirectPath()
    {
        if (_direct == Vector128<double>.Zero)
        {
            return;
        }

        double size = _direct.Size(), inverseGain = 1 / _gain.Size();
        Vector128<double> heading = _direct / size;
        Vector128<double> turn = heading.Conjugate().Times((Pair.Of(_spec.Chord) + Vector128.CreateScalar(1.0)).Times(_gain * inverseGain));
        _seenDirect = double.MinNative(size * _problem.Scale * heading.Norm() * inverseGain, Scaling.StrongestDirect);
        _gain = _gain.Times(turn.Conjugate() / turn.Norm());
        _turn = turn * _turn[0];
        _isTurned = true;
    }

    /// <summary>Turns each channel back into the first sector, where it is its element's edge.</summary>
    [MethodImpl(Compile.Inline)]
    public void FoldIntoSector()
    {
        int count = Math.Max(_spec.N, Vector<float>.Count);
        _isInRange = Scaling.IsInRange(SectorFold.Fold(_spec, _channel, count, _isTurned, _turn, Positions, (T*)(_problem.Scratch + _layout.Edges), (T*)Slots));
    }

    /// <summary>Orders the folded edges by counting, for each, those with a smaller angle.</summary>
    [MethodImpl(Compile.Inline)]
    public readonly void RankEdges() => SectorEdges.Rank<T>(Positions, _spec.N, (int*)Work, (int*)Work + ScratchLayout.Padded(_spec.N));

    /// <summary>Takes the edges in the order of their ranks, and keeps the farthest vertex.</summary>
    [MethodImpl(Compile.Inline)]
    public void SweepRanks()
    {
        int rows = Ranks.Place((int*)Work + ScratchLayout.Padded(_spec.N), _spec.N, (T*)(_problem.Scratch + _layout.Edges), (T*)Slots);
        _best = RankSweep.Best((T*)Slots, rows, Start(), Pair.Of(_spec.InverseChord));
    }

    /// <summary>Turns each channel back into the first sector, and adds it to the bucket of its angle.</summary>
    [MethodImpl(Compile.Inline)]
    public void FoldIntoBuckets() => _isInRange = SectorEdges.FillBuckets(_spec, _channel, _isTurned, _turn, _problem.Scratch);

    /// <summary>Takes the buckets in order, and keeps the farthest vertex.</summary>
    [MethodImpl(Compile.Inline)]
    public void SweepBuckets()
    {
        int bits = Problem<T>.BucketBits(_spec);
        if (typeof(T) == typeof(double))
        {
            BucketSweep.Best((Vector128<double>*)Slots, bits, Start(), Pair.Of(_spec.InverseChord), out _best);
        }
        else
        {
            BucketSweep.BestByGroups((Vector128<double>*)Slots, bits, BucketWidth(), Start(), Pair.Of(_spec.InverseChord), Work, out _best);
        }

        _best.Threshold <<= Angles.SectorBits - bits;
    }

    /// <summary>Walks edge by edge through the buckets that could hide a farther vertex.</summary>
    [MethodImpl(Compile.Inline)]
    public void RefineBuckets()
    {
        if (!IsSound(Sum()))
        {
            return;
        }

        int bits = Problem<T>.BucketBits(_spec);
        int keyBits = Angles.SectorBits - BitOperations.Log2((uint)_spec.Levels);
        Vertex best = _best;
        if (Refinement.Improve(new SectorEdges.Source<TSpec, T>(_spec, _channel, _turn, Positions), ref best, (Vector128<double>*)Slots, bits, BucketWidth(), keyBits, _spec.N, Work))
        {
            _best = best with { Threshold = best.Threshold >> (32 - Angles.SectorBits) };
        }
    }

    /// <summary>Writes the states of the best vertex.</summary>
    /// <param name="sum">Their sum.</param>
    /// <returns>False, with the states untouched, if the channel is out of range or not finite.</returns>
    [MethodImpl(Compile.Inline)]
    public readonly bool TryWriteStates(out Complex sum)
    {
        Vector128<double> best = Sum();
        Pair.Store(best, out sum);
        if (!IsSound(best))
        {
            return false;
        }

        Decode.Sectors(Positions, _spec.N, _spec.Levels, _best.Threshold, _problem.States);
        if (!_spec.RenumberedRuns.IsEmpty)
        {
            RegularHulls.Renumber(_spec, _problem.States);
        }

        return true;
    }

    [MethodImpl(Compile.Inline)]
    private readonly double BucketWidth() => (Angles.Unevenness * 2 * Math.PI / (_spec.Levels << Problem<T>.BucketBits(_spec))) + Angles.Error<T>();

    /// <summary>A vertex is d + Σ z + (ω − 1)·P. Divided by ω − 1, it is P plus a constant, of which this is the direct path's part.</summary>
    [MethodImpl(Compile.Inline)]
    private readonly Vector128<double> Start() => (Pair.Of(_spec.InverseChord) + Vector128.CreateScalar(1.0)) * _seenDirect;

    [MethodImpl(Compile.Inline)]
    private readonly Vector128<double> Sum()
    {
        Vector128<double> sum = _best.Total + _best.Taken.Times(Pair.Of(_spec.Chord));
        return !_isTurned && _spec.Radii.IsEmpty ? sum * _spec.Peak : _direct + (sum.Times(_gain) * (1 / _problem.Scale));
    }

    /// <summary>NaN or infinity anywhere in the input reaches the sum, so no pass looks for them.</summary>
    [MethodImpl(Compile.Inline)]
    private readonly bool IsSound(Vector128<double> sum) => (_isInRange && sum.IsFinite()) || _problem.IsChecked;
}
