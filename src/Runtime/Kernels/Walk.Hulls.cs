using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using DiscreteBeamforming.Kernels;
using DiscreteBeamforming.Shared;

namespace DiscreteBeamforming.CompilerServices;

// The steps for any alphabets: the paper's Algorithm 1, once around the Minkowski sum of the rotated hulls.
public unsafe ref partial struct Walk<TSpec, T>
{
    /// <summary>The bits of a direction in the table of hull edges.</summary>
    private const int HullKeyBits = 24;

    /// <summary>The vertex at which the walk starts, or the centre of a convolution, without the direct path.</summary>
    private Vector128<double> _first;

    /// <summary>Finds the angle by which each element's channel turns its hull.</summary>
    [MethodImpl(Inlining.Always)]
    public void FindAngles() => _isInRange = Vector.LessThanOrEqualAll(
        RotatedHulls.FindAngles(_channel, Math.Max(_spec.N, Vector<float>.Count), _scale, Positions), new Vector<float>(ChannelRange.Largest));

    /// <summary>Sorts the edges of all hulls by angle.</summary>
    [MethodImpl(Inlining.Always)]
    public void SortEdges()
    {
        _first = HullSort.List(_spec, _channel, _scale, Positions, (int*)Work, (Vector128<double>*)Edges);
        Scratch.PadEdges((double*)Edges, _spec.Edges);
        HullSort.Sort((int*)Work, _spec.Edges, (int*)Work + ScratchLayout.Padded(_spec.Edges));
    }

    /// <summary>Takes the sorted edges in order, and keeps the farthest vertex.</summary>
    [MethodImpl(Inlining.Always)]
    public void SweepEdges()
    {
        int* keys = (int*)Work, sorted = keys + ScratchLayout.Padded(_spec.Edges);
        _best = SortedSweep.Best((float*)sorted, (double*)Edges, _spec.Edges, Start(), default, (double*)Slots);
        _best.Threshold = _best.Threshold == 0 ? 0 : (uint)keys[(byte)sorted[_best.Threshold - 1] % (uint)MethodChoice.MaxSorted] + 1;
    }

    /// <summary>Adds each edge of each hull to the bucket of its angle.</summary>
    [MethodImpl(Inlining.Always)]
    public void FillBuckets() => _first = HullBuckets.Fill(_spec, _channel, _scale, _scratch);

    /// <summary>Takes the buckets in order, and keeps the farthest vertex.</summary>
    [MethodImpl(Inlining.Always)]
    public void SweepBuckets()
    {
        SweepBuckets(BucketWidth(), Start(), default);
        _best.Threshold <<= 32 - PlanFor<T>.BucketBits(_spec);
    }

    /// <summary>Walks edge by edge through the buckets that could hide a farther vertex.</summary>
    [MethodImpl(Inlining.Always)]
    public void RefineBuckets()
    {
        int keyBits = typeof(T) == typeof(float) ? MethodChoice.SingleCircleBits : HullKeyBits;
        var source = new HullEdgeSource<TSpec, T>(_spec, _channel, _scale, Positions);
        Vertex best = _best;
        Refinement.Improve(source, ref best, (Vector128<double>*)Slots, PlanFor<T>.BucketBits(_spec), BucketWidth(), keyBits, _spec.Edges, Work);
        _best = best;
    }

    /// <summary>Writes the states of the best vertex.</summary>
    /// <param name="sum">Their sum.</param>
    /// <returns>False, with the states untouched, if the channel is out of range or not finite.</returns>
    [MethodImpl(Inlining.Always)]
    public readonly bool TryDecodeHulls(out Complex sum)
    {
        // Weights may differ widely between elements, so it is the sum that shows whether any channel that matters was too small for its angle.
        bool underflows = Vector128.Sum(Vector128.Abs(_first) + Vector128.Abs(_best.Taken)) < ChannelRange.Smallest * _spec.Peak;
        Vector128<double> best = _direct + ((_first + _best.Taken) * (1 / _scale));
        ComplexRegister.Store(best, out sum);
        if (!IsSound(best) || (underflows && !_isRescaled))
        {
            return false;
        }

        HullStates.Write(_spec, Positions, _best.Threshold, _states);
        return true;
    }

    [MethodImpl(Inlining.Always)]
    private readonly double BucketWidth() => (2 * Math.PI / (1 << PlanFor<T>.BucketBits(_spec))) + Angles.Error<T>();

    [MethodImpl(Inlining.Always)]
    private readonly Vector128<double> Start()
    {
        double size = _direct.Size(), strongest = ChannelRange.StrongestDirect * _spec.Peak;
        return _first + (size * _scale <= strongest ? _direct * _scale : _direct / size * strongest);
    }
}
