using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using DiscreteBeamforming.Kernels;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.CompilerServices;

/// <summary>The steps for any alphabets: the paper's Algorithm 1, once around the Minkowski sum of the rotated hulls. Not for direct use.</summary>
/// <typeparam name="TSpec">The array.</typeparam>
/// <typeparam name="T"><see cref="float"/> or <see cref="double"/>.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public unsafe ref struct HullWalk<TSpec, T>
    where TSpec : struct, ISolverSpec
    where T : unmanaged
{
    /// <summary>The bits of a direction in the table of hull edges.</summary>
    private const int KeyBits = 24;

    private readonly TSpec _spec;
    private readonly Problem<T> _problem;
    private readonly ScratchLayout _layout;

    private Vector128<double> _first;
    private bool _overflows;
    private Vertex _best;

    /// <summary>Starts a walk.</summary>
    /// <param name="spec">The array.</param>
    /// <param name="problem">The call.</param>
    [MethodImpl(Compile.Inline)]
    public HullWalk(TSpec spec, Problem<T> problem)
    {
        _spec = spec;
        _problem = problem;
        _layout = Problem<T>.Layout(spec);
    }

    private readonly T* Channel => (T*)_problem.Channel;

    private readonly int* ElementAngles => (int*)_problem.Scratch;

    private readonly double* Slots => (double*)(_problem.Scratch + _layout.Slots);

    private readonly byte* Work => _problem.Scratch + _layout.Work;

    /// <summary>Finds the angle by which each element's channel turns its hull.</summary>
    [MethodImpl(Compile.Inline)]
    public void FindAngles() => _overflows = Vector.GreaterThanAny(
        HullEdges.FindAngles(Channel, Math.Max(_spec.N, Vector<float>.Count), _problem.Scale, ElementAngles), new Vector<float>(Scaling.Largest));

    /// <summary>Orders the edges of all hulls by counting, for each, those with a smaller angle.</summary>
    [MethodImpl(Compile.Inline)]
    public void RankEdges()
    {
        _first = HullEdges.List(_spec, Channel, _problem.Scale, ElementAngles, (int*)Work, (Vector128<double>*)(_problem.Scratch + _layout.Edges));
        Ranks.Count<int>((int*)Work, _spec.Edges, (int*)Work + ScratchLayout.Padded(_spec.Edges));
    }

    /// <summary>Takes the edges in the order of their ranks, and keeps the farthest vertex.</summary>
    [MethodImpl(Compile.Inline)]
    public void SweepRanks()
    {
        int* keys = (int*)Work, ranks = keys + ScratchLayout.Padded(_spec.Edges);
        int rows = Ranks.Place(ranks, _spec.Edges, (double*)(_problem.Scratch + _layout.Edges), Slots);
        _best = RankSweep.Best(Slots, rows, Start(), default);

        // The threshold is the key of the first edge not taken. A walk that takes all is back where it began.
        int next = new Span<int>(ranks, _spec.Edges).IndexOf(Ranks.Offset<double>((int)_best.Threshold, rows));
        _best.Threshold = next < 0 || _best.Threshold >= _spec.Edges ? 0 : (uint)(keys[next] ^ int.MinValue);
    }

    /// <summary>Adds each edge of each hull to the bucket of its angle.</summary>
    [MethodImpl(Compile.Inline)]
    public void FillBuckets() => _first = HullEdges.FillBuckets(_spec, Channel, _problem.Scale, _problem.Scratch);

    /// <summary>Takes the buckets in order, and keeps the farthest vertex.</summary>
    [MethodImpl(Compile.Inline)]
    public void SweepBuckets()
    {
        int bits = Problem<T>.BucketBits(_spec);
        if (Problem<T>.IsCoarse(_spec))
        {
            BucketSweep.Best((Vector128<double>*)Slots, bits, Start(), default, out _best);
        }
        else
        {
            BucketSweep.BestByGroups((Vector128<double>*)Slots, bits, BucketWidth(), Start(), default, Work, out _best);
        }

        _best.Threshold <<= 32 - bits;
    }

    /// <summary>Walks edge by edge through the buckets that could hide a farther vertex.</summary>
    [MethodImpl(Compile.Inline)]
    public void RefineBuckets()
    {
        int keyBits = typeof(T) == typeof(float) ? MethodChoice.SingleCircleBits : KeyBits;
        var source = new HullEdges.Source<TSpec, T>(_spec, Channel, _problem.Scale, ElementAngles);
        Vertex best = _best;
        Refinement.Improve(source, ref best, (Vector128<double>*)Slots, Problem<T>.BucketBits(_spec), BucketWidth(), keyBits, _spec.Edges, Work);
        _best = best;
    }

    /// <summary>Writes the states of the best vertex.</summary>
    /// <param name="sum">Their sum.</param>
    /// <returns>False, with the states untouched, if the channel is out of range or not finite.</returns>
    [MethodImpl(Compile.Inline)]
    public readonly bool TryWriteStates(out Complex sum)
    {
        // Weights may differ widely between elements, so it is the sum that shows whether any channel that matters was too small for its angle.
        bool underflows = Vector128.Sum(Vector128.Abs(_first) + Vector128.Abs(_best.Taken)) < Scaling.Smallest * _spec.Peak;
        Vector128<double> best = _problem.Direct + ((_first + _best.Taken) * (1 / _problem.Scale));
        Pair.Store(best, out sum);
        if ((_overflows || underflows || !best.IsFinite()) && !_problem.IsChecked)
        {
            return false;
        }

        Decode.Hulls(_spec, ElementAngles, _best.Threshold, _problem.States);
        return true;
    }

    [MethodImpl(Compile.Inline)]
    private readonly double BucketWidth() => (2 * Math.PI / (1 << Problem<T>.BucketBits(_spec))) + Angles.Error<T>();

    [MethodImpl(Compile.Inline)]
    private readonly Vector128<double> Start()
    {
        double size = _problem.Direct.Size(), strongest = Scaling.StrongestDirect * _spec.Peak;
        return _first + (size * _problem.Scale <= strongest ? _problem.Direct * _problem.Scale : _problem.Direct / size * strongest);
    }
}
